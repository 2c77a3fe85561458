"""What only a capture can show, since it is whole and timed."""

import pytest
from traffic_samples import LOGON, ORDER, SESSIONS, fix, records, sail, stamp

from mxcert.evidence.capture import capture
from mxcert.protocols.traffic import CLIENT_LEFT, WireEntry


def found(kind, more, seconds, closer=""):
    wire = [WireEntry(0, kind, kind, 1, "connected")]
    for client, frame in [*SESSIONS[kind], *more]:
        wire.append(WireEntry(1, kind, kind, 1, "from-client" if client else "to-client", frame))
    if seconds is not None:
        wire.append(WireEntry(1 + seconds, kind, kind, 1, "closed", note=closer))
    *remarks, _ = records("audit", capture([("one", wire)]), "--dialect", kind)
    return [(each["level"], each["requirement"]) for each in remarks]


def told(kind, number, body=""):
    return False, fix(kind, number, body, client=False)


def said(kind, number, body=""):
    return True, fix(kind, number, body)


def sail_news(gap):
    return False, sail(f"NG100000{0:08}      {gap:02}BAS")


def stamp_told(name, more="", number=0):
    return False, stamp(number, f"|50={number}" if number else "|15=3", f"|6={name}{more}")


OWED = [
    ("mx-fix", [told("1", 4, "112=T|")], [said("0", 4, "112=T|")], "failed", "FIX-TEST-REQUEST"),
    ("mx-fix", [told("0", 6)], [said("2", 4, "7=4|16=0|")], "failed", "FIX-GAP"),
    ("mx-fix", [told("0", 2)], [said("5", 4)], "failed", "FIX-TOO-LOW"),
    (
        "mx-fix",
        [told("A", 1, f"{LOGON}141=Y|")],
        [said("A", 1, f"{LOGON}141=Y|")],
        "failed",
        "FIX-EXCHANGE-RESET",
    ),
    ("mx-fix", [told("5", 4)], [said("5", 4)], "failed", "CORE-LOGOFF"),
    ("mx-sail", [sail_news(0), sail_news(2)], [(True, sail("TDSAIL01010001"))], "failed", "SAIL-GAP"),
    (
        "mx-stamp",
        [stamp_told("Probe", "|9003=1|9004=P")],
        [(True, stamp(0, "|15=1", "|6=Heartbeat|9003=3|9004=P"))],
        "warned",
        "STAMP-HEARTBEAT",
    ),
    (
        "mx-stamp",
        [stamp_told("Heartbeat", "|9003=2")],
        [(True, stamp(0, "|15=1", "|6=RetransRequest"))],
        "warned",
        "STAMP-GAP",
    ),
]


@pytest.mark.parametrize(("kind", "cause", "answer", "level", "requirement"), OWED)
def test_an_answer_is_owed_within_the_time_out(kind, cause, answer, level, requirement):
    assert found(kind, cause, 11) == [(level, requirement)]
    assert found(kind, cause + answer, 11) == []
    assert found(kind, cause, 1) == []
    assert found(kind, cause, 6) == [("warned", requirement)]  # the exchange gave up first
    assert found(kind, cause + answer, 6) == []


def test_a_capture_that_ends_first_leaves_it_unjudged():
    assert found("mx-fix", [told("1", 4, "112=T|")], None) == [("unjudged", None)]


def test_answering_a_later_test_request_shows_that_a_gap_was_passed_over():
    assert found("mx-fix", [told("1", 6, "112=T|"), said("0", 4, "112=T|")], 0) == [("failed", "FIX-GAP")]


def test_hanging_up_is_a_fault_only_with_something_owed():
    assert found("mx-fix", [], 0, CLIENT_LEFT) == [("note", None)]
    assert found("mx-fix", [told("1", 4, "112=T|")], 0, CLIENT_LEFT) == [("warned", "CORE-LIVENESS")]
    assert found("mx-fix", [told("5", 4)], 0, CLIENT_LEFT) == [("failed", "CORE-LOGOFF")]


COPY = "43=Y|122=20150112-15:00:00|"


def test_a_client_that_stays_after_its_logout_serves_a_resend_request():
    asked = [said("5", 4), told("2", 4, "7=3|16=0|")]
    assert found("mx-fix", asked, 11) == [("failed", "FIX-RESEND")]
    assert found("mx-fix", [*asked, said("D", 3, f"{COPY}11=A3|{ORDER}")], 11) == []
    assert found("mx-fix", [*asked, told("5", 5)], 11) == []
    assert found("mx-fix", asked, 1, CLIENT_LEFT) == []
    assert found("mx-fix", asked, None) == []


@pytest.mark.parametrize(
    ("marks", "tag", "result"),
    [
        (COPY, 122, [("failed", "FIX-DUPLICATE")]),
        (COPY, 55, []),  # it may be the original that is rejected
        ("43=Y|", 122, []),
        ("43=Y|122=20150112-15:00:09|", 122, []),
    ],
)
def test_only_an_unsound_duplicate_may_be_rejected_as_one(marks, tag, result):
    reason = 1 if tag == 55 else 10  # a missing tag, or a wrong time
    more = [told("0", 4), told("0", 4, marks), said("3", 4, f"45=4|371={tag}|373={reason}|")]
    assert found("mx-fix", more, 0) == result


@pytest.mark.parametrize(
    ("claim", "result"),
    [
        ("373=9|", [("failed", "FIX-REJECT-REASON")]),  # the CompIDs are right
        ("371=35|373=1|", [("failed", "FIX-REJECT-REASON")]),  # MsgType is there
        ("371=9999|373=1|", []),  # its own dictionary may require that tag
    ],
)
def test_a_reject_must_be_true_under_some_dictionary(claim, result):
    assert found("mx-fix", [told("0", 4), said("3", 4, f"45=4|{claim}")], 0) == result


def test_the_confirmation_of_a_logout_is_not_confirmed():
    parting = [said("5", 4), told("5", 4)]
    assert found("mx-fix", parting, 0) == []
    assert found("mx-fix", [*parting, said("5", 5)], 0) == [("failed", "FIX-LOGOUT-END")]
