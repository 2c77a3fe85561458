"""TSX's FIX tags, written out. 7723 and 7726 are those of notice 2010-030."""

from decimal import Decimal

import pytest
from fix_peer import FixPeer, now, pick

from mxcert.protocols.vocabulary import AccountType


@pytest.fixture
def peer(exchange):
    peer = FixPeer(exchange, "tsx-fix")
    peer.log_on()
    return peer


def order(peer, terms, user="0101TRD1"):
    peer.send("D", f"11=C{peer.number}|21=1|55=ABC|60={now()}|6751={user}|{terms}")
    return peer.read()


def test_a_midpoint_fill_carries_the_exact_price(peer):
    peer.gateway.venue.quote_away("ABC", Decimal("10.00"), Decimal("10.05"))
    assert pick(order(peer, "54=1|38=500|40=1|7726=Y|7723=M"), 39, 44, 7726, 7723) == ("0", None, "Y", "M")
    order(peer, "54=2|38=500|40=2|44=10.00")
    assert pick(peer.read(), 54, 39, 32, 31, 6) == ("1", "2", "500", "10.025", "10.025")


def test_a_decrement_is_a_restatement_with_no_shares(peer):
    order(peer, "54=1|38=900|40=2|44=10.00|7713=DM|7714=K1")
    order(peer, "54=2|38=200|40=2|44=10.00|7713=DM|7714=K1")
    assert pick(peer.read(), 150, 378, 38, 151, 14, 32) == ("D", "5", "700", "700", "0", None)
    assert pick(peer.read(), 54, 150, 39) == ("2", "4", "4")


def test_a_short_sale_trades_as_a_sale_and_its_reports_say_short(peer):
    assert pick(order(peer, "54=5|38=500|40=2|44=10.00"), 54, 39) == ("5", "0")
    order(peer, "54=1|38=200|40=2|44=10.00")
    assert {pick(peer.read(), 54, 32) for _ in range(2)} == {("1", "200"), ("5", "200")}


def test_a_managed_fill_is_flagged(peer):
    order(peer, "54=1|38=100|40=2|44=10.00|7713=EM|7714=K1")
    order(peer, "54=2|38=100|40=2|44=10.00|7713=EM|7714=K1")
    assert pick(peer.read(), 39, 7733) == ("2", "Y")


@pytest.mark.parametrize(
    ("tags", "account_type"),
    [
        ("", AccountType.NON_CLIENT),
        ("|6750=IN|6763=NA", AccountType.FIRM),
        ("|6750=CL|6763=IA", AccountType.INSIDER_CLIENT),
        ("|6763=SS", AccountType.SHAREHOLDER_NON_CLIENT),
    ],
)
def test_account_types(peer, tags, account_type):
    report = order(peer, f"54=1|38=100|40=B|44=10.00{tags}")
    assert peer.gateway.venue.orders[report[37]].terms.account_type is account_type


def test_the_gateways_own_refusals(peer):
    unmarked = order(peer, "54=1|38=100|40=1|7723=M")
    assert pick(unmarked, 39, 58) == ("8", "A midpoint order must be undisplayed")
    stranger = order(peer, "54=1|38=100|40=2|44=10.00", user="0202TRD1")
    assert pick(stranger, 39, 58) == ("8", "UserID is not this session's trader")
