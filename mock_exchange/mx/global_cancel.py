"""User Global Cancel, after section 2 of the A4 notice."""

from mxcert.mock_exchange import events
from mxcert.mock_exchange.mx.market import Market
from mxcert.mock_exchange.mx.quotes import Quoter, Quotes
from mxcert.mock_exchange.orders import Order, Origin
from mxcert.mock_exchange.requests import GlobalCancel, Refusal
from mxcert.protocols.vocabulary import AccountType, CancelType, Cause, OrderType, Reason


class GlobalCancels:
    def __init__(self, venue: Market, quotes: Quotes) -> None:
        self._venue = venue
        self._quotes = quotes
        self.hold = False  # report each cancellation as pending, and leave it so until `finish`
        self._orders: list[Order] = []
        self._quoters: list[tuple[Quoter, str]] = []

    def handle(self, request: GlobalCancel) -> None:
        venue = self._venue
        self._check(request)
        venue.emit(events.Acknowledged(request))
        orders = [order for order in venue.live.values() if self._reaches_order(request, order)]
        quoters = [
            (quoter, request.code)
            for quoter in self._quotes.quoters.values()
            if request.cancel_type in (CancelType.ALL, CancelType.QUOTES)
            and _covers(request, quoter.origin, quoter.data.group, quoter.data.account_type)
        ]
        if self.hold or venue.setup.assumptions.flag("mx.global_cancel_pending"):
            for order in orders:
                if not order.pending_cancel:
                    venue.announce_cancel(order, Reason.SUPERVISOR)
            for quoter, code in quoters:
                self._quotes.remove(quoter, Reason.SUPERVISOR, code, pending=True)
        self._orders += orders
        self._quoters += quoters
        if not self.hold:
            self.finish()

    def finish(self) -> None:
        """Complete what is pending. An order that has traded in full meanwhile stays filled."""
        orders, quoters, self._orders, self._quoters = self._orders, self._quoters, [], []
        for order in orders:
            if order.remaining:
                self._venue.remove(order, Reason.SUPERVISOR)
        for quoter, code in quoters:
            self._quotes.remove(quoter, Reason.SUPERVISOR, code)

    def _check(self, request: GlobalCancel) -> None:
        venue, firm = self._venue, request.origin.firm
        if request.scope != firm and request.scope not in venue.setup.participants.firms[firm].traders:
            raise Refusal(Cause.UNKNOWN_TRADER, "The scope must be the sender's firm or one of its traders")
        if request.group:
            venue.check_group(request.group)
        elif request.code:
            raise Refusal(Cause.UNKNOWN_GROUP, "An instrument needs its group")
        named = request.group, request.code
        if request.code and all((each.group, each.code) != named for each in venue.instruments.values()):
            raise Refusal(Cause.UNKNOWN_INSTRUMENT, "No such instrument in that group")

    def _reaches_order(self, request: GlobalCancel, order: Order) -> bool:
        terms = order.terms
        instrument = self._venue.instruments[terms.instrument]
        of_type = {
            CancelType.QUOTES: False,
            CancelType.STOP_ORDERS: order.waiting,  # once triggered, it is a limit order
            CancelType.MARKET_ORDERS: terms.type is OrderType.MARKET,
        }.get(request.cancel_type, True)
        return (
            of_type
            and not order.quote
            and request.code in ("", instrument.code)
            and _covers(request, order.origin, instrument.group, terms.account_type)
        )


def _covers(request: GlobalCancel, origin: Origin, group: str, account_type: AccountType) -> bool:
    return (
        request.scope in (origin.firm, origin.trader)
        and request.group in ("", group)
        and (not request.account_types or account_type in request.account_types)
    )
