import pytest
from traffic_samples import (
    LOGON,
    SESSIONS,
    fix,
    fix_ack,
    fix_order,
    lines,
    packets,
    pcap,
    records,
    run,
    sail_cancel,
    stamp_cancel,
)

from mxcert.inputs.textfile import InputError

FIX = [frame for _, frame in SESSIONS["mx-fix"]]


def audited(data, *flags):
    *remarks, summary = records("audit", data, *flags)
    places = [remark.get("line") or remark.get("packet") or remark.get("byte") for remark in remarks]
    return summary["outcome"], [
        (p, r["level"], r["requirement"]) for p, r in zip(places, remarks, strict=True)
    ]


@pytest.mark.parametrize("kind", SESSIONS)
def test_a_correct_client_passes_wherever_the_file_starts_or_stops(kind):
    data = b"".join(frame for _, frame in SESSIONS[kind])
    middle = sum(len(frame) for _, frame in SESSIONS[kind][:3])
    for part in [data[at:] for at in range(0, middle, 17)] + [
        data[:at] for at in range(middle, len(data), 17)
    ]:
        assert audited(part)[0] == "passed", part


@pytest.mark.parametrize("kind", SESSIONS)
def test_one_direction_alone(kind):
    def side(wanted):
        return b"".join(frame for client, frame in SESSIONS[kind] if client == wanted)

    assert audited(side(True)) == ("passed", [])
    assert audited(side(False)) == ("incomplete", [])
    assert [run("audit", side(wanted)).exit_code for wanted in (True, False)] == [0, 3]


@pytest.mark.parametrize(
    ("faulty", "requirement"),
    [
        (fix_order(5), "CORE-NUMBERING"),
        (fix_order(3), "CORE-NUMBERING"),
        (fix_order(4).replace(b"38=10", b"38=11"), "CORE-CHECKSUM"),
        (fix_order(4).replace(b"38=10", b"38=100"), "CORE-FRAMING"),
        (fix_order(4)[:-7], "CORE-FRAMING"),
        (fix_order(4)[10:], "CORE-FRAMING"),
        (fix_order(4, "59=Z|"), "CORE-DIALECT"),
    ],
)
def test_a_fix_fault_is_reported_once_by_its_line(faulty, requirement):
    following = fix_order(int(faulty.split(b"34=")[1][:1]) + 1)
    data = lines([*FIX, faulty, following])
    assert audited(data) == ("failed", [(7, "failed", requirement)])
    assert run("audit", data).exit_code == 1


def test_a_replay_that_differs_from_the_original():
    body = "43=Y|122=20150112-15:00:00|11=A2|167=FUT|55=BAX|200=201503|54=1|38=99|40=2|44=98.75|47=C|77=O|"
    assert audited(lines([*FIX, fix("D", 2, body)])) == ("failed", [(7, "failed", "CORE-REPLAY")])


def test_what_rests_on_an_assumption_warns_unless_strict():
    skipped = pcap(packets([*SESSIONS["mx-stamp"], (True, stamp_cancel(5))]))
    assert audited(skipped) == ("passed", [(9, "warned", "CORE-NUMBERING")])
    assert audited(skipped, "--strict")[0] == "failed"


def test_each_big_endian_sail_length_is_found():
    swapped = [(True, frame[3::-1] + frame[4:]) for frame in map(sail_cancel, (1, 2))]
    data = pcap(packets(swapped))
    assert audited(data) == ("failed", [(3, "failed", "CORE-FRAMING"), (4, "failed", "CORE-FRAMING")])
    assert "big-endian" in run("audit", data).output


def test_the_exchanges_garbled_message_is_not_the_clients_fault():
    assert audited(lines([*FIX, fix_ack(4).replace(b"14=0", b"14=1")])) == ("passed", [(7, "note", None)])


@pytest.mark.parametrize("kind", SESSIONS)
def test_a_packet_missing_from_the_capture_raises_no_alarm_and_no_pass(kind):
    found = packets(SESSIONS[kind], size=20)
    del found[len(packets(SESSIONS[kind][:2], size=20)) + 1]
    outcome, remarks = audited(pcap(found))
    assert (outcome, [level for _, level, _ in remarks]) == ("incomplete", ["unjudged"])


def test_numbers_are_followed_across_connections():
    again = [(True, fix("A", 2, LOGON)), (False, fix("5", 4, client=False))]
    data = pcap(packets(SESSIONS["mx-fix"]) + packets(again, port=50001))
    assert audited(data) == ("failed", [(11, "failed", "CORE-NUMBERING")])


@pytest.mark.parametrize(
    ("time", "answer", "outcome"),
    [
        ("20150112-16:00:00", fix("A", 1, LOGON, client=False), "passed"),
        ("20150112-16:00:00", fix("5", 4, client=False), "failed"),
        ("20150113-11:00:00", fix("5", 1, client=False), "passed"),
    ],
)
def test_starting_again_from_one_fails_only_if_refused_on_the_same_day(time, answer, outcome):
    assert audited(lines([*FIX, fix("A", 1, LOGON, time=time), answer]))[0] == outcome


def test_heartbeats_alone_need_the_client_named():
    data = lines([fix("0", 7), fix("0", 9), fix("0", 3, client=False)])
    assert audited(data)[0] == "incomplete"
    assert audited(data, "--client-id", "FIRM") == ("failed", [(2, "failed", "CORE-NUMBERING")])
    assert audited(data, "--exchange-id", "FIRM") == ("incomplete", [(2, "unjudged", None)])
    with pytest.raises(InputError, match="NOBODY names no one side"):
        run("audit", data, "--client-id", "NOBODY")


def test_the_tsx_dialect_is_told_by_its_tags():
    order = fix("D", 2, "11=A|21=1|55=ABC|54=1|38=100|40=2|44=10|60=20150112-15:00:00|6751=TRD1|7726=Y|")
    (summary,) = records("audit", lines([order]))
    assert (summary["outcome"], summary["sessions"][0]["dialect"]) == ("passed", "tsx-fix")
    assert audited(lines([order]), "--dialect", "mx-fix", "--strict")[0] == "failed"


@pytest.mark.parametrize(
    ("third", "both_sides", "level"), [(2, False, "warned"), (2, True, "failed"), (4, False, "failed")]
)
def test_a_sail_number_that_goes_back_may_follow_an_unseen_error(third, both_sides, level):
    start = [frame for client, frame in SESSIONS["mx-sail"][:5] if client or both_sides]
    _, remarks = audited(b"".join([*start, sail_cancel(third)]))
    assert [remark[1:] for remark in remarks] == [(level, "CORE-NUMBERING")]
