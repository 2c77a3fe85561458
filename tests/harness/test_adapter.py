import pytest
from running import fake

from mxcert.evidence.premises import Timeouts
from mxcert.harness.contract.orders import State
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.driver.process import MAX_STDERR
from mxcert.harness.errors import AdapterFault
from mxcert.mock_exchange.loop import Loop
from mxcert.protocols.masking import Passwords


@pytest.mark.parametrize(
    ("command", "diagnosis"),
    [
        ("no-such-program --flag", "there is no program 'no-such-program'"),
        (__file__, "make it executable"),
        ("python 'unclosed", "cannot be read"),
        (fake("exits"), "exited with code 1; its last line on stderr was 'no licence'"),
        (fake("logs-on-stdout"), "send logs to stderr"),
        (fake("endless-line"), "more than 16 MiB on one line"),
        (fake("wrong-id"), "with id 1"),
        (fake("unknown-kind"), "session kinds from mx-fix"),
    ],
)
def test_an_adapter_that_does_not_start(command, diagnosis):
    with pytest.raises(AdapterFault) as caught:
        AdapterDriver(command, None, Timeouts(), Loop()).start()
    assert diagnosis in str(caught.value)


def test_an_adapter_that_hangs():
    with pytest.raises(AdapterFault, match=r"none came within 0\.3 s"):
        AdapterDriver(fake("hangs"), None, Timeouts(start=0.3), Loop()).start()


def test_a_price_as_a_json_number_is_refused():
    adapter = AdapterDriver(fake("float-price"), None, Timeouts(), Loop())
    adapter.start()
    with pytest.raises(AdapterFault, match=r"fills\.0\.price.*decimal string"):
        adapter.call(State())


def test_a_flood_on_stderr_is_cut_short():
    adapter = AdapterDriver(fake("floods-stderr"), None, Timeouts(), Loop())
    adapter.start()
    kept = adapter.take_stderr()
    adapter.stop()
    assert "earlier bytes were not kept" in kept
    assert len(kept) < MAX_STDERR + 100


@pytest.mark.parametrize(
    ("fault", "padding"),
    [
        ("prints-password", 194),
        ("answers-password", 73),
        ("logs-password", 294),
        ("logs-password", MAX_STDERR - 7),
    ],
)
def test_a_password_is_hidden_before_the_adapters_words_are_cut(fault, padding):
    password = "QQ\\QQQ'QQQQQ"
    adapter = AdapterDriver(fake(fault, password, padding), None, Timeouts(), Loop(), Passwords([password]))
    adapter.start()
    with pytest.raises(AdapterFault) as caught:
        adapter.call(State())
    said = f"{caught.value} {adapter.take_stderr()}"
    assert "xxx" in said
    assert "Q" not in said
