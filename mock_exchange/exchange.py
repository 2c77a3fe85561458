"""The whole mock exchange: its venues, and a listening gateway for each session that is opened."""

import os
import socket
from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from datetime import datetime
from functools import partial
from itertools import count
from pkgutil import resolve_name
from typing import Any

from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange.events import Event
from mxcert.mock_exchange.gateways.base import Gateway
from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.ids import Ids
from mxcert.mock_exchange.loop import Loop
from mxcert.mock_exchange.requests import Request
from mxcert.mock_exchange.setup import Setup
from mxcert.mock_exchange.venue import Venue
from mxcert.protocols.traffic import WireEntry
from mxcert.protocols.wire import Breach
from mxcert.wording.text import Text

# Named as text, so that a run loads only the code that its sessions need.
VENUES = {"mx": "mx.venue:MxVenue", "tsx": "tsx.venue:TsxVenue"}
GATEWAYS = {
    "mx-fix": "gateways.fix.mx:MxFixGateway",
    "mx-sail": "gateways.sail.order_entry:SailGateway",
    "mx-dropcopy": "gateways.sail.drop_copy:DropCopyGateway",
    "mx-stamp": "gateways.stamp.mx:MxStampGateway",
    "tsx-fix": "gateways.fix.tsx:TsxFixGateway",
    "tsx-stamp": "gateways.stamp.orders:OrderEntryGateway",
    "tsx-feed": "gateways.stamp.feed:FeedGateway",
}
TICK_SECONDS = 0.1


class Exchange:
    def __init__(
        self, setup: Setup, loop: Loop, seed: int, start: datetime | None = None, bind: str = "127.0.0.1"
    ) -> None:
        self.setup = setup
        self.loop = loop
        self.seed = seed
        self.now = start or setup.edition.start
        self.bind = bind
        self.numbers: Iterator[int] | None = None  # for the venues' ids, in place of numbers of their own
        self.venues: dict[str, Venue] = {}
        self.gateways: dict[str, Gateway[Any]] = {}  # those that are in play
        self.opened: dict[str, Gateway[Any]] = {}
        self.outages: set[str] = set()
        # Who hears of traffic, of clients' requests, of events, and of breaches that no monitor can see.
        self.taps: list[Callable[[WireEntry], None]] = []
        self.observers: list[Callable[[Request], None]] = []
        self.listeners: list[Callable[[Event], None]] = []
        self.judges: list[Callable[[Breach], None]] = []
        self._sockets: dict[str, socket.socket] = {}
        self._copies: list[Gateway[Any]] = []
        self._line_numbers = count(1)
        self._closed = False
        loop.later(TICK_SECONDS, self._tick)

    def venue(self, name: str) -> Venue:
        if name not in self.venues:
            venue: Venue = resolve_name(f"{__package__}.{VENUES[name]}")(self.setup, self.now, self.seed)
            if self.numbers:
                venue.ids = Ids(self.numbers)
            venue.listeners.append(partial(self._route, venue))
            self.venues[name] = venue
        return self.venues[name]

    def open(self, name: str, port: int | None = None) -> Gateway[Any]:
        """Start listening for a session, on its configured port unless told another."""
        details = self.setup.participants.sessions[name]
        port = details.port if port is None else port
        venue = self.venue(details.venue)
        host = Host(
            self.setup,
            self.loop,
            venue,
            lambda: self.now,
            self.taps,
            self.observers,
            self.judges,
        )
        gateway: Gateway[Any] = resolve_name(f"{__package__}.{GATEWAYS[details.kind]}")(host, name)
        family = socket.AF_INET6 if ":" in self.bind else socket.AF_INET
        try:
            listener = socket.create_server((self.bind, port), family=family)
        except OSError as error:
            cause = os.strerror(error.errno) if error.errno else error
            raise InputError(f"session {name} cannot listen on {self.bind} port {port}: {cause}") from None
        listener.setblocking(False)
        self._sockets[name] = listener
        self.gateways[name] = self.opened[name] = gateway
        if gateway.copies_firm:
            self._copies.append(gateway)
        self.admit(name, True)
        return gateway

    def play_with(self, names: Collection[str]) -> None:
        """Every other session stays up, but hears only public news, and its traffic is not tapped."""
        self.gateways = {name: self.opened[name] for name in names}
        self._copies = [each for each in self.gateways.values() if each.copies_firm]
        for name, gateway in self.opened.items():
            gateway.host = replace(gateway.host, taps=self.taps if name in names else ())

    def start_over(self, now: datetime) -> None:
        """For the next of many scenarios on one exchange. The sessions and their numbers carry on."""
        if now < self.now:
            raise ValueError(f"market time cannot go back from {self.now} to {now}")
        self.now = now
        for venue in self.venues.values():
            venue.start_over(now)

    def admit(self, name: str, admitted: bool) -> None:
        """During an outage, new connections wait unanswered, so a client cannot end it early."""
        (self.outages.discard if admitted else self.outages.add)(name)
        listener = self._sockets[name]
        accept = partial(self._accept, listener, self.opened[name])
        self.loop.watch(listener.fileno(), accept if admitted else None)

    def session_details(self, name: str, host: str, heartbeat: int) -> dict[str, Any]:
        """What a client needs in order to connect, as in `begin` and the ready file."""
        details = self.opened[name].details
        return {
            "name": name,
            "kind": details.kind,
            "host": host,
            "port": self._sockets[name].getsockname()[1],
            "firm": details.firm,
            "trader": details.trader,
            "broker": self.setup.participants.firms[details.firm].broker,
            "heartbeat": self.opened[name].heartbeat_interval(heartbeat),
            **details.settings,
        }

    def advance(self, to: datetime) -> None:
        if to < self.now:
            raise ValueError(f"market time cannot go back from {self.now} to {to}")
        self.now = to
        for venue in self.venues.values():
            venue.advance(to)

    def begin_day(self, announced: bool) -> None:
        """Call it once market time is in a new day. A client that has not been told keeps its session."""
        for venue in self.venues.values():
            venue.begin_day()
        for gateway in self.gateways.values():
            gateway.begin_day(announced)

    def close(self) -> None:
        self._closed = True
        for listener in self._sockets.values():
            self.loop.watch(listener.fileno(), None)
            listener.close()
        for gateway in self.opened.values():
            for line in gateway.lines:
                line.close(Text("line.exchange_stopped"))
                line.release()

    def _accept(self, listener: socket.socket, gateway: Gateway[Any]) -> None:
        try:
            sock, _ = listener.accept()
        except OSError:  # the peer gave up first
            return
        gateway.accept(sock, next(self._line_numbers))

    def _route(self, venue: Venue, event: Event) -> None:
        for listener in self.listeners:
            listener(event)
        owner = event.owner
        if owner is None:
            for gateway in self.opened.values():
                if gateway.venue is venue:
                    gateway.on_event(event)
            return
        entering = self.gateways.get(owner.session)
        if entering:
            entering.on_event(event)
        for copy in self._copies:
            if copy is not entering and copy.venue is venue and copy.origin.firm == owner.firm:
                copy.on_event(event)

    def _tick(self) -> None:
        if not self._closed:
            for gateway in self.opened.values():
                if gateway.line:
                    gateway.tick()
            self.loop.later(TICK_SECONDS, self._tick)
