"""The close of 2021 beyond the venue: its wire, its guided form, and the verdict on a client of 2014."""

from datetime import date, datetime
from decimal import Decimal

import pytest
from stamp_wire import Peer
from trials import reference

from mxcert.harness.contract.feed import ReadFeed
from mxcert.harness.guided.prompts import Desk
from mxcert.harness.guided.questions import question
from mxcert.mock_exchange.edition import Edition
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import OrderType, Side
from mxcert.wording.text import Text

CURRENT = {"edition": "current", "trade_date": "2026-12-21"}


def test_the_feed_writes_the_state_and_then_ten_fields():
    with Peer("tsx-feed", Setup(edition=Edition("current", date(2026, 12, 21)))) as peer:
        peer.connect()
        for _ in peer.gateway.venue.instruments:
            peer.next()
        peer.other_enters("ABC", Side.BUY, 700, None, type=OrderType.MARKET_ON_CLOSE)
        peer.other_enters("ABC", Side.SELL, 200, Decimal("10.00"), type=OrderType.LIMIT_ON_CLOSE)
        peer.other_enters("ABC", Side.SELL, 500, Decimal("10.05"))
        peer.exchange.advance(datetime(2026, 12, 21, 15, 50))
        state, imbalance = peer.next(), peer.next()
    assert (state["6"], state["159"]) == ("MarketStateChange", "MOC Imbalance")
    due = {"55": "ABC", "631": "10.00", "492": "BuySide", "493": "500", "698": "200"}
    due |= {"9201": "700", "9202": "BuySide", "9203": "10.05", "9204": "10.00", "9205": "0.50"}
    assert {tag: imbalance.get(tag) for tag in due} == due


@pytest.mark.parametrize(("running", "boxes"), [(False, 3), (True, 9)])
def test_a_person_is_asked_only_for_what_the_feed_carries(running, boxes):
    form = question(ReadFeed(session="tsx-feed"), Desk(running_imbalance=running), {}).form
    labels = [box.label for box in form["stocks"]["imbalance"].boxes]
    assert (len(labels), all(isinstance(each, Text) for each in labels)) == (boxes, True)
    assert ("market_state" in [box.name for box in form.boxes]) is running


def test_a_client_of_2014_fails_where_the_rules_differ_and_nowhere_else():
    due = {
        "TSX-MOC-001.tsx-fix.loc": "passed",
        "TSX-FEED-006.tsx-feed.buy": "passed",
        "TSX-CLOSE-002.tsx-fix.tsx-first": "failed",
        "TSX-CLOSE-003.tsx-fix.uncounted": "failed",
        "TSX-CLOSE-020.tsx-feed.buy": "failed",
    }
    with reference("--defect close-of-2014", **CURRENT) as run:
        assert {name: run(name).status for name in due} == due
