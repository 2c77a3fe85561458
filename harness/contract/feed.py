"""The client's account of what it has read on the TSX feed."""

from typing import Literal

from pydantic import Field, StrictBool, StrictInt

from mxcert.harness.contract.base import Command, Price, Shape


class ReportedImbalance(Shape):
    side: Literal["buy", "sell", "none"]
    quantity: StrictInt
    reference_price: Price = Field(description="The midpoint that the exchange used.")


class ReportedStock(Shape):
    """Leave out what the feed has not said."""

    instrument: str
    state: Literal["authorized", "halted", "price_movement_delayed"] | None = None
    accepts_dark: StrictBool | None = None
    moc_eligible: StrictBool | None = None
    closing_price: Price | None = Field(None, description="The calculated closing price.")
    last_sale: Price | None = Field(None, description="As displayed: 10.03 after a trade at 10.025.")
    trade_price: Price | None = Field(None, description="The exact price of the latest trade.")
    volume: StrictInt = Field(0, description="Shares in the published trades, net of busts and corrections.")
    imbalance: ReportedImbalance | None = None


class FeedState(Shape):
    last_packet: StrictInt = Field(description="The number of the last packet that it has acted on.")
    stocks: list[ReportedStock]


class ReadFeed(Command[FeedState]):
    """What the client believes now of each stock, from the feed. For clients that speak `tsx-feed`."""

    cmd = "feed"
    reply = FeedState
    session: str
