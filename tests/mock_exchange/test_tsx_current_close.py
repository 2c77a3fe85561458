"""The close of 2021, against figures that were worked out on paper."""

from datetime import date
from decimal import Decimal

import pytest
from floor import DARK, MIDPOINT, Floor

from mxcert.mock_exchange import events
from mxcert.mock_exchange.edition import Edition
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import SelfTrade, Side

CURRENT = Setup(edition=Edition("current", date(2015, 1, 12)))  # the day on which a Floor stands


def quoted(bid="9.98", offer="10.02", at="10:00"):
    floor = Floor(at=at, setup=CURRENT)
    floor.buy("bid", 1000, bid, firm="0303")
    floor.sell("offer", 1000, offer, firm="0404")
    return floor


def heard(floor, kind):
    seen = []
    floor.venue.listeners.append(lambda e: isinstance(e, kind) and seen.append((f"{floor.venue.now:%X}", e)))
    return seen


def trades(lines):
    return [line for line in lines if " buys " in line]


def test_sixty_messages_go_out_for_each_eligible_symbol():
    floor = quoted()
    seen = heard(floor, events.Imbalance)
    floor.until("17:00")
    due = [f"15:{minute}:{second}0" for minute in range(50, 60) for second in range(6)]
    assert [at for at, each in seen if each.instrument.symbol == "ABC"] == due
    assert "PNY" not in {each.instrument.symbol for _, each in seen}


def test_the_states_of_a_day_with_a_late_freeze():
    floor = Floor(at="06:00", setup=CURRENT)
    floor.venue.closing.freeze_delay = 25
    seen = heard(floor, events.MarketStateChanged)
    floor.until("18:00")
    assert [f"{at} {each.state}" for at, each in seen] == [
        *("07:00:00 pre_open", "09:30:00 open", "15:50:00 imbalance", "15:56:25 freeze"),
        *("16:00:00 calculating", "16:00:00 closing", "16:10:00 cancels_only"),
        *("16:15:00 last_sale_trading", "17:00:00 closed"),
    ]


def test_the_ten_fields_leave_out_reserves_and_dark_orders():
    floor = quoted()
    floor.sell("iceberg", 5000, "10.03", shown=200)
    floor.sell("hidden", 5000, "10.02", **DARK)
    floor.sell("deep", 3000, "10.06")
    floor.buy("moc", 2000, close=True)
    floor.sell("counted", 300, "10.00", close=True)
    floor.sell("uncounted", 1800, "10.20", close=True)
    assert floor.until("15:50") == ["imbalance buy 1700 at 10.00"]
    # Sellers come to 300, 1,300, 1,500 and then 4,500 at 10.06. Without the book, they reach 2,100 at 10.20.
    assert floor.venue.stocks["ABC"].imbalance.indication == events.Indication(
        300, Side.BUY, 2000, Decimal("10.06"), Decimal("10.20"), Decimal("0.60")
    )


@pytest.mark.parametrize(
    ("at", "allowed"),
    [
        ("15:49:59", "moc loc bolder meeker larger cancel"),
        ("15:50:00", "moc loc bolder"),
        ("15:55:59", "moc loc bolder"),
        ("15:56:00", "loc"),
        ("15:59:59", "loc"),
    ],
)
def test_what_each_period_allows(at, allowed):
    floor = quoted()
    floor.sell("A", 500, "10.50", close=True)
    floor.until(at)
    answers = {
        "moc": floor.buy("B", 100, close=True),
        "loc": floor.buy("C", 1_000_000, "50.00", close=True),
        "bolder": floor.modify("A", price="10.49"),
        "meeker": floor.modify("A", price="10.51"),
        "larger": floor.modify("A", price="10.40", quantity=600),
        "cancel": floor.cancel("A"),
    }
    assert [name for name, lines in answers.items() if "refused" not in lines[0]] == allowed.split()


