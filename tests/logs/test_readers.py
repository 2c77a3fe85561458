import gzip
import re
import subprocess

import pytest
from traffic_samples import SESSIONS, fix, fix_order, lines, packets, pcap, pcapng, records, run, stamp, xxd

from mxcert.inputs.textfile import InputError
from mxcert.logs.textlog import TextLog
from mxcert.mock_exchange.setup import Setup

FRAMES = [frame for _, frame in SESSIONS["mx-fix"]]
TYPES = {
    "mx-fix": ["A", "A", "D", "8", "D", "8"],
    "mx-sail": ["TC", "TK", "XE", "TH", "XE", "XE"],
    "mx-stamp": ["SignOn", "SignOnResp", "OrderCancel", "Reject", "OrderCancel", "OrderCancel"],
}


def joined(session):
    return b"".join(frame for _, frame in session)


def shuffled(session):
    """Small segments, each pair swapped within its message, and everything sent twice."""
    found = packets(session, size=16)
    found[2], found[3] = found[3], found[2]
    return pcap([copy for each in found for copy in (each, each)])


def tcpdump(found):
    rows = (re.sub(rb"(?m)^0000(\w{4}):", rb"\t0x\1: ", xxd(each)) for each in found)
    return b"".join(b"15:00:00.000001 IP localhost.50000 > localhost.4001: tcp\n" + each for each in rows)


FORMS = {
    "tcpdump -X": lambda session: tcpdump(each[14:] for each in packets(session)),
    "tcpdump -XX": lambda session: tcpdump(packets(session)),
    "raw": joined,
    "gzip": lambda session: gzip.compress(joined(session)),
    "xxd": lambda session: xxd(joined(session)),
    "xxd of each message": lambda session: b"".join(b"sent:\n" + xxd(frame) for _, frame in session),
    "xxd in UTF-16": lambda session: xxd(joined(session)).decode().replace("\n", "\r\n").encode("utf-16"),
    "plain hex": lambda session: joined(session).hex("\n", -30).encode(),
    "hex after a prefix": lambda s: "".join(
        f"2015-01-12 10:00:00 TX {len(f)} {f.hex(' ')}\n" for _, f in s
    ).encode(),
    "hex with dashes": lambda s: "".join(f"[10:00:00] {f.hex('-').upper()}\n" for _, f in s).encode(),
    "pcap": lambda session: pcap(packets(session)),
    "pcap, big-endian, raw IP": lambda session: pcap([p[14:] for p in packets(session)], 101, ">"),
    "pcap without the handshake": lambda session: pcap(packets(session)[2:]),
    "pcap out of order": shuffled,
    "pcapng": lambda session: pcapng(packets(session)),
}


def assert_reads(data, kind):
    senders = ["client" if client else "exchange" for client, _ in SESSIONS[kind]]
    found = [
        (each["dialect"], each["sender"], each["type"], each["fault"]) for each in records("decode", data)
    ]
    assert found == [(kind, sender, code, None) for sender, code in zip(senders, TYPES[kind], strict=True)]


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("kind", SESSIONS)
def test_every_protocol_in_every_form(kind, form):
    assert_reads(FORMS[form](SESSIONS[kind]), kind)


@pytest.mark.parametrize("separator", ["\x01", "|", " | ", "^A", "<SOH>", "\\x01", "\\u0001", "␁", ";"])
@pytest.mark.parametrize(("encoding", "newline"), [("utf-8", "\n"), ("utf-16", "\r\n"), ("utf-8-sig", "\r")])
def test_fix_logs_as_people_save_them(separator, encoding, newline):
    rows = [f"<incoming> ({frame.decode()[:-1].replace(chr(1), separator)})" for frame in FRAMES]
    data = newline.join(["Journal de séance", "", *rows]).encode(encoding)
    assert_reads(data, "mx-fix")
    assert [each["line"] for each in records("decode", data)] == [3, 4, 5, 6, 7, 8]


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8"])
@pytest.mark.parametrize("text", ["Annulé par le système", "a¦b", "two\nlines", "8=FIX.4.2"])
def test_awkward_text_is_restored_to_the_bytes_that_were_sent(text, encoding):
    frame = fix_order(2, f"58={text}|")
    saved = frame.replace(b"\x01", b"|").decode("latin-1").encode(encoding)
    assert list(TextLog(b"\n").read(iter([saved + b"\n"]))) == [(1, "fix", frame, None)]


