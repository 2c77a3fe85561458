"""Correct clients that lack some terms, or that treat an order's later life in another way."""

from collections.abc import Hashable

from mxcert.clients.reference.blotter import Blotter, Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.session import Session
from mxcert.clients.variants import ORDER_ENTRY, quirk


@quirk("lacks-some-terms", "Has no icebergs, no insiders' accounts and no change of duration.", ORDER_ENTRY)
class LacksTerms(ReferenceClient):
    def answer(self, command: Json) -> Json:
        lacking = command.get("shown") or command.get("account_type", "").startswith("insider")
        if (command["cmd"] == "enter" and lacking) or (command["cmd"] == "modify" and "duration" in command):
            raise Decline("unsupported", "it has no such term")
        return super().answer(command)


@quirk("refuses-some-pairs", "Refuses a market order that would outlast the day.", ORDER_ENTRY)
class RefusesPairs(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        if terms["type"] == "market" and terms["duration"].startswith("good_till"):
            raise Decline("refused", "a market order lasts a day at most")
        return super().enter(session, ref, terms)


@quirk(
    "changes-the-rest-as-a-limit",
    "Changes what is left of a market order at the price it was given.",
    ORDER_ENTRY,
)
class RestIsLimit(ReferenceClient):
    def do_modify(self, command: Json) -> None:
        order = self.changeable(command["ref"])
        if order.terms["type"] == "market" and order.price is not None:
            order.terms = order.terms | {"type": "limit", "price": f"{order.price:f}"}
        if command.get("quantity", order.filled + 1) <= order.filled:
            raise Decline("refused", "that much has traded already")
        super().do_modify(command)


@quirk("bust-reopens", "Takes a busted quantity to go back into a live order.", ORDER_ENTRY)
class BustReopens(Blotter):
    def bust(self, key: Hashable) -> None:
        fill = self.fills.get(key)
        if fill and fill.order and fill.order.live and not fill.leg:
            fill.order.remaining += fill.quantity
        super().bust(key)
