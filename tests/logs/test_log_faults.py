"""A fault of the log is not the client's, and a fault of the client's is not put down to the log."""

import json
from itertools import count

import pytest
from click.testing import CliRunner
from traffic_samples import (
    LOGON,
    ORDER,
    SESSIONS,
    fix,
    lines,
    records,
    run,
    sail,
    sail_cancel,
    stamp,
    stamp_cancel,
)

from mxcert.cli import audit


def talk(*script, day="20150112", start=0, skew=0, head=""):
    """Each item is a type and its body, or a third value for its number. The exchange's begin with <."""
    numbers, frames = {True: count(1), False: count(1)}, []
    for second, (kind, body, *number) in enumerate(script, start):
        client = not kind.startswith("<")
        second += skew * (not client)
        time = f"{day}-{15 + second // 3600}:{second // 60 % 60:02}:{second % 60:02}"
        frames.append(
            fix(kind.lstrip("<"), number[0] if number else next(numbers[client]), head + body, client, time)
        )
    return frames


def order(name):
    report = f"37=X{name}|11={name}|17=E{name}|20=0|150=0|39=0|54=1|151=10|14=0|6=0|"
    return [("D", f"11={name}|{ORDER}"), ("<8", report)]


HELLO, BEAT, BYE = [("A", LOGON), ("<A", LOGON)], [("0", ""), ("<0", "")], [("5", ""), ("<5", "")]
PROBE = [("<1", "112=T|"), ("0", "112=T|")]
DAY = [*HELLO, *order("A"), *BEAT, *order("B"), *PROBE, *order("C"), *BYE]


def side(frames, client):
    return [each for each in frames if (b"\x0149=FIRM" in each) == client]


def without(frames, types):
    return [each for each in frames if each.split(b"\x0135=")[1][:1].decode() not in types]


def audited(data):
    *remarks, summary = records("audit", data if isinstance(data, bytes) else lines(data))
    return summary["outcome"], " ".join(f"{each['requirement']} {each['actual']}" for each in remarks)


def swapped(frames, one, other):
    frames = [*frames]
    frames[one], frames[other] = frames[other], frames[one]
    return frames


WHOLE, NEXT_DAY = talk(*DAY), talk(*DAY, day="20150113")
FLAWS = {
    "whole": (WHOLE, "passed", ""),
    "no heartbeats": (without(WHOLE, "0"), "incomplete", "looks filtered"),
    "no heartbeats, one side": (side(without(WHOLE, "0"), True), "incomplete", "looks filtered"),
    "no session messages": (without(WHOLE, "A015"), "incomplete", "looks filtered"),
    "a line lost": (WHOLE[:4] + WHOLE[5:], "incomplete", "looks filtered"),
    "from the middle": (WHOLE[5:], "passed", ""),
    "cut before an answer": (WHOLE[:9], "incomplete", "ends before the client's answer"),
    "newest first": (WHOLE[::-1], "passed", "reversed"),
    "newest first, one side": (side(WHOLE, True)[::-1], "passed", "reversed"),
    "newest first, filtered": (without(WHOLE, "0")[::-1], "incomplete", "reversed"),
    "every line twice": ([each for each in WHOLE for _ in "12"], "passed", "twice"),
    "one line twice": (WHOLE[:3] + WHOLE[2:], "passed", "twice"),
    "one line twice, one side": (side(WHOLE[:3] + WHOLE[2:], True), "incomplete", "twice"),
    "files that overlap": (WHOLE[:8] + WHOLE[4:], "passed", "twice"),
    "an answer before its question": (swapped(WHOLE, 8, 9), "passed", ""),
    "two of the client's swapped": (swapped(WHOLE, 4, 6), "passed", "not in the order"),
    "one side after the other": (side(WHOLE, False) + side(WHOLE, True), "passed", "not in the order"),
    "two days": (WHOLE + NEXT_DAY, "passed", ""),
    "a reset in the day": (WHOLE + talk(*DAY, start=20), "passed", ""),
    "two days with no logons": (without(WHOLE + NEXT_DAY, "A015"), "incomplete", "lack the logon"),
}


