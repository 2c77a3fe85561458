"""Article 6380 4): what the market official checks before validating a block."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import timedelta

from mxcert.mock_exchange.duties.parties import Received, judge_consent
from mxcert.mock_exchange.duties.reference import Circular
from mxcert.mock_exchange.duties.ruling import Ruling
from mxcert.wording.text import Text, Value


def judge_terms(
    circular: Circular, orders: Sequence[Received], strategy: bool, in_hours: bool, closes_early: bool = False
) -> Iterator[Ruling]:
    """The orders are a strategy's legs, or else separate orders."""
    products = sorted({order.product for order in orders})
    barred = [product for product in products if product not in circular.blocks]
    actual = Text("duty.not_eligible", products=barred) if barred else Text("list.commas", items=products)
    expected = Text("block.one_of", products=[*circular.blocks])
    yield Ruling("BLOCK-ELIGIBLE", not barred, Text("block.eligible"), expected, actual)
    if not barred:
        yield from judge_sizes(circular, orders, strategy)
    during = Text("block.in_hours")
    actual = during if in_hours else Text("block.out_of_hours")
    requirement = "BLOCK-EARLY-CLOSE" if closes_early else "BLOCK-HOURS"
    yield Ruling(requirement, in_hours, Text("block.market_open"), during, actual)
    yield from judge_consent(orders, "CROSS-CONSENT")


def judge_sizes(circular: Circular, orders: Sequence[Received], strategy: bool) -> Iterator[Ruling]:
    minimums = {order.product: circular.blocks[order.product].minimum for order in orders}
    if strategy:
        requirement = "BLOCK-STRATEGY-PRODUCTS" if len(minimums) > 1 else "BLOCK-STRATEGY-MONTHS"
        description = Text("block.leg_minimum")
        minimums = dict.fromkeys(minimums, min(minimums.values()))
    else:
        requirement = "BLOCK-AGGREGATION" if len(orders) > 1 else "BLOCK-MINIMUM"
        description = Text("block.order_minimum")
    for order in orders:
        least = minimums[order.product]
        expected = Text("duty.at_least", quantity=least)
        actual = Text("duty.contracts", quantity=order.quantity, product=order.product)
        yield Ruling(requirement, order.quantity >= least, description, expected, actual)


def time_allowed(circular: Circular, orders: Sequence[Received]) -> timedelta:
    return timedelta(minutes=min(circular.blocks[order.product].minutes for order in orders))


def judge_delay(allowed: timedelta, taken: timedelta | None) -> Ruling:
    """None if no report has come, though the time is up."""
    return Ruling(
        "BLOCK-DELAY",
        taken is not None and taken <= allowed,
        Text("block.in_time"),
        Text("block.report_within", span=_minutes(allowed)),
        Text("block.no_report") if taken is None else Text("block.report_after", span=_minutes(taken)),
    )


def judge_form(agreed: Mapping[Text, Value], form: Mapping[Text, Value]) -> Ruling:
    """Both give each box of the form that is filled in, by name."""
    description, blank = Text("block.form_true"), Text("value.blank")
    wrong = [box for box in {**agreed, **form} if agreed.get(box) != form.get(box)]
    if not wrong:
        return Ruling("BLOCK-FORM", True, description, Text("block.as_agreed"), Text("block.as_agreed"))
    expected, actual = (
        tuple(Text("value.labelled", name=box, value=each.get(box, blank)) for box in wrong)
        for each in (agreed, form)
    )
    return Ruling("BLOCK-FORM", False, description, expected, actual)


def _minutes(span: timedelta) -> Text:
    minutes, seconds = divmod(round(span.total_seconds()), 60)
    if seconds:
        return Text("block.minutes_and_seconds", minutes=minutes, seconds=seconds)
    return Text("block.minutes", minutes=minutes)
