"""Faults with today's dark orders: pegs, minimum interaction sizes, dark-only orders and the exact last sale."""

from collections.abc import Callable, Hashable
from dataclasses import replace
from decimal import ROUND_CEILING, Decimal

from mxcert.clients.defects.instructions import Rewrites
from mxcert.clients.reference.blotter import Blotter, Fill
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.fix.tsx import TsxFixSession
from mxcert.clients.reference.fix.wire import Pairs
from mxcert.clients.reference.stamp.feed import FeedSession
from mxcert.clients.variants import Part, defect
from mxcert.protocols.stamp.codec import Fields

_PEGS = ("primary_peg", "market_peg", "minimum_improvement")
_NEW_TERMS = ("peg_offset", "interaction_size", "dark_only")


def _today(name: str, description: str, words: str, topic: str = "dark") -> Callable[[Part], Part]:
    return defect(name, description, ["tsx-fix"], [topic], words, edition="current")


@_today(
    "peg-sent-as-midpoint", "Sends every pegged order as a midpoint order.", "got dark instruction midpoint"
)
class PegAsMidpoint(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"dark": "midpoint", "peg_offset": None} if terms.get("dark") in _PEGS else {}


@_today(
    "pegs-swapped", "Takes a primary peg for a market peg, and the reverse.", "dark instruction market peg"
)
class PegsSwapped(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        swapped = {"primary_peg": "market_peg", "market_peg": "primary_peg"}
        return {"dark": swapped[terms["dark"]]} if terms.get("dark") in swapped else {}


@_today("peg-loses-its-limit", "Sends every pegged order at the market.", "price none")
class PegLosesLimit(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"type": "market", "price": None} if terms.get("dark") in _PEGS else {}


@_today("peg-without-its-offset", "Leaves out a peg's offset.", "peg offset none")
class WithoutOffset(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"peg_offset": None}


@_today("offset-loses-its-sign", "Sends the size of an offset, whichever way it runs.", "peg offset")
class OffsetLosesSign(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"peg_offset": terms.get("peg_offset", "").lstrip("-")}


@_today("offset-in-whole-cents", "Keeps two decimals of an offset.", "peg offset")
class OffsetInCents(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"peg_offset": f"{Decimal(terms.get('peg_offset', 0)):.2f}"}


@_today("change-drops-the-offset", "Drops a peg's offset from a change.", "peg offset none")
class ChangeDropsOffset(ReferenceClient):
    def do_modify(self, command: Json) -> None:
        super().do_modify(command | {"peg_offset": None})


@_today("change-drops-the-interaction-size", "Drops that size from a change.", "interaction size none")
class ChangeDropsSize(ReferenceClient):
    def do_modify(self, command: Json) -> None:
        super().do_modify(command | {"interaction_size": None})


@_today("restart-forgets-dark-terms", "Does not save offsets, interaction sizes or dark-only marks.", "none")
class RestartForgets(ReferenceClient):
    def do_restart(self, command: Json) -> None:
        super().do_restart(command)
        for order in self.blotter.orders:
            self.blotter.amend(order, dict.fromkeys(_NEW_TERMS))


@_today("dark-terms-stick", "Gives an order the last one's offset, size or dark-only mark.", "none")
class TermsStick(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        last = self.blotter.orders[-1].terms if self.blotter.orders else {}
        return {name: terms.get(name) or last.get(name) for name in _NEW_TERMS}


@_today("interaction-size-as-minimum", "Sends that size as a minimum quantity.", "interaction size none")
class SizeAsMinimum(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        size = terms.get("interaction_size")
        return {"minimum": size, "interaction_size": None} if size else {}


@_today("interaction-size-in-16-bits", "Keeps 16 bits of a minimum interaction size.", "interaction size 64")
class SizeIn16Bits(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"interaction_size": terms.get("interaction_size", 0) % 2**16}


@_today(
    "dark-only-left-out", "Sends seek dark and provide dark orders as plain ones.", "dark-only instruction"
)
class DarkOnlyLeftOut(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"dark_only": None}


@_today("seeks-up-to-the-quote", "Has one code for both kinds of seek dark order.", "up to the quote")
class SeeksUpToTheQuote(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"dark_only": "seek_at_quote"} if terms.get("dark_only") == "seek_inside" else {}


@_today("seek-dark-code-unknown", "Sends 7731=9 on a seek dark order.", "dark-only instruction none")
class SeekCodeUnknown(TsxFixSession):
    def venue_fields(self, terms: Json) -> Pairs:
        fields = super().venue_fields(terms)
        return [(tag, "9" if tag == 7731 and value != "4" else value) for tag, value in fields]


@_today("no-trade-as-cancel-newest", "Sends NM where XM is asked for.", "cancel newest", "self-trade")
class NoTradeAsCancelNewest(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"self_trade": "cancel_newest"} if terms.get("self_trade") == "no_trade" else {}


@_today("dark-limit-is-pegged", "Gives a dark limit order a primary peg.", "got dark instruction primary peg")
class LimitIsPegged(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"dark": "primary_peg"} if terms.get("dark") == "limit" else {}


@_today("fills-rounded-up-to-the-cent", "Books a fill at the last sale that 2010 would have shown.", "10.03")
class FillsRoundedUp(Blotter):
    def book(self, key: Hashable, fill: Fill, reduces: bool = True) -> None:
        super().book(key, replace(fill, price=fill.price.quantize(Decimal("0.01"), ROUND_CEILING)), reduces)


@_today(
    "only-no-trade-is-sent",
    "Drops every self-trade instruction but XM.",
    "self-trade instruction",
    "self-trade",
)
class OnlyNoTrade(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {} if terms.get("self_trade") == "no_trade" else {"self_trade": None}


@defect(
    "feed-rounds-the-last-sale",
    "Rounds a last sale up to a full tick, as notice 2010-030 had it.",
    ["tsx-feed"],
    ["dark"],
    "last sale",
    edition="current",
)
class RoundsLastSale(FeedSession):
    def on_trade(self, stock: Json, fields: Fields) -> None:
        price = Decimal(fields["Price"])
        tick = Decimal("0.01" if price >= Decimal("0.50") else "0.005")
        rounded = (price / tick).to_integral_value(ROUND_CEILING) * tick
        super().on_trade(stock, fields | {"LastSale": f"{rounded:f}"} if "LastSale" in fields else fields)
