"""Quotes, global cancels and instrument states that leave something behind."""

from collections.abc import Sequence
from typing import cast

from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.desk import DeskHost
from mxcert.clients.reference.desks.quotes import QuoteDesk
from mxcert.clients.reference.sail.drop_copy import DropCopySession
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.reference.sail.session import Request
from mxcert.clients.reference.session import SessionHost
from mxcert.clients.variants import defect
from mxcert.protocols.sail.layout import Message


@defect(
    "does-not-top-up-a-traded-quote",
    "Leaves out a standing side that repeats the last one sent, though part of it has traded since.",
    ["mx-sail"],
    ["AGAIN-010"],
    "BAXH15 bid: 12",
)
class DoesNotTopUpATradedQuote(QuoteDesk):
    """A quote that is partly filled, then quoted again at the same size and price."""

    def __init__(self, client: DeskHost) -> None:
        super().__init__(client)
        self.last_sides: dict[tuple[str, str], Json] = {}

    def do_quote(self, command: Json) -> None:
        standing = {
            (each.instrument["symbol"], each.side)
            for each in self.quotes.values()
            if each.remaining and not each.pending_cancel
        }
        same = [side for key, side in self.last_sides.items() if key in standing]
        sides = [side for side in command["sides"] if side not in same]
        super().do_quote(command | {"sides": sides})
        self.last_sides |= {(side["instrument"], side["side"]): side for side in sides}


@defect(
    "quote-data-cache-ignores-open-close",
    "Sends new quote data only when the account or its type has changed, and not for open or close.",
    ["mx-sail"],
    ["BOTH-010"],
    "quote data",
)
class QuoteDataCacheIgnoresOpenClose(SailSession):
    """Quote data that is given again for a group, changed only from opening to closing."""

    def __init__(self, client: SessionHost, details: Json) -> None:
        super().__init__(client, details)
        self.quote_data: dict[tuple[str, object, object], Request] = {}

    def log_on(self, reset: bool) -> None:
        self.quote_data = {}
        super().log_on(reset)

    def set_quote_data(self, group: str, terms: Json) -> Request:
        key = group, terms.get("account_type"), terms.get("account")
        if key not in self.quote_data or self.quote_data[key].status == "rejected":
            self.quote_data = {other: each for other, each in self.quote_data.items() if other[0] != group}
            self.quote_data[key] = super().set_quote_data(group, terms)
        return self.quote_data[key]


@defect(
    "keeps-the-trader-of-a-global-cancel",
    "Leaves the trader that a global cancel named in the header of every later request.",
    ["mx-sail"],
    ["BOTH-014"],
    "trader",
)
class KeepsTheTraderOfAGlobalCancel(SailSession):
    """A global cancel for another of the firm's traders, then an order on the same session."""

    def global_cancel(
        self,
        cancel_type: str,
        trader: str = "",
        group: str = "",
        code: str = "",
        account_types: Sequence[str] = (),
    ) -> Request:
        if trader:
            self.details = self.details | {"trader": trader}
        return super().global_cancel(cancel_type, trader, group, code, account_types)


@defect(
    "group-opening-lifts-instrument-halts",
    "Forgets that an instrument is forbidden when its group opens.",
    ["mx-sail"],
    ["BOTH-016"],
    "BAXM15",
)
class GroupOpeningLiftsInstrumentHalts(SailSession):
    """An instrument that is forbidden by NI, and stays so while NG opens or reopens its group."""

    def on_business(self, message: Message, request: Request | None) -> None:
        super().on_business(message, request)
        if message["type"] == "NG" and message["group_state"] == "open":
            for symbol, instrument in self.client.instruments.items():
                if instrument["group"] == message["group"]:
                    self.instrument_states.pop(symbol, None)


_SAIL = ["mx-sail"]


@defect(
    "quotes-ignore-fills-after-a-logon",
    "Forgets its quote ids when it logs on again.",
    _SAIL,
    ["BOTH-011"],
    "BAXH15 bid",
)
class ForgetsQuoteIds(SailSession):
    def log_on(self, reset: bool) -> None:
        for desk in cast(DeskHost, self.client).desks:
            if isinstance(desk, QuoteDesk):
                desk.quote_ids.clear()
        super().log_on(reset)


@defect(
    "quotes-removal-takes-those-in-flight",
    "Applies a removal to unanswered quotes too.",
    _SAIL,
    ["BOTH-012"],
    "BAXH15 bid",
)
class RemovesThoseInFlight(QuoteDesk):
    def on_removal(self, group: str, code: str, reason: str) -> None:
        super().on_removal(group, code, reason)
        for sides in self.sent.values():
            sides[:] = [
                each for each in sides if self.client.instruments[each["instrument"]]["group"] != group
            ]


@defect(
    "quotes-fill-ends-pending-cancel",
    "Shows a quote as firm again once it trades.",
    _SAIL,
    ["BOTH-013"],
    "pending cancel",
)
class FillEndsPendingCancel(QuoteDesk):
    def on_fill(self, fill: Message) -> None:
        super().on_fill(fill)
        if quote := self.quotes.get((fill["group"], fill["instrument"], fill["side"])):
            quote.pending_cancel = False


@defect(
    "logon-freezes-known-phases",
    "After a new logon, takes the notice of a group that it knows for a repeat.",
    _SAIL,
    ["BOTH-017"],
    "CGBH15",
)
class LogonFreezesKnownPhases(SailSession):
    known: frozenset[str] = frozenset()

    def log_on(self, reset: bool) -> None:
        self.known = frozenset(self.blotter.phases)
        super().log_on(reset)

    def on_business(self, message: Message, request: Request | None) -> None:
        if message["type"] != "NG" or message["group"] not in self.known:
            super().on_business(message, request)


@defect(
    "drop-copy-keeps-busted-quote-fills",
    "Applies a bust through its order, so the busted fill of a quote stays in the position.",
    ["mx-dropcopy"],
    ["BOTH-018"],
    "BAXH15",
)
class KeepsBustedQuoteFills(DropCopySession):
    def on_business(self, message: Message, request: Request | None) -> None:
        if message["type"] not in ("NX", "NY") or self.order_for(message):
            super().on_business(message, request)
