import base64
import json
import quopri
import random
import textwrap
from datetime import datetime
from itertools import product

import pytest
import yaml
from traffic_samples import LOGON, SESSIONS, fix, fix_order, lines, records, sail
from wrappers import WRAPPERS, controls, wrapped

from mxcert.logs.pieces import Unread
from mxcert.logs.textlog import TextLog

AWKWARD = "Annulé: \"B\" & 'C' <D> 5% a+b C:\\new #1"
FRAMES = {
    "fix": [fix("A", 1, LOGON), fix_order(2, f"58={AWKWARD}|"), fix_order(3)],
    # A length of 34 is a quotation mark, 92 a backslash, and 200 is not ASCII.
    "sail": [
        sail(f"XE1000000101TRD{AWKWARD[5:]}".replace("é", "~").ljust(size, "0")[:size]).replace(b"~", b"\xe9")
        for size in (34, 92, 200, 37, 38)
    ],
    "stamp": [frame for _, frame in SESSIONS["mx-stamp"][:3]],
}
ORDER = fix_order(2).decode()


def found(data):
    return list(TextLog(b"\n").read(iter([data])))


def contents(data):
    return [content for _, _, content, _ in found(data if isinstance(data, bytes) else data.encode())]


@pytest.mark.parametrize("protocol", FRAMES)
@pytest.mark.parametrize("name", WRAPPERS)
def test_each_wrapper_gives_back_the_bytes_that_were_sent(name, protocol):
    frames = FRAMES[protocol]
    assert found(wrapped(frames, name)) == [
        (line, protocol, each, None) for line, each in enumerate(frames, 1)
    ]


@pytest.mark.parametrize("protocol", FRAMES)
def test_any_wrapper_inside_any_other(protocol):
    frames = FRAMES[protocol][1:3]
    assert [
        names for names in product(WRAPPERS, repeat=2) if contents(wrapped(frames, *names)) != frames
    ] == []


def test_four_wrappers_deep():
    rng = random.Random(1)
    orders = [rng.choices(list(WRAPPERS), k=4) for _ in range(40)]
    assert [names for names in orders if contents(wrapped(FRAMES["fix"], *names)) != FRAMES["fix"]] == []


@pytest.mark.parametrize("name", WRAPPERS)
@pytest.mark.parametrize(("wrong", "rule"), [(b"38=11", "checksum"), (b"38=100", "framing")])
def test_no_wrapper_hides_or_changes_a_fault(name, wrong, rule):
    faulty = fix_order(2, '58=a "b" <c>|').replace(b"38=10", wrong)
    (garbled,) = contents(wrapped([faulty], name))
    assert (garbled.breach.rule, b"\x01%b\x01" % wrong in garbled.raw) == (rule, True)


def test_an_escape_that_the_client_sent_is_not_undone():
    (garbled,) = contents(lines([fix_order(2, "58=a&b|").replace(b"&", b"&amp;")]))
    assert garbled.breach.rule == "framing"


@pytest.mark.parametrize(
    "separator",
    [
        " ",
        "\t",
        ",",
        ", ",
        ".",
        "#001",
        "\\x1",
        "0x01",
        "SOH",
        "{SOH}",
        "_x0001_",
        "¦",
        "\ufffd",
        "\n",
        "\r\n  ",
        "::",
    ],
)
@pytest.mark.parametrize("trimmed", [False, True])
def test_any_separator(separator, trimmed):
    frames = [fix_order(2, "58=one, two. See 11=A1|"), fix_order(3)]
    rows = (frame.decode()[: -1 if trimmed else None].replace("\x01", separator) for frame in frames)
    assert contents("\n".join(rows) + "\n") == frames


@pytest.mark.parametrize(
    "form",
    [lambda code: f"^{code + 64:c}", lambda code: chr(0x2400 + code), lambda code: f"<0x{code:02X}>", chr],
)
@pytest.mark.parametrize("kind", ["mx-sail", "mx-stamp"])
def test_frames_on_lines_of_their_own(kind, form):
    rows = (f"10:00:00 wire {controls(frame.decode(), form)}".rstrip(" ") for _, frame in SESSIONS[kind])
    entries = records("decode", "\n".join(rows).encode())
    assert [
        (each["line"], each["dialect"], each["sender"] == "client", each["fault"]) for each in entries
    ] == [(line, kind, client, None) for line, (client, _) in enumerate(SESSIONS[kind], 1)]


