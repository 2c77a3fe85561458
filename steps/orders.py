"""The client enters, modifies and cancels orders."""

from decimal import Decimal
from typing import Annotated

from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.instructions import Instruction
from mxcert.harness.trial.named import Named
from mxcert.harness.trial.phrases import Label, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.requests import Enter
from mxcert.protocols.vocabulary import Duration
from mxcert.steps import errands
from mxcert.steps.scopes import doubtful_order
from mxcert.steps.tables import OrderTable
from mxcert.steps.terms import Given, OrderText, read_row
from mxcert.wording.text import Text

# "Tries to" lets the client refuse by itself, where the exchange would refuse anyway.
Enters = Annotated[bool, one_of({"enters": False, "tries to enter": True})]
Changes = Annotated[bool, one_of({"changes": False, "tries to change": True})]
Cancels = Annotated[bool, one_of({"cancels": False, "tries to cancel": True})]


def book(world: World, label: str, given: Given, session: str | None = None) -> Named:
    """Enter an order, and make sure that the client has seen it accepted."""
    named = world.orders.enter(label, world.orders.complete(given), session)
    if not named.accepted.remaining:
        raise HarnessError(f"order {label} did not stay in the book")
    if world.client.attended:  # spare a person one form for each order
        return named
    description = Text("outcome.accepted", order=label)
    world.books.shows(
        description, lambda state: world.ledger.compare_order(named, named.reported(state)), "CORE-ORDERS"
    )
    return named


@step("the client has order {label} in the book[: {given}]", assumes=doubtful_order)
def has_order(world: World, label: Label, given: OrderText | None = None) -> None:
    book(world, label, given or {})


@step("the client has order {label} in the book over its second connection: {given}", assumes=doubtful_order)
def has_order_elsewhere(world: World, label: Label, given: OrderText) -> None:
    book(world, label, given, f"{world.market.session}-2")


@step("the client has these orders in the book:", assumes=doubtful_order)
def has_orders(world: World, table: OrderTable) -> None:
    """Columns: order, side, quantity, instrument, price, and any others holding terms."""
    for row in table:
        book(world, row["order"], read_row(row))


@step("the client {may_refuse} order {label}[: {given}]", assumes=doubtful_order)
def enters(world: World, may_refuse: Enters, label: Label, given: OrderText | None = None) -> None:
    """Checks that every term reaches the exchange as instructed."""
    world.orders.enter(label, world.orders.complete(given or {}), may_refuse=may_refuse)


@step("the client is asked to enter order {label}[: {given}]", assumes=doubtful_order)
def asked_to_enter(world: World, label: Label, given: OrderText | None = None) -> None:
    """For an order that cannot reach the exchange just now. While offline, the client may refuse it."""
    errands.enter(world, label, world.orders.complete(given or {}))


@check("order {label} reaches the exchange once, or the client shows that it was not sent")
def sent_or_given_up(world: World, label: Label) -> None:
    """A client may rightly decide that an order has become too stale to send."""
    named = world.orders[label]
    world.sync()
    errands.account_for(world, errands.Errand(named, named.entry or Instruction(Enter, named.session)))


@step("the client {may_refuse} the price of order {label} to {price}")
def changes_price(world: World, may_refuse: Changes, label: Label, price: Decimal) -> None:
    world.orders.modify(world.orders[label], {"price": price}, may_refuse)


@step("the client {may_refuse} the quantity of order {label} to {quantity}")
def changes_quantity(world: World, may_refuse: Changes, label: Label, quantity: int) -> None:
    """The new total, including what has traded."""
    world.orders.modify(world.orders[label], {"quantity": quantity}, may_refuse)


@step("the client {may_refuse} the duration of order {label} to {duration}")
def changes_duration(world: World, may_refuse: Changes, label: Label, duration: Duration) -> None:
    world.orders.modify(world.orders[label], {"duration": duration}, may_refuse)


@step("the client {may_refuse} order {label}")
def cancels(world: World, may_refuse: Cancels, label: Label) -> None:
    world.orders.cancel(world.orders[label], may_refuse)
