"""The mock and the reference client share this codec, so it is pinned to frames written out by hand."""

from datetime import date, time
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mxcert.inputs.textfile import InputError
from mxcert.protocols.dialects import load_dialect
from mxcert.protocols.sail.fields import read_price, write_price
from mxcert.protocols.sail.framing import body_of, framed
from mxcert.protocols.sail.layout import Malformed, Unwritable

SAIL = load_dialect("mx-sail")
CODEC = SAIL.codec
COPY = load_dialect("mx-dropcopy").codec
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=3)

IN = {"time": time(9, 30, 5), "trader_id": "0101TRD1", "user_seq": 42}
OUT = {"time": time(9, 30, 6), "user_seq": 42, "exchange_msg_id": "000317", "gap_seq": 7}
CLEARING = {"account": "ACC-9", "account_type": "pro", "open_close": "close", "hedge_spec": "hedger"}
IN_TEXT, OUT_TEXT = "0930050101TRD100000042", "0930060000004200031707"
OWNER_TEXT = "ACC-9       4CH     " + "my memo".ljust(50)
ORDER = IN | CLEARING | {"memo": "my memo", "group": "BA", "instrument": "0H15", "side": "sell"}
OE = "OE" + IN_TEXT + "BA0H15LS000000253000098995S2000009899D00000005D20150213     " + OWNER_TEXT
OE += "DESK7   O" + " " * 20
OM = "OM" + IN_TEXT + "BA0H15MS-00000002" + " " * 22 + "00000000W" + " " * 13 + "10000011"
OM += OWNER_TEXT + " " * 29
TRADE = OUT | CLEARING | {
    "memo": "my memo", "group": "BA", "instrument": "0H15", "trader_id": "0101TRD1", "side": "buy",
    "reference_id": "A0000011", "quantity": 3, "price": Decimal("-0.05"), "trade_time": time(9, 30, 4),
    "special_trade": "cross", "price_type": "limit", "trade_type": "continuous", "trade_number": 812,
    "original_reference_id": "10000011", "counterparty_firm": "0202",
}  # fmt: skip
TRADE_TEXT = OUT_TEXT + "BA0H150101TRD1A0000011B00000003C000000005093004" + OWNER_TEXT
TRADE_TEXT += "DLF00000000000812" + " " * 50 + "100000110202"
BD_2011 = "BD" + IN_TEXT + "BA" + OWNER_TEXT + "any filler at all".ljust(52)

LITERALS = {
    "TCA4SAIL0101demo1234    0930050000000302KENT": {
        "protocol": "A4", "user_id": "SAIL0101", "password": "demo1234", "time": time(9, 30, 5),
        "exchange_msg_id": "000000", "inactivity_interval": 3,
        "wanted_types": [{"wanted_type": "KE"}, {"wanted_type": "NT"}],
    },
    "TA010101TRD1QY": {"instructions": [{"trader_id": "0101TRD1", "cancel_type": "quotes", "active": "yes"}]},
    "TH00000043000317093006": {"user_seq": 43, "last_exchange_msg_id": "000317", "time": time(9, 30, 6)},
    "TO0000004500000043093005": {"received_user_seq": 45, "expected_user_seq": 43, "time": time(9, 30, 5)},
    OE: ORDER | {
        "price_type": "limit", "quantity": 25, "price": Decimal("98.995"), "special_price_term": "stop",
        "stop_price": Decimal("98.99"), "quantity_term": "disclosed", "term_quantity": 5,
        "duration": "good_till_date", "gtd_date": date(2015, 2, 13), "anti_wash_id": "DESK7",
        "anti_wash_instruction": "cancel_oldest",
    },
    OM:
        ORDER | {
            "price_type": "market", "quantity_sign": "subtract", "quantity": 2, "price": None,
            "duration": "while_connected", "order_id": "10000011",
        },
    "XE" + IN_TEXT + "BA0H1510000011": IN | {"group": "BA", "instrument": "0H15", "order_id": "10000011"},
    "GZ0930050101    00000042      O24      ":
        IN | {"trader_id": "0101", "group": "", "cancel_type": "orders", "account_types": ("firm", "pro")},
    "QA" + IN_TEXT + "BAQ0000001001BA0H15B=072125": IN | {
        "group": "BA", "quote_id": "Q0000001",
        "quotes": [{"quote_group": "BA", "instrument": "0H15", "side": "buy", "quantity_sign": "replace",
                    "quantity": 7, "price": Decimal("1.25")}],
    },
    "CR" + IN_TEXT + "N002T002TRD1TRD2 001TRD3": IN | {
        "firm_risk_option": "netting",
        "teams": [{"team_risk_option": "team_netting", "traders": [{"trader": "TRD1"}, {"trader": "TRD2"}]},
                  {"team_risk_option": None, "traders": [{"trader": "TRD3"}]}],
    },
    "NZ" + OUT_TEXT + "BA0H150101TRD1A0000011GS000000250000000140" + OWNER_TEXT + "10000011000000":
        ORDER | OUT | {
            "order_id": "A0000011", "status": "supervisor", "quantity": 25, "price": Decimal(140),
            "original_order_id": "10000011",
        },
    "NT" + TRADE_TEXT: TRADE,
    "NY" + TRADE_TEXT + "BS0001S0000081102": TRADE | {
        "strategy_group": "BS", "strategy_instrument": "0001", "strategy_side": "sell",
        "strategy_trade_number": 811, "leg_number": 2,
    },
    "NE" + OUT_TEXT + "BA  0101TRD1    00020H150M15":
        OUT | {"group": "BA", "trader_id": "0101TRD1",
               "instruments": [{"instrument": "0H15"}, {"instrument": "0M15"}]},
    "NP" + OUT_TEXT + "BA0H150101TRD1W":
        OUT | {"group": "BA", "instrument": "0H15", "trader_id": "0101TRD1", "cancel_reason": "pending"},
    "LA" + OUT_TEXT + "BAQ00000010010020110":
        OUT | {"group": "BA", "quote_id": "Q0000001",
               "quote_errors": [{"quote_number": 2, "error_code": 110}]},
}  # fmt: skip

