"""Other safe ways to answer a FIX message that is wrong or out of turn."""

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.fix.checks import Objection
from mxcert.clients.reference.fix.orders import FixOrders
from mxcert.clients.reference.fix.session import LOGOUT, REJECT, FixSession, Sent
from mxcert.clients.reference.fix.wire import Message, Pairs, utc_now
from mxcert.clients.variants import FIX, quirk


@quirk("fix-says-nothing", "Hangs up with no logout, and drops an invalid message with no reject.", FIX)
class SaysNothing(FixSession):
    def reject(self, message: Message, objection: Objection) -> None:
        pass

    def end(self, why: str) -> None:
        self.hang_up()


@quirk("fix-ignores-strangers", "Takes a misaddressed message for a garbled one.", FIX)
class IgnoresStrangers(FixSession):
    def on_untrusted(self, message: Message, objection: Objection) -> None:
        if not self.logged_on:
            super().on_untrusted(message, objection)


@quirk("fix-keeps-nothing-beyond-a-gap", "Drops what follows a gap, and has it all sent again.", FIX)
class KeepsNothing(FixSession):
    def on_gap(self, number: int, message: Message) -> None:
        super().on_gap(number, message)
        self.early.clear()


@quirk("fix-recovers-before-leaving", "Asks for what is missing before it confirms a logout.", FIX)
class RecoversBeforeLeaving(FixSession):
    def sequence(self, message: Message) -> None:
        if message[35] == LOGOUT and self.logged_on and not self.leaving and int(message[34]) > self.next_in:
            self.ask_for_resend(int(message[34]) - 1)
            self.early[int(message[34])] = message
        else:
            super().sequence(message)

    def act(self, message: Message) -> None:
        (self.on_logout if message[35] == LOGOUT else super().act)(message)


@quirk("fix-resends-rejects", "Repeats its session rejects in a replay.", FIX)
class ResendsRejects(FixSession):
    def send(self, kind: str, body: Pairs) -> int:
        if kind != REJECT:
            return super().send(kind, body)
        number, time = self.next_out, utc_now()
        self.next_out, self.sent[number] = number + 1, Sent(kind, body, time)
        self.write(self.encode(self.header(kind, number, time) + body))
        return number


@quirk(
    "fix-one-logon-a-connection",
    "Takes a reset in the answer to its logon as agreed, and goes on from 2.",
    FIX,
)
class OneLogon(FixSession):
    def on_reset(self) -> None:
        if self.logged_on:
            super().on_reset()
        else:
            self.next_in, self.next_out, self.sent = 1, 2, {}


@quirk(
    "fix-numbers-while-logging-on",
    "Numbers an order that it is given while its logon is unanswered, and sends it when asked for the gap.",
    FIX,
)
class NumbersWhileLoggingOn(FixOrders):
    held: tuple[Order, ...] = ()
    muted = False

    def require_logon(self) -> None:
        pass

    def enter(self, order: Order) -> None:
        if self.socket:
            super().enter(order)
        else:
            self.held += (order,)

    def log_on(self, reset: bool) -> None:
        super().log_on(reset)
        held, self.held, self.muted = self.held, (), True
        for order in held:
            super().enter(order)
        self.muted = False

    def write(self, data: bytes) -> None:
        if not self.muted:
            super().write(data)
