"""A market maker's faults."""

from typing import ClassVar

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.desks.quotes import Quote, QuoteDesk
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.reference.sail.session import Request
from mxcert.clients.variants import defect
from mxcert.protocols.sail.layout import Message

_SAIL = ["mx-sail"]
_TOPIC = ["quotes"]
_BOTH = ["quotes", "global-cancel"]


@defect(
    "quotes-keep-the-first-data", "Repeats the first quote data of the day.", _SAIL, _TOPIC, "account MM7"
)
class KeepsFirstData(QuoteDesk):
    first: Json | None = None

    def do_quote_data(self, command: Json) -> None:
        self.first = self.first or command
        super().do_quote_data(self.first | {"group": command["group"]})


@defect("quotes-one-id-for-all", "Uses the latest quote id in every group.", _SAIL, _TOPIC, "quote id")
class OneIdForAll(SailSession):
    def on_business(self, message: Message, request: Request | None) -> None:
        super().on_business(message, request)
        if message["type"] == "KD":
            self.quote_ids = dict.fromkeys(self.quote_ids, str(message["quote_id"]))


@defect("quotes-four-digit-sizes", "Caps a quote's size to fit a short layout.", _SAIL, _TOPIC, "9,999 at")
class FourDigitSizes(QuoteDesk):
    def do_quote(self, command: Json) -> None:
        sides = [side | {"quantity": min(side["quantity"], 9999)} for side in command["sides"]]
        super().do_quote(command | {"sides": sides})


@defect("quotes-add-to-the-old", "Sends a new size as an addition to the old.", _SAIL, _TOPIC, "35 at")
class AddsToTheOld(QuoteDesk):
    def do_quote(self, command: Json) -> None:
        live = {(each.instrument["symbol"], each.side) for each in self.quotes.values() if each.remaining}
        sides = [
            side | {"sign": "+" if (side["instrument"], side["side"]) in live else "="}
            for side in command["sides"]
        ]
        super().do_quote(command | {"sides": sides})


@defect("quotes-stand-once-sent", "Shows a quote as live before it is answered.", _SAIL, _TOPIC, "25 at")
class StandOnceSent(QuoteDesk):
    def do_quote(self, command: Json) -> None:
        super().do_quote(command)
        for side in command["sides"]:
            self.stand(side)


@defect("quotes-refusals-off-by-one", "Blames the wrong entry of a bulk quote.", _SAIL, _TOPIC, "98.757")
class RefusalsOffByOne(QuoteDesk):
    first_entry: ClassVar = 0


@defect("quotes-drop-fills", "Drops a fill that belongs to no order.", _SAIL, _BOTH, "missing")
class DropsFills(SailSession):
    def on_execution(self, message: Message, order: Order | None) -> None:
        if order:
            super().on_execution(message, order)


@defect("quotes-ignore-fills", "Books a quote's fill, but leaves its size.", _SAIL, _TOPIC, "bid: 12 at")
class IgnoresFills(QuoteDesk):
    def on_fill(self, fill: Message) -> None:
        pass


@defect("quotes-take-every-fill", "Reduces a quote by the fill of an order.", _SAIL, _TOPIC, "bid: 16 at")
class TakesEveryFill(QuoteDesk):
    def heard(self, message: Message, request: Request | None) -> None:
        if message["type"] == "NT":
            self.on_fill(message)
        else:
            super().heard(message, request)


@defect("quotes-gone-once-cancel-sent", "Clears its quotes as it sends the cancel.", _SAIL, _TOPIC, "none")
class GoneOnceCancelSent(QuoteDesk):
    def do_cancel_quotes(self, command: Json) -> None:
        super().do_cancel_quotes(command)
        self.on_removal(command["group"], "", "requested")


@defect("quotes-removal-clears-all", "Takes any removal for the end of every quote.", _SAIL, _BOTH, "none")
class RemovalClearsAll(QuoteDesk):
    def on_removal(self, group: str, code: str, reason: str) -> None:
        for quote in self.quotes.values():
            self.remove(quote, reason)


@defect("quotes-ignore-exclusions", "Skips the notice of excluded instruments.", _SAIL, _BOTH, "none")
class IgnoresExclusions(QuoteDesk):
    def on_exclusions(self, notice: Message) -> None:
        pass


@defect("quotes-first-exclusion-only", "Reads one excluded instrument.", _SAIL, ["global-cancel"], "BAXU15")
class FirstExclusionOnly(QuoteDesk):
    def on_exclusions(self, notice: Message) -> None:
        super().on_exclusions(notice | {"instruments": notice["instruments"][:1]})


@defect(
    "quotes-exclusions-last", "Applies an exclusion to every later removal.", _SAIL, _TOPIC, "BAXM15 ask: 50"
)
class ExclusionsLast(QuoteDesk):
    def on_removal(self, group: str, code: str, reason: str) -> None:
        excluded = self.excluded
        super().on_removal(group, code, reason)
        self.excluded = excluded


@defect(
    "quotes-pending-is-final", "Clears quotes whose cancellation is pending.", _SAIL, _BOTH, "pending cancel"
)
class PendingIsFinal(QuoteDesk):
    def remove(self, quote: Quote, reason: str) -> None:
        super().remove(quote, "supervisor" if reason == "pending" else reason)


@defect("quotes-ignore-notices", "Sees its quotes go only when it cancels them.", _SAIL, _BOTH, "eliminated")
class IgnoresNotices(QuoteDesk):
    def heard(self, message: Message, request: Request | None) -> None:
        if message["type"] != "NP":
            super().heard(message, request)


@defect("quotes-zero-is-skipped", "Does not note that a side was withdrawn.", _SAIL, _TOPIC, "ask: 50 at")
class ZeroIsSkipped(QuoteDesk):
    def stand(self, side: Json) -> None:
        if side["quantity"]:
            super().stand(side)


@defect("quotes-ignore-refused-entries", "Shows a refused entry as standing.", _SAIL, _TOPIC, "98.757")
class IgnoresRefusedEntries(QuoteDesk):
    def on_answer(self, sides: list[Json], answer: Message) -> None:
        super().on_answer(sides, answer | {"quote_errors": []})
