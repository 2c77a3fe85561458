"""Drives a venue by order name, and writes its events as short lines."""

from datetime import datetime
from decimal import Decimal

from mxcert.mock_exchange import events
from mxcert.mock_exchange.mx.venue import MxVenue
from mxcert.mock_exchange.orders import Origin, Terms
from mxcert.mock_exchange.requests import BulkQuote, Cancel, Enter, Modify, QuoteEntry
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


def origin(trader):
    return Origin("test", trader[:4], trader)


class Floor:
    """Each action returns the events that it caused, and nothing earlier."""

    venue_class = TsxVenue

    def __init__(self, symbol="ABC", at="10:00", setup=SETUP, seed=1):
        self.symbol = symbol
        self.venue = self.venue_class(setup, moment(at), seed)
        self.venue.listeners.append(self._hear)
        self.orders, self.names, self.prints, self._lines = {}, {}, [], []

    def buy(self, name, quantity, price=None, **more):
        return self.enter(name, Side.BUY, quantity, price, **more)

    def sell(self, name, quantity, price=None, **more):
        return self.enter(name, Side.SELL, quantity, price, **more)

    def enter(
        self, name, side, quantity, price=None, firm=None, close=False, trader="TRD1", symbol=None, **more
    ):
        if close:
            more["type"] = OrderType.LIMIT_ON_CLOSE if price else OrderType.MARKET_ON_CLOSE
        more.setdefault("type", OrderType.LIMIT if price else OrderType.MARKET)
        firm = firm or ("0101" if side is Side.BUY else "0202")
        terms = Terms(symbol or self.symbol, side, quantity, price_of(price), **more)
        return self.do(self.venue.submit, Enter(origin(firm + trader), terms, token=name))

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
                return f"{name} accepted" + (f" dead: {order.reason}" if order.reason else "")
            case events.Refused(request, cause):
                return f"{request.token} refused: {cause}"
            case events.Modified(order):
                return f"{self.names[order]} modified" + (f" dead: {order.reason}" if order.reason else "")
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


class MxFloor(Floor):
    venue_class = MxVenue

    def __init__(self, symbol="BAXH15", **more):
        super().__init__(symbol, **more)

    def send(self, kind, *arguments, trader="0404MMK1", **more):
        return self.do(self.venue.submit, kind(origin(trader), *arguments, token=kind.__name__, **more))

    def quote(self, *sides, trader="0404MMK1", group="BA", quote_id=""):
        """Each side reads "buy 10 98.745", "sell +5" or "buy 10 98.700 BAXM15"."""
        entries = []
        for side, quantity, *rest in map(str.split, sides):
            price, symbol = (*rest, *(None, self.symbol)[len(rest) :])
            sign = quantity[0] if quantity[0] in "+-" else "="
            entries.append(QuoteEntry(symbol, Side(side), abs(int(quantity)), price_of(price), sign))
        return self.send(BulkQuote, group, quote_id, tuple(entries), trader=trader)

    def _line(self, event):
        match event:
            case events.Acknowledged(request):
                return f"{request.token} acknowledged"
            case events.CancelPending(order):
                return f"{self.names[order]} pending"
            case events.Quoted(_, refused):
                return "quoted" + "".join(f", {index} refused: {cause}" for index, cause in refused)
            case events.QuotesRemoved(quoter, group, code, reason, pending, excluded):
                but = "".join(f" but {each}" for each in excluded)
                return f"{quoter.trader} quotes {group}{code}{but}: {'pending' if pending else reason}"
            case events.StrategyCreated(_, instrument, changed):
                return f"{instrument.symbol} {'changed' if changed else 'as asked'}"
            case events.PhaseChanged(group, phase) if group == self.venue.instruments[self.symbol].group:
                return f"{phase}"
        return super()._line(event)
