"""Commands that only SAIL order entry has a message for."""

from pydantic import Field

from mxcert.harness.contract.base import Command, Done, Shape


class RequestLiveOrders(Command[Done]):
    """Ask the exchange to list the trader's live orders (AF). A client may answer `unsupported`."""

    cmd = "request_live_orders"
    session: str


class CancelQuotesOnDisconnection(Command[Done]):
    """Tell the exchange whether to cancel the trader's quotes if the line closes (TA). May be `unsupported`."""

    cmd = "cancel_quotes_on_disconnection"
    session: str
    active: bool = Field(description="True: remove them. False: leave them in the book.")


class ForbiddenInstruments(Shape):
    instruments: list[str] = Field(description="Not those whose whole group is halted or closed.")


class ListForbiddenInstruments(Command[ForbiddenInstruments]):
    """The instruments that the exchange has forbidden one by one (NI). A client may answer `unsupported`."""

    cmd = "forbidden_instruments"
    reply = ForbiddenInstruments
    session: str
