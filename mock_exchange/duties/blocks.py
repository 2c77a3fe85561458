"""Article 6380 4): what the market official checks before validating a block."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import timedelta

from mxcert.mock_exchange.duties.parties import Received, judge_consent
from mxcert.mock_exchange.duties.reference import Circular
from mxcert.mock_exchange.duties.ruling import Ruling


def judge_terms(
    circular: Circular, orders: Sequence[Received], strategy: bool, in_hours: bool
) -> Iterator[Ruling]:
    """The orders are a strategy's legs, or else separate orders."""
    products = sorted({order.product for order in orders})
    barred = [product for product in products if product not in circular.blocks]
    actual = f"{', '.join(barred)} is not eligible" if barred else ", ".join(products)
    expected = f"one of {', '.join(circular.blocks)}"
    yield Ruling("BLOCK-ELIGIBLE", not barred, "The product may trade as a block", expected, actual)
    if not barred:
        yield from _quantities(circular, orders, strategy)
    during = "a block agreed during trading hours"
    actual = during if in_hours else "agreed outside trading hours"
    yield Ruling("BLOCK-HOURS", in_hours, "The market was open", during, actual)
    yield from judge_consent(orders, "CROSS-CONSENT")


def _quantities(circular: Circular, orders: Sequence[Received], strategy: bool) -> Iterator[Ruling]:
    minimums = {order.product: circular.blocks[order.product].minimum for order in orders}
    if strategy:
        requirement = "BLOCK-STRATEGY-PRODUCTS" if len(minimums) > 1 else "BLOCK-STRATEGY-MONTHS"
        description = "Each leg reaches the minimum quantity"
        minimums = dict.fromkeys(minimums, min(minimums.values()))
    else:
        requirement = "BLOCK-AGGREGATION" if len(orders) > 1 else "BLOCK-MINIMUM"
        description = "Each order reaches the minimum quantity by itself"
    for order in orders:
        least = minimums[order.product]
        expected, actual = f"at least {least:,}", f"{order.quantity:,} {order.product}"
        yield Ruling(requirement, order.quantity >= least, description, expected, actual)


def time_allowed(circular: Circular, orders: Sequence[Received]) -> timedelta:
    return timedelta(minutes=min(circular.blocks[order.product].minutes for order in orders))


def judge_delay(allowed: timedelta, taken: timedelta | None) -> Ruling:
    """None if no report has come, though the time is up."""
    return Ruling(
        "BLOCK-DELAY",
        taken is not None and taken <= allowed,
        "The block is reported in time",
        f"a report within {_minutes(allowed)}",
        "no report by then" if taken is None else f"a report after {_minutes(taken)}",
    )


def judge_form(agreed: Mapping[str, str], form: Mapping[str, str]) -> Ruling:
    """Both give each box of the form by name."""
    description = "The form is complete and true"
    wrong = [box for box in {**agreed, **form} if agreed.get(box, "") != form.get(box, "")]
    if not wrong:
        return Ruling("BLOCK-FORM", True, description, "every box as agreed", "every box as agreed")
    expected, actual = (
        "; ".join(f"{box}: {each.get(box) or 'blank'}" for box in wrong) for each in (agreed, form)
    )
    return Ruling("BLOCK-FORM", False, description, expected, actual)


def _minutes(span: timedelta) -> str:
    minutes, seconds = divmod(round(span.total_seconds()), 60)
    return f"{minutes} min" + (f" {seconds} s" if seconds else "")
