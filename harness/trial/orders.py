"""Has the client, or another participant, enter and change orders, and judges what the client sends."""

from decimal import Decimal
from random import Random
from typing import Any

from mxcert.harness.contract.orders import (
    CancelOrder,
    ClientState,
    ModifyOrder,
    ReportedOrder,
    State,
)
from mxcert.harness.errors import HarnessError, NotApplicable
from mxcert.harness.trial.client import Client, Comparison
from mxcert.harness.trial.contracts import STAND_INS
from mxcert.harness.trial.dark_terms import dark_capabilities
from mxcert.harness.trial.describe import chosen_terms, commas, describe_terms, term
from mxcert.harness.trial.judge import Judge
from mxcert.harness.trial.markers import MARKERS, Markers
from mxcert.harness.trial.market import Market
from mxcert.harness.trial.named import Named, amended, changed
from mxcert.harness.trial.sessions import Sessions
from mxcert.inputs.textfile import did_you_mean
from mxcert.mock_exchange import events
from mxcert.mock_exchange.orders import Order, Origin, Terms
from mxcert.mock_exchange.requests import Cancel, Enter, Modify, Request
from mxcert.protocols.vocabulary import Duration, OrderStatus, OrderType, Side
from mxcert.wording.text import Text, Value

SHORT_SALES = "short-sales"
DEFAULT_INSTRUMENTS = {"mx": "BAXH15", "tsx": "ABC"}
BUST_ASSUMPTION = "trades.bust_does_not_reopen"


