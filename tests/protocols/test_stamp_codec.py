from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from stamp_wire import NOW, administrative, content, framed, numbered

from mxcert.protocols.dialects import load_dialect
from mxcert.protocols.stamp import feed
from mxcert.protocols.stamp.framer import MAX_FRAME, Packet, Piece, unpack
from mxcert.protocols.stamp.session import Envelope
from mxcert.protocols.wire import Garbled
from mxcert.wording.phrasebook import english

MX, FEED = load_dialect("mx-stamp"), load_dialect("tsx-feed")
SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=100)
TEN_AM = 1421074800.25  # 2015-01-12 10:00:00.25 in Montréal
ORDER = "6=NewOrder|5=Buy|55=BAXH15|64=10|41=98.750|39=WC|81=A1|62=0101TRD1|70=101|2=CL"
IMBALANCE = (
    b"\x020161000000007TL200  T \x01\x1e17=00000002\x1e54=00000001\x1e50=7\x1e56=2015011210000025"
    b"\x1c\x1e6=MocImbalanceStatus\x1e55=ABC\x1e57=2015011215400000\x1e247=CDX\x1e492=BuySide\x1e493=7500"
    b"\x1e631=10.025\x03"
)


def parsed(business, dialect=MX):
    return dialect.codec.parse(content(f"^|{NOW}~|{business}"))


def test_an_imbalance_is_written_byte_for_byte():
    body = {
        "Symbol": "ABC",
        "TradingSysTimeStamp": "2015011215400000",
        "ExchangeId": "CDX",
        "ImbalanceSide": "BuySide",
        "ImbalanceVolume": 7500,
        "ImbalanceReferencePrice": Decimal("10.02500000"),
    }
    assert (
        Envelope(FEED.codec, False).wrap(FEED.codec.business("Imbalance", body), 7, TEN_AM).frame()
        == IMBALANCE
    )


def test_a_sign_on_has_no_number():
    business = MX.codec.business("SignOn", {"UserId": "U", "Password": "p", "HeartbeatInterval": 30})
    assert Envelope(MX.codec, True).wrap(business, None, TEN_AM, LastSequenceReceived=4).frame() == (
        b"\x020102         OE100  M \x01\x1e17=00000001\x1e54=00000002\x1e56=2015011210000025\x1e15=4"
        b"\x1c\x1e6=SignOn\x1e62=U\x1e9001=p\x1e9002=30\x03"
    )


def test_a_trade_writes_both_indexes():
    body = {"Volume": 5, "OrderNumber.1": "X", "BrokerNumber": "202", "BrokerNumber.1": "101"}
    assert MX.codec.business("TradeReport", body).encode() == content(
        "|6=TradeReport|64=5|40.1=X|70.0=202|70.1=101"
    )


@pytest.mark.parametrize(
    "variant",
    [
        ORDER + "$",
        ORDER + "$|9=x",
        "|".join(reversed(ORDER.split("|"))),
        ORDER.replace("55=", "055.0="),
        ORDER + "|1=",
    ],
)
def test_equivalent_spellings_read_the_same(variant):
    assert parsed(variant) == parsed(ORDER)
    assert parsed(variant).fields["OrderDuration"] == "WC"
    assert parsed(variant).violation is None


def test_an_empty_price_means_market():
    assert parsed(ORDER.replace("98.750", "")).fields["Price"] == "MKT"


@pytest.mark.parametrize(
    ("text", "actual"),
    [
        (f"|{NOW}~|{ORDER}", "none"),
        (f"^|{NOW}|{ORDER}", "none"),
        (f"^~|{ORDER}", "an empty control header"),
        (f"^|{NOW}~{ORDER}", "none"),
        (f"^|{NOW}~|{ORDER}|", "nothing as field 11 of the business content"),
        (f"^|{NOW}~|{ORDER}|0=1", "an invalid tag or index as field 11 of the business content"),
        (f"^|{NOW}~|{ORDER}|10000=1", "an invalid tag or index as field 11 of the business content"),
        (f"^|{NOW}~|{ORDER}|secret", "text with no equals sign as field 11 of the business content"),
        (f"^|{NOW}~|{ORDER}|55.0=X", "tag 55.0 twice"),
        (f"^|{NOW}~|{ORDER}|40.2=X", "indexes [0, 2]"),
        (f"^|{NOW}~|{ORDER}|1=a\tb", "byte 0x09 in field 11 of the business content"),
        (f"^|{NOW}~|{ORDER}".replace("98.750", "98.7499999"), "98.7499999"),
        (f"^|{NOW}~|{ORDER}".replace("64=10", "64=10.0"), "10.0"),
        (f"^|56=20150112100000~|{ORDER}", "20150112100000"),
    ],
)
def test_a_breach_of_the_published_syntax_rests_on_no_assumption(text, actual):
    violation = MX.codec.parse(content(text)).violation
    assert (english(violation.actual), violation.assumption) == (actual, None)


def test_a_breach_of_our_own_layouts_names_the_assumption():
    assert parsed(ORDER.replace("|2=CL", "")).violation.assumption == "stamp.layouts"
    assert parsed("6=Probe").violation.assumption == "stamp.session"


def test_only_mx_prices_take_a_sign():
    negative = ORDER.replace("98.750", "-0.05").replace("WC", "Day")
    assert parsed(negative).violation is None
    assert parsed(negative, load_dialect("tsx-stamp")).violation.actual == "-0.05"


def test_an_overlay_moves_a_tag_and_inserts_a_field():
    overlay = {
        "fields": {"Password": {"tag": "700"}, "Desk": {"tag": "701"}},
        "messages": {"SignOn": {"constants": {"Desk": "7"}}},
    }
    dialect = load_dialect("mx-stamp", {"stamp-orders": overlay})
    written = dialect.codec.business("SignOn", {"Password": "abc"}).encode()
    assert dialect.mask(written) == content("|6=SignOn|701=7|700=***")