@pytest.mark.parametrize("flaw", FLAWS)
def test_a_correct_client_is_not_failed_and_the_flaw_is_told(flaw):
    frames, outcome, words = FLAWS[flaw]
    found, said = audited(frames)
    assert (found, words in said, bool(said)) == (outcome, True, bool(words)), said


def cancel(name, named):
    return "F", f"11={name}|41={named}|167=FUT|55=BAX|200=201503|54=1|60=20150112-15:00:00|"


COPY = "43=Y|122=20150112-15:00:02|"
REPLACE = [
    ("G", f"11=B|41=A|{ORDER}60=20150112-15:00:00|"),
    ("<8", "37=XA|11=B|41=A|17=E|20=0|150=5|39=5|54=1|151=10|14=0|6=0|"),
]
FAULTS = {
    "a gap that the exchange asks about": (
        [*order("A"), ("D", f"11=B|{ORDER}", 5), ("<2", "7=3|16=0|")],
        "MsgSeqNum 5",
    ),
    "a number far ahead": ([*BEAT, *order("A"), ("D", f"11=B|{ORDER}", 10**17)], "MsgSeqNum 1000"),
    "a number used twice": ([*order("A"), ("D", f"11=B|{ORDER}", 2)], "MsgSeqNum 2"),
    "copies of what was never sent": (
        [("D", f"{COPY}11=A|{ORDER}", 2), ("D", f"{COPY}11=B|{ORDER}", 9)],
        "never sent",
    ),
    "a resend request ignored": ([*order("A"), ("<2", "7=2|16=0|"), ("0", ""), ("0", "")], "FIX-RESEND"),
    "a replay that stops short": (
        [*order("A"), *order("B"), ("<2", "7=2|16=0|"), ("D", f"{COPY}11=A|{ORDER}", 2), *BEAT, *BEAT],
        "FIX-RESEND",
    ),
    "a test request ignored": ([*order("A"), PROBE[0], *BEAT, *BEAT], "FIX-TEST-REQUEST"),
    "a test request answered with another id": (
        [*order("A"), PROBE[0], ("0", "112=Z|"), *BYE],
        "FIX-TEST-REQUEST",
    ),
    "a resend request ignored until the logout": (
        [*order("A"), ("<2", "7=2|16=0|"), *order("B"), *order("C"), *BYE],
        "FIX-RESEND",
    ),
    "a logout ignored": ([*order("A"), ("<5", ""), ("0", ""), ("0", "")], "CORE-LOGOFF"),
    "a loop of resend requests": ([*order("A"), *[("2", "7=2|16=0|")] * 5], "FIX-GAP"),
    "an id used twice": ([*order("A"), order("A")[0]], "A, which it has used already"),
    "a limit with no price": ([("D", f"11=A|{ORDER.replace('44=98.750|', '')}")], "CORE-DIALECT none"),
    "a session reject": (
        [order("A")[0], ("<3", "45=2|371=1|373=1|58=No account|")],
        "rejected it: No account",
    ),
    "an id that was replaced": (
        [*order("A"), *REPLACE, *BEAT, cancel("C", "A"), ("<9", "37=XA|11=C|41=A|39=0|434=1|102=1|")],
        "CORE-ORDERS OrigClOrdID A",
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.parametrize("written", ["in order", "newest first", "twice"])
def test_a_real_fault_fails_however_the_log_is_written(fault, written):
    script, words = FAULTS[fault]
    frames = talk(*HELLO, *script)
    frames = {"newest first": frames[::-1], "twice": [each for each in frames for _ in "12"]}.get(
        written, frames
    )
    outcome, said = audited(frames)
    assert (outcome, words in said) == ("failed", True), said


def test_a_long_silence_fails_only_between_numbers_in_a_row():
    start = talk(*HELLO, *order("A"))
    assert "FIX-HEARTBEAT none for 118 s" in audited(start + talk(("D", f"11=B|{ORDER}", 3), start=120))[1]
    assert audited(start + talk(("D", f"11=B|{ORDER}", 6), start=120))[0] == "incomplete"


def test_the_exchanges_heartbeats_show_a_silence_at_either_end_of_a_session():
    hello = talk(*HELLO, *order("A"))
    beats = [talk(("<0", "", 2 + each), start=30 * each)[0] for each in (1, 2, 3)]
    bye = talk(("5", "", 3), ("<5", "", 6), start=100)
    assert "FIX-HEARTBEAT none for 98 s" in audited(hello + beats + bye)[1]
    assert audited(hello + beats)[0] == "incomplete"
    assert audited(hello + beats[:1]) == audited(hello + bye[:1]) == ("passed", "")


def test_an_answer_still_owed_when_the_exchange_logs_out_is_not_passed():
    start = [*HELLO, *order("A"), PROBE[0]]
    assert audited(talk(*start, ("<5", ""), ("5", "")))[0] == "incomplete"
    assert audited(talk(*start, ("<5", ""), PROBE[1], ("5", ""))) == ("passed", "")
    assert audited(talk(*start, *BYE)) == ("passed", "")  # the two may have crossed


def test_a_request_after_the_clients_own_logout_warns():
    assert audited(talk(*HELLO, *BYE, order("A")[0])) == ("passed", "CORE-LOGOFF another request")


def test_the_first_id_of_a_log_counts_too():
    assert "used already" in audited(talk(*order("A"), order("A")[0]))[1]


SECRET = talk(("A", f"{LOGON}95=4|96=hush|"), *DAY[1:])
ACCOUNT = talk(*HELLO, ("D", f"11=A|1=12345|{ORDER}"), order("A")[1])


@pytest.mark.parametrize(
    ("frames", "old", "new", "outcome"),
    [
        (WHOLE, b"=FIRM", b"=SOMEONE", "incomplete"),
        (WHOLE, b"=FIRM", b"=ACME", "incomplete"),
        (WHOLE, b"11=B", b"11=OTHER", "incomplete"),
        (SECRET, b"hush", b"Password", "incomplete"),
        (ACCOUNT, b"12345", b"XXXXX", "incomplete"),
        (ACCOUNT, b"12345", b"12346", "failed"),
        (SECRET[:1] + talk(("<5", "")), b"hush", b"Password", "failed"),
        (side(WHOLE, True), b"=FIRM", b"=SOMEONE", "failed"),
    ],
)
def test_a_wrong_checksum_is_put_down_to_editing_only_on_evidence(frames, old, new, outcome):
    assert audited([each.replace(old, new) for each in frames])[0] == outcome


IDLE = talk(*HELLO, *BEAT, *BYE)


@pytest.mark.parametrize(
    "frames",
    [
        IDLE,
        IDLE[::-1],
        [each for each in IDLE for _ in "12"],
        IDLE[1:] + talk(("A", LOGON, 4), ("<A", LOGON, 4), start=60),
        talk(HELLO[0], HELLO[0], *HELLO),
        talk(HELLO[0], ("<5", "58=Closed|")),
    ],
    ids=["plain", "newest first", "twice", "from an answer", "retried", "refused"],
)
def test_logons_alone_show_which_side_is_the_client(frames):
    assert [each["session"] for each in records("audit", lines(frames))[-1]["sessions"]] == ["FIRM to MX"]


@pytest.mark.parametrize(
    ("flaw", "level"),
    [
        (lambda frame: frame.replace(b"BAX", b"BAY"), "failed"),
        (lambda frame: frame.replace(b"47=C\x01", b"47=C\x00\x01"), "failed"),
        (lambda frame: frame[:90], "unjudged"),
        (lambda frame: frame[20:], "unjudged"),
    ],
)
def test_one_flaw_deep_in_a_long_plain_log_is_found_on_its_line(flaw, level):
    frames = talk(*HELLO, *(each for number in range(600) for each in order(f"N{number}")))
    frames[1000] = flaw(frames[1000])
    first = records("audit", lines(frames).replace(b"\n", b"\nan event\n"))[0]
    assert (first["level"], first["line"]) == (level, 2001)


def test_a_rejection_that_a_correct_client_may_meet_is_listed():
    refused = [
        (order(name)[0], ("<8", f"37=0|11={name}|17=1|20=0|150=8|39=8|58=Order {name} is off tick|"))
        for name in "12"
    ]
    (summary,) = records("audit", lines(talk(*HELLO, *refused[0], *refused[1])))
    assert (summary["outcome"], summary["rejected"]) == (
        "passed",
        [{"reason": "Order 1 is off tick", "count": 2}],
    )


def test_sub_ids_are_sessions_only_where_each_logs_on():
    def under(name):
        return talk(*DAY, head=f"50={name}|57={name}|")

    both = [each for pair in zip(under("T1"), under("T2"), strict=True) for each in pair]
    (summary,) = records("audit", lines(both))
    assert [each["session"] for each in summary["sessions"]] == ["FIRM to MX [T1]", "FIRM to MX [T2]"]
    assert audited(both[4:])[0] == "incomplete"
    traders = [*HELLO, ("D", f"50=T1|11=A|{ORDER}"), ("D", f"50=T2|11=B|{ORDER}")]
    assert audited(talk(*traders)) == ("passed", "")
    assert audited(talk(*traders, ("D", f"50=T3|11=C|{ORDER}", 3)))[0] == "failed"


def test_a_reset_in_the_same_instant_as_the_message_before_it_keeps_its_place(tmp_path):
    reset = f"{LOGON}141=Y|"
    frames = talk(*HELLO, *order("A"), BEAT[0]) + talk(("A", reset), ("<A", reset), *order("B"), start=4)
    (summary,) = in_files(tmp_path, heard=lines(side(frames, False)), sent=lines(side(frames, True)))
    assert summary["outcome"] == "passed"


def in_files(tmp_path, **files):
    for name, data in files.items():
        (tmp_path / name).write_bytes(data)
    result = CliRunner().invoke(audit.command, [*(str(tmp_path / name) for name in files), "--json"])
    return [json.loads(line) for line in result.output.splitlines()]


@pytest.mark.parametrize("skew", [0, 900])
def test_two_directions_are_merged_whatever_the_clocks_say(tmp_path, skew):
    good, bad = (talk(*script, skew=skew) for script in (DAY, HELLO + FAULTS["a resend request ignored"][0]))
    (summary,) = in_files(tmp_path, heard=lines(side(good, False)), sent=lines(side(good, True)))
    assert (summary["outcome"], summary["sessions"][0]["from_exchange"]) == ("passed", 7)
    remark, _ = in_files(tmp_path, heard=lines(side(bad, False)), sent=lines(side(bad, True)))
    assert (remark["requirement"], remark["file"], remark["line"]) == (
        "FIX-RESEND",
        str(tmp_path / "heard"),
        3,
    )
    assert len(in_files(tmp_path, one=lines(good), other=lines(good))) == 2


@pytest.mark.parametrize("kind", ["mx-sail", "mx-stamp"])
def test_sail_and_stamp_are_merged_and_reversed_too(tmp_path, kind):
    sent, heard = (
        b"".join(frame for client, frame in SESSIONS[kind] if client == each) for each in (True, False)
    )
    (summary,) = in_files(tmp_path, heard=heard, sent=sent)
    assert (summary["outcome"], summary["sessions"][0]["from_exchange"]) == ("passed", 2)
    outcome, said = audited(b"".join(frame.hex().encode() + b"\n" for _, frame in SESSIONS[kind][::-1]))
    assert (outcome, "reversed" in said) == ("passed", True)


@pytest.mark.parametrize(
    ("kind", "request_9", "answer"),
    [
        ("mx-sail", sail_cancel(9), sail(f"ER100000{9:08}00000100" + "2000" + "No".ljust(100))),
        ("mx-stamp", stamp_cancel(9), stamp(2, "|50=2", "|6=Reject|9005=9|9006=too_late|160=Too late")),
    ],
)
def test_a_sail_or_stamp_jump_is_the_logs_if_the_exchange_answers(kind, request_9, answer):
    start = b"".join(frame for _, frame in SESSIONS[kind]) + request_9
    assert "CORE-NUMBERING" in audited(start)[1]
    outcome, said = audited(start + answer)
    assert (outcome, "looks filtered" in said, "CORE-NUMBERING" in said) == ("incomplete", True, False)


def test_every_fault_of_a_message_is_shown():
    def expected(data):
        return " ".join(each["expected"] for each in records("audit", data)[:-1])

    said = expected(fix("D", 2, "11=A|167=OPT|55=SXO|200=2015|54=9|38=10|40=2|59=9|"))
    assert [tag for tag in (200, 54, 59, 44, 201, 202, 47, 77) if f"({tag})" not in said] == []
    said = expected(sail(f"OX1000000101TRD1{1:08}BA0001 0000001x{'?':10}".ljust(209)))
    assert ("quantity" in said, "price" in said) == (True, True)
    said = expected(stamp(1, "|50=1", "|6=NewOrder|5=Buy|55=BAXH15|64=ten|41=9x|81=A|62=U|70=101"))
    assert [tag for tag in (64, 41, 2) if f"({tag})" not in said] == []


def test_like_findings_are_grouped():
    frames = [
        fix("D", number, f"11=A{number}|{ORDER}59={'Z' if number < 30 else 0}|") for number in range(1, 31)
    ]
    data = lines([*frames, fix("D", 31, f"11=B|{ORDER}21=9|")])
    output = run("audit", data).output
    assert (output.count("FAILED"), "and 28 more like it: line 2, " in output) == (2, True)
    assert run("audit", data, "--all").output.count("FAILED") == 30


REPORT = "37=XA|11=A|17=F|20=0|150=1|39=1|54=1|151=9|14=1|6=1|"


@pytest.mark.parametrize(
    ("script", "outcome"),
    [
        ([("8", REPORT, 3), ("3", "45=3|373=9|"), ("5", ""), ("<5", "", 4)], "incomplete"),
        ([("8", REPORT, 3), ("<0", "", 4)], "incomplete"),
        ([("0", "", 3), ("3", "45=3|373=9|"), ("5", "")], "incomplete"),
        # In these the exchange has a number 3 of its own, or shows none beyond it.
        ([("8", REPORT), ("<0", ""), ("<0", "")], "failed"),
        ([("8", REPORT)], "failed"),
        ([("<0", ""), ("0", "", 3), ("3", "45=3|373=9|")], "failed"),
    ],
)
def test_the_exchanges_swapped_comp_ids_are_not_the_clients_fault(script, outcome):
    found, said = audited(talk(*HELLO, *order("A"), *script))
    assert (found, "CompIDs swapped" in said) == (outcome, outcome == "incomplete")


@pytest.mark.parametrize(
    ("before", "outcome"),
    [
        ([("A", LOGON)], "failed"),
        ([("A", f"{LOGON}141=Y|")], "incomplete"),
        ([("A", LOGON, 7)], "incomplete"),
        ([*order("A"), *order("B")], "incomplete"),
    ],
)
def test_too_low_is_taken_on_the_exchanges_word_only_of_a_logon_that_starts_again(before, outcome):
    found, said = audited(talk(*before, ("<5", "58=MsgSeqNum too low, expecting 90|")))
    assert (found, "expecting 90" in said) == (outcome, True)