def test_a_peg_takes_the_last_published_reference_and_not_a_later_quote():
    floor = quoted("9.99", "10.04")
    floor.sell("early", 300, "10.02", close=True)
    floor.until("15:59:55")
    floor.buy("pegged", 500, "10.50", close=True)
    floor.buy("better bid", 100, "10.01")
    floor.cancel("offer")
    floor.sell("better offer", 1000, "10.03")
    assert trades(floor.until("16:00")) == ["pegged buys 300 from early at 10.02"]


def test_an_extension_takes_only_limits_against_its_imbalance_and_no_cancel():
    floor = quoted(offer="10.31")
    floor.buy("moc", 500, close=True)
    floor.until("15:59:59")
    assert floor.until("16:00") == [
        "price_movement_delayed, closing price 10.31",
        "imbalance buy 500 at 10.00",
    ]
    assert floor.buy("A", 100, "10.00", close=True) == ["A refused: phase"]
    assert floor.sell("B", 100, close=True) == ["B refused: phase"]
    assert floor.cancel("bid") == ["bid refused: phase"]
    assert floor.sell("C", 900, "10.20", close=True) == ["C accepted"]
    assert trades(floor.until("16:10")) == ["moc buys 500 from C at 10.20"]


@pytest.mark.parametrize(("offer", "extended"), [("10.19", False), ("10.20", True)])
def test_the_price_must_be_near_both_the_last_sale_and_the_average(offer, extended):
    """The average is 9.90, and 3% more is 10.197. The last sale of 10.00 alone would allow 10.30."""
    floor = Floor(at="15:45", setup=CURRENT)
    for price in ("9.80", "10.00"):
        floor.sell("seller", 100, price)
        floor.buy("buyer", 100, price)
    floor.sell("offer", 500, offer)
    floor.buy("moc", 500, close=True)
    assert (trades(floor.until("16:00")) == []) is extended


def test_the_allocation_goes_from_market_orders_to_dark_ones():
    floor = quoted()
    floor.sell("midpoint", 100, **MIDPOINT)
    floor.sell("dark", 100, "10.01", **DARK)  # moved back to the offer
    floor.sell("iceberg", 300, "10.02", shown=100)
    floor.sell("own loc", 100, "10.02", close=True, firm="0101")
    floor.sell("other moc", 100, close=True)
    floor.sell("own moc", 100, close=True, firm="0101")
    floor.buy("A", 1700, close=True)
    sellers = [line.split(" from ")[1].removesuffix(" at 10.02") for line in trades(floor.until("16:00"))]
    assert sellers == ["own moc", "other moc", "own loc", "offer", "iceberg", "iceberg", "dark"]


def test_an_odd_lot_trades_only_after_a_board_lot():
    alone, after = quoted(), quoted()
    for floor in (alone, after):
        floor.buy("odd", 40, close=True)
    after.buy("mixed", 150, close=True)
    assert "odd removed 40: expired" in alone.until("16:00")
    assert trades(after.until("16:00")) == [
        "mixed buys 100 from offer at 10.02",
        "odd buys 40 from maker at 10.02",
        "mixed buys 50 from maker at 10.02",
    ]


@pytest.mark.parametrize(("key", "how"), [("K1", " privately"), ("K2", "")])
def test_self_trade_management_acts_in_the_call(key, how):
    floor = quoted()
    floor.buy("A", 200, close=True, self_trade=SelfTrade.MANAGE, self_trade_key="K1")
    floor.sell("B", 200, close=True, firm="0101", self_trade=SelfTrade.MANAGE, self_trade_key=key)
    assert trades(floor.until("16:00")) == [f"A buys 200 from B at 10.00{how}"]


def test_from_a_quarter_past_four_orders_trade_only_at_the_last_sale():
    floor = quoted("10.03", "10.05")
    floor.until("16:14:59")
    assert floor.sell("early", 100, "10.00") == ["early refused: phase"]
    floor.until("16:15")
    assert floor.sell("away", 100, "10.03") == ["away refused: phase"]
    assert floor.sell("A", 1200, "10.00") == ["A accepted", "bid buys 1000 from A at 10.00"]
    assert floor.buy("B", 100, "10.00") == ["B accepted", "B buys 100 from A at 10.00"]
    assert "A removed 100: expired" in floor.until("17:00")
