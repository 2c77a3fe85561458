"""TSX's regulatory markers and client identifiers, as FIX fields."""

from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.fix.orders import code
from mxcert.clients.reference.fix.wire import Pairs

IDENTIFIERS = {"customer_account": 8025, "algorithm_id": 8026, "customer_lei": 8027, "dealer_lei": 8028}
_ORIGINATIONS = {"direct_access": "5", "foreign_dealer": "6", "execution_only": "7"}


def marker_fields(terms: Json) -> Pairs:
    fields: Pairs = [(tag, terms[name]) for name, tag in IDENTIFIERS.items() if terms.get(name)]
    if terms.get("origination"):
        fields.append((1724, code(_ORIGINATIONS, terms["origination"])))
    if terms.get("routing_arrangement"):
        fields.append((2883, "1"))
    if terms.get("short_marking_exempt"):
        if terms.get("short"):
            raise Decline("refused", "a short-marking exempt order is never marked short")
        fields.append((7729, "0"))
    return fields
