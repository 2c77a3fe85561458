from decimal import Decimal

import pytest
from floor import Floor

from mxcert.mock_exchange.orders import Origin, Terms
from mxcert.mock_exchange.requests import Cross
from mxcert.protocols.vocabulary import Duration, SelfTrade, Side


def keyed(instruction, key="K1", firm="0101"):
    return {"self_trade": SelfTrade(instruction), "self_trade_key": key, "firm": firm}


@pytest.mark.parametrize(
    ("instruction", "quantity", "expected"),
    [
        ("cancel_newest", 500, ["new removed 500: self_trade"]),
        ("cancel_oldest", 500, ["old removed 300: self_trade", "new buys 100 from other at 10.01"]),
        ("decrement", 300, ["old removed 300: self_trade", "new removed 300: self_trade"]),
        ("decrement", 100, ["old decremented: 200 at 10.00", "new removed 100: self_trade"]),
        (
            "decrement",
            500,
            [
                "old removed 300: self_trade",
                "new decremented: 200 at 10.01",
                "new buys 100 from other at 10.01",
            ],
        ),
        ("manage", 300, ["new buys 300 from old at 10.00 privately"]),
    ],
)
def test_each_instruction(instruction, quantity, expected):
    floor = Floor()
    floor.sell("old", 300, "10.00", **keyed(instruction))
    floor.sell("other", 100, "10.01")
    assert floor.buy("new", quantity, "10.01", **keyed(instruction))[1:] == expected


@pytest.mark.parametrize(
    "resting",
    [keyed("decrement", key="K2"), keyed("decrement", firm="0202"), keyed("manage"), {"firm": "0101"}],
)
def test_anything_short_of_a_match_trades_in_public(resting):
    floor = Floor()
    floor.sell("old", 100, "10.00", **resting)
    assert floor.buy("new", 100, "10.00", **keyed("decrement"))[1:] == ["new buys 100 from old at 10.00"]
    assert len(floor.prints) == 1


def test_a_managed_trade_is_not_printed_and_sets_no_last_sale():
    floor = Floor()
    floor.sell("old", 100, "10.04", **keyed("manage"))
    floor.buy("new", 100, "10.04", **keyed("manage"))
    assert (len(floor.venue.trades), floor.prints, floor.venue.last_price("ABC")) == (1, [], Decimal("10.00"))


def test_a_decrement_counts_an_icebergs_reserve():
    floor = Floor()
    floor.sell("ice", 1000, "10.00", shown=100, **keyed("decrement"))
    assert floor.buy("new", 400, "10.00", **keyed("decrement"))[1:] == [
        "ice decremented: 600 at 10.00",
        "new removed 400: self_trade",
    ]


def test_a_killed_fill_or_kill_cancels_nothing_else():
    floor = Floor()
    floor.sell("old", 100, "10.00", **keyed("cancel_oldest"))
    killed = floor.buy("new", 100, "10.00", duration=Duration.FILL_OR_KILL, **keyed("cancel_oldest"))
    assert killed == ["new accepted", "new removed 100: system"]


@pytest.mark.parametrize(
    ("price", "expected"),
    [
        ("10.02", ["buy accepted", "sell accepted", "buy buys 500 from sell at 10.02"]),
        ("10.06", ["None refused: cross"]),
    ],
)
def test_a_cross_ignores_management_but_not_the_quote(price, expected):
    floor = Floor()
    floor.away("10.00", "10.05")
    buy = Terms("ABC", Side.BUY, 500, Decimal(price), self_trade=SelfTrade.MANAGE, self_trade_key="K1")
    cross = Cross(Origin("test", "0101", "0101TRD1"), buy, buy._replace(side=Side.SELL))
    assert floor.do(floor.venue.submit, cross) == expected
    assert len(floor.prints) == len(floor.venue.trades)


@pytest.mark.parametrize(
    "terms", [keyed("decrement", key=""), keyed("decrement", key="TOOLONG"), {"self_trade_key": "K1"}]
)
def test_a_bad_key_is_refused(terms):
    assert Floor().buy("A", 100, "10.00", **terms) == ["A refused: terms"]
