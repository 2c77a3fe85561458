"""Carries out the client contract as a customer of the product."""

from itertools import count
from secrets import token_hex
from time import time
from typing import Any

from mxcert.clients.adapter import (
    Adapter,
    Change,
    Failed,
    Json,
    NewOrder,
    Refused,
    Scenario,
    Session,
    State,
    Unsupported,
)
from mxcert.clients.bridge.books import ID_PREFIX, Books, Unreadable
from mxcert.clients.bridge.language import first_match
from mxcert.clients.bridge.line import Line
from mxcert.clients.bridge.mapping import Mapping
from mxcert.clients.bridge.tickets import CANCEL, MODIFY, NEW, Request, Ticket
from mxcert.protocols.fix.initiator import encoded
from mxcert.protocols.fix.parser import Fields
from mxcert.protocols.fix.sender import timestamp


class Bridge(Adapter):
    """It refuses nothing that it can put to the product: what to refuse is the product's decision."""

    def __init__(self, mapping: Mapping) -> None:
        self._mapping, self._settings = mapping, mapping.settings
        self.name, self.version = self._settings.name, self._settings.version
        self.sessions = [*dict.fromkeys(self._settings.sessions)]
        self.capabilities = [*dict.fromkeys(self._settings.capabilities)]
        # The product outlives a run, and remembers the ids of the last.
        self._ids = map(f"{ID_PREFIX}{token_hex(3).upper()}{{}}".format, count(1))
        self._books = Books(mapping.languages, {})
        self._phases: dict[str, str] = {}
        self._line = Line(mapping, self._take)

    def on_hello(self, arguments: Json) -> Json:
        return {"bridge": {"protocol": f"FIX {self._settings.fix}", "reasons": self._mapping.reasons}}

    def begin(self, scenario: Scenario) -> None:
        """It does not wait: a product may turn customers away until it has reached the exchange."""
        with self._line.changed:
            self._books, self._phases = Books(self._mapping.languages, scenario.instruments), {}
            self._line.open()

    def end(self) -> None:
        with self._line.changed:
            self._line.close()

    def connect(self, session: Session, reset: bool) -> None:
        """The product connects in its own time."""
        if reset:
            raise Unsupported("a customer cannot have the product reset its numbers with the exchange")

    def disconnect(self, session: Session) -> None:
        raise Unsupported("a customer cannot log the product off from the exchange")

    def enter(self, order: NewOrder) -> None:
        with self._line.changed:
            self._send(NEW, Ticket(order, "", remaining=order.quantity), {})

    def modify(self, change: Change) -> None:
        with self._line.changed:
            self._line.catch_up()  # the terms that it repeats must be the latest
            ticket = self._ticket(change.ref)
            earlier = ticket.last_change.changes if ticket.last_change else {}
            given = {"quantity": change.quantity, "price": change.price, "duration": change.duration}
            self._send(
                MODIFY, ticket, earlier | {name: new for name, new in given.items() if new is not None}
            )

    def cancel(self, ref: str) -> None:
        with self._line.changed:
            self._line.catch_up()
            self._send(CANCEL, self._ticket(ref), {})

    def state(self) -> State:
        with self._line.changed:
            self._line.catch_up()
            return self._books.state()

    def on_outcome(self, arguments: Json) -> Json:
        with self._line.changed:
            request = self._ticket(arguments["ref"]).latest
            assert request
            return {"answer": request.answer, "message": self._mapping.passwords.hide(request.text)}

    def on_phases(self, arguments: Json) -> Json:
        if not self._mapping.phases:
            raise Unsupported("the mapping has no `phases`")
        with self._line.changed:
            self._line.catch_up()
            return {"groups": [{"group": group, "phase": phase} for group, phase in self._phases.items()]}

    def _ticket(self, ref: str) -> Ticket:
        if ref not in self._books.tickets:
            raise Refused(f"order {ref} was never sent to the product")
        return self._books.tickets[ref]

    def _send(self, kind: str, ticket: Ticket, changes: dict[str, Any]) -> None:
        books, terms = self._books, ticket.with_changes(changes)
        if terms.instrument not in books.instruments:
            raise Refused(f"`begin` listed no instrument {terms.instrument}")
        language, instrument = books.language(terms.instrument), books.instruments[terms.instrument]
        tags = (language.cancel if kind == CANCEL else language.order)(terms, instrument)
        self._await_product()
        follows = ticket.last_change.id if ticket.last_change else ticket.id
        request = ticket.latest = Request(kind, next(self._ids), follows, ticket, changes)
        ids = [(11, request.id)]
        if kind == NEW:
            ticket.id, books.tickets[terms.ref] = request.id, ticket
        else:
            ids.append((41, follows))
            if self._settings.send_order_id and ticket.order_id:
                ids.append((37, ticket.order_id))
            ticket.awaited.append(request)
        session, now = self._line.session, time()
        books.requests[request.id] = books.numbered[session.next_out] = request
        session.send(kind, encoded([*ids, *tags, (60, timestamp(now))]), now)

    def _await_product(self) -> None:
        if self._line.comes_up():
            return
        place = f"{self._settings.host}, port {self._settings.port}"
        text = self._mapping.passwords.hide(f"no session with the product at {place}: {self._line.trouble}")
        # Some products shut their customers out while the exchange is away, which is a way of refusing.
        raise Refused(text) if self._line.ever_up else Failed(text)

    def _take(self, message: Fields) -> None:
        if message["35"] == "h" and (phase := first_match(self._mapping.phases, message)):
            self._phases[message.get("336", "")] = phase
        try:
            self._books.take(message)
        except Unreadable as fault:
            self._line.say(f"the bridge could not act on that message: {fault}")
