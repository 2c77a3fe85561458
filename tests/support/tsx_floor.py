"""Drives a TsxVenue by order name, and writes its events as short lines."""

from datetime import datetime
from decimal import Decimal

from mxcert.mock_exchange import events
from mxcert.mock_exchange.orders import Origin, Terms
from mxcert.mock_exchange.requests import Cancel, Enter, Modify
from mxcert.mock_exchange.setup import Setup
from mxcert.mock_exchange.tsx.venue import TsxVenue
from mxcert.protocols.vocabulary import Dark, OrderType, Side

SETUP = Setup()
MIDPOINT = {"dark": Dark.MIDPOINT}
DARK = {"dark": Dark.LIMIT}


def price_of(text):
    return None if text is None else Decimal(text)


def moment(at):
    """`15:40` on the default trade date, or a full date and time."""
    return datetime.fromisoformat(at if len(at) > 8 else f"2015-01-12 {at}")


class Floor:
    """Each action returns the events that it caused, and nothing earlier."""

    def __init__(self, symbol="ABC", at="10:00", setup=SETUP):
        self.symbol = symbol
        self.venue = TsxVenue(setup, moment(at), seed=1)
        self.venue.listeners.append(self._hear)
        self.orders, self.names, self.prints, self._lines = {}, {}, [], []

    def buy(self, name, quantity, price=None, **more):
        return self.enter(name, Side.BUY, quantity, price, **more)

    def sell(self, name, quantity, price=None, **more):
        return self.enter(name, Side.SELL, quantity, price, **more)

    def enter(self, name, side, quantity, price=None, firm=None, close=False, **more):
        if close:
            more["type"] = OrderType.LIMIT_ON_CLOSE if price else OrderType.MARKET_ON_CLOSE
        more.setdefault("type", OrderType.LIMIT if price else OrderType.MARKET)
        firm = firm or ("0101" if side is Side.BUY else "0202")
        terms = Terms(self.symbol, side, quantity, price_of(price), **more)
        return self.do(self.venue.submit, Enter(Origin("test", firm, f"{firm}TRD1"), terms, token=name))

    def modify(self, name, **changes):
        order = self.orders[name]
        if "price" in changes:
            changes["price"] = price_of(changes["price"])
        request = Modify(order.origin, order.id, order.terms._replace(**changes), token=name)
        return self.do(self.venue.submit, request)

    def cancel(self, name):
        order = self.orders[name]
        return self.do(self.venue.submit, Cancel(order.origin, order.id, token=name))

    def away(self, bid, offer):
        return self.do(self.venue.quote_away, self.symbol, price_of(bid), price_of(offer))

    def until(self, at):
        return self.do(self.venue.advance, moment(at))

    def depth(self, side):
        return {str(price): volume for price, volume in self.venue.depth(self.symbol, side).items()}

    def do(self, action, *arguments):
        self._lines = []
        action(*arguments)
        return self._lines

    def _hear(self, event):
        if line := self._line(event):
            self._lines.append(line)

    def _line(self, event):
        match event:
            case events.Accepted(order, request):
                name = request.token or order.terms.side
                self.orders[name], self.names[order] = order, name
                return f"{name} accepted"
            case events.Refused(request, cause):
                return f"{request.token} refused: {cause}"
            case events.Modified(order):
                return f"{self.names[order]} modified"
            case events.Restated(order, why):
                return f"{self.names[order]} {why}: {order.remaining} at {order.price}"
            case events.Removed(order, quantity):
                return f"{self.names[order]} removed {quantity}: {order.reason}"
            case events.Filled(order, fill) if order.terms.side is Side.BUY:
                buyer, seller = (self.names.get(each, "maker") for each in (order, fill.contra))
                private = " privately" if fill.trade.private else ""
                return f"{buyer} buys {fill.trade.quantity} from {seller} at {fill.trade.price}{private}"
            case events.Printed():
                self.prints.append(event)
            case events.Imbalance(instrument, side, quantity, price) if instrument.symbol == self.symbol:
                return f"imbalance {side} {quantity} at {price}"
            case events.StockStatus(instrument, state) if instrument.symbol == self.symbol:
                return f"{state}, closing price {event.closing_price}"
        return None
