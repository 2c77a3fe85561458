"""The other correct ways with a request that cannot simply be sent and answered."""

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.variants import ORDER_ENTRY, quirk
from mxcert.protocols.sail.layout import Message

SAIL = ("mx-sail",)
_PENDING = {"modify": "pending_modify", "cancel": "pending_cancel"}


class ShowsPending(ReferenceClient):
    """A base for clients that mark an order as soon as they send a change or a cancel."""

    def send(self, order: Order, command: Json) -> None:
        (super().do_modify if command["cmd"] == "modify" else super().do_cancel)(command)
        self.blotter.mark_pending(order, _PENDING[command["cmd"]])

    def take(self, order: Order, command: Json) -> None:
        self.send(order, command)

    def online(self, order: Order) -> bool:
        return self.sessions[order.session].logged_on

    def do_modify(self, command: Json) -> None:
        order = self.blotter.by_ref.get(command["ref"])
        if order is None or not order.live:
            raise Decline("refused", "the order is not live")
        self.take(order, command)

    do_cancel = do_modify


class Holds(ShowsPending):
    held: tuple[tuple[Order, Json], ...] = ()

    def take(self, order: Order, command: Json) -> None:
        self.held += ((order, command),)
        self.tick()

    def tick(self) -> None:
        super().tick()
        if self.held and self.online(self.held[0][0]) and self.is_due(self.held[0][0]):
            (order, command), self.held = self.held[0], self.held[1:]
            if order.live:
                self.release(order, command)

    def is_due(self, order: Order) -> bool:
        return not order.pending

    def release(self, order: Order, command: Json) -> None:
        self.send(order, command)

    def do_end(self, command: Json) -> None:
        self.held = ()
        super().do_end(command)


@quirk("holds-requests", "Keeps a change or a cancel until it is on line and has every answer.", ORDER_ENTRY)
class HoldsRequests(Holds):
    def take(self, order: Order, command: Json) -> None:
        if self.online(order) and not order.pending and not self.held:
            self.send(order, command)
        else:
            super().take(order, command)


@quirk("one-request-at-a-time", "Refuses to change or cancel an order that awaits an answer.", ORDER_ENTRY)
class OneAtATime(ShowsPending):
    def take(self, order: Order, command: Json) -> None:
        if order.pending:
            raise Decline("refused", "an earlier request awaits its answer")
        self.send(order, command)


@quirk("gives-up-offline-requests", "Shows an offline request as pending, until the next logon.", ORDER_ENTRY)
class GivesUpOffline(Holds):
    def take(self, order: Order, command: Json) -> None:
        if self.online(order):
            self.send(order, command)
        else:
            self.blotter.mark_pending(order, _PENDING[command["cmd"]])
            super().take(order, command)

    def is_due(self, order: Order) -> bool:
        return True

    def release(self, order: Order, command: Json) -> None:
        self.blotter.refuse_change(order)


@quirk("sail-resends-lost-requests", "Sends again what the exchange says that it never took.", SAIL)
class ResendsLost(SailSession):
    def resume_after(self, number: int) -> None:
        self.last_number = number
        for request in [self.unanswered.pop(each) for each in [*self.unanswered] if each > number]:
            self.send(request)


@quirk("sail-hangs-up-on-an-error", "Logs on afresh after a technical error.", SAIL)
class HangsUpOnError(SailSession):
    def on_technical(self, message: Message) -> None:
        if message["type"] == "TE" and self.logged_on:
            self.recover()
        else:
            super().on_technical(message)


@quirk(
    "sail-awaits-its-instruction", "Holds a new order until its disconnection instruction is answered.", SAIL
)
class WaitsForTheInstruction(SailSession):
    behind: list[Order] | None = None

    def do_cancel_quotes_on_disconnection(self, command: Json) -> None:
        super().do_cancel_quotes_on_disconnection(command)
        self.behind = []

    def enter(self, order: Order) -> None:
        if self.behind is None:
            super().enter(order)
        else:
            self.behind.append(order)

    def on_technical(self, message: Message) -> None:
        super().on_technical(message)
        if message["type"] != "TH":
            orders, self.behind = self.behind or [], None
            for order in orders:
                self.enter(order)
