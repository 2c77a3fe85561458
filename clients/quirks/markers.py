"""Correct clients that go about markers and client identifiers in other ways."""

from functools import partial

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.fix.tsx import TsxFixSession
from mxcert.clients.reference.fix.tsx_markers import marker_fields
from mxcert.clients.reference.fix.wire import Pairs
from mxcert.clients.reference.session import Session
from mxcert.clients.variants import quirk

_quirk = partial(quirk, kinds=["tsx-fix"], edition="current")


@_quirk("insists-on-identifiers", "Refuses a customer's order that names no customer.")
class InsistsOnIdentifiers(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        for_customer = terms["account_type"] in ("client", "insider_client", "shareholder_client")
        if for_customer and not terms.keys() & {"customer_account", "customer_lei", "dealer_lei"}:
            raise Decline("refused", "a customer's order needs a client identifier")
        return super().enter(session, ref, terms)


@_quirk("identifies-by-itself", "Declares no identifiers, but gives every order its one customer's.")
class IdentifiesByItself(ReferenceClient):
    def do_hello(self, command: Json) -> Json:
        declared = [each for each in self.capabilities if each != "client-identifiers"]
        return super().do_hello(command) | {"capabilities": declared}

    def do_enter(self, command: Json) -> None:
        super().do_enter(command | {"customer_account": "HOUSE77", "origination": "direct_access"})


@_quirk("states-every-marker", "Lets exempt overrule short, says 'no arrangement', and marks its cancels.")
class StatesEveryMarker(TsxFixSession):
    def enter(self, order: Order) -> None:
        if order.terms.get("short_marking_exempt"):
            self.blotter.amend(order, {"short": False})
        super().enter(order)

    def venue_fields(self, terms: Json) -> Pairs:
        return super().venue_fields(terms) + ([] if terms.get("routing_arrangement") else [(2883, "0")])

    def cancel_fields(self, order: Order) -> Pairs:
        return [*super().cancel_fields(order), *marker_fields(order.terms)]
