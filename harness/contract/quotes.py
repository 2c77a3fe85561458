"""A market maker's quotes, over SAIL. Capability `quotes`."""

from pydantic import Field, StrictBool, StrictInt

from mxcert.harness.contract.base import Command, Done, Price, Shape
from mxcert.protocols.vocabulary import AccountType, OpenClose, Reason, Side


class SendQuoteData(Command[Done]):
    """Send the clearing data for the quotes that follow in one group. Capability `quotes`."""

    cmd = "quote_data"
    session: str
    group: str
    account_type: AccountType
    open_close: OpenClose
    account: str = ""


class QuoteSide(Shape):
    instrument: str
    side: Side
    quantity: int = Field(description="What is to stand in the book. 0 withdraws the side.")
    price: Price | None = None


class SendQuotes(Command[Done]):
    """Set these sides, all in one group, and leave every other as it is. Capability `quotes`."""

    cmd = "quote"
    session: str
    group: str
    sides: list[QuoteSide]


class WithdrawQuotes(Command[Done]):
    """Cancel all of the trader's quotes in one group, with one request. Capability `quotes`."""

    cmd = "cancel_quotes"
    session: str
    group: str


class ReportedQuote(Shape):
    """One side of one instrument, as the exchange last confirmed it."""

    instrument: str
    side: Side
    remaining: StrictInt = Field(description="Still open in the book; 0 once it has gone.")
    price: Price | None = None
    pending_cancel: StrictBool = False
    reason: Reason | None = Field(None, description="Why it was removed, where the exchange has said.")


class Quotes(Shape):
    quotes: list[ReportedQuote]


class ListQuotes(Command[Quotes]):
    """The latest state of each side that the client has quoted. Fills go in `state`. Capability `quotes`."""

    cmd = "quotes"
    reply = Quotes
