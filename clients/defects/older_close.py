"""Faults of a client that has not kept up with TSX's close of 2021. Most were right under notice 2014-033."""

from datetime import time
from decimal import Decimal

from mxcert.clients.defects.instructions import Rewrites
from mxcert.clients.reference.blotter import Blotter, Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.session import Session
from mxcert.clients.reference.stamp.feed import FeedSession
from mxcert.clients.variants import defect, defects
from mxcert.protocols.stamp.codec import Fields, Message
from mxcert.protocols.stamp.framer import Packet

FIX, FEED, CLOSE = ["tsx-fix"], ["tsx-feed"], ["moc"]
_OLD_IMBALANCE, _IMBALANCE, _FREEZE, _CLOSE = time(15, 40), time(15, 50), time(15, 56), time(16)
_MOC, _LOC = "market_on_close", "limit_on_close"


class _Guard(ReferenceClient):
    """Refuses by its own clock. Each subclass adds its objections to those of the others."""

    def check_entry(self, terms: Json) -> None: ...

    def check_change(self, order: Order) -> None: ...

    def check_cancel(self, order: Order) -> None: ...

    def refuse(self, condition: bool, why: str, since: time = _IMBALANCE, until: time = _CLOSE) -> None:
        if condition and since <= self.now.time() < until:
            raise Decline("refused", why)

    def imbalance(self, symbol: str) -> int:
        """With no feed, it reckons from its own first market-on-close order. Positive to buy."""
        mine = (each.terms for each in self.blotter.orders if each.terms["instrument"] == symbol)
        return next((_signed(terms) for terms in mine if terms["type"] == _MOC), 0)

    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        self.check_entry(terms)
        return super().enter(session, ref, terms)

    def do_modify(self, command: Json) -> None:
        self.check_change(self.changeable(command["ref"]))
        super().do_modify(command)

    def do_cancel(self, command: Json) -> None:
        self.check_cancel(self.changeable(command["ref"]))
        super().do_cancel(command)


def _signed(terms: Json) -> int:
    return int(terms["quantity"]) * (1 if terms["side"] == "buy" else -1)


@defect("close-locks-at-1540", "Changes no on-close order from 15:40.", FIX, CLOSE, "15:40", "current")
class LocksAt1540(_Guard):
    def check_change(self, order: Order) -> None:
        on_close = order.terms["type"] in (_MOC, _LOC)
        self.refuse(on_close, "no change after 15:40", _OLD_IMBALANCE, _IMBALANCE)
        super().check_change(order)


@defect(
    "close-refuses-late-moc", "Sends no MOC order after the imbalance.", FIX, CLOSE, "only LOC", "current"
)
class RefusesLateMoc(_Guard):
    def check_entry(self, terms: Json) -> None:
        self.refuse(terms["type"] == _MOC, "only LOC orders are taken after the imbalance")
        super().check_entry(terms)


@defect("close-late-loc-one-side", "Sends a late LOC only to offset.", FIX, CLOSE, "must offset", "current")
class LateLocOneSide(_Guard):
    def check_entry(self, terms: Json) -> None:
        adds = _signed(terms) * self.imbalance(terms["instrument"]) > 0
        self.refuse(terms["type"] == _LOC and adds, "a late LOC must offset the imbalance")
        super().check_entry(terms)


@defect("close-late-loc-size", "Holds a late LOC to the imbalance's size.", FIX, CLOSE, "larger", "current")
class LateLocSize(_Guard):
    def check_entry(self, terms: Json) -> None:
        larger = 0 < abs(self.imbalance(terms["instrument"])) < terms["quantity"]
        self.refuse(terms["type"] == _LOC and larger, "larger than the imbalance")
        super().check_entry(terms)


@defect("close-late-loc-band", "Holds a late LOC to within 10%.", FIX, CLOSE, "too far", "current")
class LateLocBand(_Guard):
    def check_entry(self, terms: Json) -> None:
        if terms["type"] == _LOC:
            last = Decimal(self.instruments[terms["instrument"]]["reference_price"])
            self.refuse(abs(Decimal(terms["price"]) - last) * 10 > last, "too far from the last sale")
        super().check_entry(terms)


@defect("close-no-late-change", "Changes no LOC after the imbalance.", FIX, CLOSE, "no change", "current")
class NoLateChange(_Guard):
    def check_change(self, order: Order) -> None:
        self.refuse(order.terms["type"] == _LOC, "no change after the imbalance")
        super().check_change(order)


