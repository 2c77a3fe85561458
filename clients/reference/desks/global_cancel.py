"""The risk manager's User Global Cancel. Orders close only as the exchange reports each one."""

from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.desk import DeskHost
from mxcert.clients.reference.sail.session import Request, SailLink
from mxcert.clients.reference.sail_desk import SailDesk


class GlobalCancelDesk(SailDesk):
    capability = "global-cancel"

    def __init__(self, client: DeskHost) -> None:
        super().__init__(client)
        self.sent: dict[str, list[Request]] = {}

    def filters(self, command: Json) -> Json:
        instrument = self.client.instruments[command["instrument"]] if command.get("instrument") else {}
        return {
            "cancel_type": command["cancel_type"],
            "trader": command.get("trader") or "",
            "group": instrument.get("group") or command.get("group") or "",
            "code": instrument.get("code", ""),
        }

    def account_lists(self, account_types: list[str], room: int) -> list[list[str]]:
        """There are more account types than one request has room for."""
        return [account_types[first : first + room] for first in range(0, len(account_types), room)] or [[]]

    def do_global_cancel(self, command: Json) -> None:
        link = self.session(command, SailLink)
        lists = self.account_lists(command.get("account_types", []), link.codec.width("GZ", "account_types"))
        filters = self.filters(command)
        self.sent[command["ref"]] = [link.global_cancel(**filters, account_types=each) for each in lists]

    def do_global_cancels(self, command: Json) -> Json:
        worst_first = ("rejected", "pending", "accepted")
        return {
            "requests": [
                {"ref": ref, "status": min((part.status for part in parts), key=worst_first.index)}
                for ref, parts in self.sent.items()
            ]
        }
