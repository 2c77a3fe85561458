from decimal import Decimal

import pytest
from floor import DARK, MIDPOINT, Floor

from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import Side


def without(addition):
    return Setup(reference_data={"tsx": {"additions": {addition: "no"}}})


def test_the_notices_rounding_example():
    floor = Floor()
    floor.away("10.00", "10.05")
    floor.buy("A", 500, **MIDPOINT)
    assert floor.sell("S", 500, "10.00") == ["S accepted", "A buys 500 from S at 10.025"]
    assert [(str(each.trade.price), str(each.last_sale)) for each in floor.prints] == [("10.025", "10.03")]


def test_the_notices_protection_example():
    floor = Floor()
    floor.away("10.00", "10.10")
    assert floor.buy("A", 500, "10.15", **DARK) == ["A accepted"]
    assert floor.sell("S", 100, "10.05")[1:] == ["A buys 100 from S at 10.10"]
    assert floor.sell("T", 100, "10.12") == ["T accepted"]
    assert floor.away("10.00", "10.20") == ["A buys 100 from T at 10.12"]
    assert floor.venue.working_price(floor.orders["A"]) == Decimal("10.15")
    assert floor.depth(Side.BUY) == {}


def test_repricing_is_reported_when_the_setting_says_so():
    floor = Floor(setup=Setup(assumptions={"tsx.dark_repricing_reported": "yes"}))
    floor.away("10.00", "10.10")
    assert floor.buy("A", 500, "10.15", **DARK) == ["A accepted", "A repriced: 500 at 10.10"]
    assert floor.away("10.00", "10.20") == ["A repriced: 500 at 10.15"]


def test_a_capped_midpoint_order_waits_and_keeps_its_priority():
    floor = Floor()
    floor.away("10.00", "10.06")
    floor.buy("capped", 100, "10.02", **MIDPOINT)
    floor.buy("B", 200, **MIDPOINT)
    assert floor.sell("S", 100, **MIDPOINT)[1:] == ["B buys 100 from S at 10.03"]
    floor.away("10.00", "10.04")
    assert floor.sell("T", 100, **MIDPOINT)[1:] == ["capped buys 100 from T at 10.02"]


@pytest.mark.parametrize("quote", [("10.02", "10.02"), ("10.03", "10.02"), ("10.00", None)])
def test_midpoint_orders_wait_for_a_proper_quote(quote):
    floor = Floor()
    floor.away(*quote)
    floor.buy("A", 100, **MIDPOINT)
    assert floor.sell("S", 100, **MIDPOINT) == ["S accepted"]
    assert floor.away("10.00", "10.02") == ["A buys 100 from S at 10.01"]


def test_a_cancellation_that_moves_the_midpoint_wakes_an_order():
    floor = Floor()
    floor.away("10.00", "10.04")
    floor.buy("bid", 100, "10.02")
    floor.buy("A", 100, "10.02", **MIDPOINT)
    floor.sell("S", 100, **MIDPOINT)
    assert floor.cancel("bid") == ["bid removed 100: requested", "A buys 100 from S at 10.02"]


def test_dark_trades_after_shown_and_reserve_volume_and_prefers_its_broker():
    floor = Floor()
    floor.buy("dark", 100, "10.00", **DARK)
    floor.buy("own", 100, "10.00", firm="0202", **DARK)
    floor.buy("ice", 300, "10.00", shown=100)
    floor.buy("shown", 100, "10.00")
    assert [line.split(" from")[0] for line in floor.sell("S", 600, "10.00")[1:]] == [
        "ice buys 100",
        "shown buys 100",
        "ice buys 200",
        "own buys 100",
        "dark buys 100",
    ]


def test_no_dark_trade_goes_through_a_better_bid_elsewhere():
    floor = Floor()
    floor.away("10.00", "10.05")
    floor.buy("A", 100, "9.99", **DARK)
    assert floor.sell("S", 100, "9.99") == ["S accepted"]


def test_the_market_maker_has_no_part_at_a_dark_price():
    floor = Floor("GMM")
    floor.sell("offer", 100, "10.05")
    floor.sell("dark", 300, "10.02", **DARK)
    assert floor.buy("odd", 50, "10.02") == ["odd accepted"]
    assert floor.buy("A", 500, "10.02")[1:] == ["A buys 300 from dark at 10.02"]


def test_a_dark_market_order_is_given_the_tick_limit():
    floor = Floor()
    floor.away("10.00", "10.10")
    assert floor.buy("A", 500, **DARK) == ["A accepted", "A repriced: 500 at 10.60"]


def test_the_tick_limit_caps_a_midpoint_order():
    floor = Floor()
    floor.away("10.00", "10.10")
    floor.buy("A", 100, **MIDPOINT)
    floor.away("10.60", "10.62")
    assert floor.sell("S", 100, **MIDPOINT) == ["S accepted"]


def test_switching_dark_trading_off_freezes_what_rests():
    floor = Floor()
    floor.buy("A", 200, "10.00", **DARK)
    floor.venue.accept_dark("ABC", False)
    assert floor.modify("A", quantity=100) == ["A refused: not_enabled"]
    assert floor.sell("S", 100, "10.00") == ["S accepted"]
    assert floor.do(floor.venue.accept_dark, "ABC", True)[1:] == ["A buys 100 from S at 10.00"]


def test_a_minimum_quantity_is_skipped_until_it_can_be_met():
    floor = Floor()
    floor.buy("A", 1000, "10.00", minimum=500, **DARK)
    assert floor.sell("S", 300, "10.00") == ["S accepted"]
    assert floor.sell("T", 200, "10.00")[1:] == ["A buys 300 from S at 10.00", "A buys 200 from T at 10.00"]


def test_a_quarter_cent_midpoint_shows_as_the_next_half_cent():
    floor = Floor("PNY")
    floor.away("0.400", "0.405")
    floor.buy("A", 500, **MIDPOINT)
    assert floor.sell("S", 500, **MIDPOINT)[1:] == ["A buys 500 from S at 0.4025"]
    assert str(floor.prints[0].last_sale) == "0.405"


def test_each_passive_dark_fill_prints_under_a_fresh_number():
    floor = Floor()
    floor.buy("A", 300, "10.00", **DARK)
    for name in "STU":
        floor.sell(name, 100, "10.00")
    assert len({each.public_numbers[0] for each in floor.prints}) == 3


def test_refusals():
    assert Floor("LIT").buy("A", 100, "10.00", **DARK) == ["A refused: not_enabled"]
    assert Floor().buy("A", 100, "10.025", **MIDPOINT) == ["A refused: off_tick"]
    assert Floor().buy("A", 150, "10.00", **DARK) == ["A refused: quantity"]
    assert Floor().buy("A", 100, close=True, **DARK) == ["A refused: terms"]
    launch = Floor("PNY", setup=without("quarter_cent_midpoints"))
    assert launch.buy("A", 500, **MIDPOINT) == ["A refused: not_enabled"]
    launch = Floor(setup=without("minimum_quantity"))
    assert launch.buy("A", 500, minimum=200, **MIDPOINT) == ["A refused: terms"]
    launch.buy("B", 500, "10.00", **DARK)
    assert launch.modify("B", dark=None) == ["B refused: unchangeable"]
