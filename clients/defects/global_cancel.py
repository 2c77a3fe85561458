"""Faults in sending a User Global Cancel, and in being on the receiving end of one."""

from mxcert.clients.reference.blotter import Blotter, Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.desks.global_cancel import GlobalCancelDesk
from mxcert.clients.reference.sail.session import SailLink
from mxcert.clients.variants import MX, defect
from mxcert.protocols.sail.layout import Message

_SENDERS = ("mx-sail", "mx-dropcopy")
_TOPIC = ["global-cancel"]


@defect(
    "gz-firm-means-own-trader", "Leaves its own trader id in a firm-wide cancel.", _SENDERS, _TOPIC, "TRD1"
)
class FirmMeansOwnTrader(GlobalCancelDesk):
    def filters(self, command: Json) -> Json:
        own = self.client.sessions[command["session"]].details["trader"]
        return super().filters(command) | {"trader": command.get("trader") or own}


@defect("gz-firm-padded-with-zeros", "Fills out the firm's id with zeros.", _SENDERS, _TOPIC, '0000"')
class FirmPaddedWithZeros(SailLink):
    def encode(self, code: str, values: Message) -> bytes:
        if code == "GZ":
            values = values | {"trader_id": values["trader_id"].ljust(8, "0")}
        return super().encode(code, values)


@defect(
    "gz-always-the-firm", "Cancels for the whole firm when asked for one trader.", _SENDERS, _TOPIC, '    "'
)
class AlwaysTheFirm(GlobalCancelDesk):
    def filters(self, command: Json) -> Json:
        return super().filters(command) | {"trader": ""}


@defect(
    "gz-instrument-without-group", "Names an instrument but not its group.", _SENDERS, _TOPIC, "every group"
)
class InstrumentWithoutGroup(GlobalCancelDesk):
    def filters(self, command: Json) -> Json:
        return super().filters(command) | {"group": command.get("group") or ""}


@defect("gz-always-everything", "Sends the cancel type All, whatever is asked.", _SENDERS, _TOPIC, "type all")
class AlwaysEverything(GlobalCancelDesk):
    def filters(self, command: Json) -> Json:
        return super().filters(command) | {"cancel_type": "all"}


@defect("gz-cuts-account-list", "Drops the account types that do not fit.", _SENDERS, _TOPIC, "leaves out")
class CutsAccountList(GlobalCancelDesk):
    def account_lists(self, account_types: list[str], room: int) -> list[list[str]]:
        return [account_types[:room]]


@defect("gz-seven-account-types", "Loses the last of eight account types.", _SENDERS, _TOPIC, "leaves out")
class SevenAccountTypes(GlobalCancelDesk):
    def account_lists(self, account_types: list[str], room: int) -> list[list[str]]:
        return [each[: room - 1] for each in super().account_lists(account_types, room)]


@defect(
    "gz-plain-accounts-only",
    "Takes insiders and shareholders for plain accounts.",
    _SENDERS,
    _TOPIC,
    "also cancels",
)
class PlainAccountsOnly(GlobalCancelDesk):
    def account_lists(self, account_types: list[str], room: int) -> list[list[str]]:
        plain = [each.removeprefix("insider_").removeprefix("shareholder_") for each in account_types]
        return super().account_lists([*dict.fromkeys(plain)], room)


@defect(
    "gz-presumes-success", "Shows a global cancel as accepted once sent.", _SENDERS, _TOPIC, "got accepted"
)
class PresumesSuccess(GlobalCancelDesk):
    def do_global_cancels(self, command: Json) -> Json:
        return {"requests": [{"ref": ref, "status": "accepted"} for ref in self.sent]}


@defect(
    "gz-closes-orders-on-sending",
    "Closes its orders as it sends a global cancel.",
    ["mx-sail"],
    _TOPIC,
    "0 open",
)
class ClosesOrdersOnSending(GlobalCancelDesk):
    def do_global_cancel(self, command: Json) -> None:
        super().do_global_cancel(command)
        for order in self.blotter.orders:
            self.blotter.close(order, "supervisor")


@defect("gz-victim-stays-open", "Ignores a cancellation that it did not ask for.", MX, _TOPIC, "got open")
class VictimStaysOpen(Blotter):
    def close(self, order: Order, reason: str | None) -> None:
        if reason not in (None, "supervisor"):
            super().close(order, reason)


@defect(
    "gz-victim-closes-all", "Takes one supervisor's cancel for the end of every order.", MX, _TOPIC, "0 open"
)
class VictimClosesAll(Blotter):
    def close(self, order: Order, reason: str | None) -> None:
        for each in self.orders if reason in (None, "supervisor") else [order]:
            super().close(each, reason)


@defect("gz-pending-is-final", "Closes an order whose cancellation is pending.", MX, _TOPIC, "pending cancel")
class PendingIsFinal(Blotter):
    def mark_pending(self, order: Order, status: str) -> None:
        if status == "pending_cancel":
            self.close(order, "supervisor")
        else:
            super().mark_pending(order, status)
