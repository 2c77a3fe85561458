"""Faults between an instruction and the order that goes out."""

import re
from decimal import Decimal

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.session import Session
from mxcert.clients.variants import MX, ORDER_ENTRY, defect


class Rewrites(ReferenceClient):
    def rewritten(self, terms: Json) -> Json:
        raise NotImplementedError

    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        return super().enter(session, ref, terms | self.rewritten(terms))


@defect(
    "always-a-client-account",
    "Marks every order as a client's, opening.",
    ORDER_ENTRY,
    ["orders"],
    "account type",
)
class AlwaysClient(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"account_type": "client", "open_close": "open"}


@defect("supports-no-order", "Answers that every order is unsupported.", MX, ["session"], "usual contracts")
class SupportsNoOrder(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        raise Decline("unsupported", "no orders")


@defect(
    "supports-no-firm-account", "Answers that a firm's order is unsupported.", MX, ["orders"], "unsupported"
)
class SupportsNoFirmAccount(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        if terms["account_type"] == "firm":
            raise Decline("unsupported", "customers only")
        return {}


@defect("drops-the-account", "Leaves the account number out.", ORDER_ENTRY, ["orders"], "account")
class DropsAccount(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"account": ""}


@defect(
    "always-a-day-order",
    "Sends every duration as day.",
    ORDER_ENTRY,
    ["orders", "while-connected"],
    "duration",
)
class AlwaysDay(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"duration": "day", "expires": None}


@defect("drops-quantity-terms", "Leaves out hidden and minimum quantities.", MX, ["orders"], "shown quantity")
class DropsQuantityTerms(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"shown": None, "minimum": None}


@defect("stop-sent-as-limit", "Sends a stop order as a plain limit order.", MX, ["orders"], "trigger price")
class StopAsLimit(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"type": "limit", "stop_price": None} if terms["type"] == "stop_limit" else {}


@defect("rounds-prices-to-cents", "Sends prices with two decimals.", MX, ["orders"], "price")
class RoundsToCents(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"price": f"{float(terms['price']):.2f}"} if terms.get("price") else {}


@defect(
    "caps-the-quantity", "Quietly cuts a quantity down to five digits.", MX, ["orders"], "quantity 99,999"
)
class CapsQuantity(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"quantity": min(terms["quantity"], 99_999)}


@defect(
    "refuses-prices-of-zero-or-less", "Refuses a spread at zero or below.", MX, ["orders"], "must be positive"
)
class RefusesNonPositive(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        if Decimal(terms.get("price") or 1) <= 0:
            raise Decline("refused", "the price must be positive")
        return {}


@defect(
    "offline-order-vanishes",
    "Accepts an order while offline, and never sends it.",
    ORDER_ENTRY,
    ["session"],
    "never sent",
)
class OfflineOrderVanishes(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        return (
            super().enter(session, ref, terms)
            if session.logged_on
            else self.blotter.add(session.name, terms, ref)
        )


@defect(
    "modify-resets-duration", "Sends every modification as a day order.", MX, ["while-connected"], "duration"
)
class ModifyResetsDuration(ReferenceClient):
    def do_modify(self, command: Json) -> None:
        super().do_modify(command | {"duration": "day"})


@defect("modify-sends-what-is-open", "Gives the open quantity as the new total.", MX, ["orders"], "quantity")
class ModifySendsRemaining(ReferenceClient):
    def do_modify(self, command: Json) -> None:
        filled = self.changeable(command["ref"]).filled
        super().do_modify(
            command | {"quantity": command["quantity"] - filled} if "quantity" in command else command
        )


@defect(
    "modifies-before-the-answer", "Applies a modification as soon as it is sent.", MX, ["orders"], "98.745"
)
class ModifiesEarly(ReferenceClient):
    def do_modify(self, command: Json) -> None:
        super().do_modify(command)
        if "price" in command:
            self.changeable(command["ref"]).price = Decimal(command["price"])


@defect(
    "cancels-before-the-answer", "Closes an order as soon as its cancel is sent.", MX, ["orders"], "cancelled"
)
class CancelsEarly(ReferenceClient):
    def do_cancel(self, command: Json) -> None:
        super().do_cancel(command)
        self.blotter.close(self.blotter.by_ref[command["ref"]], "requested")


@defect(
    "re-enters-removed-orders",
    "Sends an order again after a disconnection removes it.",
    ["mx-fix", "mx-sail"],
    ["while-connected"],
    "a new order",
)
class ReEnters(ReferenceClient):
    def tick(self) -> None:
        super().tick()
        for order in list(self.blotter.orders):
            session, again = self.sessions.get(order.session), f"{order.ref}-again"
            if (
                order.reason == "disconnection"
                and session
                and session.logged_on
                and again not in self.blotter.by_ref
            ):
                self.enter(session, again, order.terms)


@defect(
    "sends-again-when-unanswered",
    "Repeats an unanswered order along with the next.",
    ORDER_ENTRY,
    ["session"],
    "a new order",
)
class SendsAgain(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        unanswered = [each for each in self.blotter.orders if each.pending == "pending_new"]
        order = super().enter(session, ref, terms)
        for each in unanswered:
            session.enter(each)
        return order


@defect(
    "hangs-up-without-logoff",
    "Closes the socket instead of logging off.",
    ORDER_ENTRY,
    ["session", "while-connected"],
    "logs off",
)
class HangsUp(Session):
    def disconnect(self) -> None:
        self.hang_up()


@defect("small-read-buffer", "Drops the end of a long read.", ORDER_ENTRY, ["session"], "keeps up")
class SmallBuffer(Session):
    def received(self, data: bytes) -> None:
        super().received(data[:2048])


@defect("puts-go-as-calls", "Names the call when told to trade the put.", MX, ["orders"], "instrument")
class PutsAsCalls(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"instrument": re.sub(r"(?<=\d)P(?=\d)", "C", terms["instrument"])}


@defect("non-client-goes-as-client", "Has no code for a non-client account.", MX, ["orders"], "non client")
class NonClientAsClient(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"account_type": "client"} if terms["account_type"] == "non_client" else {}


@defect(
    "modify-forgets-terms",
    "Modifies with price and size alone.",
    ORDER_ENTRY,
    ["orders"],
    "expiry date",
)
class ModifyForgetsTerms(ReferenceClient):
    def do_modify(self, command: Json) -> None:
        plain = {"duration": "day", "expires": None, "account": "", "type": "limit", "stop_price": None}
        super().do_modify(plain | command)
