"""Commands that only SAIL order entry has a message for."""

from pydantic import Field

from mxcert.harness.contract.base import Command, Done


class RequestLiveOrders(Command[Done]):
    """Ask the exchange to list the trader's live orders (AF). A client may answer `unsupported`."""

    cmd = "request_live_orders"
    session: str


class CancelQuotesOnDisconnection(Command[Done]):
    """Tell the exchange what to do with the trader's quotes if the line closes (TA). Capability `quotes`."""

    cmd = "cancel_quotes_on_disconnection"
    session: str
    active: bool = Field(description="True: remove them. False: leave them in the book.")
