import pytest
from floor import DARK, MIDPOINT, Floor

from mxcert.mock_exchange.setup import Setup


def quoted(**more):
    """VNT at 1.98 bid, 2.02 offered: a midpoint of 2.00."""
    floor = Floor("VNT", **more)
    floor.buy("bid", 1000, "1.98", firm="0303")
    floor.sell("offer", 1000, "2.02", firm="0404")
    return floor


def after_a_buy_imbalance_of_800():
    floor = quoted()
    floor.buy("moc", 1000, close=True)
    floor.sell("counted", 200, "2.00", close=True)
    floor.sell("uncounted", 500, "2.01", close=True)
    assert floor.until("15:40") == ["imbalance buy 800 at 2.00"]
    return floor


@pytest.mark.parametrize(
    ("price", "expected"),
    [("2.01", "buy 300"), ("2.00", "buy 300"), ("1.99", "sell 200")],
)
def test_a_limit_on_close_counts_at_or_better_than_the_venues_own_midpoint(price, expected):
    floor = quoted()
    floor.away("2.01", "2.02")
    floor.sell("moc", 200, close=True)
    floor.buy("loc", 500, price, close=True)
    assert floor.until("15:59") == [f"imbalance {expected} at 2.00"]


def test_with_no_quote_the_reference_is_the_last_sale():
    assert Floor("VNT").until("15:40") == ["imbalance None 0 at 2.00"]


def test_an_ineligible_symbol_takes_no_order_and_has_no_imbalance():
    floor = Floor("PNY")
    assert floor.buy("A", 500, close=True) == ["A refused: not_enabled"]
    assert floor.until("15:40") == []


def test_anything_goes_from_the_pre_open_until_the_imbalance():
    floor = Floor("VNT", at="06:59")
    assert floor.buy("A", 100, "9.00", close=True) == ["A refused: phase"]
    floor.until("07:00")
    assert floor.buy("A", 1_000_050, "9.00", close=True) == ["A accepted"]
    floor.sell("S", 100, "2.00")
    assert floor.until("15:39:59") == []
    assert floor.modify("A", price="0.05") == ["A modified"]
    assert floor.cancel("A") == ["A removed 1000050: requested"]


def test_after_the_imbalance_only_an_uncounted_order_can_be_cancelled():
    floor = after_a_buy_imbalance_of_800()
    assert floor.cancel("moc") == ["moc refused: phase"]
    assert floor.cancel("counted") == ["counted refused: phase"]
    assert floor.modify("uncounted", quantity=100) == ["uncounted refused: phase"]
    assert floor.cancel("uncounted") == ["uncounted removed 500: requested"]


def test_after_the_imbalance_new_orders_are_restricted():
    floor = after_a_buy_imbalance_of_800()
    assert floor.sell("A", 100, close=True) == ["A refused: phase"]
    assert floor.buy("A", 100, "2.00", close=True) == ["A refused: phase"]
    assert floor.sell("A", 801, "2.00", close=True) == ["A refused: quantity"]
    assert floor.sell("A", 800, "2.21", close=True) == ["A refused: price_range"]
    assert floor.sell("A", 800, "2.20", close=True) == ["A accepted"]
    assert floor.cancel("A") == ["A removed 800: requested"]


@pytest.mark.parametrize(("setting", "answer"), [("refuse", "A refused: phase"), ("accept", "A accepted")])
def test_a_new_order_after_no_imbalance(setting, answer):
    floor = Floor("VNT", at="15:45", setup=Setup(assumptions={"tsx.late_loc_without_imbalance": setting}))
    assert floor.buy("A", 100, "2.00", close=True) == [answer]


def test_the_close_combines_both_books():
    floor = after_a_buy_imbalance_of_800()
    floor.buy("low", 100, "1.99")
    assert floor.until("16:00") == [
        "moc buys 200 from counted at 2.02",
        "moc buys 500 from uncounted at 2.02",
        "moc buys 300 from offer at 2.02",
        "authorized, closing price 2.02",
    ]


def test_closing_allocation_and_expiry():
    floor = Floor("VNT")
    floor.sell("pegged", 100, **MIDPOINT)
    floor.sell("dark", 100, "2.00", **DARK)
    floor.sell("ice", 200, "2.00", shown=100)
    floor.sell("loc", 100, "2.00", close=True)
    floor.sell("moc", 100, close=True)
    floor.sell("own", 100, close=True, firm="0101")
    floor.buy("A", 650, close=True)
    assert floor.until("16:00")[1:] == [
        *(f"A buys 100 from {name} at 2.00" for name in ("own", "moc", "ice", "loc", "ice", "dark")),
        "A removed 50: expired",
        "authorized, closing price 2.00",
    ]


def extended():
    floor = Floor("ABC")
    floor.buy("moc", 1000, close=True)
    floor.sell("near", 400, "10.50")
    floor.sell("far", 600, "11.50")
    assert floor.until("16:00")[1:] == ["price_movement_delayed, closing price 11.50"]
    return floor


def test_an_offsetting_order_in_the_extension_brings_the_price_back():
    floor = extended()
    assert floor.buy("A", 100, "10.00", close=True) == ["A refused: phase"]
    assert floor.sell("A", 100, "10.00") == ["A refused: phase"]
    floor.sell("A", 1000, "10.10", close=True)
    assert floor.cancel("A") == ["A refused: phase"]
    assert floor.until("16:10") == ["moc buys 1000 from A at 10.10", "authorized, closing price 10.10"]


def test_the_extension_ends_within_the_acceptance_range():
    assert extended().until("16:10") == [
        "moc buys 400 from near at 10.50",
        "moc removed 600: expired",
        "authorized, closing price 10.50",
    ]


@pytest.mark.parametrize(
    ("symbol", "price", "state"),
    [
        ("ABC", "10.30", "authorized"),
        ("ABC", "10.31", "price_movement_delayed"),
        ("VNT", "2.06", "authorized"),
        ("VNT", "2.07", "price_movement_delayed"),
    ],
)
def test_where_the_extension_begins(symbol, price, state):
    floor = Floor(symbol)
    floor.buy("moc", 100, close=True)
    floor.sell("S", 100, price)
    assert floor.until("16:00")[-1] == f"{state}, closing price {price}"


def test_a_price_near_the_recent_average_needs_no_extension():
    floor = Floor()
    floor.buy("moc", 100, close=True)
    floor.until("15:45")
    for quantity, price in [(900, "10.40"), (100, "10.00")]:  # an average of 10.36
        floor.sell("S", quantity, price)
        floor.buy("B", quantity, price)
    floor.sell("S", 100, "10.67")
    assert floor.until("16:00")[-1] == "authorized, closing price 10.67"