def test_two_protocols_in_one_log():
    frames = [FRAMES["fix"][0], FRAMES["sail"][0], FRAMES["stamp"][0], FRAMES["fix"][2]]
    assert contents(wrapped(frames, "json")) == frames


@pytest.mark.parametrize("width", range(60, 80))
def test_a_message_wrapped_by_a_terminal(width):
    assert contents(
        "\n".join(textwrap.wrap(ORDER.replace("\x01", "|"), width, break_on_hyphens=False)) + "\n"
    ) == [ORDER.encode()]


def test_colours_and_decomposed_accents():
    assert contents(ORDER.replace("11=A2", "\x1b[01;31m\x1b[K11=A2\x1b[m\x1b[K") + "\n") == [ORDER.encode()]
    frame = fix_order(2, "58=Annulé|")
    assert contents(frame.decode("latin-1").replace("é", "e\u0301") + "\n") == [frame]


def test_base64_in_lines():
    assert contents(b"Body:\n" + base64.encodebytes(lines(FRAMES["fix"]))) == FRAMES["fix"]


@pytest.mark.parametrize("indent", [None, 2])
def test_an_event_under_two_keys_is_one_message_and_a_repeat_is_two(indent):
    hit = {"_source": {"message": ORDER, "event": {"original": ORDER}}}
    assert contents(json.dumps({"hits": [hit, hit]}, indent=indent)) == [ORDER.encode()] * 2
    assert contents(json.dumps([ORDER, ORDER], indent=indent)) == [ORDER.encode()] * 2
    assert contents(f'"{ORDER}","{ORDER}"\n' * 2) == [ORDER.encode()] * 2


@pytest.mark.parametrize(
    ("line", "why"),
    [
        (ORDER[:70], "cut it short"),
        (ORDER[:70] + "...", "cut it short"),
        (json.dumps({"m": ORDER[:70]}), "cut it short"),
        ("8=FIX.4.2", "too few fields"),
        (ORDER[16:], "without its start"),
        (ORDER[70:], "without its start"),
        (ORDER[16:].replace("\x01", " "), "without its start"),
        (ORDER[21:-8], "without its start"),
        (ORDER[21:-8].replace("\x01", " "), "without its start"),
        (json.dumps({"m": ORDER[70:-8]}), "without its start"),
        ("thread1=main 55=BAX|54=1|38=10|40=2", "without its start"),
        ("38=10\x0140=2", "without its start"),
        (ORDER[2:], "without its start"),
        (ORDER.replace("\x01", ""), "dropped the separators"),
        ("8=FIX.4.2|35=D|49=FIRM|56=MX|34=2|", "leaves out"),
        (ORDER.replace("11=A2", "11=****"), "masks tag 11"),
        (fix_order(2, "58=é|").decode(errors="replace"), "lost a character"),
        (ORDER[:70] + "\nanother thread\n" + ORDER[70:], "several lines"),
        ("fix: [146B blob data]", "journalctl"),
        (json.dumps(FRAMES["stamp"][2].decode()[:60]), "part of a STAMP"),
        (json.dumps(FRAMES["sail"][1].decode("latin-1")[:40]), "part of a SAIL"),
    ],
    ids=range(21),
)
def test_what_cannot_be_read_is_named_by_its_line(line, why):
    frames = fix("A", 1, LOGON), fix_order(3 if "part of a S" not in why else 2)
    data = b"%b\n%b\n%b\n" % (frames[0], line.encode(), frames[1])
    before, (place, _, unread, _), after = found(data)
    assert (before[2], after[2], place, type(unread)) == (*frames, 2, Unread)
    assert why in unread.why
    assert records("audit", data)[-1]["outcome"] == "incomplete"


def test_a_log_that_stops_inside_a_message_is_incomplete():
    assert records("audit", lines(FRAMES["fix"])[:-30])[-1]["outcome"] == "incomplete"


