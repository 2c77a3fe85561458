"""Compares what the client reports with the exchange's ledger."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from mxcert.harness.contract.orders import ClientState, ReportedOrder
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.describe import describe_status
from mxcert.harness.trial.diagnosis import Booking, wrong_field, wrong_fills
from mxcert.harness.trial.market import Market
from mxcert.harness.trial.named import Named, amended
from mxcert.harness.trial.orders import Orders
from mxcert.mock_exchange.orders import Order, TradeKind
from mxcert.protocols.vocabulary import OrderStatus
from mxcert.wording.text import Text, Value, listing

_CLOSED = {OrderStatus.FILLED, OrderStatus.CANCELLED, OrderStatus.REJECTED}


def describe_state(status: Value, filled: int, remaining: int, price: Decimal | None) -> Text:
    if price is None:
        return Text("order.state", status=status, filled=filled, remaining=remaining)
    return Text("order.priced_state", status=status, filled=filled, remaining=remaining, price=price)


def describe_reported(shown: Sequence[ReportedOrder]) -> Text:
    if len(shown) != 1:
        return Text("value.listed_often", count=len(shown)) if shown else Text("order.unlisted")
    order = shown[0]
    return describe_state(
        describe_status(order.status, order.reason), order.filled, order.remaining, order.price
    )


class Ledger:
    def __init__(self, market: Market, orders: Orders) -> None:
        self._market = market
        self._named = orders.named

    def client_orders(self) -> list[Order]:
        """The orders that the client has been told of: its sessions', or on Drop Copy its firm's."""
        gateways = self._market.exchange.gateways
        firms = {gateway.origin.firm for gateway in gateways.values() if gateway.copies_firm}
        orders = self._market.venue.orders.values()
        return [order for order in orders if order.origin.session in gateways or order.origin.firm in firms]

    def doubted(self) -> list[Named]:
        return [each for each in self._named.values() if each.doubt and not amended(each.accepted)]

    def bookings(self, busted: bool = False) -> Iterator[Booking]:
        for order in self.client_orders():
            for fill in order.fills:
                trade = fill.trade
                if trade.busted is busted:
                    yield Booking(trade.instrument, order.terms.side, trade.quantity, trade.price, False)
                    for leg in fill.legs:
                        yield Booking(leg.instrument, leg.side, leg.quantity, leg.price, True)

    def compare_order(self, named: Named, shown: Sequence[ReportedOrder], whole: bool = True) -> Comparison:
        """Unless `whole`, what remains of an order is not judged where that would rest on an assumption."""
        order, actual = named.order, describe_reported(shown)
        if order is None:
            # Never accepted: the client may keep it as rejected, or drop one that it refused itself.
            closed = (OrderStatus.REJECTED,) if named.entry else (OrderStatus.REJECTED, OrderStatus.CANCELLED)
            right = (
                len(shown) == 1 and shown[0].status in closed and not (shown[0].filled or shown[0].remaining)
            )
            expected = describe_state(OrderStatus.REJECTED, 0, 0, None)
            wrong: dict[str, tuple[Value, Value]] = {}
            if shown and shown[0].status not in closed:
                wrong["status"] = OrderStatus.REJECTED, shown[0].status
            elif shown:
                wrong["filled" if shown[0].filled else "remaining"] = 0, shown[0].filled or shown[0].remaining
            holds = right or not (shown or named.entry)
            return Comparison(holds, expected, actual, None if holds else _first(named, shown, wrong))
        gateway = self._market.exchange.gateways.get(named.session) or self._market.gateway
        told = named.reason_told and order.reason and gateway.conveys(order.reason) and not amended(order)
        if (bridge := self._market.bridge) and order.reason not in bridge.reasons:
            told = told and any(each.reason for each in shown)  # it need give none, but not a wrong one
        status = order.status
        statuses = {status, *named.also_right}
        if status is OrderStatus.PENDING_CANCEL and not gateway.risk_tools:
            status = OrderStatus.PARTIALLY_FILLED if order.filled else OrderStatus.OPEN
            statuses = {status}
        if amended(order) and not order.remaining:
            statuses |= {OrderStatus.FILLED, OrderStatus.CANCELLED}
        price = order.price if order.remaining and order.price == order.terms.price else None
        stated = describe_status(status, order.reason if told else None)
        expected = describe_state(stated, order.filled, order.remaining, price)
        if len(shown) != 1:
            return Comparison(False, expected, actual, _first(named, shown, {}))
        report = shown[0]
        fields: dict[str, tuple[Value, Value]] = {"filled": (order.filled, report.filled)}
        if (amended(order) or named.doubt) and not whole:
            if order.reason and order.terms.quantity:  # removed outright, so nothing can reopen it
                fields["remaining"] = 0, report.remaining
            elif report.remaining < order.remaining and _only_busted(named, order):
                fields["remaining"] = order.remaining, report.remaining
            elif price is not None:
                fields["price"] = price, report.price
            else:
                expected = Text("order.filled", filled=order.filled)
        else:
            fields["status"] = report.status if report.status in statuses else status, report.status
            fields["remaining"] = order.remaining, report.remaining
            if told and report.status is OrderStatus.CANCELLED:
                fields["reason"] = order.reason, report.reason
            if price is not None:
                fields["price"] = price, report.price
        differing = {name: pair for name, pair in fields.items() if pair[0] != pair[1]}
        return Comparison(
            not differing, expected, actual, _first(named, shown, differing) if differing else None
        )

    def diagnose(self, state: ClientState) -> Text | None:
        """Nothing can be said while reports have yet to reach the client."""
        gateways = self._market.exchange.gateways.values()
        if any(each.backlog or each.faults.held_frames or each.faults.held_requests for each in gateways):
            return None
        comparisons = self.compare_fills, self.compare_positions, self.compare_orders
        return next(filter(None, (compare(state).diagnosis for compare in comparisons)), None)

    def compare_orders(self, state: ClientState, whole: bool = False) -> Comparison:
        by_key: defaultdict[str | None, list[ReportedOrder]] = defaultdict(list)
        everything = {each.order: each for each in self._named.values() if each.order}
        refs = {each.ref for each in self._named.values() if each.ref}
        for report in state.orders:
            by_key[report.ref if report.ref in refs else report.order_id].append(report)
        known = self.client_orders()
        due = [each for each in self._named.values() if each.ref and not each.order]
        due += [
            everything.get(order) or Named(order.id, order.terms, order.origin.session, booked=order)
            for order in known
            if not order.quote
        ]
        wrong: list[tuple[str | None, Comparison]] = []
        for named in due:
            comparison = self.compare_order(named, by_key.pop(named.ref or named.accepted.id, []), whole)
            if not comparison.holds:
                wrong.append((named.label, comparison))
        quotes = {order.id for order in known if order.quote}
        for report in (each for key, rest in by_key.items() if key not in quotes for each in rest):
            if report.status not in _CLOSED or report.filled:
                label = report.ref or report.order_id
                stray = Text("diagnosis.stray_order", order=label)
                wrong.append(
                    (label, Comparison(False, Text("order.no_such"), describe_reported([report]), stray))
                )
        if wrong:
            expected = listing(
                Text("order.labelled", order=name, state=each.expected) for name, each in wrong
            )
            actual = listing(Text("order.labelled", order=name, state=each.actual) for name, each in wrong)
            return Comparison(False, expected, actual, wrong[0][1].diagnosis)
        same = Text("books.as_in_ledger", count=len(due))
        return Comparison(True, same, same)

    def compare_ids(self, state: ClientState) -> Comparison:
        """An order with a `ref` may show no id, or the client's own. One that shows the exchange's must always."""
        orders = {each.ref: (each.label, each.order) for each in self._named.values() if each.ref}
        wrong, some_right = Comparison(True), False
        for report in state.orders:
            label, order = orders.get(report.ref or "", ("", None))
            if order and report.order_id:
                own = self._market.venue.ids.lineage(order.id)
                if report.order_id.lstrip("0") in [each.lstrip("0") for each in own]:
                    some_right = True
                elif wrong.holds:
                    ids = (
                        Text("books.order_id", order=label, id=each) for each in (order.id, report.order_id)
                    )
                    wrong = Comparison(False, next(ids), next(ids))
        return wrong if some_right else Comparison(True)

    def compare_fills(self, state: ClientState) -> Comparison:
        due = Counter(self.bookings())
        shown = Counter(Booking(f.instrument, f.side, f.quantity, f.price, f.leg) for f in state.fills)
        expected = _listed(due) or Text("books.no_fills")
        if due == shown:
            return Comparison(True, expected, expected)
        kinds = {fill.trade.kind for order in self.client_orders() for fill in order.fills}
        wrong = next(wrong_fills(due, shown, self.bookings(busted=True), TradeKind.CORRECTION in kinds))
        missing, extra = _listed(due - shown), _listed(shown - due)
        actual = [Text("books.missing", fills=missing)] if missing else []
        actual += [Text("books.extra", fills=extra)] if extra else []
        return Comparison(False, expected, (*actual,), wrong)

    def reported_positions(self, state: ClientState) -> Counter[str]:
        positions: Counter[str] = Counter()
        for position in state.positions:
            instrument = self._market.venue.instruments.get(position.instrument)
            if instrument is None or not instrument.legs:
                positions[position.instrument] += position.quantity
        return positions

    def compare_positions(self, state: ClientState) -> Comparison:
        due: Counter[str] = Counter()
        instruments = self._market.venue.instruments
        for booking in self.bookings():
            if not instruments[booking.instrument].legs:
                due[booking.instrument] += booking.side.sign * booking.quantity
        shown = self.reported_positions(state)
        symbols = [each for each in due.keys() | shown.keys() if due[each] or shown[each]]
        symbols.sort(key=lambda each: (due[each] == shown[each], each))
        expected, actual = (
            listing(
                (Text("books.position", instrument=each, net=side[each]) for each in symbols),
                Text("books.flat"),
            )
            for side in (due, shown)
        )
        if due == shown:
            return Comparison(True, expected, actual)
        first = symbols[0]
        wrong = Text("diagnosis.position", instrument=first, expected=due[first], actual=shown[first])
        return Comparison(False, expected, actual, wrong)


def _only_busted(named: Named, order: Order) -> bool:
    """Nothing but trades and busts has happened to it. On no reading does a bust leave less of it open."""
    traded = sum(fill.trade.quantity for fill in order.fills)
    corrected = any(fill.trade.kind is TradeKind.CORRECTION for fill in order.fills)
    as_entered = (named.terms.quantity, named.terms.price) == (order.remaining + traded, order.terms.price)
    return as_entered and not (corrected or named.doubt or named.change)


def _first(named: Named, shown: Sequence[ReportedOrder], wrong: Mapping[str, tuple[Value, Value]]) -> Text:
    if not shown:
        return Text("diagnosis.missing_order", order=named.label)
    if len(shown) > 1:
        return Text("diagnosis.repeated_order", order=named.label)
    name, values = next(iter(wrong.items()))
    return wrong_field("diagnosis.order_field", name, *values, order=named.label)


def _listed(bookings: Counter[Booking]) -> Value:
    return listing(each.text for each in bookings.elements())
