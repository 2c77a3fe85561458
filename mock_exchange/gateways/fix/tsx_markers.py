"""Reads TSX's regulatory markers and client identifiers. Their tags are the assumption tsx.marker_tags."""

from typing import Any

from mxcert.protocols.fix.dialect import FixDialect
from mxcert.protocols.fix.parser import Fields
from mxcert.protocols.vocabulary import Origination

_IDENTIFIERS = {
    "CustomerAccount": "customer_account",
    "CustomerLEI": "customer_lei",
    "DealerLEI": "dealer_lei",
    "AlgorithmID": "algorithm_id",
}
MARKER_FIELDS = frozenset({*_IDENTIFIERS, "ShortMarkingExempt", "OrderOrigination", "RoutingArrangement"})
_ORIGINATIONS: dict[str | None, Origination] = {each.value: each for each in Origination}


def marker_terms(fields: Fields, dialect: FixDialect) -> dict[str, Any]:
    def word(name: str) -> str | None:
        return dialect.words[name].get(fields[name]) if name in fields else None

    return {
        **{term: fields.get(name, "") for name, term in _IDENTIFIERS.items()},
        "short_marking_exempt": word("ShortMarkingExempt") == "exempt",
        "origination": _ORIGINATIONS.get(word("OrderOrigination")),
        "routing_arrangement": word("RoutingArrangement") == "routing_arrangement",
    }
