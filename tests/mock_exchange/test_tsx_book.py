from datetime import date
from decimal import Decimal

import pytest
from floor import DARK, Floor
from pydantic import ValidationError

from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import AccountType, Duration, OrderType, SelfTrade, Side


def test_price_then_broker_then_time():
    floor = Floor()
    floor.sell("early", 100, "10.01")
    floor.sell("own", 100, "10.01", firm="0101")
    floor.sell("best", 100, "10.00", firm="0303")
    assert floor.buy("A", 300, "10.01") == [
        "A accepted",
        "A buys 100 from best at 10.00",
        "A buys 100 from own at 10.01",
        "A buys 100 from early at 10.01",
    ]


@pytest.mark.parametrize("anonymous", ["own", "A"])
def test_an_anonymous_order_has_no_broker_preference_and_prints_as_001(anonymous):
    floor = Floor()
    floor.sell("early", 100, "10.01")
    floor.sell("own", 100, "10.01", firm="0101", anonymous=anonymous == "own")
    assert floor.buy("A", 200, "10.01", anonymous=anonymous == "A")[1] == "A buys 100 from early at 10.01"
    assert floor.prints[1].brokers == (("001", "101") if anonymous == "A" else ("101", "001"))


def test_the_guides_iceberg_example():
    floor = Floor()
    floor.buy("A", 500, "10.00")
    floor.buy("ice", 2000, "10.00", shown=100)
    floor.buy("C", 200, "10.00")
    assert floor.depth(Side.BUY) == {"10.00": 800}
    floor.sell("S", 1400, "10.00")
    assert [each.trade.quantity for each in floor.prints] == [500, 100, 200, 600]
    assert floor.depth(Side.BUY) == {"10.00": 100}


@pytest.mark.parametrize("fresh", [True, False])
def test_a_refilled_iceberg_goes_to_the_back(fresh):
    floor = Floor(setup=Setup(reference_data={"tsx": {"additions": {"fresh_order_numbers": fresh}}}))
    floor.buy("ice", 1000, "10.00", shown=100)
    floor.buy("B", 100, "10.00")
    floor.sell("S", 100, "10.00")
    assert floor.sell("T", 200, "10.00")[1:] == ["B buys 100 from T at 10.00", "ice buys 100 from T at 10.00"]
    assert (floor.prints[0].public_numbers[0] != floor.prints[2].public_numbers[0]) is fresh


@pytest.mark.parametrize(
    ("terms", "change", "first"),
    [
        ({}, {"quantity": 400}, "A"),
        ({}, {"self_trade": SelfTrade.MANAGE, "self_trade_key": "K"}, "A"),
        ({"shown": 200}, {"quantity": 900}, "A"),
        ({"shown": 200}, {"shown": 100}, "A"),
        ({}, {"quantity": 600}, "B"),
        ({}, {"shown": 100}, "B"),
        ({"shown": 200}, {"shown": 300}, "B"),
    ],
)
def test_which_changes_keep_priority(terms, change, first):
    floor = Floor()
    floor.buy("A", 500, "10.00", **terms)
    floor.buy("B", 500, "10.00")
    assert floor.modify("A", **change) == ["A modified"]
    assert floor.sell("S", 100, "10.00")[1] == f"{first} buys 100 from S at 10.00"


@pytest.mark.parametrize("price", ["11.00", None])
def test_the_rest_is_booked_at_the_tick_limit(price):
    floor = Floor()
    for name, offer in [("S", "10.05"), ("T", "10.55"), ("U", "10.56")]:
        floor.sell(name, 100, offer)
    assert floor.buy("A", 300, price) == [
        "A accepted",
        "A buys 100 from S at 10.05",
        "A buys 100 from T at 10.55",
        "A repriced: 100 at 10.55",
    ]


def test_a_market_order_that_runs_out_is_booked_at_the_last_sale():
    floor = Floor()
    floor.buy("A", 100, "9.98")
    assert floor.sell("S", 300) == ["S accepted", "A buys 100 from S at 9.98", "S repriced: 200 at 9.98"]


def test_a_tick_limit_never_reaches_zero():
    floor = Floor("PNY")
    floor.away("0.05", None)
    assert floor.sell("S", 500, **DARK) == ["S accepted", "S repriced: 500 at 0.005"]


def test_fill_and_kill_and_fill_or_kill():
    floor = Floor()
    floor.sell("S", 200, "10.00")
    assert floor.buy("A", 300, "10.00", duration=Duration.FILL_OR_KILL)[1:] == ["A removed 300: system"]
    assert floor.buy("B", 300, "10.00", duration=Duration.FILL_AND_KILL)[1:] == [
        "B buys 200 from S at 10.00",
        "B removed 100: system",
    ]


