"""Faults in the legs and prices of strategies."""

from dataclasses import replace
from decimal import Decimal

from mxcert.clients.reference.blotter import Blotter, Fill, Order
from mxcert.clients.reference.fix import wire
from mxcert.clients.reference.fix.mx import MxFixSession
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.reference.stamp.orders import MxStampSession
from mxcert.clients.variants import defect
from mxcert.protocols.sail.layout import Message
from mxcert.protocols.stamp.codec import Fields
from mxcert.protocols.vocabulary import Side


@defect(
    "finds-option-leg-without-its-strike",
    "Matches a leg's report by product, month and put or call, but not by strike.",
    ["mx-fix"],
    ["FORM-006"],
    "wrong instrument",
)
class FindsOptionLegWithoutItsStrike(MxFixSession):
    """A fill of an option strategy whose legs differ only in their strikes."""

    def _names(self, report: wire.Message, symbol: str) -> bool:
        return all(report.get(tag) == value for tag, value in self.instrument_fields(symbol) if tag != 202)


@defect(
    "indexes-instrument-codes-only-once",
    "Builds its index of instrument codes at first use, so a strategy created later has no symbol.",
    ["mx-sail"],
    ["BOTH-015"],
    "wrong instrument",
)
class IndexesInstrumentCodesOnlyOnce(SailSession):
    """Any fill, then the creation of a strategy and a fill in it."""

    def symbol(self, message: Message) -> str:
        if not self.symbols:
            return super().symbol(message)
        key = message["group"], message["instrument"]
        return self.symbols.get(key) or " ".join(key)


@defect(
    "corrected-leg-fills-the-strategy",
    "Does not read the leg marker on a correction, and counts the leg as a fill of the strategy order.",
    ["mx-stamp"],
    ["TERMS-002"],
    "leg",
)
class CorrectedLegFillsTheStrategy(MxStampSession):
    """A correction of a strategy's trade, with its legs."""

    def fill(self, order: Order, side: Side, fields: Fields) -> Fill:
        fill = super().fill(order, side, fields)
        return replace(fill, leg=False) if fields.get("TradeCorrection") == "Y" else fill


@defect(
    "takes-confirmed-zero-for-no-price",
    "Reads a confirmed price of zero as no price, and keeps showing the earlier limit.",
    ["mx-fix"],
    ["MX-ST-004"],
    "price",
)
class TakesConfirmedZeroForNoPrice(Blotter):
    """A strategy order that is modified to a price of zero."""

    def confirm(self, order: Order, remaining: int, price: Decimal | None) -> None:
        super().confirm(order, remaining, price or None)
