"""Fields that hold any byte, and passwords in whatever shape they come. Only the passwords here have a Q."""

import pytest
from traffic_samples import LOGON, fix, lines, packets, pcap, run, sail, stamp

from mxcert.protocols.dialects import load_dialect
from mxcert.protocols.fix.framer import FixFramer
from mxcert.protocols.wire import Garbled
from mxcert.wording.phrasebook import english

DIALECTS = {kind: load_dialect(kind) for kind in ("mx-fix", "mx-sail", "tsx-stamp")}
FIX = DIALECTS["mx-fix"]
AWKWARD = ["Q|Q", "|Q|", "Q|10=000|Q", "Q|34=9|554=Q", "Q|8=FIX.4.2|9=5|35=0|10=161|Q"]
LOGONS = {
    "raw data": fix("A", 1, f"95=7|96=QQQ|QQQ|554=QQQQ|{LOGON}"),
    "length too short": fix("A", 1, f"95=2|96=QQQ|QQQ|1=QQ|{LOGON}"),
    "length too long": fix("A", 1, f"95=900|96=QQQ|QQQ|{LOGON}"),
    "no length": fix("A", 1, f"96=QQQ|QQQ|{LOGON}"),
    "separator in a password": fix("A", 1, f"554=QQ|QQ|925=QQQ|{LOGON}"),
    "missing separator": fix("A", 1, "98=0|108=30 554=QQQQ|"),
    "bars": fix("A", 1, f"554=QQQQ|{LOGON}").replace(b"\x01", b"|"),
    "no header": b"554=QQQQ\x0110=000\x01",
    "sail": sail("TCA4USER0101QQQQQQQQ    10000000000003 1KE"),
    "sail with no length": b"TCA4KEEN0101QQQQQQQQ    10000000000003 1KE\x03",
    "sail with a short length": b"\x0e\0\0\0TCA4USER0101QQQQQQQQ    \x03",
    "stamp": stamp(None, "", "|6=SignOn|62=USER|9001=QQQQ|9002=30"),
    "stamp with no header": b"\x029001=QQQQ\x1e9002=30\x03",
    "stamp with a missing separator": stamp(None, "", "|6=SignOn|62=USER|9002=30 9001=QQQQ"),
}


@pytest.mark.parametrize("data", AWKWARD)
@pytest.mark.parametrize(("kind", "tags", "rest"), [("A", (95, 96), LOGON), ("5", (354, 355), "")])
def test_a_data_field_holds_any_byte(data, kind, tags, rest):
    frame = fix(kind, 1, f"{tags[0]}={len(data)}|{tags[1]}={data}|{rest}")
    framer = FixFramer()
    assert [each for byte in frame * 2 for each in framer.feed(bytes([byte]))] == [frame] * 2
    assert FixFramer().feed(frame * 2) == [frame] * 2
    for _ in range(25):
        message = FIX.parser.parse(frame)
    assert (message.violation, message.unlisted, message.fields["MsgSeqNum"]) == (None, (), "1")
    assert data.replace("|", "\x01") in message.fields.values()


@pytest.mark.parametrize("tags", [(90, 91), (93, 89), (212, 213), (364, 365), (445, 446), (1401, 1402)])
def test_a_data_field_that_the_dialect_lacks_is_only_unlisted(tags):
    message = FIX.parser.parse(fix("A", 1, f"{LOGON}{tags[0]}=7|{tags[1]}=a|34=99|"))
    assert (message.violation, message.unlisted) == (None, (*map(str, tags),))


@pytest.mark.parametrize("name", ["length too short", "length too long", "no length"])
def test_an_untrue_length_is_named_and_holds_nothing_up(name):
    (frame,) = FixFramer().feed(LOGONS[name])
    assert FIX.parser.parse(frame).violation.tag == "95"


def everything_shown(dialect, data):
    framer, monitor = dialect.framer(), dialect.monitor()
    for frame in filter(None, [*framer.feed(data), framer.finish()]):
        raw = frame.raw if isinstance(frame, Garbled) else frame
        breaches = [frame.breach] if isinstance(frame, Garbled) else monitor.from_client(raw)
        assert len(dialect.mask(raw)) == len(raw)
        yield f"{dialect.mask(raw)} {dialect.describe(raw).fields} {dialect.describe(raw).summary}"
        yield from (english(each.actual).replace("0x51", "Q") for each in breaches)


@pytest.mark.parametrize("kind", DIALECTS)
@pytest.mark.parametrize("name", LOGONS)
def test_no_password_shows_on_any_port_wherever_a_logon_stops(kind, name):
    logon = LOGONS[name]
    for end in range(logon.index(b"Q") + 1, len(logon) + 1, 3):
        assert "Q" not in " ".join(everything_shown(DIALECTS[kind], logon[:end]))
    assert "Q" not in " ".join(everything_shown(DIALECTS[kind], logon))


@pytest.mark.parametrize(("kind", "name"), [("mx-fix", "bars"), ("tsx-stamp", "stamp")])
def test_the_end_of_a_password_is_hidden_in_junk(kind, name):
    logon = LOGONS[name].replace(b"|", b"\x01")
    assert "Q" not in " ".join(everything_shown(DIALECTS[kind], logon[logon.index(b"Q") + 1 :]))


@pytest.mark.parametrize("data", AWKWARD)
@pytest.mark.parametrize(
    "saved", [lambda frames: lines(frames), lambda frames: pcap(packets([(True, *frames)]))]
)
def test_decode_and_audit_read_raw_data_and_hide_it(data, saved):
    file = saved([fix("A", 1, f"95={len(data)}|96={data}|{LOGON}")])
    decoded, audited = (run(command, file, "--client-id", "FIRM") for command in ("decode", "audit"))
    assert "HeartBtInt" in decoded.output
    assert "Q" not in decoded.output + audited.output
    assert audited.exit_code == 0
