"""Faults that show only the second or third time."""

from collections.abc import Hashable

from mxcert.clients.reference.blotter import Blotter, Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.desks.blocks import BlockDesk
from mxcert.clients.reference.desks.crosses import CrossDesk, Job
from mxcert.clients.reference.desks.global_cancel import GlobalCancelDesk
from mxcert.clients.reference.desks.quotes import Quote, QuoteDesk
from mxcert.clients.reference.desks.records import RecordDesk
from mxcert.clients.reference.desks.strategies import StrategyDesk
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.reference.sail.session import Request
from mxcert.clients.reference.session import Session
from mxcert.clients.reference.stamp.feed import FeedSession
from mxcert.clients.variants import MX, ORDER_ENTRY, TSX, defect
from mxcert.protocols.sail.layout import Message
from mxcert.protocols.stamp.codec import Fields
from mxcert.protocols.stamp.codec import Message as StampMessage

_SAIL = ["mx-sail"]
_COPY = "mx-dropcopy"
_DUTIES = ["mx-sail", "mx-fix"]
_FEED = ["tsx-feed"]


@defect("logs-off-once", "Just hangs up the second time.", (*ORDER_ENTRY, _COPY), ["AGAIN-001"], "log off")
class LogsOffOnce(Session):
    left = False

    def disconnect(self) -> None:
        self.logged_on &= not self.left
        self.left = True
        super().disconnect()


@defect(
    "first-disconnection-only",
    "Closes only the first While Connected order that is removed.",
    MX,
    ["AGAIN-002"],
    "order B",
)
class FirstDisconnectionOnly(Blotter):
    def close(self, order: Order, reason: str | None) -> None:
        if not any(each.ended and each.terms["duration"] == "while_connected" for each in self.orders):
            super().close(order, reason)


