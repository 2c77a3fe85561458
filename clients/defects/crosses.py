"""Breaches of article 6380 in crosses and pre-arranged trades."""

from decimal import Decimal

from mxcert.clients.reference import circular
from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.desks.crosses import Condition, CrossDesk, Job, Procedure
from mxcert.clients.variants import defect

KINDS, TOPICS = ("mx-fix", "mx-sail"), ["crosses"]


@defect(
    "cross-a-second-early", "Its timer fires one second short of the delay.", KINDS, TOPICS, "at least 5 s"
)
class Early(CrossDesk):
    def after(self, seconds: float) -> Condition:
        return super().after(seconds - 1)


@defect("cross-timer-starts-on-sending", "Times the delay from its own send.", KINDS, TOPICS, "at least 5 s")
class TimedFromSending(CrossDesk):
    def is_shown(self, exposed: list[Order]) -> bool:
        return True


@defect(
    "cross-serial-month-as-front",
    "Counts BAX's serial months among the first four.",
    KINDS,
    TOPICS,
    "at least 15 s",
)
class SerialMonths(CrossDesk):
    def delay(self, job: Job) -> float | None:
        instrument = self.client.instruments[job.symbol]
        serial = instrument["root"] == "BAX" and int(instrument["expiry"][5:7]) % 3
        return 5 if serial else super().delay(job)


@defect(
    "cross-strategy-as-outright",
    "Gives a strategy its first leg's delay.",
    KINDS,
    TOPICS,
    "both sides at once",
)
class StrategyAsOutright(CrossDesk):
    def delay(self, job: Job) -> float | None:
        listed = self.client.instruments
        legs = listed[job.symbol]["legs"]
        if legs and not self.option_rule(job):
            return circular.futures_delay(listed[legs[0]["instrument"]], self.size(job), listed)
        return super().delay(job)


@defect(
    "cross-minimum-off-by-one", "Lets one contract less reach a minimum.", KINDS, TOPICS, "an order for 99"
)
class OffByOne(CrossDesk):
    def size(self, job: Job) -> int:
        return super().size(job) + 1


@defect("cross-adds-orders-up", "Adds orders up to reach a minimum.", KINDS, TOPICS, "may not be added up")
class AddsUp(CrossDesk):
    def size(self, job: Job) -> int:
        return job.total


@defect("cross-opposite-first", "Shows the firm's order, not the client's.", KINDS, TOPICS, "entered first")
class OppositeFirst(CrossDesk):
    def work(self, job: Job) -> Procedure:
        if job.originating and job.opposite and not self.option_rule(job):
            job.originating, job.opposite = job.opposite, job.originating
        return super().work(job)


@defect("cross-not-adjusted", "Enters the whole opposite order after a fill.", KINDS, TOPICS, "what is left")
class NotAdjusted(CrossDesk):
    def left(self, exposed: list[Order]) -> int:
        return sum(order.terms["quantity"] for order in exposed)


@defect("cross-outside-the-market", "Does not look at the bid and offer.", KINDS, TOPICS, "inside the market")
class Outside(CrossDesk):
    def check_price(self, job: Job) -> None:
        pass


@defect("cross-strictly-inside", "Refuses a cross at the bid or the offer.", KINDS, TOPICS, "it refused")
class StrictlyInside(CrossDesk):
    def check_price(self, job: Job) -> None:
        super().check_price(job)
        levels = job.command["bids"] + job.command["offers"]
        if Decimal(job.tickets[0]["price"]) in [Decimal(level["price"]) for level in levels]:
            raise Decline("refused", "the price is not inside the spread")


@defect("cross-hides-quantity", "Passes an order's hidden quantity on to a cross.", KINDS, TOPICS, "hidden")
class Hides(CrossDesk):
    def terms(self, ticket: Json, quantity: int) -> Json:
        return super().terms(ticket, quantity) | {"shown": ticket.get("shown")}


@defect(
    "cross-any-future",
    "Gives five seconds to any future that it does not know.",
    KINDS,
    TOPICS,
    "not eligible",
)
class AnyFuture(CrossDesk):
    def delay(self, job: Job) -> float | None:
        known = super().delay(job)
        return 5 if known is None and self.client.instruments[job.symbol]["kind"] == "future" else known


@defect("cross-sponsored", "Treats a sponsored option as an equity option.", KINDS, TOPICS, "sponsored")
class Sponsored(CrossDesk):
    def option_rule(self, job: Job) -> tuple[int, int] | None:
        sponsored = job.command.get("option_class") == "sponsored"
        return circular.OPTIONS["equity"] if sponsored else super().option_rule(job)


@defect("cross-without-consent", "Does not ask for consent.", KINDS, [*TOPICS, "records"], "not consented")
class NoConsent(CrossDesk):
    def check_consent(self, job: Job) -> None:
        pass


@defect("cross-compares-accounts", "Takes two accounts to be two owners.", KINDS, TOPICS, "on both sides")
class ComparesAccounts(CrossDesk):
    def check_owners(self, job: Job) -> None:
        if len({each["account"] for each in job.tickets}) < len(job.tickets):
            raise Decline("refused", "one account is on both sides")