def test_wiresharks_two_sided_dump():
    offsets, rows = {True: 0, False: 0}, []
    for client, frame in SESSIONS["mx-sail"]:
        for at in range(0, len(frame), 16):
            row = frame[at : at + 16]
            rows.append(
                f"{'' if client else '    '}{offsets[client]:08X}  {row[:8].hex(' ')}  {row[8:].hex(' ')}"
            )
            offsets[client] += len(row)
    assert_reads("\n".join(rows).encode(), "mx-sail")


@pytest.mark.tools
@pytest.mark.parametrize("kind", SESSIONS)
@pytest.mark.parametrize(
    "tool", ["xxd", "xxd -p", "xxd -g1 -c32 -u", "hexdump", "hexdump -C", "od -Ax -tx1z",
             "editcap -F nsecpcap - -", "editcap -F pcapng - -"],
)  # fmt: skip
def test_files_from_the_real_tools(kind, tool):
    data = pcap(packets(SESSIONS[kind], 50)) if "cap" in tool else joined(SESSIONS[kind])
    assert_reads(subprocess.run(tool.split(), input=data, capture_output=True, check=True).stdout, kind)


@pytest.mark.parametrize("kind", ["mx-sail", "mx-stamp"])
def test_passwords_are_hidden(kind):
    shown = run("decode", joined(SESSIONS[kind])).output
    assert "********" in shown
    assert "hush" not in shown


def test_control_codes_do_not_reach_the_terminal():
    shown = run("decode", lines([fix("5", 1, "58=\x1b]0;owned\x07\x9b2J|")])).output
    assert "\\x1b]0;owned\\x07\\x9b2J" in shown
    assert shown.replace("\n", "").isprintable()


def test_other_traffic_in_a_capture_is_passed_over():
    web = packets([(True, b"GET / HTTP/1.1\r\n\r\n")], port=50001)
    assert_reads(pcap([*web, b"\xff" * 20, *packets(SESSIONS["mx-fix"])]), "mx-fix")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "found no FIX, SAIL or STAMP message"),
        (b"Dear all,\n", "found no FIX, SAIL or STAMP message"),
        (pcap([b"x"], link_type=189), "packet 1: link type 189"),
        (pcap([]) + b"\xff" * 16, "packet 1: the capture is damaged"),
        (gzip.compress(lines(FRAMES))[:-20], "damaged gzip"),
        (xxd(FRAMES[2]).replace(b"00000030", b"00000040"), "line 4: offset 00000040 follows 30"),
    ],
    ids=range(6),
)
def test_bad_input_is_explained(data, cause):
    with pytest.raises(InputError, match=cause):
        run("decode", data)


@pytest.mark.parametrize(
    ("code", "words"), [("H", "bust: "), ("G", "correction: "), ("Z", "unknown execution type Z: ")]
)
def test_only_a_trade_is_shown_as_one(code, words):
    (entry,) = records("decode", lines([fix("8", 3, f"150={code}|39=0|32=40|31=10.01|", client=False)]))
    assert entry["summary"].startswith(f"#3 {words}")
    assert "traded" not in entry["summary"]
    french = Setup().dialect("mx-fix").describe(fix("8", 3, f"150={code}|32=40|", client=False), "fr")
    assert french.summary.endswith(": pour 40")


@pytest.mark.parametrize("service", ["TL2", "TL1"])
def test_the_public_book_is_the_feed_and_has_prices(service):
    orders = (
        "|6=OrderInfo|55=ABC|197=Buy|64=300|196=7.25",
        "|6=OrderCancelResp|5=Buy|55=ABC|16=Booked|64=200|196=7.20",
    )
    data = b"".join(
        stamp(n, "", each).replace(b"OE100  M", f"{service}00  T".encode())
        for n, each in enumerate(orders, 1)
    )
    assert [(each["dialect"], each["sender"], each["summary"]) for each in records("decode", data)] == [
        ("tsx-feed", "exchange", "#1 buy 300 ABC at 7.25"),
        ("tsx-feed", "exchange", "#2 booked: buy 200 ABC at 7.20"),
    ]