@defect(
    "close-counts-on-late-cancel",
    "Shows a LOC as cancelled as soon as it has asked, even after the imbalance.",
    FIX,
    CLOSE,
    "cancelled",
    "current",
)
class CountsOnLateCancel(_Guard):
    def do_cancel(self, command: Json) -> None:
        order = self.changeable(command["ref"])
        super().do_cancel(command)
        if order.terms["type"] == _LOC and self.now.time() >= _IMBALANCE:
            self.blotter.close(order, "requested")


@defect("close-no-cancel-until-1610", "Cancels nothing from 16:00 to 16:10.", FIX, CLOSE, "16:10", "current")
class NoCancelUntil1610(_Guard):
    def check_cancel(self, order: Order) -> None:
        self.refuse(True, "cancels resume at 16:10", _CLOSE, time(16, 10))
        super().check_cancel(order)


@defect(
    "close-of-2014",
    "Keeps every rule of the close of notice 2014-033, in its orders and on the feed.",
    [*FIX, *FEED],
    CLOSE,
    "imbalance",
    "current",
)
class CloseOf2014(
    LocksAt1540,
    RefusesLateMoc,
    LateLocOneSide,
    LateLocSize,
    LateLocBand,
    NoLateChange,
    CountsOnLateCancel,
    NoCancelUntil1610,
):
    def do_begin(self, command: Json) -> None:
        readers = (defects()[name] for name in ("feed-one-imbalance-a-day", "feed-four-fields"))
        self.variants = [*dict.fromkeys([*self.variants, *readers])]
        super().do_begin(command)


@defect("close-freeze-stops-all", "Sends no LOC in the freeze.", FIX, CLOSE, "frozen", "current")
class FreezeStopsAll(_Guard):
    def check_entry(self, terms: Json) -> None:
        self.refuse(terms["type"] == _LOC, "the closing book is frozen", _FREEZE)


@defect("close-freeze-at-1555", "Takes the freeze to begin at 15:55.", FIX, CLOSE, "frozen", "current")
class FreezeAt1555(_Guard):
    def check_entry(self, terms: Json) -> None:
        self.refuse(terms["type"] == _MOC, "the closing book is frozen", time(15, 55))


@defect("close-freeze-by-the-clock", "Begins the freeze at 15:56 sharp.", FIX, CLOSE, "frozen", "current")
class FreezeByTheClock(_Guard):
    def check_entry(self, terms: Json) -> None:
        self.refuse(terms["type"] == _MOC, "the closing book is frozen", _FREEZE)


@defect("close-shuts-at-four", "Sends nothing from 16:00.", FIX, CLOSE, "closed", "current")
class ShutsAtFour(_Guard):
    def check_entry(self, terms: Json) -> None:
        self.refuse(True, "the market is closed", _CLOSE, time.max)

    def check_cancel(self, order: Order) -> None:
        self.check_entry(order.terms)


@defect("close-locks-at-the-freeze", "Counts on a cancel until 15:56.", FIX, CLOSE, "cancelled", "current")
class LocksAtTheFreeze(ReferenceClient):
    def do_cancel(self, command: Json) -> None:
        order = self.changeable(command["ref"])
        super().do_cancel(command)
        if _IMBALANCE <= self.now.time() < _FREEZE:
            self.blotter.close(order, "requested")


@defect("close-board-lots-only", "Sends no odd lot to the close.", FIX, CLOSE, "board lots", "current")
class BoardLotsOnly(_Guard):
    def check_entry(self, terms: Json) -> None:
        odd = terms["type"] in (_MOC, _LOC) and terms["quantity"] % 100 > 0
        self.refuse(odd, "the close takes only board lots", time.min)


