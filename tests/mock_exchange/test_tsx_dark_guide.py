"""Today's dark orders. Prices are the guide's own examples, or are worked out from its rules."""

from datetime import date
from decimal import Decimal

import pytest
from floor import DARK, MIDPOINT, Floor

from mxcert.mock_exchange.edition import Edition
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import Dark, DarkOnly, Duration, SelfTrade, Side

TODAY = Setup(edition=Edition("current", date(2026, 12, 21)))
PRIMARY, MARKET, IMPROVING = Dark.PRIMARY_PEG, Dark.MARKET_PEG, Dark.MINIMUM_IMPROVEMENT
AT_ONCE = {"duration": Duration.FILL_AND_KILL}
INSIDE = {"dark_only": DarkOnly.SEEK_INSIDE, **AT_ONCE}
AT_QUOTE = {"dark_only": DarkOnly.SEEK_AT_QUOTE, **AT_ONCE}
PROVIDE = {"dark_only": DarkOnly.PROVIDE, **DARK}


def quoted(bid="10.00", offer="10.05", symbol="ABC"):
    floor = Floor(symbol, at="2026-12-21 10:00", setup=TODAY)
    floor.away(bid, offer)
    return floor


def marked(instruction, key="K1"):
    return {"self_trade": instruction, "self_trade_key": key, "firm": "0101"}


def working(floor, name):
    price = floor.venue.working_price(floor.orders[name])
    return price and str(price)


@pytest.mark.parametrize(
    ("bid", "offer", "peg", "ticks", "buy", "sell"),
    [
        ("10.00", "10.01", PRIMARY, 3, "10.005", "10.005"),  # the guide's
        ("10.00", "10.01", MARKET, 0, "10.005", "10.005"),  # the guide's
        ("10.00", "10.01", PRIMARY, 0, "10.00", "10.01"),
        ("10.00", "10.05", PRIMARY, 2, "10.02", "10.03"),
        ("10.00", "10.05", PRIMARY, -2, "9.98", "10.07"),
        ("10.00", "10.05", PRIMARY, 9, "10.04", "10.01"),
        ("10.00", "10.05", MARKET, 0, "10.04", "10.01"),
        ("10.00", "10.05", MARKET, -3, "10.02", "10.03"),
        ("10.00", "10.01", IMPROVING, 0, "10.005", "10.005"),
        ("10.00", "10.02", IMPROVING, 0, "10.01", "10.01"),
        ("10.00", "10.03", IMPROVING, 0, "10.01", "10.02"),
        ("10.02", "10.02", PRIMARY, 0, None, None),
        ("10.03", "10.02", MARKET, 0, None, None),
        ("10.00", None, IMPROVING, 0, None, None),
    ],
)
def test_where_a_peg_works(bid, offer, peg, ticks, buy, sell):
    for side, price in ((Side.BUY, buy), (Side.SELL, sell)):
        floor = quoted(bid, offer)
        offset = side.sign * ticks * Decimal("0.01") or None
        assert floor.enter("A", side, 500, dark=peg, peg_offset=offset) == ["A accepted"]
        assert working(floor, "A") == price


def test_a_tick_is_half_a_cent_under_fifty_cents():
    floor = quoted("0.480", "0.50", "PNY")
    floor.buy("A", 500, dark=MARKET)
    floor.buy("B", 500, dark=IMPROVING)
    assert (working(floor, "A"), working(floor, "B")) == ("0.495", "0.485")


def test_a_limit_caps_a_peg_and_a_better_peg_goes_first():
    floor = quoted()
    floor.buy("A", 500, "10.02", dark=MARKET)
    floor.buy("B", 100, dark=MARKET)
    assert floor.sell("S", 300, "10.00")[1:] == ["B buys 100 from S at 10.04", "A buys 200 from S at 10.02"]


def test_a_peg_never_takes_shown_volume_and_follows_our_own_quote():
    floor = quoted()
    floor.sell("S", 500, "10.03")
    assert floor.buy("A", 500, "10.10", dark=PRIMARY, peg_offset=Decimal("0.10")) == ["A accepted"]
    assert working(floor, "A") == "10.02"