@SEEDED
@given(
    st.text(
        st.characters(codec="latin-1", min_codepoint=32, exclude_characters="\x7f"), min_size=1, max_size=200
    ),
    st.decimals(-999_999, 999_999, places=5),
    st.integers(0, 9_999_999_999),
    st.integers(1, 999_999_999),
)
def test_values_survive_a_round_trip(text, price, volume, number):
    business = MX.codec.business("NewOrder", {"AccountId": text, "Price": price, "Volume": volume})
    (frame,) = MX.framer().feed(Envelope(MX.codec, True).wrap(business, number, TEN_AM).frame())
    fields = MX.codec.parse(unpack(frame).content).fields
    read = (fields["AccountId"], Decimal(fields["Price"]), int(fields["Volume"]), unpack(frame).number)
    assert read == (text, price, volume, number)


def test_text_cannot_smuggle_a_field():
    assert MX.codec.business("SignOff", {"MessageText": "a\x1e64=9\x03"}) == "\x1e6=SignOff\x1e160=a 64=9 "


@SEEDED
@given(st.lists(st.integers(1, 60), min_size=1))
def test_any_cutting_of_a_stream_gives_the_same_frames(sizes):
    frames = [IMBALANCE, feed.request(1, 2), feed.refusal(feed.request(1, 2), "DENIED", ""), IMBALANCE]
    stream, framer, found = (
        frames[0] + frames[1] + b"\n" + frames[2] + frames[3] + b"\x0200",
        FEED.framer(),
        [],
    )
    while stream:
        sizes.append(sizes.pop(0))
        found += framer.feed(stream[: sizes[-1]])
        stream = stream[sizes[-1] :]
    assert found == frames
    assert framer.finish().raw == b"\x0200"


@pytest.mark.parametrize(
    ("bad", "actual"),
    [
        (IMBALANCE.replace(b"0161", b"0163"), "frame length 0163"),
        (IMBALANCE[:-1], "another STX"),
        (b"hello", "stray bytes: 'hello'"),
        (b"\x02junk\x03", "'junk\\x03'"),
        (b"\x02" + b"x" * (MAX_FRAME - 1), "a longer one"),
    ],
)
def test_a_bad_frame_does_not_cost_the_next(bad, actual):
    garbled, good = MX.framer().feed(bad + IMBALANCE)
    assert (garbled.raw, english(garbled.breach.actual), good) == (bad, actual, IMBALANCE)


@SEEDED
@given(st.integers(0, 120), st.integers(0, 4), st.binary(max_size=4))
def test_damage_loses_no_byte_and_raises_nothing(place, cut, junk):
    good = numbered(1, ORDER)
    for dialect in (MX, FEED):
        stream, framer = good[:place] + junk + good[place + cut :], dialect.framer()
        frames = [
            item.raw if isinstance(item, Garbled) else item
            for item in [*framer.feed(stream), framer.finish()]
        ]
        assert b"".join(filter(None, frames)) == stream
        for frame in filter(None, frames):
            assert dialect.describe(frame).name
            dialect.monitor().from_client(frame)


@pytest.mark.parametrize(
    "business", ["6=SignOn|9001=hunter2|9002=1", "9001.0=hunter2", "6=SignOn^09001=hunter2"]
)
def test_a_password_is_hidden_at_the_same_length(business):
    frame = administrative(business)
    assert MX.mask(frame) == frame.replace(b"hunter2", b"*******")
    assert "hunter2" not in repr((MX.describe(frame), MX.monitor().from_client(frame)))


def test_messages_are_described_in_plain_words():
    order = MX.describe(numbered(3, ORDER))
    assert (order.name, order.summary) == ("New order", "#3 A1 buy 10 BAXH15 at 98.750 (while connected)")
    assert FEED.describe(IMBALANCE).summary == "#7 ABC side buy 7500 midpoint 10.025"
    assert FEED.describe(feed.request(3, 12)).summary == "first 3, last 12"
    assert [MX.sender(framed(f"^|{NOW}~|6={name}")) for name in ("CFO", "CFO-Resp", "Probe")] == [
        "client",
        "exchange",
        "",
    ]


def test_the_feed_s_fixed_records():
    assert feed.heartbeat(TEN_AM, feed.Mark(12, TEN_AM - 1), feed.Mark(9, TEN_AM - 60)) == (
        b"[HEARTBEAT 2015-01-12 10:00:00-001421074800.250000]"
        b"[LAST SENT 000000012-09:59:59-001421074799.250000]"
        b"[LAST HB   000000009-09:59:00-001421074740.250000]" + b" " * 22 + b"MXCERT  01.0"
    )
    assert feed.acceptance(feed.request(3, 12), range(3, 6)) == (
        b"ACK 000000003000000005ACCEPTED" + b" " * 99 + b"SEQN000000003000000012"
    )


def test_pieces_take_consecutive_numbers_and_join_again():
    pieces = feed.pieces(Packet(4, "TL2", "T", b"abcdefg"), 3)
    assert [piece.frame() for piece in pieces] == [
        b"\x020025000000004TL201  T abc\x03",
        b"\x020025000000005TL203  T def\x03",
        b"\x020023000000006TL202  T g\x03",
    ]
    assembler = feed.Assembler()
    late_start = Packet(3, "TL2", "T", b"z", Piece.LAST)
    assert [assembler.add(piece) for piece in (late_start, *pieces)] == [None, None, None, b"abcdefg"]
