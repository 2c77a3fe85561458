from datetime import date
from decimal import Decimal

import pytest
from stamp_wire import Peer, numbered

from mxcert.mock_exchange.orders import Terms
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import AccountType, Dark, Duration, OrderType, Reason, SelfTrade, Side

WHO = "62=0101TRD1|70=101"
BUY = f"5=Buy|55=ABC|{WHO}|2=CL"
WHILE_CONNECTED = f"6=NewOrder|5=Buy|55=BAXH15|64=10|41=98.750|39=WC|81=A|{WHO}|2=CL"


@pytest.fixture
def peer():
    with Peer("tsx-stamp") as peer:
        assert peer.sign_on()["6"] == "SignOnResp"
        yield peer


def enter(peer, client_id="A", more="64=500|41=10.00"):
    peer.send(f"6=NewOrder|{BUY}|81={client_id}|{more}")
    return peer.next()


def test_an_order_is_booked_renumbered_and_cancelled(peer):
    booked = enter(peer)
    first = booked["40"]
    second = str(int(first) + 1)
    assert [booked[tag] for tag in ("6", "16", "81", "41", "72", "50")] == [
        "OrderCancelResp",
        "Booked",
        "A",
        "10.00",
        "500",
        "1",
    ]
    peer.send(f"6=CFO|{BUY}|81=B|11={first}|64=300|41=10.01")
    assert peer.pick(6, 16, 11, 32, 72) == ("CFO-Resp", "Accepted", first, second, "300")
    peer.send(f"6=OrderCancel|5=Buy|55=ABC|{WHO}|81=C|40={first}")
    assert peer.pick(6, 81, 9005, 9006) == ("Reject", "C", "3", "unknown_order")
    peer.send(f"6=OrderCancel|5=Buy|55=ABC|{WHO}|81=D|9007=A")
    assert peer.pick(16, 81, 40, 72) == ("Cancelled", "D", second, "0")


@pytest.mark.parametrize(
    ("fields", "terms"),
    [
        ("64=100|226=500|41=10", {"shown": 100}),
        ("64=500|41=10|604=Y|598=200", {"dark": Dark.LIMIT, "minimum": 200}),
        ("64=500|41=MKT|604=Y|597=M", {"dark": Dark.MIDPOINT, "type": OrderType.MARKET, "price": None}),
        ("64=500|41=MKT|494=Y", {"type": OrderType.MARKET_ON_CLOSE, "price": None}),
        ("64=500|41=10|494=Y", {"type": OrderType.LIMIT_ON_CLOSE}),
        ("64=500|41=10|586=DM|587=K1", {"self_trade": SelfTrade.DECREMENT, "self_trade_key": "K1"}),
        ("64=500|41=10|129=Y|325=IA", {"anonymous": True, "account_type": AccountType.INSIDER_CLIENT}),
        ("64=500|41=10|39=20150120", {"duration": Duration.GOOD_TILL_DATE, "expires": date(2015, 1, 20)}),
    ],
)
def test_each_term_reaches_the_venue_and_is_confirmed(peer, fields, terms):
    confirmed = enter(peer, more=fields)
    (order,) = peer.gateway.venue.orders.values()
    assert order.terms == Terms("ABC", Side.BUY, 500, Decimal(10))._replace(**terms)
    assert dict(field.split("=") for field in fields.split("|")).items() <= confirmed.items()


def test_a_short_sale_is_a_sale_and_is_confirmed_as_short(peer):
    peer.send(f"6=NewOrder|5=ShortSell|55=ABC|{WHO}|2=CL|81=A|64=500|41=10")
    assert peer.pick(5, 16) == ("ShortSell", "Booked")
    (order,) = peer.gateway.venue.orders.values()
    assert order.terms == Terms("ABC", Side.SELL, 500, Decimal(10), short=True)


@pytest.mark.parametrize(
    ("order", "reason"),
    [
        (f"{BUY}|64=500|41=10.001", "off_tick"),
        (f"{BUY}|64=500|41=10|597=M", "terms"),
        (f"{BUY}|64=500|41=10|39=20150230", "expiry_date"),
        (f"{BUY}|64=500|41=10|39=WC", "invalid"),
        (f"{BUY}|64=500", "invalid"),
        (f"{BUY}|64=500|41=10".replace("Buy", "Trade"), "invalid"),
        (f"{BUY}|64=500|41=10".replace("70=101", "70=202"), "unknown_trader"),
    ],
)
def test_a_bad_order_is_rejected_and_uses_up_its_number(peer, order, reason):
    peer.send(f"6=NewOrder|81=X|{order}")
    assert peer.pick(6, 81, 9005, 9006) == ("Reject", "X", "1", reason)
    assert enter(peer)["16"] == "Booked"
    assert enter(peer)["9006"] == "duplicate"