@pytest.mark.parametrize(
    "line",
    [
        "<20150112-15:00:08, FIX.4.2:FIRM->MX, event> (Created session)",
        "BeginString=FIX.4.2",
        "retries by hour: 10=4, 11=0, 12=7, 13=1, 14=2",
        f"sha256 {'5e' * 32}\n[main] started",
        "Sent order 35=D 11=A1 for 10=100 lots",
        "reason: 58=FIX session closed",
        "at quickfix/mina/initiator/IoSessionInitiator$ConnectTask 3f786850e387550fdab836ed7e6dc881de23001b",
    ],
)
def test_other_talk_of_fix_is_not_a_message(line):
    assert contents(f"{ORDER}\n{line}\n{ORDER}\n") == [ORDER.encode()] * 2


def test_encodings_nest_only_so_deep():
    assert contents(wrapped([fix_order(2)], *["base64"] * 8)) == [fix_order(2)]
    assert "deeper than the limit" in contents(wrapped([fix_order(2)], *["base64"] * 9))[0].why


@pytest.mark.parametrize(
    "form",
    [
        "20150112-15:00:0{n}.250 : {m}",
        "2015-01-12 15:00:0{n},250 INFO [main] {m}",
        "2015-01-12T10:00:0{n}.250-05:00 host fix: {m}",
        "Jan 12 14:59:00 host fix: 15:00:0{n}.250 {m}",
        "Jan 12 15:00:0{n}.250 host fix: {m}",
        "[12/Jan/2015:16:00:0{n}.250 +0100] {m}",
        "12/01/2015 3:00:0{n}.250 PM {m}",
        '"Jan 12, 2015 @ 15:00:0{n}.250","{m}"',
        "142107480{n}.250 {m}",
        "<20150112-15:00:0{n}.250, FIX.4.2:FIRM->MX, outgoing>\n  ({m})",
        '{{"log":"{m}\\n","stream":"stdout","time":"2015-01-12T15:00:0{n}.250000000Z"}}',
        '{{"__REALTIME_TIMESTAMP":"142107480{n}250000","MESSAGE":"{m}"}}',
        '{{\n  "timestamp": 142107480{n}250,\n  "message": "{m}",\n  "ingestionTime": 1421074900000\n}},',
        '{{\n  "_raw": "{m}",\n  "_time": "2015-01-12 10:00:0{n}.250 EST"\n}},',
    ],
)
@pytest.mark.parametrize("size", [1, 7, 10_000])
def test_each_message_has_the_logs_own_time(form, size):
    data = "".join(form.format(n=n, m=fix_order(n).decode()) + "\n" for n in (1, 2, 3)).encode()
    chunks = (data[at : at + size] for at in range(0, len(data), size))
    start = datetime.fromisoformat("2015-01-12T15:00:00.250Z").timestamp()
    assert [each[3] for each in TextLog(b"\n").read(chunks)] == [start + 1, start + 2, start + 3]


@pytest.mark.parametrize(
    "write",
    [
        lambda frames: yaml.dump([{"m": each.decode("latin-1")} for each in frames]),
        lambda frames: yaml.dump([{"m": each} for each in frames]),
        lambda frames: "".join(f"1\t\\\\x{each.hex()}\n" for each in frames),
        lambda frames: lines(frames).replace(b'"', b'`"').replace(b"\x01", b"`u{1}"),
    ],
    ids=["folded YAML", "binary YAML", "PostgreSQL", "PowerShell"],
)
def test_exports_that_fold_or_escape_in_their_own_way(write):
    assert contents(write(FRAMES["fix"])) == FRAMES["fix"]


def test_quoted_printable_keeps_the_files_line_numbers():
    data = quopri.encodestring(lines([*FRAMES["fix"][:2], fix_order(3, "59=Z|")]))
    last = max(n for n, line in enumerate(data.splitlines(), 1) if b"8=3DFIX" in line)
    fault, summary = records("audit", data)
    assert (fault["line"], fault["requirement"], summary["outcome"]) == (last, "CORE-DIALECT", "failed")


def test_base64_that_arrives_a_line_at_a_time():
    chunks = yaml.dump([{"m": each} for each in FRAMES["fix"]]).encode().splitlines(keepends=True)
    assert [each[2] for each in TextLog(b"\n").read(iter(chunks))] == FRAMES["fix"]
