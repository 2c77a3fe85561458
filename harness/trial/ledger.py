"""Compares what the client reports with the exchange's ledger."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from mxcert.harness.contract.orders import ClientState, ReportedOrder, State
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.describe import describe_status, listing, plain
from mxcert.harness.trial.orders import Named
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.orders import Order
from mxcert.protocols.vocabulary import OrderStatus, Side

BUST_ASSUMPTION = "trades.bust_does_not_reopen"
_CLOSED = {OrderStatus.FILLED, OrderStatus.CANCELLED, OrderStatus.REJECTED}


class Booking(NamedTuple):
    instrument: str
    side: Side
    quantity: int
    price: Decimal
    leg: bool

    def __str__(self) -> str:
        text = f"{self.side} {self.quantity} {self.instrument} at {plain(self.price)}"
        return f"{text} (leg)" if self.leg else text


def client_orders(world: World) -> list[Order]:
    """The orders that the client has been told of: its sessions', or on Drop Copy its firm's."""
    gateways = world.exchange.gateways
    firms = {gateway.origin.firm for gateway in gateways.values() if gateway.copies_firm}
    orders = world.venue.orders.values()
    return [order for order in orders if order.origin.session in gateways or order.origin.firm in firms]


def bookings(orders: Sequence[Order]) -> Iterator[Booking]:
    for order in orders:
        for fill in order.fills:
            trade = fill.trade
            if not trade.busted:
                yield Booking(trade.instrument, order.terms.side, trade.quantity, trade.price, False)
                yield from (
                    Booking(leg.instrument, leg.side, leg.quantity, leg.price, True) for leg in fill.legs
                )


def amended(order: Order) -> bool:
    return any(fill.trade.busted for fill in order.fills)


def describe_reported(shown: Sequence[ReportedOrder]) -> str:
    if len(shown) != 1:
        return f"listed {len(shown)} times" if shown else "not among its orders"
    order = shown[0]
    price = "" if order.price is None else f" at {plain(order.price)}"
    return (
        f"{describe_status(order.status, order.reason)}, {order.filled} filled, {order.remaining} open{price}"
    )


def compare_order(
    world: World, named: Named, shown: Sequence[ReportedOrder], whole: bool = True
) -> Comparison:
    """Unless `whole`, an order whose trade was amended is judged on its filled quantity alone."""
    order, actual = named.order, describe_reported(shown)
    if order is None:
        # Never accepted: the client may keep it as rejected, or drop one that it refused itself.
        closed = (OrderStatus.REJECTED,) if named.entry else (OrderStatus.REJECTED, OrderStatus.CANCELLED)
        right = len(shown) == 1 and shown[0].status in closed and not (shown[0].filled or shown[0].remaining)
        return Comparison(right or not (shown or named.entry), "rejected, 0 filled, 0 open", actual)
    gateway = world.exchange.gateways.get(named.session, world.gateway)
    told = named.reason_told and order.reason and gateway.conveys(order.reason) and not amended(order)
    status = order.status
    statuses = {status, *named.also_right}
    if status is OrderStatus.PENDING_CANCEL and not gateway.risk_tools:
        status = OrderStatus.PARTIALLY_FILLED if order.filled else OrderStatus.OPEN
        statuses = {status}
    if amended(order) and not order.remaining:
        statuses |= {OrderStatus.FILLED, OrderStatus.CANCELLED}
    price = order.price if order.remaining and order.price == order.terms.price else None
    expected = f"{describe_status(status, order.reason if told else None)}, {order.filled} filled, "
    expected += f"{order.remaining} open" + ("" if price is None else f" at {plain(price)}")
    if len(shown) != 1:
        return Comparison(False, expected, actual)
    report = shown[0]
    if amended(order) and not whole:
        return Comparison(report.filled == order.filled, f"{order.filled} filled", actual)
    holds = (
        report.status in statuses
        and (report.filled, report.remaining) == (order.filled, order.remaining)
        and (not told or report.status is not OrderStatus.CANCELLED or report.reason is order.reason)
        and (price is None or report.price == price)
    )
    return Comparison(holds, expected, actual)


def compare_orders(world: World, state: ClientState, whole: bool = False) -> Comparison:
    by_key: defaultdict[str | None, list[ReportedOrder]] = defaultdict(list)
    everything = {each.order: each for each in world.orders.named.values() if each.order}
    refs = {each.ref for each in world.orders.named.values() if each.ref}
    for report in state.orders:
        by_key[report.ref if report.ref in refs else report.order_id].append(report)
    known = client_orders(world)
    due = [each for each in world.orders.named.values() if each.ref and not each.order]
    due += [
        everything.get(order) or Named(order.id, order.terms, order.origin.session, booked=order)
        for order in known
        if not order.quote
    ]
    wrong = []
    for named in due:
        comparison = compare_order(world, named, by_key.pop(named.ref or named.accepted.id, []), whole)
        if not comparison.holds:
            wrong.append((f"order {named.label}", comparison.expected, comparison.actual))
    quotes = {order.id for order in known if order.quote}
    for report in (each for key, rest in by_key.items() if key not in quotes for each in rest):
        if report.status not in _CLOSED or report.filled:
            wrong.append(
                (f"order {report.ref or report.order_id}", "no such order", describe_reported([report]))
            )
    if wrong:
        expected, actual = (listing(f"{each[0]}: {each[side]}" for each in wrong) for side in (1, 2))
        return Comparison(False, expected, actual)
    return Comparison(True, f"{len(due):,} as in the ledger", f"{len(due):,} as in the ledger")


def compare_fills(world: World, state: ClientState) -> Comparison:
    due = Counter(bookings(client_orders(world)))
    shown = Counter(Booking(f.instrument, f.side, f.quantity, f.price, f.leg) for f in state.fills)
    expected = listing(map(str, due.elements()), "no fills")
    if due == shown:
        return Comparison(True, expected, expected)
    differences = (("missing", due - shown), ("booked too often, or wrongly", shown - due))
    actual = ". ".join(f"{name}: {listing(map(str, each.elements()))}" for name, each in differences if each)
    return Comparison(False, expected, actual)


def reported_positions(world: World, state: ClientState) -> Counter[str]:
    positions: Counter[str] = Counter()
    for position in state.positions:
        instrument = world.venue.instruments.get(position.instrument)
        if instrument is None or not instrument.legs:
            positions[position.instrument] += position.quantity
    return positions


def compare_positions(world: World, state: ClientState) -> Comparison:
    due: Counter[str] = Counter()
    for booking in bookings(client_orders(world)):
        if not world.venue.instruments[booking.instrument].legs:
            due[booking.instrument] += booking.side.sign * booking.quantity
    shown = reported_positions(world, state)
    symbols = [each for each in due.keys() | shown.keys() if due[each] or shown[each]]
    symbols.sort(key=lambda each: (due[each] == shown[each], each))
    expected, actual = (
        listing((f"{each} {side[each]:+}" for each in symbols), "flat") for side in (due, shown)
    )
    return Comparison(due == shown, expected, actual)


def reconcile(world: World, requirement: str | None = "CORE-RECONCILE") -> None:
    comparisons = {"fills": compare_fills, "positions": compare_positions, "orders": compare_orders}
    found: dict[str, Comparison] = {}

    def compare(state: ClientState) -> Comparison:
        found.update((part, each(world, state)) for part, each in comparisons.items())
        return Comparison(all(each.holds for each in found.values()), "", "")

    world.sync()
    world.client.poll(State(), compare)
    for part, (holds, expected, actual) in found.items():
        world.judge.check(
            holds, f"The client's {part} match the ledger", expected, actual, "reported", requirement
        )

    if any(amended(order) for order in client_orders(world)):
        description = "An amended trade does not reopen its order"
        world.client.shows(
            description, lambda state: compare_orders(world, state, True), requirement, BUST_ASSUMPTION
        )
