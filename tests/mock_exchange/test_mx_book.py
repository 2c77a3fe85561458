from datetime import date
from decimal import Decimal

import pytest
from floor import DARK, MxFloor
from pydantic import ValidationError

from mxcert.mock_exchange.instruments import Leg
from mxcert.mock_exchange.orders import Terms
from mxcert.mock_exchange.requests import CreateStrategy, Cross, RequestQuote
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import Duration, OrderType, SelfTrade, Side

BUY, SELL = Side


def stop(trigger):
    return {"type": OrderType.STOP_LIMIT, "stop_price": Decimal(trigger)}


def wash(instruction, key="W1", firm="0101"):
    return {"self_trade": SelfTrade(instruction), "self_trade_key": key, "firm": firm}


def test_price_then_time_with_no_broker_preference():
    floor = MxFloor()
    floor.sell("early", 2, "98.755")
    floor.sell("own", 2, "98.755", firm="0101")
    floor.sell("best", 2, "98.750")
    assert floor.buy("A", 5, "98.760") == [
        "A accepted",
        "A buys 2 from best at 98.750",
        "A buys 2 from early at 98.755",
        "A buys 1 from own at 98.755",
    ]


def test_a_market_order_takes_the_best_price_only_and_keeps_it_through_a_change():
    floor = MxFloor()
    floor.sell("S", 4, "98.755")
    floor.sell("T", 9, "98.760")
    assert floor.buy("A", 10) == ["A accepted", "A buys 4 from S at 98.755"]
    assert floor.modify("A", quantity=12) == ["A modified"]
    assert floor.depth(BUY) == {"98.755": 8}


def test_a_hidden_quantity_refills_at_the_back():
    floor = MxFloor()
    floor.buy("hidden", 25, "98.750", shown=10)
    floor.buy("B", 3, "98.750")
    assert floor.depth(BUY) == {"98.750": 13}
    assert floor.sell("S", 24, "98.750")[1:] == [
        "hidden buys 10 from S at 98.750",
        "B buys 3 from S at 98.750",
        "hidden buys 10 from S at 98.750",
        "hidden buys 1 from S at 98.750",
    ]
    assert floor.depth(BUY) == {"98.750": 4}


def test_minimum_quantity_and_fill_and_kill():
    floor = MxFloor()
    floor.sell("S", 5, "98.750")
    assert floor.buy("A", 20, "98.750", minimum=6) == ["A accepted", "A removed 20: system"]
    assert floor.buy("B", 20, "98.750", minimum=5, duration=Duration.FILL_AND_KILL)[1:] == [
        "B buys 5 from S at 98.750",
        "B removed 15: system",
    ]


def test_one_stop_wakes_the_next():
    floor = MxFloor("SXFH15")
    floor.buy("far", 1, "832.00", **stop("831.50"))
    floor.buy("near", 2, "831.50", **stop("831.00"))
    floor.sell("S", 2, "831.00")
    assert floor.sell("T", 5, "831.50") == ["T accepted"]
    assert floor.buy("A", 1, "831.00")[1:] == [
        "A buys 1 from S at 831.00",
        "near triggered: 2 at 831.50",
        "near buys 1 from S at 831.00",
        "near buys 1 from T at 831.50",
        "far triggered: 1 at 832.00",
        "far buys 1 from T at 831.50",
    ]


def test_a_triggered_stop_stays_triggered_through_a_change():
    floor = MxFloor("SXFH15")
    floor.sell("A", 5, "829.00", **stop("829.50"))
    floor.buy("B", 1, "829.50")
    assert floor.sell("S", 1, "829.50")[2:] == ["A triggered: 5 at 829.00"]
    floor.modify("A", quantity=6)
    assert floor.depth(SELL) == {"829.00": 6}


def test_the_circuit_breaker_stops_an_order_before_any_of_it_trades():
    floor = MxFloor()
    floor.sell("edge", 1, "99.750")
    floor.sell("beyond", 1, "99.755")
    assert floor.buy("A", 2, "99.755") == ["A accepted dead: circuit_breaker"]
    assert floor.buy("B", 2, "99.755", **stop("99.750")) == ["B accepted"]
    floor.buy("C", 2, "98.750")
    assert floor.modify("C", price="99.755") == ["C modified dead: circuit_breaker"]
    assert floor.buy("D", 1, "99.755")[1:] == [
        "D buys 1 from edge at 99.750",
        "B triggered: 2 at 99.755",
        "B removed 2: circuit_breaker",
    ]


@pytest.mark.parametrize(
    ("terms", "expected"),
    [
        (wash("cancel_newest"), ["new removed 5: self_trade"]),
        (wash("cancel_oldest"), ["old removed 3: self_trade", "new buys 1 from other at 98.750"]),
        (wash("cancel_both"), ["old removed 3: self_trade", "new removed 5: self_trade"]),
        (wash("cancel_both", key="W2"), ["new buys 3 from old at 98.750", "new buys 1 from other at 98.750"]),
    ],
)
def test_anti_wash(terms, expected):
    floor = MxFloor()
    floor.sell("old", 3, "98.750", **wash("cancel_newest"))
    floor.sell("other", 1, "98.750")
    assert floor.buy("new", 5, "98.750", **terms)[1:] == expected