def test_the_market_maker_fills_odd_lots_at_the_quote_without_setting_the_last_sale():
    floor = Floor()
    assert floor.buy("odd", 40, "10.05") == ["odd accepted"]
    assert floor.depth(Side.BUY) == {}
    assert floor.sell("S", 500, "10.04") == ["S accepted", "odd buys 40 from maker at 10.04"]
    assert floor.venue.last_price("ABC") == Decimal("10.00")
    assert floor.buy("mixed", 150, "10.05")[1:] == [
        "mixed buys 100 from S at 10.04",
        "mixed buys 50 from maker at 10.04",
    ]


def test_the_market_maker_takes_part_in_and_completes_a_small_client_order():
    floor = Floor("GMM")
    floor.sell("S", 100, "10.05")
    assert floor.buy("A", 500, "10.05")[1:] == [
        "A buys 200 from maker at 10.05",
        "A buys 100 from S at 10.05",
        "A buys 200 from maker at 10.05",
    ]
    floor.sell("T", 100, "10.06")
    assert floor.buy("B", 500, "10.06", account_type=AccountType.FIRM)[1:] == ["B buys 100 from T at 10.06"]


@pytest.mark.parametrize(
    ("symbol", "quantity", "price", "more", "cause"),
    [
        ("XXX", 100, "10.00", {}, "unknown_instrument"),
        ("ABC", 100, "10.005", {}, "off_tick"),
        ("PNY", 500, "0.505", {}, "off_tick"),
        ("ABC", 100, "-1", {}, "price_range"),
        ("ABC", 100, "1e40", {}, "price_range"),
        ("ABC", 0, "10.00", {}, "quantity"),
        ("ABC", 500, "10.00", {"shown": 50}, "quantity"),
        ("ABC", 100, None, {"type": OrderType.LIMIT}, "price_missing"),
        ("ABC", 100, "10.00", {"type": OrderType.MARKET}, "price_not_allowed"),
        ("ABC", 100, "10.00", {"type": OrderType.STOP_LIMIT}, "unsupported"),
        ("ABC", 100, "10.00", {"duration": Duration.WHILE_CONNECTED}, "unsupported"),
        ("ABC", 100, "10.00", {"duration": Duration.GOOD_TILL_DATE}, "expiry_date"),
        ("ABC", 100, "10.00", {"minimum": 100}, "terms"),
    ],
)
def test_refusals(symbol, quantity, price, more, cause):
    assert Floor(symbol).buy("A", quantity, price, **more) == [f"A refused: {cause}"]


def test_the_opening_call_trades_the_most_volume_at_one_price():
    floor = Floor(at="07:00")
    floor.buy("A", 300, "10.10")
    floor.buy("B", 200, "10.04")
    assert floor.sell("S", 400, "10.02") == ["S accepted"]
    assert floor.until("09:30") == ["A buys 300 from S at 10.02", "B buys 100 from S at 10.02"]
    assert (floor.depth(Side.BUY), floor.depth(Side.SELL)) == ({"10.04": 100}, {})


def test_expiry():
    floor = Floor()
    floor.buy("day", 100, "9.90")
    floor.buy("saturday", 100, "9.90", duration=Duration.GOOD_TILL_DATE, expires=date(2015, 1, 17))
    floor.buy("open", 100, "9.90", duration=Duration.GOOD_TILL_CANCEL)
    floor.until("16:59")
    assert floor.buy("late", 100, "9.90") == ["late refused: phase"]
    assert floor.until("17:00") == ["day removed 100: expired"]
    floor.until("2015-01-19 06:59")
    assert floor.until("2015-01-19 07:00") == ["saturday removed 100: expired"]
    floor.until("2015-04-12 12:00")  # 90 days on, a Sunday
    assert floor.until("2015-04-13 07:00") == ["open removed 100: expired"]


def test_a_halted_symbol_takes_only_cancellations():
    floor = Floor()
    floor.buy("A", 100, "10.00")
    assert floor.do(floor.venue.halt, "ABC") == ["halted, closing price None"]
    assert floor.sell("S", 100, "10.00") == ["S refused: phase"]
    assert floor.cancel("A") == ["A removed 100: requested"]


@pytest.mark.parametrize(
    ("overlay", "message"),
    [({"ticks": {"0": "~remove"}}, "prices from 0"), ({"schedule": {"open": "16:30"}}, "must rise")],
)
def test_reference_data_is_checked(overlay, message):
    with pytest.raises(ValidationError, match=message):
        Floor(setup=Setup(reference_data={"tsx": overlay}))
