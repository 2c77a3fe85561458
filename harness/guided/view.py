"""The live messages and books, as the page shows them."""

from collections.abc import Sequence
from datetime import datetime
from itertools import islice
from typing import Any

from mxcert.harness.trial.describe import describe_status, plain
from mxcert.mock_exchange.exchange import Exchange
from mxcert.protocols.traffic import WireEntry
from mxcert.wording.phrasebook import english

SHOWN = 60


def market_view(exchange: Exchange, wire: Sequence[WireEntry]) -> dict[str, Any]:
    orders: list[dict[str, Any]] = []
    trades: list[dict[str, Any]] = []
    for name, venue in exchange.venues.items():
        orders += [
            {
                "venue": name,
                "id": order.id,
                "trader": order.origin.trader,
                "instrument": order.terms.instrument,
                "side": "sell short" if order.terms.short else order.terms.side,
                "open": order.remaining,
                "price": plain(order.price),
                "status": english(describe_status(order.status, order.reason)),
            }
            for order in islice(reversed(venue.live.values()), SHOWN)
        ]
        trades += [
            {
                "venue": name,
                "number": trade.number,
                "instrument": trade.instrument,
                "quantity": trade.quantity,
                "price": plain(trade.price),
                "busted": trade.busted,
            }
            for trade in reversed(venue.trades[-SHOWN:])
        ]
    return {
        "time": f"{exchange.now:%Y-%m-%d %H:%M:%S}",
        "sessions": [_session(exchange, name) for name in exchange.gateways],
        "book": sorted(orders, key=lambda order: (order["instrument"], order["side"])),
        "trades": trades,
        "messages": [_message(exchange, entry) for entry in islice(reversed(wire), SHOWN)],
    }


def _session(exchange: Exchange, name: str) -> dict[str, Any]:
    details = exchange.session_details(name, exchange.bind, 0)
    ids = [details[key] for key in ("sender_comp_id", "target_comp_id", "user_id") if key in details]
    return {
        "name": name,
        "address": f"{details['host']}:{details['port']}",
        "ids": " → ".join(ids),
        "logged_on": exchange.gateways[name].line is not None,
    }


def _message(exchange: Exchange, entry: WireEntry) -> dict[str, str]:
    note = english(entry.note)
    text = note if entry.what == "note" else ": ".join(filter(None, (entry.what, note)))
    if entry.raw:
        dialect = exchange.setup.dialect(entry.kind)
        described = dialect.describe(dialect.mask(entry.raw))
        text = f"{described.name} {described.summary}" + (f" [{note}]" if note else "")
    return {
        "time": f"{datetime.fromtimestamp(entry.time):%H:%M:%S}",
        "session": entry.session,
        "from": {"from-client": "client", "to-client": "exchange"}.get(entry.what, ""),
        "text": text,
    }