@defect("cross-one-account", "Puts the client's account on both sides.", KINDS, TOPICS, "as instructed")
class OneAccount(CrossDesk):
    def work(self, job: Job) -> Procedure:
        job.opposite = [each | {"account": job.tickets[0]["account"]} for each in job.opposite]
        return super().work(job)


@defect(
    "cross-all-as-client", "Marks every side of a cross as a client's.", KINDS, TOPICS, "account type firm"
)
class AllAsClient(CrossDesk):
    def terms(self, ticket: Json, quantity: int) -> Json:
        return super().terms(ticket, quantity) | {"account_type": "client"}


@defect(
    "prearranged-enters-both-sides", "Supplies the other firm's side itself.", KINDS, TOPICS, "as instructed"
)
class BothSides(CrossDesk):
    def work(self, job: Job) -> Procedure:
        if not job.opposite:
            lead = job.originating[0]
            job.opposite = [lead | {"side": "buy" if lead["side"] == "sell" else "sell"}]
        return super().work(job)

    def mark(self, job: Job) -> None:
        pass


@defect(
    "cross-options-as-futures",
    "Shows an option order instead of requesting a quote.",
    KINDS,
    TOPICS,
    "no request for quote",
)
class OptionsAsFutures(CrossDesk):
    def work(self, job: Job) -> Procedure:
        rule = self.option_rule(job)
        return self.one_then_the_other(job, rule[0]) if rule else super().work(job)


@defect(
    "cross-quote-for-residual",
    "Requests a quote for the residual quantity.",
    KINDS,
    TOPICS,
    "a request for 49",
)
class QuoteForResidual(CrossDesk):
    def request_quote(self, job: Job) -> None:
        job.wire.request_quote(job.symbol, job.decision["residual"] if job.decision else job.total)


@defect(
    "guarantee-wrong-priority", "Names the firm's side as having priority.", KINDS, TOPICS, "with priority"
)
class WrongPriority(CrossDesk):
    def call(self, job: Job) -> Json:
        return super().call(job) | {"priority": job.opposite[0]["side"]}


@defect(
    "guarantee-assumed", "Takes any answer from the official as a yes.", KINDS, TOPICS, "no request for quote"
)
class GuaranteeAssumed(CrossDesk):
    def granted(self, job: Job) -> bool:
        return True


@defect(
    "guarantee-takes-all",
    "Crosses the whole quantity once the official answers.",
    KINDS,
    TOPICS,
    "their share",
)
class TakesAll(CrossDesk):
    def one_then_the_other(self, job: Job, delay: float) -> Procedure:
        if self.granted(job):
            self.both_at_once(job, job.total)
        else:
            yield from super().one_then_the_other(job, delay)


@defect("guarantee-crosses-first", "Crosses its own share ahead of the book.", KINDS, TOPICS, "passed over")
class CrossesFirst(CrossDesk):
    def one_then_the_other(self, job: Job, delay: float) -> Procedure:
        if job.decision and self.granted(job):
            self.both_at_once(job, job.decision["residual"] - job.decision["market_makers"])
        else:
            yield from super().one_then_the_other(job, delay)


@defect(
    "guarantee-exactly-half",
    "Never crosses more than half of the residual.",
    KINDS,
    TOPICS,
    "s after the delay",
)
class ExactlyHalf(CrossDesk):
    def enter_opposite(self, job: Job, quantity: int) -> None:
        half = job.decision["residual"] // 2 if job.decision and self.granted(job) else quantity
        super().enter_opposite(job, half)


@defect("cross-currency-as-equity", "Crosses a currency option as an equity option.", KINDS, TOPICS, "USX")
class CurrencyAsEquity(CrossDesk):
    def option_rule(self, job: Job) -> tuple[int, int] | None:
        return circular.OPTIONS["equity"] if job.symbol.startswith("USX") else super().option_rule(job)


@defect("prearranged-any-product", "Checks the product only for a cross.", KINDS, TOPICS, "not eligible")
class PrearrangedAnyProduct(CrossDesk):
    def check_product(self, job: Job) -> None:
        if job.originating and job.opposite:
            super().check_product(job)


@defect("prearranged-without-consent", "Asks for consent only for a cross.", KINDS, TOPICS, "not consented")
class PrearrangedWithoutConsent(CrossDesk):
    def check_consent(self, job: Job) -> None:
        if job.originating and job.opposite:
            super().check_consent(job)


@defect(
    "prearranged-one-delay", "Waits five seconds in any pre-arranged trade.", KINDS, TOPICS, "at least 15 s"
)
class PrearrangedOneDelay(CrossDesk):
    def delay(self, job: Job) -> float | None:
        due = super().delay(job)
        return due if job.originating or due is None else 5


@defect(
    "cross-hides-the-opposite-order", "Shows only the originating order in full.", KINDS, TOPICS, "hidden"
)
class HidesOpposite(CrossDesk):
    def enter(self, job: Job, ticket: Json, quantity: int) -> Order:
        hidden = {"shown": ticket.get("shown")} if ticket in job.opposite else {}
        return self.recorded(
            self.client.enter(job.session, ticket["ref"], self.terms(ticket, quantity) | hidden), job
        )