def test_a_repriced_peg_is_matched_again():
    floor = quoted()
    floor.sell("S", 300, "10.08", **DARK)
    floor.buy("A", 500, dark=MARKET)
    assert floor.away("10.06", "10.10") == ["A buys 300 from S at 10.08"]


def test_the_last_sale_keeps_its_half_cent_but_no_order_is_booked_there():
    floor = quoted()
    floor.buy("A", 500, **MIDPOINT)
    floor.sell("S", 500, "10.00")
    assert [str(each.last_sale) for each in floor.prints] == ["10.025"]
    floor.away(None, None)
    assert floor.buy("M", 100) == ["M accepted", "M repriced: 100 at 10.03"]


def test_own_broker_goes_first_among_dark_orders_even_if_anonymous():
    floor = quoted()
    floor.buy("OTHER", 100, "10.02", firm="0303", **DARK)
    floor.buy("OWN", 100, "10.02", firm="0202", anonymous=True, **DARK)
    floor.buy("SHOWN", 100, "10.02", firm="0303")
    buyers = [line.split()[0] for line in floor.sell("S", 300, "10.02", anonymous=True)[1:]]
    assert buyers == ["SHOWN", "OWN", "OTHER"]


@pytest.mark.parametrize(
    ("symbol", "price", "offer", "small", "large"),
    [
        ("ABC", "10.00", "10.05", 5000, 5100),
        ("VNT", "2.00", "2.05", 15000, 15100),
        ("BIG", "125.00", "126", 800, 900),
    ],
)
def test_at_another_markets_price_dark_volume_is_for_large_orders(symbol, price, offer, small, large):
    floor = quoted(price, offer, symbol)
    floor.buy("A", 20000, price, **DARK)
    assert floor.sell("S", small, price) == ["S accepted"]
    floor.cancel("S")
    assert floor.sell("D", small, price, **DARK) == ["D accepted"]
    assert floor.sell("L", large, price)[1:] == [f"A buys {large} from L at {price}"]


def test_a_small_order_is_served_where_this_exchange_is_alone():
    floor = quoted()
    floor.buy("A", 500, dark=PRIMARY)
    floor.buy("B", 100, "10.01")
    assert floor.sell("S", 300, "10.01")[1:] == ["B buys 100 from S at 10.01", "A buys 200 from S at 10.01"]


def test_a_resting_minimum_is_met_by_one_order_and_then_lapses():
    floor = quoted()
    floor.buy("A", 800, minimum=500, **MIDPOINT)
    assert floor.sell("S", 300, **MIDPOINT) + floor.sell("T", 400, **MIDPOINT) == ["S accepted", "T accepted"]
    floor.cancel("T")
    floor.modify("S", quantity=100)
    assert floor.sell("U", 500, **MIDPOINT)[1:] == [
        "A buys 500 from U at 10.025",
        "A buys 100 from S at 10.025",
    ]


def test_an_incoming_minimum_adds_up_its_fills_or_rests_short_of_our_quote():
    floor = quoted()
    floor.sell("S", 200, "10.02", **DARK)
    floor.sell("T", 200, "10.03")
    assert floor.buy("A", 500, "10.04", minimum=500, **DARK) == ["A accepted"]
    assert working(floor, "A") == "10.02"
    assert len(floor.buy("B", 400, "10.04", minimum=400, **DARK)) == 3


def test_an_interaction_size_looks_at_the_other_order_and_not_at_the_fill():
    floor = quoted()
    floor.buy("B", 400, "10.03", **DARK)
    floor.buy("A", 1000, "10.02", interaction_size=500, **DARK)
    assert floor.sell("S", 500, "10.02")[1:] == ["B buys 400 from S at 10.03", "A buys 100 from S at 10.02"]
    assert floor.sell("T", 400, "10.02", **AT_ONCE)[1:] == ["T removed 400: system"]


