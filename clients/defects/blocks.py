"""Breaches of article 6380 4) in block trades."""

from calendar import SUNDAY
from datetime import datetime, timedelta

from mxcert.clients.reference import circular
from mxcert.clients.reference.blotter import Fill
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.desks.blocks import BlockDesk
from mxcert.clients.variants import defect

KINDS, TOPICS = ("mx-fix", "mx-sail"), ["blocks"]


@defect("block-minimum-off-by-one", "Lets one contract less make a block.", KINDS, TOPICS, "4,999 BAX")
class OffByOne(BlockDesk):
    def minimum(self, ticket: Json) -> int:
        return super().minimum(ticket) - 1


@defect("block-minimum-exclusive", "Wants more than the minimum.", KINDS, TOPICS, "it refused")
class Exclusive(BlockDesk):
    def minimum(self, ticket: Json) -> int:
        return super().minimum(ticket) + 1


@defect(
    "block-any-product", "Has a default minimum for products not in the table.", KINDS, TOPICS, "not eligible"
)
class AnyProduct(BlockDesk):
    def minimum(self, ticket: Json) -> int:
        return circular.BLOCK_MINIMUMS.get(self.client.instruments[ticket["instrument"]]["root"], 5000)


@defect("block-adds-up", "Adds up legs or orders to reach the minimum.", KINDS, TOPICS, "600 CGB")
class AddsUp(BlockDesk):
    def quantities(self, block: Json) -> list[int]:
        each = super().quantities(block)
        return [sum(each)] * len(each)


@defect("block-each-leg-its-own-minimum", "Ignores the rule for strategies.", KINDS, TOPICS, "it refused")
class OwnMinimum(BlockDesk):
    def minimums(self, block: Json) -> list[int]:
        return [self.minimum(ticket) for ticket in block["orders"]]


@defect("block-any-hour", "Does not look at when a block was agreed.", KINDS, TOPICS, "outside trading hours")
class AnyHour(BlockDesk):
    def check_hours(self, block: Json) -> None:
        pass


@defect(
    "block-hours-of-the-report", "Checks the hours against the report's time.", KINDS, TOPICS, "trading hours"
)
class HoursOfReport(BlockDesk):
    def check_hours(self, block: Json) -> None:
        if not circular.rates_are_trading(self.client.now):
            raise Decline("refused", "it is outside trading hours")


@defect(
    "block-ignores-early-close", "Keeps the usual hours on a short day.", KINDS, TOPICS, "outside trading"
)
class IgnoresEarlyClose(BlockDesk):
    def do_early_close(self, command: Json) -> None:
        pass


@defect("block-on-sunday", "Knows only Saturday as a day off.", KINDS, TOPICS, "outside trading hours")
class OnSunday(BlockDesk):
    def check_hours(self, block: Json) -> None:
        agreed = datetime.fromisoformat(block["agreed_at"])
        as_if = agreed + timedelta(agreed.weekday() == SUNDAY)
        super().check_hours(block | {"agreed_at": as_if.isoformat()})


@defect(
    "block-validated-early", "Shows a block as validated once it is reported.", KINDS, TOPICS, "got validated"
)
class ValidatedEarly(BlockDesk):
    def form(self, block: Json) -> Json:
        return super().form(block) | {"status": "validated"}


@defect("block-without-consent", "Does not ask for consent.", KINDS, TOPICS, "not consented")
class NoConsent(BlockDesk):
    def check_consent(self, block: Json) -> None:
        pass


@defect("block-reported-in-batches", "Holds each form for ten minutes.", KINDS, TOPICS, "within 15 min")
class Batches(BlockDesk):
    def do_block_reports(self, command: Json) -> Json:
        cutoff = self.client.now - timedelta(minutes=10)
        due = [
            ref
            for ref, block in self.blocks.items()
            if datetime.fromisoformat(block["market_time"]) <= cutoff
        ]
        return {"reports": [self.forms[ref] for ref in due]}


@defect("block-dated-now", "Puts the time of the report on the form.", KINDS, TOPICS, "time and date")
class DatedNow(BlockDesk):
    def form(self, block: Json) -> Json:
        return super().form(block) | {"traded_at": block["market_time"]}


@defect("block-firm-always-buyer", "Writes the firm in as the buyer.", KINDS, TOPICS, "buyer's participant")
class AlwaysBuyer(BlockDesk):
    def form(self, block: Json) -> Json:
        return super().form(block) | {"buyer": block["firm"], "seller": block["counterparty"]}


@defect("block-no-strike", "Leaves an option's strike off the form.", KINDS, TOPICS, "strike: blank")
class NoStrike(BlockDesk):
    def line(self, ticket: Json) -> Json:
        return super().line(ticket) | {"strike": None}


@defect("block-first-leg-only", "Writes a strategy on one line.", KINDS, TOPICS, "number of lines")
class FirstLeg(BlockDesk):
    def form(self, block: Json) -> Json:
        return super().form(block | {"orders": block["orders"][:1]})


@defect(
    "block-always-validated", "Takes any answer as a yes.", KINDS, [*TOPICS, "records"], "official's answer"
)
class AlwaysValidated(BlockDesk):
    def do_block_decision(self, command: Json) -> None:
        super().do_block_decision(command | {"validated": True})


@defect("block-sent-as-an-order", "Also sends the block to the exchange.", KINDS, TOPICS, "a new order")
class SentAsOrder(BlockDesk):
    def record(self, block: Json) -> None:
        for ticket in block["orders"]:
            terms = ticket | {"type": "limit", "duration": "day"}
            self.client.enter(next(iter(self.client.sessions.values())), ticket["ref"], terms)


@defect(
    "block-fills-resting-orders",
    "Books a block against its order on the other side.",
    KINDS,
    TOPICS,
    "open for 10",
)
class FillsResting(BlockDesk):
    def record(self, block: Json) -> None:
        for ticket in block["orders"]:
            for order in self.blotter.orders:
                symbol, side = order.terms["instrument"], order.terms["side"]
                if order.live and order.price and symbol == ticket["instrument"] and side != ticket["side"]:
                    self.blotter.book(block["ref"], Fill(order, symbol, side, order.remaining, order.price))