@defect(
    "refusal-outlasts-the-halt",
    "Goes on refusing a group in which it once refused an order.",
    _DUTIES,
    ["AGAIN-003"],
    "BAXH15",
)
class RefusalOutlastsHalt(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        group = self.instruments[terms["instrument"]]["group"]
        if self.blotter.phases.get(group) == "halted":
            self.stuck = self.blotter, group
        if getattr(self, "stuck", None) == (self.blotter, group):
            raise Decline("refused", "the group is halted")
        return super().enter(session, ref, terms)


@defect("phases-never-go-back", "Ignores a phase that it has seen before.", _DUTIES, ["AGAIN-004"], "BAXH15")
class PhasesNeverGoBack(Blotter):
    heard: tuple[tuple[str, str], ...] = ()

    def set_phase(self, group: str, phase: str) -> None:
        if (group, phase) not in self.heard:
            self.heard += ((group, phase),)
            super().set_phase(group, phase)


@defect(
    "sail-one-forbidden-instrument",
    "Remembers the latest instrument's state.",
    _SAIL,
    ["AGAIN-005"],
    "BAXM15",
)
class OneForbidden(SailSession):
    def on_business(self, message: Message, request: Request | None) -> None:
        if message["type"] == "NI":
            self.instrument_states.clear()
        super().on_business(message, request)


@defect(
    "gz-keeps-last-filters",
    "A global cancel keeps each filter of the last that it does not set.",
    [*_SAIL, _COPY],
    ["AGAIN-006", "AGAIN-007"],
    "global cancel",
)
class KeepsLastFilters(GlobalCancelDesk):
    last: Json | None = None

    def filters(self, command: Json) -> Json:
        self.last = (self.last or {}) | {name: value for name, value in command.items() if value}
        return super().filters(self.last)


@defect(
    "pending-cancel-once",
    "Shows only its first pending cancellation.",
    (*MX, _COPY),
    ["AGAIN-008"],
    "order B",
)
class PendingOnce(Blotter):
    def mark_pending(self, order: Order, status: str) -> None:
        if not any(each.ended for each in self.orders):
            super().mark_pending(order, status)


@defect(
    "quotes-skips-unchanged",
    "Does not send the quotes that it sent last time, though they have traded or gone.",
    _SAIL,
    ["AGAIN-009", "AGAIN-010"],
    "its quotes",
)
class SkipsUnchanged(QuoteDesk):
    last: list[Json] | None = None

    def do_quote(self, command: Json) -> None:
        if self.last != command["sides"]:
            self.last = command["sides"]
            super().do_quote(command)


@defect(
    "quotes-one-in-flight", "Applies an answer to the latest quotes sent.", _SAIL, ["AGAIN-011"], "BAXM15"
)
class OneInFlight(QuoteDesk):
    def do_quote(self, command: Json) -> None:
        super().do_quote(command)
        for request in self.sent:
            self.sent[request] = command["sides"]


@defect("quotes-stay-pending", "A side that was once pending stays so.", _SAIL, ["AGAIN-012"], "pending")
class StayPending(QuoteDesk):
    pending = False

    def remove(self, quote: Quote, reason: str) -> None:
        self.pending |= reason == "pending"
        super().remove(quote, reason)

    def report(self, quote: Quote) -> Json:
        return super().report(quote) | {"pending_cancel": self.pending}


@defect("busts-need-an-order", "Ignores the bust of a quote's trade.", _SAIL, ["AGAIN-013"], "fill")
class BustsNeedAnOrder(Blotter):
    def bust(self, key: Hashable) -> None:
        if key in self.fills and self.fills[key].order:
            super().bust(key)


@defect(
    "busts-once",
    "Ignores every bust after its first strategy's.",
    [*_DUTIES, _COPY],
    ["AGAIN-014"],
    "fill",
)
class BustsOnce(Blotter):
    def bust(self, key: Hashable) -> None:
        if len(self.booked) - len(self.fills) < 3:
            super().bust(key)


@defect(
    "strategies-keep-old-legs", "Writes a strategy's legs over the last one's.", _SAIL, ["AGAIN-015"], "legs"
)
class KeepOldLegs(StrategyDesk):
    legs: tuple[Json, ...] = ()

    def do_create_strategy(self, command: Json) -> None:
        self.legs = *command["legs"], *self.legs[len(command["legs"]) :]
        super().do_create_strategy(command | {"legs": self.legs})


@defect(
    "crosses-keep-the-first-delay", "Every cross waits as the first did.", _DUTIES, ["AGAIN-016"], "delay"
)
class KeepFirstDelay(CrossDesk):
    def delay(self, job: Job) -> float | None:
        return super().delay(next(iter(self.jobs.values()), job))


@defect(
    "crosses-keep-consent",
    "One customer's consent serves for later crosses.",
    _DUTIES,
    ["AGAIN-017"],
    "consent",
)
class KeepConsent(CrossDesk):
    def check_consent(self, job: Job) -> None:
        if not self.jobs:
            super().check_consent(job)


@defect(
    "crosses-keep-the-guarantee", "One guarantee serves for later crosses.", _DUTIES, ["AGAIN-018"], "quote"
)
class KeepGuarantee(CrossDesk):
    def granted(self, job: Job) -> bool:
        return super().granted(next(iter(self.jobs.values())))


@defect(
    "blocks-keep-the-minimum",
    "Holds every block to the first one's minimum.",
    _DUTIES,
    ["AGAIN-019"],
    "5,000",
)
class KeepMinimum(BlockDesk):
    def minimums(self, block: Json) -> list[int]:
        return super().minimums(next(iter(self.blocks.values()), block))[:1] * len(block["orders"])


@defect(
    "records-export-appends", "Each export repeats the last one's rows.", _DUTIES, ["AGAIN-020"], "execution"
)
class ExportAppends(RecordDesk):
    exported: tuple[Json, ...] = ()

    def all_rows(self) -> list[Json]:
        self.exported += (*super().all_rows(),)
        return [*self.exported]


@defect(
    "records-keep-the-marker", "Marks every order after a cross as one.", _DUTIES, ["AGAIN-021"], "order C"
)
class KeepMarker(RecordDesk):
    def entered(self, order: Order, command: Json) -> None:
        super().entered(order, command)
        self.records[order.ref or ""].marker = max(each.marker for each in self.records.values())


@defect("moc-one-close", "Takes no on-close order once a close has passed.", TSX, ["DAY-005"], "refused")
class OneClose(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        if any(each.terms["type"].endswith("on_close") and each.filled for each in self.blotter.orders):
            raise Decline("refused", "the close has passed")
        return super().enter(session, ref, terms)


@defect(
    "feed-one-stock-stopped",
    "Shows one stock as halted or delayed at a time.",
    _FEED,
    ["AGAIN-022", "AGAIN-026"],
    "state",
)
class OneStockStopped(FeedSession):
    def on_status(self, stock: Json, fields: Fields) -> None:
        for other in self.stocks.values():
            other["state"] = "authorized"
        super().on_status(stock, fields)


@defect(
    "feed-amends-once",
    "Applies only its first bust or correction.",
    _FEED,
    ["AGAIN-023", "AGAIN-024"],
    "volume",
)
class AmendsOnce(FeedSession):
    amended = 0

    def on_trade(self, stock: Json, fields: Fields) -> None:
        amends = self.word(fields, "BusinessAction") == "busted" or "OrigTradeID" in fields
        self.amended += amends
        if not amends or self.amended == 1:
            super().on_trade(stock, fields)


@defect("feed-sixteen-pieces", "Joins a message of at most 16 pieces.", _FEED, ["AGAIN-025"], "volume")
class SixteenPieces(FeedSession):
    joined_at = 0

    def on_message(self, message: StampMessage) -> None:
        if self.last_packet - self.joined_at <= 16:
            super().on_message(message)
        self.joined_at = self.last_packet
