import pytest
from fix_peer import wrap
from hypothesis import given, settings
from hypothesis import strategies as st

from mxcert.protocols.dialects import load_dialect
from mxcert.protocols.fix.framer import MAX_FRAME, FixFramer, checksum, frame
from mxcert.protocols.wire import Garbled, Rule
from mxcert.wording.phrasebook import english

# Length and checksum worked out by hand: the body is 5 bytes, and the bytes sum to 929.
SMALLEST = b"8=FIX.4.2\x019=5\x0135=0\x0110=161\x01"
HEAD = "49=C|56=MX|34=2|52=20150112-15:00:00|"
ORDER = f"35=D|{HEAD}11=A|167=FUT|55=BAX|200=201503|54=1|38=10|40=2|44=98.750|47=C|77=O|"
quick = settings(derandomize=True, database=None, deadline=None, max_examples=60)


def parse(body, dialect=None):
    return (dialect or load_dialect("mx-fix")).parser.parse(wrap(body))


def test_framing_a_body():
    assert frame("FIX.4.2", "35=0\x01") == SMALLEST


@quick
@given(st.binary(max_size=700) | st.integers(250, 520).map(lambda size: b"\xff" * size))
def test_checksum_is_the_byte_sum(data):
    assert checksum(data) == b"%03d" % (sum(data) % 256)


def test_whole_bytewise_and_with_trailing_bytes():
    assert FixFramer().feed(SMALLEST * 2) == [SMALLEST, SMALLEST]
    framer = FixFramer()
    assert [each for byte in SMALLEST + b"8=FI" for each in framer.feed(bytes([byte]))] == [SMALLEST]
    assert framer.finish().raw == b"8=FI"


@pytest.mark.parametrize(
    ("raw", "rule", "actual"),
    [
        (SMALLEST.replace(b"9=5", b"9=50"), Rule.FRAMING, "BodyLength 50"),
        (SMALLEST.replace(b"9=5", b"9=4"), Rule.FRAMING, "BodyLength 4"),
        (SMALLEST.replace(b"161", b"162"), Rule.CHECKSUM, "CheckSum 162"),
        (wrap("35=0|112=aa|").replace(b"10=0", b"10="), Rule.CHECKSUM, "CheckSum "),
        (b"8=FIX.4.2\x0135=0\x019=5\x0110=161\x01", Rule.FRAMING, "8=FIX"),
        (b"junk", Rule.FRAMING, "4 stray bytes"),
    ],
)
def test_a_bad_frame_is_named_and_does_not_cost_the_next(raw, rule, actual):
    bad, good = FixFramer().feed(raw + SMALLEST)
    assert (bad.raw, bad.breach.rule, good) == (raw, rule, SMALLEST)
    assert actual in english(bad.breach.actual)


def test_an_endless_frame_is_cut_off():
    (cut,) = FixFramer().feed(b"x" * (MAX_FRAME + 5))
    assert isinstance(cut, Garbled)
    assert len(cut.raw) == MAX_FRAME


@pytest.mark.parametrize(
    ("old", "new", "reason", "tag"),
    [
        ("11=A|", "", "required_tag_missing", "11"),
        ("54=1", "54=7", "value_out_of_range", "54"),
        ("44=98.750", "44=9.875e1", "bad_format", "44"),
        ("38=10", "38=10.5", "bad_format", "38"),
        ("38=10", "38=", "empty_value", "38"),
        ("38=10|", "38=10|38=10|", "tag_not_for_this_type", "38"),
        ("38=10|", "38=10|43=N|", "tag_not_for_this_type", "43"),
        ("38=10|", "38=10|x=1|", "invalid_tag", ""),
        ("35=D", "35=*", "invalid_type", "35"),
        ("35=D", "35=Z", "unsupported", "35"),
        ("34=2|", "34=2|43=Y|", "required_tag_missing", "122"),
        ("15:00:00", "25:00:00", "bad_format", "52"),
    ],
)
def test_violations_are_found_even_in_a_familiar_shape(old, new, reason, tag):
    dialect = load_dialect("mx-fix")
    for _ in range(50):
        assert parse(ORDER, dialect).violation is None
    assert parse(ORDER.replace(old, new), dialect).violation[:2] == (reason, tag)


CROSS = f"35=s|{HEAD}552=1|"


@pytest.mark.parametrize(
    ("body", "why"),
    [
        (f"{ORDER}38=10|", "expected OrderQty (38) only once, got it twice"),
        (
            f"{ORDER}43=N|",
            "expected PossDupFlag (43) in the header, before any body field, got it after ClOrdID (11)",
        ),
        (f"{CROSS}11=A|54=1|", "expected ClOrdID (11) after Side (54) in its group, got it before Side (54)"),
        (
            f"{CROSS}54=1|11=A|11=B|",
            "expected ClOrdID (11) once in each entry of its group, got it twice in entry 1",
        ),
    ],
)
def test_a_misplaced_field_is_said_to_be_where_it_was(body, why):
    assert english(parse(body).violation.why) == why


@pytest.mark.parametrize("price", ["98.75", "0098.7500", "-0.05", ".5", "98.", "0"])
def test_every_legal_price_encoding(price):
    assert parse(ORDER.replace("98.750", price)).violation is None


def test_a_familiar_shape_reads_the_same():
    dialect = load_dialect("mx-fix")
    readings = [parse(ORDER, dialect) for _ in range(50)]
    assert readings[0] == readings[-1]
    assert readings[-1].fields["Price"] == "98.750"


def test_a_repeating_group():
    cross = f"35=s|{HEAD}548=X|552=2|54=1|11=B|38=5|54=2|11=S|38=5|167=FUT|55=SXF|40=2|44=830|"
    assert [entry["ClOrdID"] for entry in parse(cross).entries] == ["B", "S"]
    assert parse(cross).violation is None
    assert parse(cross.replace("552=2", "552=3")).violation.tag == "552"


def test_an_overlay_moves_a_tag():
    dialect = load_dialect("mx-fix", {"mx-fix": {"fields": {"MaxShow": {"tag": "111"}}}})
    assert parse(ORDER + "111=5|", dialect).fields["MaxShow"] == "5"
    assert parse(ORDER + "210=5|", dialect).unlisted == ("210",)


def test_describing_and_masking():
    dialect = load_dialect("mx-fix")
    described = dialect.describe(wrap(ORDER + "59=W|"))
    assert (described.name, described.summary) == (
        "New order",
        "#2 A buy 10 BAX 201503 at 98.750 (while connected)",
    )
    assert b"\x01554=******\x01" in dialect.mask(wrap(f"35=A|{HEAD}554=secret|"))
