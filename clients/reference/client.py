"""Carries out the contract's commands."""

from collections.abc import Callable, Collection, Sequence
from datetime import date, datetime, timedelta
from importlib import import_module
from pkgutil import iter_modules, resolve_name
from time import monotonic
from typing import TypeVar

from mxcert.clients.reference import desks
from mxcert.clients.reference.blotter import Blotter, Order
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.desk import Desk
from mxcert.clients.reference.session import Session
from mxcert.clients.variants import Variant, make

NAME = "mxcert reference client"
SESSIONS = {
    "mx-fix": "fix.mx:MxFixSession",
    "mx-sail": "sail.order_entry:SailSession",
    "mx-dropcopy": "sail.drop_copy:DropCopySession",
    "mx-stamp": "stamp.orders:MxStampSession",
    "tsx-fix": "fix.tsx:TsxFixSession",
    "tsx-stamp": "stamp.orders:TsxStampSession",
    "tsx-feed": "stamp.feed:FeedSession",
}
# By edition: how long before midnight MX's trading day begins.
MX_EVENING = {"current": timedelta(hours=4, minutes=30)}

Role = TypeVar("Role", bound=Desk)


def _desk_classes() -> list[type[Desk]]:
    modules = [import_module(each.name) for each in iter_modules(desks.__path__, f"{desks.__name__}.")]
    return [
        each
        for module in modules
        for each in vars(module).values()
        if isinstance(each, type) and issubclass(each, Desk) and each.__module__ == module.__name__
    ]


class ReferenceClient:
    def __init__(self, kinds: Sequence[str], without: Collection[str], variants: Sequence[Variant]) -> None:
        self.kinds = list(kinds)
        self.variants = variants
        self._desk_classes = [each for each in _desk_classes() if each.capability not in without]
        offered = [
            "restart",
            "multi-session",
            "simulated-clock",
            "short-sales",
            *("short-marking-exempt", "client-identifiers"),
            *("pegs", "interaction-size", "dark-only"),
            *(each.capability for each in self._desk_classes),
        ]
        self.capabilities = [each for each in dict.fromkeys(offered) if each and each not in without]
        self.instruments: dict[str, Json] = {}
        self.dialect_overlays: Json = {}
        self.tables: Json | None = None
        self.blotter = Blotter({})
        self.sessions: dict[str, Session] = {}
        self.desks: list[Desk] = []
        self._market_time, self._began = datetime.min, monotonic()
        self._day_starts_early = timedelta()

    @property
    def now(self) -> datetime:
        """Market time. Without a simulated clock it runs on from `begin` in real time."""
        if "simulated-clock" in self.capabilities:
            return self._market_time
        return self._market_time + timedelta(seconds=monotonic() - self._began)

    def trading_day(self, moment: datetime) -> date:
        return (moment + self._day_starts_early).date()

    def desk(self, role: type[Role]) -> Role:
        return next(each for each in self.desks if isinstance(each, role))

    def answer(self, command: Json) -> Json:
        # A session serves the commands that only its protocol has.
        servers = [self, *self.desks, self.sessions.get(command.get("session", ""))]
        method = "do_" + str(command.get("cmd")).replace("-", "_")
        for server in servers:
            serve: Callable[[Json], Json | None] | None = getattr(server, method, None)
            if serve:
                return serve(command) or {}
        raise Decline("unsupported", f"no such command: {command.get('cmd')}")

    def tick(self) -> None:
        for session in self.sessions.values():
            session.tick()
        for desk in self.desks:
            desk.tick()

    def begin_day(self, ended: date) -> None:
        self.blotter.begin_day(ended)
        for session in self.sessions.values():
            session.begin_day()
        for desk in self.desks:
            desk.begin_day(ended)

    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        session.require_logon()
        order = self.blotter.add(session.name, terms, ref)
        try:
            session.enter(order)
        except Decline:
            self.blotter.reject(order)
            raise
        return order

    def changeable(self, ref: str) -> Order:
        order = self.blotter.by_ref.get(ref)
        if order is None or not order.live:
            raise Decline("refused", f"order {ref} is not live")
        self.sessions[order.session].require_logon()
        return order

    def do_hello(self, command: Json) -> Json:
        version = " with ".join(["1", *(each.name for each in self.variants)])
        return {"name": NAME, "version": version, "sessions": self.kinds, "capabilities": self.capabilities}

    def do_begin(self, command: Json) -> None:
        self.do_end(command)
        self.instruments = {each["symbol"]: each for each in command.get("instruments", [])}
        self.dialect_overlays = command.get("dialect_overlays", {})
        self.tables = command.get("tables")
        self._market_time, self._began = datetime.fromisoformat(command["market_time"]), monotonic()
        at_mx = any(each["kind"].startswith("mx") for each in command["sessions"])
        self._day_starts_early = MX_EVENING.get(command.get("edition", ""), timedelta()) * at_mx
        self.blotter = make(Blotter, self.variants)(self.instruments)
        for details in command["sessions"]:
            if details["kind"] not in self.kinds:
                raise Decline("unsupported", f"no session of kind {details['kind']}")
            kind = resolve_name(f"{__package__}.{SESSIONS[details['kind']]}")
            self.sessions[details["name"]] = make(kind, self.variants)(self, details)
        self.desks = [make(each, self.variants)(self) for each in self._desk_classes]

    def do_end(self, command: Json) -> None:
        for session in self.sessions.values():
            session.hang_up()
        self.sessions, self.desks = {}, []

    def do_connect(self, command: Json) -> None:
        self.sessions[command["session"]].connect(command.get("reset", False))

    def do_disconnect(self, command: Json) -> None:
        self.sessions[command["session"]].disconnect()

    def do_restart(self, command: Json) -> None:
        for session in self.sessions.values():
            session.restart()
        self.blotter.restart()

    def do_clock(self, command: Json) -> None:
        before, self._market_time = self._market_time, datetime.fromisoformat(command["market_time"])
        if (ended := self.trading_day(before)) != self.trading_day(self._market_time):
            self.begin_day(ended)
        self.tick()

    def do_enter(self, command: Json) -> None:
        order = self.enter(self.sessions[command["session"]], command["ref"], _arguments(command))
        for desk in self.desks:
            desk.entered(order, command)

    def do_modify(self, command: Json) -> None:
        order = self.changeable(command["ref"])
        self.sessions[order.session].modify(order, _arguments(command))

    def do_cancel(self, command: Json) -> None:
        order = self.changeable(command["ref"])
        self.sessions[order.session].cancel(order)

    def do_state(self, command: Json) -> Json:
        sessions = [{"name": name, "logged_on": each.logged_on} for name, each in self.sessions.items()]
        return self.blotter.report() | {"sessions": sessions}


def _arguments(command: Json) -> Json:
    return {key: value for key, value in command.items() if key not in ("id", "cmd", "session", "ref")}
