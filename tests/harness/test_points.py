"""The families of failures leave out no message of the reference client's flows."""

from collections import Counter, defaultdict

import pytest
from trials import _blanks, reference

from mxcert.evidence.record import Status
from mxcert.harness.trial.phrases import find
from mxcert.mock_exchange.gateways.mishaps import Mishaps
from mxcert.protocols.vocabulary import SESSION_KINDS
from mxcert.steps.mishaps import set_trap

# Each family's flow, and the step at which it ends. What follows is the trading on.
FLOWS = {
    "POINT-001": "the client enters order B",
    "POINT-002": "another trader of the firm enters order B",
    "POINT-003": "two other participants trade 300 VNT",
    "POINT-004": "the client logs on",
    "POINT-005": "order C",
    "POINT-006": "two other participants trade 300 VNT",
}
NEVER_DUE = ("the client's twelfth logoff will be lost", "the exchange's twelfth logoff will be lost")


@pytest.fixture(scope="module")
def run():
    with reference(strict=True) as running:
        yield running


@pytest.fixture(scope="module")
def families():
    found = defaultdict(list)
    for case in _blanks().values():
        found[case.tags[0], case.session].append(case)
    return found


def trap_of(case):
    index = next(index for index, step in enumerate(case.steps) if find(step.text).function is set_trap)
    given = find(case.steps[index].text).arguments(case.steps[index].text)
    return index, (given["sender"], given["message"], given["ordinal"])


@pytest.mark.parametrize("kind", SESSION_KINDS)
def test_the_points_are_exactly_the_messages_of_the_untouched_flow(run, families, kind, monkeypatch):
    seen = []
    spring = Mishaps._spring

    def watching(self, line, frame, from_client):
        seen.append((from_client, self._role(frame), self._dialect.describe(frame).name))
        return spring(self, line, frame, from_client)

    monkeypatch.setattr(Mishaps, "_spring", watching)
    flows = [(families[name, kind], end) for name, end in FLOWS.items() if families[name, kind]]
    assert len(flows) >= 2
    for cases, end in flows:
        seen.clear()
        lines = [step.text for step in cases[0].steps]
        armed = trap_of(cases[0])[0]
        last = next(index for index, line in enumerate(lines) if index > armed and end in line)
        ending = ["the client recovers"] * (cases[0].tags[0] != "POINT-004")
        result = run(cases[0].id, *lines[:armed], *NEVER_DUE, *lines[armed + 1 : last], *ending)
        if ending:
            assert (result.status, len(result.notes)) == (Status.PASSED, len(NEVER_DUE)), cases[0].id
        counts = Counter((sender, role) for sender, role, _ in seen if role)
        messages = {(*key, place) for key, count in counts.items() for place in range(1, count + 1)}
        assert {trap_of(each)[1] for each in cases} == messages, cases[0].id
        uncounted = {name for _, role, name in seen if role is None}
        assert [
            name for name in uncounted if not any(w in name.lower() for w in ("heartbeat", "test", "probe"))
        ] == []


def test_a_trap_that_springs_leaves_no_note(run):
    result = run("POINT-005.mx-fix.gap-fill-1-half")
    assert (result.status, result.notes) == (Status.PASSED, [])


def test_over_stamp_a_report_that_never_arrived_warns_and_one_that_did_must_be_booked():
    with reference("--defect stamp-trusts-heartbeats") as run:
        assert run("POINT-001.mx-stamp.cancelled-lost").status is Status.WARNED
    faults = "--defect stamp-books-copies --defect stamp-keeps-half-a-message"
    with reference(faults, timeouts={"settle": 0.05, "wire": 1}) as run:
        assert run("POINT-001.mx-stamp.fill-1-twice").status is Status.FAILED
        assert run("POINT-001.mx-stamp.welcome-half").status is Status.FAILED