@pytest.mark.parametrize(
    ("symbol", "quantity", "price", "more", "cause"),
    [
        ("BAXH99", 1, "98.750", {}, "unknown_instrument"),
        ("BAXH15", 1, "98.752", {}, "off_tick"),
        ("BAXH16", 1, "98.585", {}, "off_tick"),
        ("OBXH15C98.750", 1, "0.011", {}, "off_tick"),
        ("BAXH15", 1, "0", {}, "price_range"),
        ("BAXH15", 100_000, "98.750", {}, "quantity"),
        ("BAXH15", 5, "98.750", {"shown": 5}, "quantity"),
        ("BAXH15", 5, "98.750", {"minimum": 6}, "quantity"),
        ("BAXH15", 1, None, {}, "no_opposite"),
        ("BAXH15", 1, "98.750", stop("98.750"), "price_range"),
        ("BAXH15", 1, "98.750", {"type": OrderType.STOP_LIMIT}, "terms"),
        ("BAXH15", 1, "98.750", DARK, "unsupported"),
        ("BAXH15", 1, "98.750", wash("decrement"), "terms"),
        ("BAXH15", 1, "98.750", {"expires": date(2015, 2, 2)}, "expiry_date"),
        (
            "BAXH15",
            1,
            "98.750",
            {"duration": Duration.GOOD_TILL_DATE, "expires": date(2015, 3, 17)},
            "expiry_date",
        ),
    ],
)
def test_refusals(symbol, quantity, price, more, cause):
    assert MxFloor(symbol).buy("A", quantity, price, **more) == [f"A refused: {cause}"]


def test_a_cabinet_price_is_taken():
    assert MxFloor("OBXH15C98.750").buy("A", 1, "0.009") == ["A accepted"]


def test_refused_changes():
    floor = MxFloor()
    floor.buy("A", 10, "98.750")
    floor.sell("S", 4, "98.750")
    assert floor.modify("A", side=SELL) == ["A refused: unchangeable"]
    assert floor.modify("A", quantity=4) == ["A refused: quantity"]
    assert floor.cancel("S") == ["S refused: too_late"]


@pytest.mark.parametrize(
    ("symbol", "price", "legs"),
    [
        ("BAXH15-BAXM15", "-0.05", [("BAXH15", BUY, 5, "98.680"), ("BAXM15", SELL, 5, "98.730")]),
        ("BAXH15-BAXM15", "0", [("BAXH15", BUY, 5, "98.730"), ("BAXM15", SELL, 5, "98.730")]),
        ("CGBH15-3CGZH15", "-185.40", [("CGBH15", BUY, 5, "140.100"), ("CGZH15", SELL, 15, "108.500")]),
    ],
)
def test_a_strategys_legs_add_up_to_its_price(symbol, price, legs):
    floor = MxFloor(symbol)
    floor.buy("A", 5, price)
    floor.sell("S", 5, price)
    (fill,) = floor.orders["A"].fills
    assert [(leg.instrument, leg.side, leg.quantity, str(leg.price)) for leg in fill.legs] == legs


@pytest.mark.parametrize(
    ("legs", "answer"),
    [
        ({"BAXH15": 1, "BAXM15": -2, "BAXU15": 1}, "BAXH15-2BAXM15+BAXU15 as asked"),
        ({"BAXU15": 4, "BAXM15": -2}, "BAXM15-2BAXU15 changed"),
        ({"BAXH15": 1}, "CreateStrategy refused: strategy"),
        ({"BAXH15": 1, "SXFH15": -1}, "CreateStrategy refused: strategy"),
        ({"BAXH15": 1, "BAXM15": 0}, "CreateStrategy refused: strategy"),
        ({"BAXU15": 1, "BAXH15-BAXM15": 1}, "CreateStrategy refused: strategy"),
    ],
)
def test_creating_a_strategy(legs, answer):
    request = tuple(Leg(symbol, BUY if ratio > 0 else SELL, abs(ratio)) for symbol, ratio in legs.items())
    floor = MxFloor()
    assert floor.send(CreateStrategy, request) == floor.send(CreateStrategy, request) == [answer]
    keys = [(each.group, each.code) for each in floor.venue.instruments.values()]
    assert len(set(keys)) == len(keys) == len(MxFloor().venue.instruments) + ("refused" not in answer)


def test_a_cross_outside_the_spread_still_trades():
    floor = MxFloor()
    floor.sell("S", 5, "98.750")
    buy = Terms("BAXH15", BUY, 10, Decimal("98.760"))
    assert floor.send(Cross, buy, buy._replace(side=SELL))[-1] == "Cross buys 10 from Cross at 98.760"
    assert floor.send(Cross, buy, buy._replace(side=SELL, quantity=9)) == ["Cross refused: cross"]
    assert floor.send(RequestQuote, "BAXH15", 10) == ["RequestQuote acknowledged"]
    assert floor.depth(SELL) == {"98.750": 5}


@pytest.mark.parametrize(
    ("overlay", "message"),
    [
        ({"products": {"BAX": {"group": "GB"}}}, "group code of its own"),
        ({"products": {"BAX": {"contracts": {"BAXM15": {"code": "0001"}}}}}, "both have code 0001"),
        ({"products": {"BAX": {"family": "grain"}}}, "no family grain"),
        ({"families": {"bonds": {"schedule": "nights"}}}, "no schedule nights"),
        ({"schedules": {"rates": {"phases": {"16:00": "~remove"}}}}, "must be closed"),
        ({"strategies": [{"BAXH15": "1", "NOPE": "-1"}]}, "listed legs"),
    ],
)
def test_reference_data_is_checked(overlay, message):
    with pytest.raises(ValidationError, match=message):
        MxFloor(setup=Setup(reference_data={"mx": overlay}))
