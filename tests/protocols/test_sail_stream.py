"""Framing, masking, describing and the monitor."""

from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mxcert.protocols.dialects import load_dialect
from mxcert.protocols.sail.framing import framed
from mxcert.protocols.sail.outbox import Outbox
from mxcert.protocols.wire import Garbled
from mxcert.wording.phrasebook import english

SAIL = load_dialect("mx-sail")
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=60)
FRAMES = [
    b"\x0e\x00\x00\x00TK000100000000\x03 ",
    b"\x03\x00\x00\x00AB\x03\x03",
    b"\x04\x00\x00\x00ABCD\x03   ",
    b"\x05\x00\x00\x00ABCDE\x03  ",
]
STREAM = b"".join(FRAMES)
LOGON = b"TCA4SAIL0101s3cr3tpw    093005      0001KE"


@seeded
@given(st.sets(st.integers(0, len(STREAM))))
def test_any_split_gives_the_same_frames(cuts):
    framer = SAIL.framer()
    pieces = [STREAM[start:end] for start, end in pairwise([0, *sorted(cuts), len(STREAM)])]
    assert [frame for piece in pieces for frame in framer.feed(piece)] == FRAMES
    assert framer.finish() is None


@pytest.mark.parametrize(
    ("data", "diagnosis"),
    [
        (b"\x00\x00\x00\x0eTK000100000000\x03 ", "looks big-endian (14)"),
        (b"0014TK000100000000\x03 ", "the length is a binary number"),
        (b"8=FIX.4.2\x01", "this port speaks SAIL"),
        (b"\xff\xff\xff\xff", "4,294,967,295"),
        (b"\x0f\x00\x00\x00TK000100000000\x03 ", "ETX after 14 bytes"),
        (b"\x14\x00\x00\x00TK000100000000\x03 ", "ETX after 14 bytes"),
        (b"\x0e\x00\x00\x00TK000100000000\n ", "byte 0a"),
        (b"\x0e\x00\x00\x00TK000100000000\x03\x00", "00"),
        (b"\x0e\x00\x00\x00TK000100000000\x03", "no padding"),
        (b"\x0e\x00\x00\x00TK", "2 bytes, then nothing"),
    ],
)
def test_bad_frames_are_diagnosed(data, diagnosis):
    framer = SAIL.framer()
    good, bad = [*framer.feed(FRAMES[0] + data), framer.finish()][:2]
    assert good == FRAMES[0]
    assert isinstance(bad, Garbled)
    assert diagnosis in english(bad.breach.actual)


def test_nothing_is_kept_once_the_place_is_lost():
    framer = SAIL.framer()
    assert len(framer.feed(b"\xff" * 100_000)[0].raw) == 32768
    assert framer.feed(STREAM) == []
    assert framer.finish() is None


def test_only_the_password_of_a_good_logon_is_hidden():
    assert SAIL.mask(framed(LOGON)) == framed(LOGON.replace(b"s3cr3tpw", b"********"))


@pytest.mark.parametrize(
    "data",
    [
        framed(LOGON.replace(b"SAIL0101", b"ME")),
        framed(LOGON.replace(b"SAIL0101", b"A-USER-ID-FAR-TOO-LONG")),
        framed(b"tc" + LOGON[2:]),
        framed(LOGON)[:25],
        LOGON,
        b"\0\0\0\x2a" + LOGON + b"\3 ",
        FRAMES[0][:-1] + framed(LOGON),
        b"8=FIX.4.2\x01554=s3cr3tpw\x01",
        SAIL.codec.encode("TE", {"received_type": "TC", "message_start": LOGON.decode()}),
        SAIL.codec.encode("TE", {"received_type": "TC", "message_start": LOGON.decode()})[:-2],
        framed(b"TE" + LOGON),
    ],
)
def test_a_misplaced_password_is_hidden_too(data):
    assert len(SAIL.mask(data)) == len(data)
    assert "cr3" not in f"{SAIL.mask(data)} {SAIL.describe(data)} {SAIL.monitor().from_client(data)}"


@seeded
@given(
    st.sampled_from(sorted(SAIL.codec.types)), st.text("0123 BS\xb2\0", max_size=240), st.binary(max_size=30)
)
def test_no_bytes_upset_the_readers(code, text, junk):
    for data in (framed((code + text).encode("latin-1")), junk):
        assert len(SAIL.mask(data)) == len(data)
        assert SAIL.describe(data).name
        SAIL.monitor().from_exchange(data)
        assert isinstance(SAIL.monitor().from_client(data), list)


def test_a_summary_is_in_plain_words():
    described = SAIL.describe(framed(b"GZ0930050101    00000042BA    O24      "))
    assert (described.name, described.summary) == (
        "User Global Cancel",
        "for 0101, BA, cancel orders, accounts: firm, pro",
    )


def request(number):
    return framed(b"AF0930050101TRD1" + number.encode().zfill(8))


def judged(*frames, kind="mx-sail"):
    dialect = load_dialect(kind) if kind != "mx-sail" else SAIL
    monitor, findings = dialect.monitor(), []
    for frame in frames:
        if frame is None:
            monitor.connected()
        elif dialect.sender(frame) == "client":
            findings += monitor.from_client(frame)
        else:
            monitor.from_exchange(frame)
    return [(breach.rule, breach.assumption) for breach in findings]


@pytest.mark.parametrize(
    ("frames", "findings"),
    [
        ([None, framed(LOGON), framed(b"TK000100000000"), request("1"), request("2")], []),
        ([request("70"), request("71")], []),
        ([request("99999999"), request("0")], []),
        ([None, request("1")], [("dialect", None)]),
        ([framed(b"TK000100000000"), request("0")], [("numbering", None)]),
        ([request("1"), request("1"), request("2")], [("numbering", None)]),
        ([framed(b"TK000100000007"), request("1")], [("numbering", "sail.numbering_continues")]),
        ([request("       1")], [("dialect", "sail.padding")]),
        ([framed(b"TA010101TRD1OY")], [("dialect", None)]),
    ],
)
def test_monitor(frames, findings):
    assert judged(*frames) == findings


def test_drop_copy_takes_only_global_cancel():
    cancel = framed(b"XE0930050101TRD100000001BA000110000001")
    assert judged(cancel, kind="mx-dropcopy") == [("dialect", None)]
    assert judged(request("1"), kind="mx-dropcopy") == [("dialect", "dropcopy.session")]


def test_message_ids_outlast_their_digits():
    codec = load_dialect("mx-sail", {"mx-sail": {"fields": {"exchange_msg_id": {"width": "2"}}}}).codec
    outbox = Outbox(codec)
    sent = [codec.decode(outbox.number("ER", {}, True)) for _ in range(102)]
    assert [(each["exchange_msg_id"], each["gap_seq"]) for each in sent[98:]] == [
        ("99", 98), ("A0", 99), ("A1", 0), ("A2", 1)
    ]  # fmt: skip
    assert [len(outbox.since(start)) for start in ("", "00", "99", "A1", "ZZ")] == [0, 102, 4, 2, 0]
