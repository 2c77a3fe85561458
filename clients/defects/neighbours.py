"""A side, leg, part or request that is taken for the one beside it."""

from decimal import Decimal

from mxcert.clients.reference.blotter import Blotter, Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.desks.blocks import BlockDesk
from mxcert.clients.reference.desks.crosses import CrossDesk, Job
from mxcert.clients.reference.desks.global_cancel import GlobalCancelDesk
from mxcert.clients.reference.desks.strategies import StrategyDesk
from mxcert.clients.reference.fix.tsx import TsxFixSession
from mxcert.clients.reference.fix.wire import Message as FixMessage
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.reference.sail.session import Request, SailLink
from mxcert.clients.variants import ORDER_ENTRY, defect
from mxcert.protocols.sail.layout import Message

DESKS = ("mx-fix", "mx-sail")


@defect(
    "cross-sides-share-open-or-close",
    "Gives the opposite side of a cross the originating side's mark to open or to close.",
    DESKS,
    ["BOTH-019"],
    "as instructed",
)
class SidesShareOpenOrClose(CrossDesk):
    def check_price(self, job: Job) -> None:
        super().check_price(job)
        job.opposite = [each | {"open_close": job.tickets[0]["open_close"]} for each in job.opposite]


@defect(
    "block-form-has-one-line-a-month",
    "Keys the lines of a block's form by their month, so legs of one month overwrite each other.",
    DESKS,
    ["BOTH-020"],
    "form",
)
class OneLineAMonth(BlockDesk):
    def form(self, block: Json) -> Json:
        form = super().form(block)
        return form | {"lines": [*{line["month"]: line for line in form["lines"]}.values()]}


@defect(
    "later-global-cancel-parts-cover-every-group",
    "Leaves the group and the instrument out of all but the first request of a split global cancel.",
    ["mx-sail", "mx-dropcopy"],
    ["MX-GZ-040"],
    "every group",
)
class LaterPartsCoverEveryGroup(GlobalCancelDesk):
    def do_global_cancel(self, command: Json) -> None:
        link, filters, parts = self.session(command, SailLink), self.filters(command), []
        room = link.codec.width("GZ", "account_types")
        for each in self.account_lists(command.get("account_types", []), room):
            parts.append(link.global_cancel(**filters, account_types=each))
            filters |= {"group": "", "code": ""}
        self.sent[command["ref"]] = parts


@defect(
    "names-a-strategy-after-the-latest-request",
    "Lists each new strategy under the symbol that it asked for last.",
    ["mx-sail"],
    ["BOTH-021"],
    "strategy",
)
class NamesAfterTheLatestRequest(StrategyDesk):
    def list_strategy(self, answer: Message, request: Request) -> None:
        super().list_strategy(answer, next(reversed(self.symbols)))


@defect(
    "instruction-answer-rewinds-the-numbers",
    "Reads the answer to a disconnection instruction as a logon's, and gives up the requests sent since.",
    ["mx-sail"],
    ["BOTH-022"],
    "out of sequence",
)
class InstructionAnswerRewinds(SailSession):
    def on_technical(self, message: Message) -> None:
        super().on_technical(message)
        if message["type"] == "TM":
            self.resume_after(message["last_user_seq"])


@defect(
    "quote-data-answer-rewinds-the-numbers",
    "Numbers its next request from the answer to its quote data, though it has sent others since.",
    ["mx-sail"],
    ["BOTH-022"],
    "out of sequence",
)
class QuoteDataAnswerRewinds(SailSession):
    def decode(self, frame: bytes) -> Message:
        message = super().decode(frame)
        if message["type"] == "KD":
            self.last_number = message["user_seq"]
        return message


@defect(
    "builds-on-the-oldest-change-in-flight",
    "Builds a modification on the oldest unanswered one, and not on the newest.",
    ["mx-sail"],
    ["FLIGHT-009"],
    "as instructed",
)
class BuildsOnTheOldestChange(SailSession):
    def carried(self, order: Order) -> Json:
        return next((each.changes for each in self.unanswered.values() if order in each.orders), {})


@defect(
    "restatement-discards-the-change-in-flight",
    "Takes a restatement for the answer to the order's unanswered changes, and forgets them.",
    ["tsx-fix"],
    ["FLIGHT-010"],
    "as instructed",
)
class RestatementDiscardsTheChange(TsxFixSession):
    def on_confirmation(self, order: Order, report: FixMessage) -> None:
        if report[150] == "D":
            self.changes = {key: each for key, each in self.changes.items() if self.orders[key] is not order}
        super().on_confirmation(order, report)


@defect(
    "never-shows-a-new-price",
    "Goes on showing an order's first price after the exchange has confirmed another.",
    ORDER_ENTRY,
    ["FLIGHT-009", "FLIGHT-010", "FLIGHT-011"],
    "wrong price",
)
class NeverShowsANewPrice(Blotter):
    def confirm(self, order: Order, remaining: int, price: Decimal | None) -> None:
        super().confirm(order, remaining, price if order.price is None else None)
