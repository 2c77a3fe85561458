"""The client's account of what it has read on the TSX feed."""

from typing import Literal

from pydantic import Field, StrictBool, StrictInt

from mxcert.harness.contract.base import Command, Price, Shape
from mxcert.protocols.vocabulary import MarketState


class ReportedImbalance(Shape):
    """From the latest message. All after `reference_price` is asked only under the current edition."""

    side: Literal["buy", "sell", "none"]
    quantity: StrictInt
    reference_price: Price = Field(
        description="The midpoint that the exchange used, or in an extension the last sale."
    )
    paired_quantity: StrictInt | None = Field(None, description="On-close shares that match at that price.")
    market_order_side: Literal["buy", "sell", "none"] | None = None
    market_order_quantity: StrictInt | None = Field(None, description="The imbalance of MOC orders alone.")
    near_price: Price | None = Field(None, description="The indicative closing price, with the visible book.")
    far_price: Price | None = Field(None, description="The same, from on-close orders alone.")
    price_variation: Price | None = Field(None, description="In percent: 0.25 is a quarter of one percent.")


# The fields that only a running imbalance has.
INDICATION = tuple(name for name, each in ReportedImbalance.model_fields.items() if not each.is_required())


class ReportedStock(Shape):
    """Leave out what the feed has not said."""

    instrument: str
    state: Literal["authorized", "halted", "price_movement_delayed"] | None = None
    accepts_dark: StrictBool | None = None
    moc_eligible: StrictBool | None = None
    closing_price: Price | None = Field(None, description="The calculated closing price.")
    last_sale: Price | None = Field(
        None,
        description="As published. After a trade at 10.025, the notices give 10.03 and today's rules 10.025.",
    )
    trade_price: Price | None = Field(None, description="The exact price of the latest trade.")
    volume: StrictInt = Field(0, description="Shares in the published trades, net of busts and corrections.")
    imbalance: ReportedImbalance | None = None


class FeedState(Shape):
    last_packet: StrictInt = Field(description="The number of the last packet that it has acted on.")
    market_state: MarketState | None = Field(None, description="As last announced. Current edition only.")
    stocks: list[ReportedStock]


class ReadFeed(Command[FeedState]):
    """What the client believes now of each stock, from the feed. For clients that speak `tsx-feed`."""

    cmd = "feed"
    reply = FeedState
    session: str
