from datetime import timedelta
from decimal import Decimal

from fix_peer import ORDER, FixPeer, now
from sail_peer import SailPeer

from mxcert.protocols.vocabulary import Reason


def test_a_channel_that_logs_on_late_reads_the_same_as_one_that_was_there(exchange):
    early = SailPeer(exchange, "mx-dropcopy-quotes")
    early.log_on()
    exchange.open("mx-dropcopy")
    fix, sail, other = FixPeer(exchange), SailPeer(exchange), FixPeer(exchange, "mx-fix-other-firm")
    for peer in (fix, sail, other):
        peer.log_on()
    fix.order("A")
    sail.order(price="98.745", hedge_spec="hedger")
    fix.send("G", f"11=B|41=A|{ORDER}|54=1|38=8|44=98.750|60={now()}")
    fix.read()
    exchange.advance(exchange.now + timedelta(minutes=5))
    other.order("X", side=2, quantity=12, price="98.745")
    venue = exchange.venue("mx")
    venue.bust(venue.correct(venue.trades[0], 3, Decimal("98.745")))
    venue.remove(*venue.live.values(), Reason.MARKET_CONTROL)
    late = SailPeer(exchange, "mx-dropcopy")
    late.log_on()
    seen = early.drain()
    assert [message["type"] for message in seen] == ["KE", "KE", "KM", "NT", "NT", "NX", "NT", "NX", "NZ"]
    assert late.drain() == seen
