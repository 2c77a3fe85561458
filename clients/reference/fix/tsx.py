"""TSX's FIX dialect."""

from typing import ClassVar

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.fix.orders import FixOrders, code
from mxcert.clients.reference.fix.tsx_markers import marker_fields
from mxcert.clients.reference.fix.wire import Pairs

_ACCOUNT_TYPES = {"client": "CL", "non_client": "NC", "firm": "IN", "pro": "MP"}
_REGULATED = {"insider": "IA", "shareholder": "SS"}
_SELF_TRADE = {
    "cancel_newest": "NM",
    "cancel_oldest": "OM",
    "decrement": "DM",
    "manage": "EM",
    "no_trade": "XM",
}
_PEGS = {"midpoint": "M", "primary_peg": "R", "market_peg": "P", "minimum_improvement": "x"}
_DARK_ONLY = {"seek_inside": "1", "seek_at_quote": "2", "provide": "4"}


class TsxFixSession(FixOrders):
    kind = "tsx-fix"
    types: ClassVar = FixOrders.types | {"market_on_close": "5", "limit_on_close": "B"}
    durations: ClassVar = FixOrders.durations | {"fill_or_kill": "4"}

    def instrument_fields(self, symbol: str) -> Pairs:
        return [(55, symbol)]

    def venue_fields(self, terms: Json) -> Pairs:
        marker, _, plain = terms["account_type"].partition("_")
        account_type = plain if marker in _REGULATED else terms["account_type"]
        fields: Pairs = [(21, "1"), (6750, code(_ACCOUNT_TYPES, account_type)), self._user()]
        if marker in _REGULATED:
            fields.append((6763, _REGULATED[marker]))
        if terms.get("shown"):
            fields.append((111, terms["shown"]))
        if terms.get("anonymous"):
            fields.append((6761, "Y"))
        if terms.get("dark"):
            fields.append((7726, "Y"))
        if terms.get("dark") in _PEGS:
            fields.append((7723, _PEGS[terms["dark"]]))
        if terms.get("peg_offset"):
            fields.append((211, terms["peg_offset"]))
        if terms.get("interaction_size"):
            fields.append((6793, terms["interaction_size"]))
        if terms.get("dark_only"):
            fields.append((7731, code(_DARK_ONLY, terms["dark_only"])))
        if terms.get("self_trade"):
            fields += [(7713, code(_SELF_TRADE, terms["self_trade"])), (7714, terms["self_trade_key"])]
        return fields + marker_fields(terms)

    def cancel_fields(self, order: Order) -> Pairs:
        return [*super().cancel_fields(order), self._user()]

    def _user(self) -> tuple[int, object]:
        return 6751, self.details["trader"]