# From the SAIL guide's field tables: the body's length, and what each repetition adds.
LENGTHS = {
    "TC": (40, 2), "TA": (4, 10), "TI": 22, "TD": 14, "AF": 24, "BD": 176, "CR": (28, 4 + 4),
    "GC": 27, "GZ": 39, "MK": (28, 76), "ML": 103, "OE": 183, "OM": 192, "ON": (26, 16),
    "OX": 209, "QS": 39, "RP": 27, "RQ": 38, "XE": 38, "TK": 14, "TL": 14,
    "TM": 14, "TH": 22, "TO": 24, "TE": 220, "TT": 20, "AE": 136, "ER": 128,
    "KD": 42, "KE": 150, "KM": 150, "KZ": 150, "NZ": 150, "KG": 35, "KN": (33, 16),
    "KO": 34, "LA": (37, 7), "LB": (28, 8), "MN": (28, 28), "NE": (44, 4), "NG": 27, "NI": 31,
    "NO": 114, "NP": 39, "NT": 220, "NX": 220, "NL": 237, "NY": 237, "QW": 39,
} | {
    "Q" + letter: (37, 8 + quantity + price)
    for quantity, letters in ((2, "ABCD"), (4, "EFGH"), (6, "IJKL"), (8, "MNOP"))
    for price, letter in zip((4, 6, 8, 10), letters, strict=True)
}  # fmt: skip


def frame(text):
    return framed(text.encode("latin-1"))


def test_a_whole_frame():
    wire = b"\x0e\x00\x00\x00TK000100000000\x03 "
    assert CODEC.encode("TK", {"session_id": "0001"}) == wire
    assert CODEC.decode(wire) == {"type": "TK", "session_id": "0001", "last_user_seq": 0}


@pytest.mark.parametrize("text", LITERALS, ids=lambda text: text[:2])
def test_literal_bodies(text):
    values = LITERALS[text]
    assert body_of(CODEC.encode(text[:2], values)).decode() == text
    assert CODEC.decode(frame(text)).items() >= values.items()


def test_every_type_has_its_published_length():
    assert CODEC.types.keys() == LENGTHS.keys()
    for code, length in LENGTHS.items():
        fixed, each = length if isinstance(length, tuple) else (length, 0)
        lists = {slot.name: [{"traders": [{}]}] * 3 for slot in CODEC.types[code].slots if slot.members}
        assert len(body_of(CODEC.encode(code, lists))) == fixed + 3 * each, code


def values_of(slots):
    return st.fixed_dictionaries({slot.name: value_of(slot) for slot in slots})


def value_of(slot):
    if slot.kind == "list":
        return st.lists(values_of(slot.members), min_size=slot.least, max_size=slot.least + 1)
    if slot.kind == "price":
        most = 10 ** (slot.width - 1) - 1
        return st.none() | st.builds(
            lambda n, d: Decimal(n).scaleb(-d), st.integers(-most, most), st.integers(0, 9)
        )
    if slot.kind in ("enum", "codes"):
        words = st.sampled_from(list(slot.values))
        return words if slot.kind == "enum" else st.lists(words, max_size=slot.width).map(tuple)
    return {
        "number": st.integers(0, 10**slot.width - 1),
        "time": st.times().map(lambda moment: moment.replace(microsecond=0)),
        "date": st.none() | st.dates(),
    }.get(slot.kind, st.text("Az09 -%", max_size=slot.width).map(str.rstrip))


@pytest.mark.parametrize(
    ("codec", "code"), [(CODEC, code) for code in LENGTHS] + [(COPY, "KE"), (COPY, "NL"), (COPY, "JP")]
)
@seeded
@given(data=st.data())
def test_round_trip(codec, code, data):
    values = data.draw(values_of(codec.types[code].slots))
    assert codec.decode(codec.encode(code, values)) == values | {"type": code}


