"""Unusual but correct behaviour on any protocol."""

from collections import deque
from contextlib import suppress
from decimal import Decimal
from time import monotonic, sleep

from mxcert.clients.reference.blotter import Blotter, Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.session import Session
from mxcert.clients.variants import ORDER_ENTRY, TSX, quirk


@quirk("slow", "Takes a while over every answer.")
class Slow(ReferenceClient):
    def answer(self, command: Json) -> Json:
        sleep(0.005)
        return super().answer(command)


@quirk("lagging-records", "Its screen shows a change only some time after the session has seen it.")
class Lagging(ReferenceClient):
    def do_begin(self, command: Json) -> None:
        super().do_begin(command)
        self.snapshots = deque([(0.0, super().do_state(command))])

    def do_state(self, command: Json) -> Json:
        self.snapshots.append((monotonic() + 0.01, super().do_state(command)))
        while len(self.snapshots) > 1 and self.snapshots[1][0] <= monotonic():
            self.snapshots.popleft()
        return self.snapshots[0][1]


@quirk("split-writes", "Writes each message in small pieces.")
class SplitWrites(Session):
    def write(self, data: bytes) -> None:
        for start in range(0, len(data), 37):
            super().write(data[start : start + 37])
            sleep(0.0001)


@quirk("reconnects", "Reconnects by itself after losing the line.")
class Reconnects(Session):
    tried = 0.0

    def tick(self) -> None:
        super().tick()
        if self.wanted and not self.socket and monotonic() - self.tried > 0.6:
            self.tried = monotonic()
            with suppress(Decline):
                self.connect()


@quirk("refuses-locally", "Refuses a bad order itself instead of sending it.", ORDER_ENTRY)
class RefusesLocally(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        instrument = self.instruments.get(terms["instrument"], {})
        fixed_tick = instrument.get("kind") == "future"
        if fixed_tick and Decimal(terms.get("price") or 0) % Decimal(instrument["tick"]):
            raise Decline("refused", "the price is between ticks")
        if fixed_tick and terms["quantity"] > 99_999:
            raise Decline("refused", "the quantity is too large")
        if terms.get("expires", "9") < f"{self.now:%Y-%m-%d}":
            raise Decline("refused", "the expiry date has passed")
        return super().enter(session, ref, terms)

    def changeable(self, ref: str) -> Order:
        order = super().changeable(ref)
        group = self.instruments.get(order.terms["instrument"], {}).get("group", "")
        if self.blotter.phases.get(group) in ("no_cancel", "closed"):
            raise Decline("refused", "the market takes no changes now")
        return order


@quirk("queues-offline", "Holds an order during an outage, and sends it after the next logon.", ORDER_ENTRY)
class QueuesOffline(ReferenceClient):
    queued: tuple[Order, ...] = ()

    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        if session.logged_on:
            return super().enter(session, ref, terms)
        self.queued += (self.blotter.add(session.name, terms, ref),)
        return self.queued[-1]

    def tick(self) -> None:
        super().tick()
        if self.queued and self.sessions[self.queued[0].session].logged_on:
            self.sessions[self.queued[0].session].enter(self.queued[0])
            self.queued = self.queued[1:]

    def do_end(self, command: Json) -> None:
        self.queued = ()
        super().do_end(command)


@quirk("shows-its-own-pending", "Shows a change as pending from the moment that it is sent.", ORDER_ENTRY)
class OwnPending(ReferenceClient):
    def do_modify(self, command: Json) -> None:
        super().do_modify(command)
        self.blotter.mark_pending(self.blotter.by_ref[command["ref"]], "pending_modify")

    def do_cancel(self, command: Json) -> None:
        super().do_cancel(command)
        self.blotter.mark_pending(self.blotter.by_ref[command["ref"]], "pending_cancel")


@quirk("padded-reports", "Reports prices with six decimals, and its lists newest first.")
class PaddedReports(Blotter):
    def price_text(self, price: Decimal) -> str:
        return f"{price:.6f}"

    def report(self) -> Json:
        return {name: items[::-1] for name, items in super().report().items()}


@quirk("no-notice-orders", "Has no While Connected, dark or on-close orders.", ORDER_ENTRY)
class NoNoticeOrders(ReferenceClient):
    def lacks(self, terms: Json) -> bool:
        special = terms.get("duration") == "while_connected" or terms.get("type", "").endswith("on_close")
        return special or "dark" in terms

    def answer(self, command: Json) -> Json:
        if command.get("cmd") in ("enter", "modify") and self.lacks(command):
            raise Decline("unsupported", "no such order")
        return super().answer(command)


@quirk("no-limit-on-close", "Has market-on-close orders, but no limit-on-close orders.", TSX)
class NoLimitOnClose(NoNoticeOrders):
    def lacks(self, terms: Json) -> bool:
        return terms.get("type") == "limit_on_close"


@quirk(
    "marks-short-by-itself", "Declares no short sales, but marks a sale short when it holds no shares.", TSX
)
class MarksShortByItself(ReferenceClient):
    def do_hello(self, command: Json) -> Json:
        return super().do_hello(command) | {
            "capabilities": [each for each in self.capabilities if each != "short-sales"]
        }

    def do_enter(self, command: Json) -> None:
        equity = self.instruments[command["instrument"]]["kind"] == "equity"
        uncovered = self.blotter.positions()[command["instrument"]] < command["quantity"]
        super().do_enter(command | {"short": equity and command["side"] == "sell" and uncovered})
