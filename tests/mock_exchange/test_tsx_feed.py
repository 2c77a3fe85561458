from datetime import datetime
from decimal import Decimal

import pytest
from stamp_wire import Peer, tags

from mxcert.protocols.vocabulary import Dark, OrderType, SelfTrade, Side

TEN = Decimal("10.00")
PUBLIC_TAGS = {
    *("17", "54", "50", "56", "6", "55", "57", "247"),
    *("5", "41", "64", "114", "220", "40.0", "40.1", "70.0", "70.1", "183", "506"),
    *("161", "491", "496", "605", "492", "493", "631"),
}


@pytest.fixture
def peer():
    with Peer("tsx-feed") as peer:
        peer.connect()
        peer.venue = peer.gateway.venue
        peer.statuses = {status["55"]: status for status in (peer.next() for _ in peer.venue.instruments)}
        yield peer


def trade(peer, **more):
    for side in Side:
        peer.other_enters("ABC", side, 100, TEN, **more)


def rest(peer):
    """Every message up to a heartbeat sent now."""
    peer.gateway.beat()
    return list(iter(peer.next, {}))


def test_a_connection_begins_with_every_stock_s_status(peer):
    said = {symbol: (status["161"], status["605"], status["247"]) for symbol, status in peer.statuses.items()}
    assert (said["ABC"], said["LIT"]) == (("Authorized", "Y", "TSE"), ("Authorized", "N", "TSE"))
    assert said["VNT"][2] == "CDX"


def test_a_midpoint_trade_gives_the_exact_price_and_the_rounded_last_sale(peer):
    peer.venue.quote_away("ABC", TEN, Decimal("10.05"))
    for side in Side:
        peer.other_enters("ABC", side, 500, None, OrderType.MARKET, dark=Dark.MIDPOINT)
    assert peer.pick(41, 114, 64) == ("10.025", "10.03", "500")


def test_nothing_private_is_published(peer):
    private = {"account": "SECRET1", "memo": "SECRET2", "anonymous": True}
    peer.venue.quote_away("ABC", TEN, Decimal("10.05"))
    peer.other_enters("ABC", Side.BUY, 7700, Decimal("10.04"), dark=Dark.MIDPOINT, minimum=300, **private)
    peer.other_enters("ABC", Side.SELL, 8800, Decimal("10.20"), shown=100, **private)
    peer.other_enters("ABC", Side.BUY, 6600, Decimal("9.10"), OrderType.LIMIT_ON_CLOSE, **private)
    assert rest(peer) == []
    peer.other_enters("ABC", Side.SELL, 400, TEN, firm="0303")
    for side in Side:
        peer.other_enters("VNT", side, 900, Decimal(2), self_trade=SelfTrade.MANAGE, self_trade_key="SECRET")
    managed = peer.venue.trades[-1]
    assert managed.private
    peer.venue.bust(peer.venue.correct(managed, 800, Decimal(2)))
    peer.exchange.advance(datetime(2015, 1, 12, 17, 1))
    published = rest(peer)
    (printed,) = [message for message in published if message["6"] == "TradeReport"]
    assert (printed["64"], printed["70.0"], printed["70.1"]) == ("400", "001", "303")
    assert {tag for message in published for tag in message} <= PUBLIC_TAGS
    values = {value for message in published for value in message.values()}
    assert not values & {
        "SECRET",
        "SECRET1",
        "SECRET2",
        "0202TRD1",
        "202",
        "7700",
        "7300",
        "8800",
        "6600",
        "10.04",
    }


def test_a_correction_and_a_bust_are_each_published_once(peer):
    trade(peer)
    number = peer.next()["220"]
    corrected = peer.venue.correct(peer.venue.trades[0], 100, Decimal("10.01"))
    peer.venue.bust(corrected)
    assert [(each["5"], each["220"], each.get("506")) for each in rest(peer)] == [
        ("Trade", str(corrected.number), number),
        ("Cancelled", str(corrected.number), None),
    ]


def test_what_was_missed_while_away_can_be_asked_for(peer):
    missed = len(peer.statuses) + 1
    peer.hang_up()
    trade(peer)
    peer.connect()
    assert [int(peer.next()["50"]) for _ in peer.statuses] == list(range(missed + 1, 2 * missed))
    request = b"SEQN%09d%09d" % (missed, missed)
    peer.sock.sendall(request + b"\n")
    assert peer.take(151) == b"ACK " + request[4:] + b"ACCEPTED" + b" " * 99 + request
    assert peer.frame() == b"\x020045         TL2 0  T HDR  " + request[4:] + b"\x03"
    assert tags(peer.frame())["41"] == "10.00"
    assert peer.frame()[23:46] == b"TLR  000000001000000001"


@pytest.mark.parametrize(
    ("asked", "status"), [(b"SEQN000000900000000901", b"REJECTED"), (b"SEQN00000000200000000x", b"INVALID ")]
)
def test_a_bad_request_is_refused(peer, asked, status):
    peer.sock.sendall(asked)
    assert peer.take(151)[:30] == b"NACK" + b"0" * 18 + status
