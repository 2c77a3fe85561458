import pytest
from floor import MxFloor

from mxcert.mock_exchange.requests import CancelQuotes, GlobalCancel, SetQuoteData
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import AccountType, CancelType, Phase, Reason, SelfTrade, Side

BUY, SELL = Side


def quoting(**more):
    floor = MxFloor(**more)
    floor.send(SetQuoteData, "BA", AccountType.PRO, self_trade_key="W1")
    assert floor.quote("buy 10 98.745", "sell 10 98.755", "buy 5 98.700 BAXM15") == ["quoted"]
    return floor


def test_a_quote_needs_its_data_and_its_own_id():
    assert MxFloor().quote("buy 10 98.745") == ["BulkQuote refused: no_quote_data"]
    assert quoting().quote("buy 10 98.745", quote_id="1") == ["BulkQuote refused: quote"]
    assert quoting().quote("buy 10 98.745", group="??") == ["BulkQuote refused: unknown_group"]


def test_bad_entries_are_refused_one_by_one():
    floor = quoting()
    entries = ["buy 7 98.740", "buy 8 98.735", "sell 5 98.752", "buy 5 140.00 CGBH15", "sell 5 98.700 BAXM15"]
    assert floor.quote(*entries) == [
        "quoted, 1 refused: quote, 2 refused: off_tick, 3 refused: quote, 4 refused: quote"
    ]
    assert (floor.depth(BUY), floor.depth(SELL)) == ({"98.740": 7}, {"98.755": 10})


def test_a_quote_moves_through_its_old_prices_without_meeting_itself():
    floor = quoting()
    floor.sell("S", 4, "98.760")
    assert floor.quote("buy 10 98.760", "sell 10 98.770") == ["quoted", "maker buys 4 from S at 98.760"]


@pytest.mark.parametrize(
    ("change", "first", "left"), [("buy -4", "maker", 5 + 5), ("buy +4", "B", 14 + 4), ("buy 0", "B", 4)]
)
def test_signs_and_priority(change, first, left):
    floor = quoting()
    floor.buy("B", 5, "98.745")
    floor.quote(change)
    assert floor.sell("S", 1, "98.745")[1:] == [f"{first} buys 1 from S at 98.745"]
    assert floor.depth(BUY) == {"98.745": left}


def test_a_halted_instrument_is_excluded_from_a_cancellation_but_not_from_a_disconnection():
    floor = quoting()
    floor.venue.set_instrument_phase("BAXM15", Phase.HALTED)
    assert floor.send(CancelQuotes, "BA") == ["0404MMK1 quotes BA but 0002: requested"]
    assert len(floor.venue.live) == 1
    leave = (floor.venue.remove_quotes, "0404MMK1", Reason.DISCONNECTION)
    assert floor.do(*leave) == ["0404MMK1 quotes BA: disconnection"]
    assert floor.do(*leave) == []


def test_the_circuit_breaker_takes_both_sides_of_a_quote():
    floor = quoting()
    floor.quote("sell 0")
    floor.sell("S", 1, "99.800")
    assert floor.quote("buy 5 99.800", "sell 5 99.900") == [
        "quoted",
        "0404MMK1 quotes BA0001: circuit_breaker",
    ]
    assert (floor.depth(BUY), floor.depth(SELL)) == ({}, {"99.800": 1})


def test_an_order_that_would_wash_against_a_quote_removes_it():
    floor = quoting()
    wash = {"self_trade": SelfTrade.CANCEL_OLDEST, "self_trade_key": "W1", "firm": "0404"}
    assert floor.buy("A", 1, "98.755", **wash) == ["A accepted", "0404MMK1 quotes BA0001: self_trade"]


def test_quotes_leave_at_the_close():
    assert quoting().until("16:00") == ["closed", "0404MMK1 quotes BA: system"]


def test_a_held_global_cancel_lets_a_pending_order_trade():
    floor = quoting()
    floor.buy("A", 5, "98.750", firm="0404")
    floor.buy("B", 5, "98.740", firm="0404")
    floor.venue.global_cancels.hold = True
    assert floor.send(GlobalCancel, CancelType.ALL, "0404") == [
        "GlobalCancel acknowledged",
        "A pending",
        "B pending",
        "0404MMK1 quotes BA: pending",
    ]
    assert floor.modify("B", quantity=9) == ["B refused: other"]
    floor.sell("S", 5, "98.750")
    finished = floor.do(floor.venue.global_cancels.finish)
    assert finished == ["B removed 5: supervisor", "0404MMK1 quotes BA: supervisor"]


def test_the_setting_for_pending_then_final():
    floor = quoting(setup=Setup(assumptions={"mx.global_cancel_pending": "yes"}))
    assert floor.send(GlobalCancel, CancelType.QUOTES, "0404MMK1", "BA", "0002")[1:] == [
        "0404MMK1 quotes BA0002: pending",
        "0404MMK1 quotes BA0002: supervisor",
    ]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("0101",), "unknown_trader"),
        (("0404MMK9",), "unknown_trader"),
        (("",), "unknown_trader"),
        (("0404", "??"), "unknown_group"),
        (("0404", "", "0001"), "unknown_group"),
        (("0404", "BA", "9999"), "unknown_instrument"),
    ],
)
def test_an_invalid_global_cancel(arguments, cause):
    assert quoting().send(GlobalCancel, CancelType.ALL, *arguments) == [f"GlobalCancel refused: {cause}"]
