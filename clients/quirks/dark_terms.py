"""Lawful ways to send today's dark orders, or to do without them."""

from decimal import Decimal

from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.fix.tsx import TsxFixSession
from mxcert.clients.reference.fix.wire import Pairs
from mxcert.clients.variants import quirk

_FIX = ["tsx-fix"]


@quirk("offsets-in-cents", "Gives an offset in cents, positive when aggressive.", _FIX, edition="current")
class OffsetsInCents(TsxFixSession):
    def venue_fields(self, terms: Json) -> Pairs:
        cents = Decimal(terms.get("peg_offset") or 0) * (100 if terms["side"] == "buy" else -100)
        return super().venue_fields(terms | {"peg_offset": cents and f"{cents.normalize():f}"})


@quirk("spells-out-no-offset", "Sends an offset of 0 on a dark order that has none.", _FIX, edition="current")
class SpellsOutNoOffset(TsxFixSession):
    def venue_fields(self, terms: Json) -> Pairs:
        return super().venue_fields({"peg_offset": "0.00"} | terms if terms.get("dark") else terms)


@quirk("seeks-undisplayed", "Marks a seek dark order as undisplayed too.", _FIX, edition="current")
class SeeksUndisplayed(TsxFixSession):
    def venue_fields(self, terms: Json) -> Pairs:
        return super().venue_fields({"dark": "limit"} | terms if terms.get("dark_only") else terms)


@quirk("no-market-pegs", "Has primary and minimum-improvement pegs only.", _FIX, edition="current")
class NoMarketPegs(ReferenceClient):
    def do_enter(self, command: Json) -> None:
        if command.get("dark") == "market_peg":
            raise Decline("unsupported", "this product has no market pegs")
        super().do_enter(command)


@quirk("provides-with-3", "Has another code than ours for provide dark.", _FIX, edition="current")
class ProvidesWith3(TsxFixSession):
    def venue_fields(self, terms: Json) -> Pairs:
        return [(7731, "3") if each == (7731, "4") else each for each in super().venue_fields(terms)]
