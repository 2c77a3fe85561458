"""Faults in regulatory markers and client identifiers."""

from collections.abc import Callable
from functools import partial

from mxcert.clients.defects.instructions import Rewrites
from mxcert.clients.reference.blotter import Blotter
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.fix.tsx import TsxFixSession
from mxcert.clients.reference.fix.tsx_markers import IDENTIFIERS
from mxcert.clients.reference.fix.wire import Pairs
from mxcert.clients.variants import defect

_EXEMPT = "short_marking_exempt"
_NO_IDENTIFIERS: Json = dict.fromkeys(IDENTIFIERS)
_UNMARKED, _BOTH, _LOST = "got short-marking exempt no", "got short sale yes", "encrypted LEI none"
_exempt = partial(defect, kinds=["tsx-fix"], topics=["needs:short-marking-exempt"], edition="current")
_identifier = partial(defect, kinds=["tsx-fix"], topics=["needs:client-identifiers"], edition="current")


@_exempt("exempt-never-marked", "Sends an exempt order as a plain one.", words=_UNMARKED)
class NeverMarked(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {_EXEMPT: False}


@_exempt("exempt-on-sales-only", "Marks an exempt account's sales, and not its purchases.", words=_UNMARKED)
class SalesOnly(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {_EXEMPT: False} if terms["side"] == "buy" else {}


@_exempt("exempt-marker-sticks", "Marks every order after an exempt one.", words="exempt yes")
class MarkerSticks(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {_EXEMPT: True} if any(order.terms.get(_EXEMPT) for order in self.blotter.orders) else {}


@_exempt("exempt-lost-on-change", "Leaves the exempt marker out of a change.", words=_UNMARKED)
class ExemptLostOnChange(ReferenceClient):
    def do_modify(self, command: Json) -> None:
        super().do_modify(command | {_EXEMPT: False})


@_exempt("exempt-lost-on-restart", "Does not save the exempt marker.", words=_UNMARKED)
class ExemptLostOnRestart(Blotter):
    def restart(self) -> None:
        for order in self.orders:
            self.amend(order, {_EXEMPT: False})


@_exempt("exempt-sale-also-short", "Marks an exempt sale as short when it holds no shares.", words=_BOTH)
class AlsoShort(TsxFixSession):
    def side(self, terms: Json) -> str:
        uncovered = terms["side"] == "sell" and self.blotter.positions()[terms["instrument"]] <= 0
        return super().side(terms | {"short": True} if uncovered and terms.get(_EXEMPT) else terms)


@_exempt("exempt-and-short-passed-on", "Sends both markers when it is given both.", words=_BOTH)
class BothPassedOn(TsxFixSession):
    def venue_fields(self, terms: Json) -> Pairs:
        return super().venue_fields(terms | {"short": False})


@_identifier("identifiers-never-sent", "Sends no client identifier.", words=_LOST)
class NeverSent(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return _NO_IDENTIFIERS


@_identifier("identifiers-lost-on-change", "Leaves the identifiers out of a change.", words=_LOST)
class LostOnChange(ReferenceClient):
    def do_modify(self, command: Json) -> None:
        super().do_modify(command | _NO_IDENTIFIERS)


@_identifier("identifiers-lost-on-restart", "Does not save the identifiers.", words=_LOST)
class LostOnRestart(Blotter):
    def restart(self) -> None:
        for order in self.orders:
            self.amend(order, _NO_IDENTIFIERS)


@_identifier("identifiers-on-plain-orders-only", "Identifies no closing or dark order.", words=_LOST)
class PlainOrdersOnly(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return _NO_IDENTIFIERS if terms.get("dark") or terms["type"].endswith("close") else {}


class Inherits(Rewrites):
    """A ticket is used again, and what the new order does not state stays as it was."""

    names: tuple[str, ...]

    def rewritten(self, terms: Json) -> Json:
        last = self.blotter.orders[-1].terms if self.blotter.orders else {}
        return {name: terms.get(name) or last.get(name) for name in self.names}


@_identifier("identifiers-stick", "Keeps the last order's identifiers.", words="account number 7Q41902")
class IdentifiersStick(Inherits):
    names = (*IDENTIFIERS,)


@_identifier("origination-sticks", "Keeps the last order's origination.", words="got origination foreign")
class OriginationSticks(Inherits):
    names = ("origination", "routing_arrangement")


@_identifier("origination-never-sent", "Sends no origination.", words="got origination none")
class NoOrigination(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"origination": None}


@_identifier("change-has-latest-identifier", "Gives a change the newest order's customer.", words="7Q41903")
class LatestOnChange(ReferenceClient):
    def do_modify(self, command: Json) -> None:
        latest = self.blotter.orders[-1].terms
        super().do_modify(command | {name: latest.get(name) for name in IDENTIFIERS})


@_identifier("lei-kept-by-account", "Keeps one encrypted LEI for each account.", words="encrypted LEI")
class KeptByAccount(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        same = (each.terms for each in self.blotter.orders if each.terms["account"] == terms["account"])
        return {"customer_lei": next(same, terms).get("customer_lei")} if terms.get("account") else {}


def _alters(name: str, description: str, term: str, alter: Callable[[str], str], words: str) -> None:
    @_identifier(name, description, words=words)
    class Alters(Rewrites):
        def rewritten(self, terms: Json) -> Json:
            return {term: alter(terms[term])} if terms.get(term) else {}


_LEI, _ACCOUNT = "customer_lei", "customer_account"
_alters("lei-cut-to-20", "Has room for a plain LEI only.", _LEI, lambda lei: lei[:20], "encrypted LEI")
_alters("lei-upper-cased", "Puts an encrypted LEI in capitals.", _LEI, str.upper, "encrypted LEI")
_alters("lei-plus-as-space", "Decodes it like a web form.", _LEI, lambda lei: lei.replace("+", " "), "8027")
_alters("lei-cut-at-equals", "Splits it at an equals sign.", _LEI, lambda lei: lei.split("=")[0], "==")
_alters(
    "customer-account-as-number",
    "Drops the leading zeros of a customer's account number.",
    _ACCOUNT,
    lambda account: account.lstrip("0"),
    "account number",
)
_alters(
    "algorithm-id-cut", "Cuts an algorithm id to 16.", "algorithm_id", lambda name: name[:16], "algorithm"
)


@_identifier("dealer-lei-as-customers", "Sends a dealer's LEI in the customer's field.", words="dealer's LEI")
class DealerAsCustomer(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"dealer_lei": None, _LEI: terms["dealer_lei"]} if terms.get("dealer_lei") else {}


@defect(
    "short-code-for-account",
    "Puts the customer's short code where the account belongs.",
    ["mx-fix", "mx-sail"],
    ["MX-ID-001"],
    "account",
    edition="current",
)
class ShortCodeForAccount(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"account": "5001"}