def test_an_interaction_size_neither_takes_nor_trades_through_shown_volume():
    floor = quoted()
    floor.sell("SHOWN", 900, "10.03")
    floor.sell("WORSE", 900, "10.04", **DARK)
    assert floor.buy("A", 900, "10.04", interaction_size=500, **DARK) == ["A accepted"]


@pytest.mark.parametrize(
    ("seeking", "shown", "filled"), [(INSIDE, 0, 100), (AT_QUOTE, 0, 300), (AT_QUOTE, 100, 100)]
)
def test_how_far_a_seek_dark_order_goes(seeking, shown, filled):
    floor = quoted()
    floor.sell("S", 100, "10.04", **DARK)
    floor.sell("T", 200, "10.05", **DARK)
    if shown:
        floor.sell("SHOWN", shown, "10.05")
    floor.buy("A", 6000, "10.10", **seeking)
    assert floor.orders["A"].filled == filled


def test_provide_dark_meets_dark_and_seek_dark_orders_only():
    floor = quoted()
    floor.buy("A", 500, "10.02", **PROVIDE)
    assert floor.sell("SHOWN", 100, "10.02") == ["SHOWN accepted"]
    floor.cancel("SHOWN")
    assert floor.sell("D", 100, "10.02", **DARK)[1:] == ["A buys 100 from D at 10.02"]
    assert floor.sell("S", 100, "10.02", **INSIDE)[1:] == ["A buys 100 from S at 10.02"]


def test_no_trade_has_to_be_on_both_orders():
    floor = quoted()
    floor.buy("A", 500, "10.02", **PROVIDE, **marked(SelfTrade.NO_TRADE))
    assert floor.sell("P", 100, "10.02", **PROVIDE, **marked(SelfTrade.NO_TRADE)) == ["P accepted"]
    lines = floor.sell("S", 100, "10.02", **INSIDE, **marked(SelfTrade.CANCEL_OLDEST))
    assert lines[1:] == ["A buys 100 from S at 10.02"]


@pytest.mark.parametrize("other", [SelfTrade.CANCEL_NEWEST, SelfTrade.CANCEL_OLDEST, SelfTrade.DECREMENT])
def test_management_against_prevention_is_private(other):
    for resting, incoming in ((SelfTrade.MANAGE, other), (other, SelfTrade.MANAGE)):
        floor = quoted()
        floor.buy("A", 500, "10.02", **marked(resting))
        assert floor.sell("S", 100, "10.02", **marked(incoming))[1:] == [
            "A buys 100 from S at 10.02 privately"
        ]


@pytest.mark.parametrize("condition", [{"interaction_size": 500, **DARK}, PROVIDE, {"dark": MARKET}])
def test_an_order_with_a_peg_or_a_condition_stays_out_of_the_close(condition):
    floor = quoted()
    floor.buy("A", 500, "10.00", **condition)
    floor.sell("S", 100, close=True)
    floor.until("2026-12-21 16:10")
    assert floor.orders["A"].filled == 0


@pytest.mark.parametrize(
    ("quantity", "terms", "cause"),
    [
        (500, {"dark_only": DarkOnly.SEEK_INSIDE}, "terms"),
        (500, {"dark_only": DarkOnly.PROVIDE}, "terms"),
        (500, PROVIDE | AT_ONCE, "terms"),
        (500, DARK | marked(SelfTrade.NO_TRADE), "terms"),
        (500, {"interaction_size": 200}, "terms"),
        (500, MIDPOINT | {"peg_offset": Decimal("0.01")}, "terms"),
        (500, {"dark": PRIMARY, "peg_offset": Decimal("0.005")}, "off_tick"),
        (550, DARK, "quantity"),
        (50, DARK | AT_ONCE, "quantity"),
    ],
)
def test_refusals(quantity, terms, cause):
    assert quoted().buy("A", quantity, "10.02", **terms) == [f"A refused: {cause}"]


@pytest.mark.parametrize("terms", [{"dark": PRIMARY}, DARK | {"interaction_size": 200}, INSIDE, PROVIDE])
def test_the_notices_have_none_of_these(terms):
    assert Floor().buy("A", 500, "10.02", **terms) == ["A refused: unsupported"]