class Orders:
    def __init__(
        self,
        choices: Random,
        market: Market,
        judge: Judge,
        client: Client,
        sessions: Sessions,
    ) -> None:
        self._choices = choices
        self._market = market
        self._judge = judge
        self._client = client
        self._sessions = sessions
        self.named: dict[str, Named] = {}
        self.markers = Markers(market, judge, client, lambda: (each.terms for each in self.named.values()))
        self._settled: dict[Named, object] = {}
        self._ticks_away = 0
        self._usual = [DEFAULT_INSTRUMENTS[market.venue_name], *STAND_INS.get(market.venue_name, ())]
        self._left_open: dict[Terms, dict[str, Any]] = {}  # what was given, where no instrument or price was

    def __getitem__(self, label: str) -> Named:
        if label not in self.named:
            raise HarnessError(f"no earlier step has entered order {label}")
        return self.named[label]

    def name(self, named: Named) -> Named:
        if self.named.setdefault(named.label, named) is not named:
            raise HarnessError(f"two orders are called {named.label}")
        return named

    def new_ref(self, label: str) -> str:
        return self._market.new_ref(label)

    def complete(self, given: dict[str, Any]) -> Terms:
        """Choose whatever a scenario leaves open. Each chosen price ranks behind the last."""
        symbol = given.get("instrument") or self._market.symbol(self._usual[0])
        if symbol not in self._market.venue.instruments:
            near = did_you_mean(symbol, self._market.venue.instruments)
            raise HarnessError(f"this market lists no instrument {symbol}{near}")
        chosen: dict[str, Any] = {"instrument": symbol, "side": self._choices.choice(list(Side))} | given
        if "quantity" not in given:
            chosen["quantity"] = self._choices.randrange(12, 60) * self._market.venue.instrument(symbol).lot
        if "price" not in given:
            instrument = self._market.venue.instrument(symbol)
            self._ticks_away += self._choices.randint(1, 2)
            distance: Decimal = self._ticks_away * instrument.tick
            chosen["price"] = instrument.reference_price - chosen["side"].sign * distance
        terms = Terms(**chosen)
        if not given.keys() & {"instrument", "price", "stop_price"}:
            self._left_open[terms] = given
        return terms

    def tell_to_enter(
        self, label: str, terms: Terms, session: str | None = None, may_refuse: bool = False
    ) -> Named:
        given = self.markers.as_given(terms)
        named = self.name(Named(label, given, session or self._market.session, self.new_ref(label)))
        if terms.duration is Duration.WHILE_CONNECTED:
            self._market.needs_risk_tools(named.session)
            gateway = self._market.gateway
            if may_refuse and not (gateway.risk_tools or gateway.guards_while_connected):
                raise NotApplicable(Text("cause.setting", name=gateway.assumed["profile"]))
        if terms.short:
            self._needs_short_sales()
        for name in dark_capabilities(terms):
            if not self._client.can(name):
                raise NotApplicable(Text("cause.capability", name=name))
        self._market.open(named.session).foresee(terms)
        try:
            named.entry = self._client.instruct(
                named.command,
                Enter,
                named.session,
                may_refuse,
                lambda request: not self._differing(terms, request.terms),
            )
        except NotApplicable as lack:
            if terms not in self._left_open or len(self.named) > 1:
                raise
            del self.named[label]
            return self.tell_to_enter(label, self._stand_in(terms, lack), session, may_refuse)
        return named

    def judge_entry(self, named: Named) -> None:
        if named.entry:
            what = Text("order.named", order=named.label)
            request = self._client.sent(named.entry, what)
            self._as_told(what, named.terms, request.terms, request)

    def enter(self, label: str, terms: Terms, session: str | None = None, may_refuse: bool = False) -> Named:
        if self._market.gateway.gap_open:  # the client may be between two logons just now
            self._sessions.sync()
        named = self.tell_to_enter(label, terms, session, may_refuse)
        self.judge_entry(named)
        return named

    def modify(self, named: Named, changes: dict[str, Any], may_refuse: bool = False) -> None:
        order = self._acknowledged(named)
        intended, as_limit = changed(order.terms, changes), _as_limit(order, changes)
        total_in_doubt = amended(order)
        if intended.duration is Duration.WHILE_CONNECTED:
            self._market.needs_risk_tools(named.session)
        self._market.open(named.session).foresee(intended, order.id)
        command = ModifyOrder.model_validate({"ref": named.ref, **changes})
        named.change = self._client.instruct(
            command,
            Modify,
            named.session,
            may_refuse or not order.remaining,
            lambda request: request.order_id == order.id,
        )
        if named.change:
            what = Text("order.modification", order=named.label)
            request = self._client.sent(named.change, what)
            self._names_order(what, order, request)
            sent = request.terms
            if as_limit and sent.type is OrderType.LIMIT:
                intended = as_limit
            # Except on a dark order, a minimum applies on entry only, so a modification may leave it out.
            if not intended.dark and sent.minimum is None:
                intended = intended._replace(minimum=None)
            if intended.shown and intended.shown >= sent.quantity and sent.shown in (None, sent.quantity):
                intended = intended._replace(shown=sent.shown)  # nothing is left to hide
            if total_in_doubt:
                expected, actual = (chosen_terms(each, ["quantity"]) for each in (intended, sent))
                description = Text("client.total_after_bust", what=what)
                self._judge.check(
                    expected == actual, description, expected, actual, "wire", "CORE-ORDERS", BUST_ASSUMPTION
                )
                intended = intended._replace(quantity=sent.quantity)
            self._as_told(what, intended, sent, request)

    def cancel(self, named: Named, may_refuse: bool = False) -> None:
        order = self._acknowledged(named)
        command = CancelOrder.model_validate({"ref": named.ref})
        named.change = self._client.instruct(
            command,
            Cancel,
            named.session,
            may_refuse or not order.remaining,
            lambda request: request.order_id == order.id,
        )
        self.judge_cancel(named)

    def judge_cancel(self, named: Named) -> None:
        if named.change:
            order, what = named.accepted, Text("order.cancel", order=named.label)
            request = self._client.sent(named.change, what)
            self._names_order(what, order, request)
            if order.terms.short or request.short:
                self._as_told(what, order.terms, order.terms._replace(short=request.short))

    def note_settled(self, state: ClientState) -> None:
        """Records that match the ledger spare the next change to each order a second look."""
        self._settled = {
            each: self._standing(each)
            for each in self.named.values()
            if each.ref and each.order and each.order.remaining and _is_settled(each.reported(state))
        }

    def play(self, request: Request) -> list[events.Event]:
        """Submit a request for a participant whom the harness plays. A refusal is the scenario's fault."""
        seen = self._market.venue.submit_and_listen(request)
        for event in seen:
            if isinstance(event, events.Refused) and event.request is request:
                raise HarnessError(f"the exchange refused another participant: {event.text}")
        return seen

    def place(self, origin: Origin, terms: Terms, label: str = "") -> Order:
        answers = self.play(Enter(origin, terms))
        order = next(event.order for event in answers if isinstance(event, events.Accepted))
        if label:
            self.name(Named(label, terms, origin.session, booked=order))
        return order

    def trade_with(self, named: Named, quantity: int) -> None:
        order = named.accepted
        before = order.filled
        terms = Terms(order.terms.instrument, order.terms.side.opposite, quantity, order.price)
        contra = self._market.participant(1 if order.origin.firm != self._market.participant(1).firm else 2)
        self.place(contra, terms._replace(duration=Duration.FILL_AND_KILL))
        if order.filled - before != quantity:
            raise HarnessError(f"order {named.label} traded {order.filled - before}, not {quantity}")

    def _needs_short_sales(self) -> None:
        """An adapter ignores a key that it does not know, so it would send a plain sale."""
        if self._market.venue_name != "tsx":
            raise HarnessError("only an order at TSX or TSX Venture can be marked short")
        if not self._client.can(SHORT_SALES):
            raise NotApplicable(Text("cause.capability", name=SHORT_SALES))

    def _stand_in(self, terms: Terms, lack: NotApplicable) -> Terms:
        """The same order in the next contract. A client that trades none of them cannot be excused."""
        self._usual = [
            each for each in self._usual[1:] if self._market.symbol(each) in self._market.venue.instruments
        ]
        if self._client.optional and (self._client.attended or not self._usual):
            raise lack
        if not self._usual:
            description, expected = Text("order.some_contract"), Text("order.future_or_option")
            self._judge.stop(description, expected, "unsupported", "reported", "CORE-CONTRACT")
        return self.complete(self._left_open[terms])

    def _acknowledged(self, named: Named) -> Order:
        """A client may rightly refuse to change an order whose last answer it has yet to see.

        The barrier can itself close the order: a SAIL gap takes a new logon, which ends While Connected.
        """
        order = named.accepted
        if self._settled.pop(named, None) == self._standing(named):
            return order
        self._sessions.sync()
        if not self._client.attended:
            self._client.poll(State(), lambda state: Comparison(_is_settled(named.reported(state))))
        return order

    def judge_request(self, what: Text, order: Order, request: Modify | Cancel, intended: Terms) -> None:
        self._names_order(what, order, request)
        if isinstance(request, Modify):
            self._as_told(what, intended, request.terms)

    def _standing(self, named: Named) -> object:
        """What would have changed if the client had anything new to take in about the order."""
        order, gateway = named.accepted, self._market.open(named.session)
        return (
            order.terms,
            order.remaining,
            order.filled,
            order.waiting,
            named.change,
            gateway.line,
            gateway.gap_open,
        )

    def _names_order(self, what: Text, order: Order, request: Modify | Cancel) -> None:
        holds = request.order_id == order.id
        right: Value = Text("order.right_ids")
        actual = right
        if not holds:
            due, sent = self._market.open(request.origin.session).naming(order), request.naming or {}
            wrong = [name for name in due if name in sent and sent[name] != due[name]]
            right, actual = (
                commas(*(_identifier(name, each[name]) for name in wrong)) for each in (due, sent)
            )
        self._judge.require(holds, Text("order.identified", what=what), right, actual, "wire", "CORE-ORDERS")

    def _accounts_given(self) -> set[str]:
        return {each.terms.account for each in self.named.values()}

    def _as_told(
        self, what: Text, intended: Terms, sent: Terms, request: Enter | Modify | None = None
    ) -> None:
        wrong = self._differing(intended, sent)
        # A client may fill in an account of its own, but not one that it was given for another order.
        if sent.account and not intended.account and sent.account in self._accounts_given():
            wrong.append("account")
        expected, actual = (
            chosen_terms(terms, wrong) if wrong else describe_terms(terms) for terms in (intended, sent)
        )
        description = Text("client.as_instructed", what=what)
        doubt = self._market.gateway.doubt(intended, request, {*wrong}) if wrong and request else None
        # Whether an order opens or closes changes nothing that follows.
        judge = self._judge.check if wrong == ["open_close"] else self._judge.require
        judge(not wrong, description, expected, actual, "wire", "CORE-ORDERS", doubt)
        if self._market.gateway.carries_markers:
            self.markers.judge(what, intended, sent, change=not isinstance(request, Enter))

    def _differing(self, intended: Terms, sent: Terms) -> list[str]:
        """Markers and identifiers have a check of their own, which only warns."""
        free = {"memo", *MARKERS} if intended.account else {"memo", "account", *MARKERS}
        if intended.short_marking_exempt:
            free.add("short")
        if not self._client.can(SHORT_SALES):  # it is never told, so it may decide from its own position
            free.add("short")
        return [
            name
            for name in Terms._fields
            if name not in free and getattr(intended, name) != getattr(sent, name)
        ]


def _is_settled(shown: list[ReportedOrder]) -> bool:
    pending = OrderStatus.PENDING_NEW, OrderStatus.PENDING_MODIFY, OrderStatus.PENDING_CANCEL
    return bool(shown) and shown[0].status not in pending


def _as_limit(order: Order, changes: dict[str, Any]) -> Terms | None:
    """A triggered stop, or the rest of a market order, stands as a limit order and may be changed as one."""
    if (
        order.terms.type not in (OrderType.STOP_LIMIT, OrderType.MARKET)
        or order.waiting
        or order.price is None
    ):
        return None
    return changed(order.terms._replace(type=OrderType.LIMIT, price=order.price, stop_price=None), changes)


def _identifier(name: str, value: Value) -> Text:
    """A protocol's own name for a field is not translated."""
    return term(name, value) if name.islower() else Text("term", name=name, value=value)
