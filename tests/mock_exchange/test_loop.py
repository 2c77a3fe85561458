from itertools import count

from mxcert.mock_exchange import loop


def test_a_machine_that_stands_still_does_not_use_up_a_wait(monkeypatch):
    clock, turns = count(0, 60), []
    monkeypatch.setattr(loop, "monotonic", lambda: next(clock))
    monkeypatch.setattr(loop.Loop, "turn", lambda self, seconds: turns.append(seconds))
    assert loop.Loop().run_until(lambda: len(turns) == 5, 10)
    assert not loop.Loop().run_until(lambda: False, 10)
