"""Unusual but correct ways of quoting, and of sending a User Global Cancel."""

from decimal import Decimal

from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.desks.global_cancel import GlobalCancelDesk
from mxcert.clients.reference.desks.quotes import QuoteDesk
from mxcert.clients.reference.desks.strategies import StrategyDesk
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.variants import quirk

_SAIL = ("mx-sail",)


@quirk("quotes-by-difference", "Sends one side a message, as a difference, in a shorter layout.", _SAIL)
class ByDifference(QuoteDesk):
    def do_quote(self, command: Json) -> None:
        standing = {(each.instrument["symbol"], each.side): each.remaining for each in self.quotes.values()}
        for side in command["sides"]:
            entry = side
            if old := standing.get((side["instrument"], side["side"])):
                entry = side | {"sign": "-" if side["quantity"] < old else "+"}
                entry["quantity"] = abs(side["quantity"] - old)
            self.sent[self.session(command, SailSession).bulk_quote(command["group"], [entry], "QK")] = [side]


@quirk("quotes-checked-locally", "Leaves out a side of a future that is priced between ticks.", _SAIL)
class CheckedLocally(QuoteDesk):
    def do_quote(self, command: Json) -> None:
        super().do_quote(command | {"sides": [side for side in command["sides"] if self.on_tick(side)]})

    def on_tick(self, side: Json) -> bool:
        instrument = self.client.instruments[side["instrument"]]
        return instrument["kind"] != "future" or not Decimal(side.get("price") or 0) % Decimal(
            instrument["tick"]
        )


@quirk("gz-one-account-type-each", "Sends a global cancel for each account type in turn.", _SAIL)
class OneAccountTypeEach(GlobalCancelDesk):
    def account_lists(self, account_types: list[str], room: int) -> list[list[str]]:
        return super().account_lists(account_types, 1)


@quirk("gz-refuses-locally", "Refuses a global cancel that is invalid, or too long for one request.", _SAIL)
class RefusesLocally(GlobalCancelDesk):
    def do_global_cancel(self, command: Json) -> None:
        firm = self.client.sessions[command["session"]].details["firm"]
        groups = {None, *(each["group"] for each in self.client.instruments.values())}
        if command.get("group") not in groups or not (command.get("trader") or firm).startswith(firm):
            raise Decline("refused", "no such group, or no such trader in the firm")
        super().do_global_cancel(command)

    def account_lists(self, account_types: list[str], room: int) -> list[list[str]]:
        if len(account_types) > room:
            raise Decline("refused", f"at most {room} account types")
        return [account_types]


@quirk("one-strategy-at-a-time", "Refuses to create a strategy while another awaits its answer.", ["mx-sail"])
class OneStrategyAtATime(StrategyDesk):
    def do_create_strategy(self, command: Json) -> None:
        if any(each.status == "pending" for each in self.symbols):
            raise Decline("refused", "an earlier strategy awaits its answer")
        super().do_create_strategy(command)
