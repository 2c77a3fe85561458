"""The tags of markers and identifiers, written out, and the cancellations that follow a lost line."""

from datetime import date

import pytest
from fix_peer import FixPeer, now, pick

from mxcert.mock_exchange.edition import Edition
from mxcert.mock_exchange.exchange import Exchange
from mxcert.mock_exchange.loop import Loop
from mxcert.mock_exchange.setup import Setup

SETUP = Setup(edition=Edition("current", date(2026, 12, 21)))
LEI = "+/8A" * 12 + "Zg=="


@pytest.fixture
def peer():
    loop = Loop()
    exchange = Exchange(SETUP, loop, seed=1)
    peer = FixPeer(exchange, "tsx-fix")
    peer.log_on()
    yield peer
    exchange.close()
    loop.close()


def order(peer, terms):
    peer.send("D", f"11=C{peer.number}|21=1|55=ABC|60={now()}|6751=0101TRD1|38=100|40=2|44=9.98|{terms}")
    return peer.read()


def test_each_tag_reaches_the_ledger(peer):
    report = order(peer, f"54=1|7729=0|1724=6|2883=1|8025=007|8026=ALGO|8027={LEI}|8028=DEALER")
    terms = peer.gateway.venue.orders[report[37]].terms
    assert (terms.short_marking_exempt, terms.origination, terms.routing_arrangement) == (
        True,
        "foreign_dealer",
        True,
    )
    names = terms.customer_account, terms.algorithm_id, terms.customer_lei, terms.dealer_lei
    assert names == ("007", "ALGO", LEI, "DEALER")


@pytest.mark.parametrize("field", [f"8027={LEI}A", "8027=a b", f"8025={'1' * 21}", "1724=4", "7729=Y"])
def test_a_malformed_marker_draws_a_session_reject(peer, field):
    assert pick(order(peer, f"54=1|{field}"), 35, 371) == ("3", field[:4])


def test_an_order_cannot_be_both_short_and_exempt(peer):
    assert [order(peer, terms)[39] for terms in ("54=5|7729=0", "54=2|7729=0", "54=5")] == ["8", "0", "0"]


@pytest.mark.parametrize(("option", "left"), [(True, ["1", "6"]), (False, ["0", "1", "6"])])
def test_cancel_on_disconnect_spares_good_till_orders(peer, option, left):
    reports = [order(peer, f"54=1|{terms}") for terms in ("59=0", "59=1", "59=6|432=20261223")]
    peer.gateway.cancels_on_disconnect = option
    peer.gateway.drop()
    assert [each[59] for each in reports if each[37] in peer.gateway.venue.live] == left