@defect("close-late-moc-as-loc", "Gives a late MOC order a limit.", FIX, CLOSE, "order type", "current")
class LateMocAsLoc(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        late = terms["type"] == _MOC and self.now.time() >= _FREEZE
        price = self.instruments[terms["instrument"]]["reference_price"]
        return {"type": _LOC, "price": price} if late else {}


@defect("close-believes-late-change", "Shows a late change as made.", FIX, CLOSE, "order A", "current")
class BelievesLateChange(ReferenceClient):
    def do_modify(self, command: Json) -> None:
        order = self.changeable(command["ref"])
        super().do_modify(command)
        if self.now.time() >= _IMBALANCE:
            price = Decimal(command["price"]) if command.get("price") else None
            self.blotter.confirm(order, command.get("quantity", order.remaining), price)


@defect("close-ignores-pegged-price", "Keeps showing a pegged LOC's limit.", FIX, CLOSE, "price", "current")
class IgnoresPeggedPrice(Blotter):
    def confirm(self, order: Order, remaining: int, price: Decimal | None) -> None:
        kept = order.terms["type"] == _LOC and price is not None and price != Decimal(order.terms["price"])
        super().confirm(order, remaining, None if kept else price)


@defect("close-ends-day-at-1615", "Expires its orders at 16:15.", FIX, CLOSE, "expired", "current")
class EndsDayAt1615(ReferenceClient):
    def do_clock(self, command: Json) -> None:
        super().do_clock(command)
        for order in self.blotter.orders:
            if order.live and self.now.time() >= time(16, 15):
                self.blotter.close(order, "expired")


@defect("feed-one-imbalance-a-day", "Keeps each day's first imbalance.", FEED, CLOSE, "imbalance", "current")
class OneImbalanceADay(FeedSession):
    read_on: dict[str, str] | None = None

    def on_imbalance(self, stock: Json, fields: Fields) -> None:
        days, today = self.read_on or {}, fields["TradingSysTimeStamp"][:8]
        if days.get(fields["Symbol"]) != today:
            super().on_imbalance(stock, fields)
        self.read_on = days | {fields["Symbol"]: today}


@defect("feed-four-fields", "Reads four fields of an imbalance.", FEED, CLOSE, "paired volume", "current")
class FourFields(FeedSession):
    def on_imbalance(self, stock: Json, fields: Fields) -> None:
        super().on_imbalance(stock, {name: text for name, text in fields.items() if _older(name)})


def _older(name: str) -> bool:
    return name.startswith(("Imbalance", "Symbol", "TradingSys"))


@defect("feed-needs-ten-fields", "Drops an extension's imbalance.", FEED, CLOSE, "imbalance", "current")
class NeedsTenFields(FeedSession):
    def on_imbalance(self, stock: Json, fields: Fields) -> None:
        if "PairedVolume" in fields:
            super().on_imbalance(stock, fields)


@defect(
    "feed-skips-like-imbalances",
    "Takes an imbalance of the same side, size and reference for a repeat.",
    FEED,
    CLOSE,
    "paired volume",
    "current",
)
class SkipsLikeImbalances(FeedSession):
    def on_imbalance(self, stock: Json, fields: Fields) -> None:
        before = stock.get("imbalance", {})
        super().on_imbalance(stock, fields)
        if all(before.get(key) == stock["imbalance"][key] for key in ("side", "quantity", "reference_price")):
            stock["imbalance"] = before


@defect("feed-swaps-near-and-far", "Confuses the two indicative prices.", FEED, CLOSE, "near", "current")
class SwapsNearAndFar(FeedSession):
    def on_imbalance(self, stock: Json, fields: Fields) -> None:
        super().on_imbalance(stock, fields)
        shown = stock["imbalance"]
        shown["near_price"], shown["far_price"] = shown.get("far_price"), shown.get("near_price")


@defect("feed-keeps-old-far-price", "Keeps a price that has gone.", FEED, CLOSE, "far indicative", "current")
class KeepsOldFarPrice(FeedSession):
    def on_imbalance(self, stock: Json, fields: Fields) -> None:
        before = stock.get("imbalance", {})
        super().on_imbalance(stock, fields)
        stock["imbalance"] = before | stock["imbalance"]


@defect("feed-late-imbalance-wins", "Acts on a recovered packet last.", FEED, CLOSE, "imbalance", "current")
class LateImbalanceWins(FeedSession):
    def sequence(self, number: int, packet: Packet) -> None:
        super().sequence(number, packet)
        if number < self.last_packet and (message := self.parse(packet.content)).name == "Imbalance":
            self.on_message(message)


@defect("feed-state-by-the-clock", "Shows the freeze from 15:56 sharp.", FEED, CLOSE, "freeze", "current")
class StateByTheClock(FeedSession):
    def do_feed(self, command: Json) -> Json:
        frozen = _FREEZE <= self.client.now.time() < _CLOSE
        return super().do_feed(command) | ({"market_state": "freeze"} if frozen else {})


@defect("feed-no-market-state", "Ignores the market's states.", FEED, CLOSE, "market state", "current")
class NoMarketState(FeedSession):
    def on_message(self, message: Message) -> None:
        if message.name != "MarketState":
            super().on_message(message)
