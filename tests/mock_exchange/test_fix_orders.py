"""MX's FIX reports. The A4 values are those of the notice's sections 2.2, 3.1 and 5."""

from decimal import Decimal

import pytest
from fix_peer import ORDER, FixPeer, now, pick

from mxcert.protocols.vocabulary import Reason

NAME = "167=FUT|55=BAX|200=201503"


@pytest.fixture
def peer(exchange):
    peer = FixPeer(exchange)
    peer.log_on()
    return peer


@pytest.fixture
def other(exchange):
    other = FixPeer(exchange, "mx-fix-other-firm")
    other.log_on()
    return other


def cancel(peer, client_id, original, more=""):
    peer.send("F", f"11={client_id}|41={original}|{NAME}|54=1|60={now()}{more}")
    return peer.read()


def test_fills_then_a_correction_and_a_bust(exchange, peer, other):
    peer.order("A")
    other.order("X", side=2, quantity=4)
    fill = peer.read()
    assert pick(fill, 150, 39, 32, 31, 14, 151, 6, 60) == (
        *("1", "1", "4", "98.750", "4", "6", "98.75"),
        "20150112-15:00:00.000",
    )
    venue = exchange.venue("mx")
    corrected = venue.correct(venue.trades[0], 3, Decimal("98.745"))
    correction = peer.read()
    assert pick(correction, 20, 19, 32, 31, 14, 151) == ("2", fill[17], "3", "98.745", "3", "6")
    venue.bust(corrected)
    assert pick(peer.read(), 20, 19, 14, 151) == ("1", correction[17], "0", "6")


def test_an_order_goes_by_its_latest_id(peer):
    peer.order("A")
    peer.send("G", f"11=B|41=A|{ORDER}|54=1|38=8|44=98.745|60={now()}")
    assert pick(peer.read(), 150, 39, 11, 41, 151) == ("5", "5", "B", "A", "8")
    assert pick(cancel(peer, "C", "A"), 35, 102, 434) == ("9", "1", "1")
    assert pick(cancel(peer, "D", "B"), 150, 39, 11, 41, 151) == ("4", "4", "D", "B", "0")
    assert pick(cancel(peer, "E", "B"), 35, 39, 102) == ("9", "4", "0")


def test_another_firm_cannot_touch_an_order(exchange, peer, other):
    order_id = peer.order("A")[37]
    assert pick(cancel(other, "C", "A", f"|37={order_id}"), 35, 37, 102) == ("9", "NONE", "1")
    assert order_id in exchange.venue("mx").live


@pytest.mark.parametrize(
    ("reason", "risk_tools", "status"),
    [
        (Reason.MARKET_CONTROL, False, "M"),
        (Reason.CIRCUIT_BREAKER, False, "G"),
        (Reason.SUPERVISOR, True, "5"),
        (Reason.SUPERVISOR, False, "4"),
    ],
)
def test_a4_statuses(exchange, peer, reason, risk_tools, status):
    peer.gateway.risk_tools = risk_tools
    venue = exchange.venue("mx")
    venue.remove(venue.orders[peer.order("A")[37]], reason)
    assert pick(peer.read(), 150, 39, 151) == ("4", status, "0")


def test_a_stop_is_marked(peer):
    peer.send("D", "11=A|167=FUT|55=SXF|200=201503|40=4|47=C|77=O|54=1|38=1|44=832|99=831")
    assert pick(peer.read(), 39, 40, 5255) == ("0", "4", "S")


def test_while_connected_goes_with_its_own_line_only(exchange, peer):
    colleague = FixPeer(exchange, "mx-fix-2")
    colleague.log_on()
    kept = [colleague.order("W", more="|59=W")[37], peer.order("DAY")[37]]
    peer.order("W", more="|59=W")
    peer.socket.close()
    peer.connect()
    peer.log_on()
    assert pick(peer.read(), 11, 39, 59) == ("W", "I", "W")
    assert list(exchange.venue("mx").live) == kept


def test_while_connected_needs_the_profile(peer):
    peer.gateway.risk_tools = False
    assert peer.order("A", more="|59=W")[39] == "8"


def test_an_unknown_instrument(peer):
    peer.send("D", f"11=A|{ORDER.replace('201503', '209903')}|54=1|38=1|44=98")
    assert pick(peer.read(), 39, 103, 11, 200) == ("8", "1", "A", "209903")


def test_a_strategy_fill_is_followed_by_its_legs(peer, other):
    spread = "167=STR|55=BAXH15-BAXM15|40=2|47=C|77=O|38=2|44=-0.05"
    peer.send("D", f"11=A|{spread}|54=1")
    peer.read()
    other.send("D", f"11=X|{spread}|54=2")
    whole, near, far = (peer.read() for _ in range(3))
    assert [pick(each, 442, 54, 200) for each in (whole, near, far)] == [
        ("3", "1", None),
        ("2", "1", "201503"),
        ("2", "2", "201506"),
    ]
    assert Decimal(near[31]) - Decimal(far[31]) == Decimal("-0.05")