@pytest.mark.parametrize(
    ("text", "price"),
    [("2000000125", "1.25"), ("4000012500", "1.25"), ("C000000005", "-0.05"), ("A007", "-7"), ("0000", "0")],
)
def test_prices(text, price):
    assert read_price(text) == Decimal(price)


def test_a_blank_format_byte_means_no_price_whatever_follows():
    assert read_price(" 000000125") is None


def test_a_price_is_never_rounded_to_fit():
    with pytest.raises(ValueError, match=r"98\.995 does not fit"):
        write_price(4, Decimal("98.995"))


@pytest.mark.parametrize(
    "values", [{"quantity": 10**8}, {"quantity": -1}, {"group": "BAX"}, {"side": "short"}, {"memo": "€"}]
)
def test_what_does_not_fit_is_not_sent(values):
    with pytest.raises(Unwritable):
        CODEC.encode("OE", LITERALS[OE] | values)


def test_the_notices_bulk_quote_data_of_148_bytes():
    message = CODEC.decode(frame(BD_2011))
    assert len(BD_2011) == 148
    assert (message["account_type"], message["max_trades"], message["anti_wash_id"]) == ("pro", 0, "")
    assert "remarks" not in message


def test_the_notices_quote_cancellation_of_37_bytes():
    assert CODEC.decode(frame("NP" + OUT_TEXT + "BA010101TRD1G"))["cancel_reason"] == "supervisor"


@pytest.mark.parametrize(
    ("text", "error", "position"),
    [
        (OE[:-1], "too_short", 182),
        (OE + " ", "too_long", 183),
        (OE[:31] + "X" + OE[32:], "syntax", 31),
        (OE[:32] + "-0000025" + OE[40:], "syntax", 32),
        (OE[:32] + "0000002²" + OE[40:], "binary", 32),
        (OE[:40] + "3000098.99" + OE[50:], "syntax", 40),
        (OE[:2] + "250000" + OE[8:], "syntax", 2),
        (OE[:12] + "\0\0\0\0" + OE[16:], "binary", 8),
        (OE.replace("20150213", "20150230"), "syntax", 71),
        ("ZZ", "unknown_type", 0),
        ("TA00", "too_small", 2),
        ("ON" + IN_TEXT + "05", "too_large", 24),
        ("TA010101TRD1QY0101TRD2QY", "too_long", 14),
    ],
)
def test_malformed_bodies(text, error, position):
    with pytest.raises(Malformed) as raised:
        CODEC.decode(frame(text))
    assert (raised.value.error, raised.value.position) == (error, position)


def test_a_lenient_reader_keeps_unlisted_codes_and_ignores_extra_bytes():
    assert CODEC.decode(frame("NG" + OUT_TEXT + "BAXmore"), lenient=True)["group_state"] == "X"


def test_a_full_message_begins_with_the_order_entry_message():
    assert body_of(COPY.encode("NY", TRADE)).startswith(b"NY" + TRADE_TEXT.encode())


def test_an_overlay_widens_times_and_inserts_a_field():
    overlay = {
        "fields": {"time": {"width": "12"}},
        "messages": {
            "XE": {"fields": {"desk": {"kind": "text", "width": "3", "default": "D1", "after": "group"}}}
        },
    }
    codec = load_dialect("mx-dropcopy", {"mx-sail": overlay}).codec
    values = IN | {"time": time(9, 30, 5, 120), "group": "BA", "instrument": "0H15", "order_id": "1"}
    assert body_of(codec.encode("XE", values)) == b"XE0930050001200101TRD100000042BAD1 0H151       "
    assert codec.decode(codec.encode("XE", values))["time"] == time(9, 30, 5, 120)


@pytest.mark.parametrize(
    ("overlay", "complaint"),
    [
        ({"messages": {"XE": {"fields": {"desk": ""}}}}, "messages.XE: desk needs a kind and a width"),
        ({"messages": {"XE": {"fields": {"memo": {"after": "nothing"}}}}}, "memo goes after nothing"),
        ({"messages": {"OE": {"fields": {"price": {"width": "12"}}}}}, "price is there already"),
        ({"fields": {"time": {"width": "4"}}}, "needs 6 bytes or more"),
        ({"fields": {"time": {"width": "wide"}}}, "fields.time.width"),
        ({"fields": {"quantity": {"default": "ten"}}}, "cannot hold its default"),
        ({"blocks": {"owner": {"owner": ""}}}, "holds itself"),
        ({"password_recipes": ["rot13"]}, "not md5, plain or module:function"),
    ],
)
def test_a_wrong_overlay_is_explained(overlay, complaint):
    with pytest.raises(InputError, match=complaint):
        load_dialect("mx-sail", {"mx-sail": overlay})