def test_a_trade_is_reported_corrected_and_busted_without_the_other_side_s_order(peer):
    number = enter(peer)["40"]
    peer.other_enters("ABC", Side.SELL, 200, Decimal(10), anonymous=True)
    trade = peer.next()
    assert {tag: value for tag, value in trade.items() if "." in tag} == {
        "40.0": number,
        "70.0": "101",
        "62.0": "0101TRD1",
        "81.0": "A",
        "72.0": "300",
        "70.1": "001",
    }
    venue = peer.gateway.venue
    corrected = venue.correct(venue.trades[0], 100, Decimal("9.99"))
    assert peer.pick(5, 183, 506, 64, 41) == ("Trade", "Y", trade["220"], "100", "9.99")
    venue.bust(corrected)
    assert peer.pick(5, 220) == ("Cancelled", str(corrected.number))


def test_a_gap_draws_one_request_and_a_repeat_is_ignored(peer):
    first, second, third = (f"6=NewOrder|{BUY}|81={name}|64=100|41=10" for name in "ABC")
    peer.sock.sendall(numbered(2, second) + numbered(3, third))
    assert peer.pick(6, 15) == ("RetransRequest", "0")
    peer.sock.sendall(numbered(1, first, "|97=Y") * 2 + numbered(2, second, "|97=Y"))
    peer.say("6=Probe|9003=2|9004=p")
    assert [peer.pick(81, 9004) for _ in range(3)] == [("A", None), ("B", None), (None, "p")]


def test_a_sign_on_replays_what_the_client_lacks_then_the_backlog(peer):
    enter(peer, "A")
    enter(peer, "B")
    peer.hang_up()
    peer.other_enters("ABC", Side.SELL, 100, Decimal(10))
    assert peer.sign_on(received=1)["15"] == "2"
    assert [peer.pick(50, 97, 6) for _ in range(2)] == [
        ("2", "Y", "OrderCancelResp"),
        ("3", None, "TradeReport"),
    ]


def test_a_barrier_holds_until_the_client_has_every_message(peer):
    enter(peer)
    passed = peer.gateway.probe()
    assert not passed()
    peer.say(f"6=Heartbeat|9003=1|9004={peer.next()['9004']}", received=0)
    peer.say("6=RetransRequest", received=0)
    assert peer.pick(50, 97) == ("1", "Y")
    assert not passed()
    peer.say(f"6=Heartbeat|9003=1|9004={peer.next()['9004']}", received=1)
    assert peer.loop.run_until(passed, 10)


def test_sign_ons_that_are_refused(peer):
    first = peer.sock
    for arguments, why in (
        ({}, "in use"),
        ({"password": "é"}, "wrong password"),
        ({"received": 1}, "too high"),
    ):
        answer = peer.sign_on(**arguments)
        peer.sock.close()
        assert (answer["6"], why in answer["160"]) == ("SignOff", True)
    peer.sock = first
    assert enter(peer)["16"] == "Booked"


@pytest.mark.parametrize(
    ("assumptions", "signs_off", "confirmations"),
    [
        ({}, False, ["Pending", "Cancelled"]),
        ({"stamp.pending_before_removal": "no"}, False, ["Cancelled"]),
        ({"stamp.dropped_line_removes_orders": "no"}, False, []),
        ({"stamp.dropped_line_removes_orders": "no"}, True, ["Pending", "Cancelled"]),
    ],
)
def test_the_end_of_a_while_connected_order(assumptions, signs_off, confirmations):
    with Peer("mx-stamp", Setup(assumptions=assumptions)) as peer:
        peer.sign_on()
        peer.send(WHILE_CONNECTED)
        assert peer.pick(16, 39) == ("Booked", "WC")
        if signs_off:
            peer.say("6=SignOff", 1)
            assert peer.pick(6) == ("SignOffResp",)
        peer.hang_up()
        peer.sign_on(received=1)
        peer.say("6=Probe|9003=1|9004=p", 1)
        assert [peer.pick(16, 39) for _ in confirmations] == [(each, "WC") for each in confirmations]
        assert peer.pick(6) == ("Heartbeat",)


def test_a_profile_without_the_risk_tools_gets_neither_new_value():
    with Peer("mx-stamp") as peer:
        peer.gateway.risk_tools = False
        peer.sign_on()
        peer.send(WHILE_CONNECTED)
        assert peer.pick(9006) == ("not_enabled",)
        peer.send(WHILE_CONNECTED.replace("WC|81=A", "Day|81=B"))
        order = peer.gateway.venue.orders[peer.next()["40"]]
        peer.gateway.venue.announce_cancel(order, Reason.SUPERVISOR)
        peer.gateway.venue.remove(order, Reason.SUPERVISOR)
        assert peer.pick(16) == ("Cancelled",)
