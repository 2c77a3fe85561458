"""Faults around MX's trading phases."""

from collections.abc import Hashable
from dataclasses import replace
from datetime import time
from decimal import Decimal

from mxcert.clients.reference.blotter import Blotter, Fill, Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.desk import DeskHost
from mxcert.clients.reference.desks.phases import PhaseDesk
from mxcert.clients.reference.session import Session
from mxcert.clients.variants import MX, defect

_BOTH = ("mx-fix", "mx-sail")
_TOPIC = ["phases"]
_ITSELF = "refused by the client itself"
_BAND_PERCENT = 5
_RATES = {time(16): "closed", time(6): "open", time(5, 59, 15): "no_cancel", time(5, 30): "pre_opening"}
_INDEX = {
    time(16, 15): "closed",
    time(9, 30): "open",
    time(9, 28): "no_cancel",
    time(9, 15): "pre_opening",
    time(6): "open",
    time(5, 58): "no_cancel",
    time(5, 30): "pre_opening",
}


def _by_the_clock(client: DeskHost, starts: dict[time, str] = _RATES) -> str:
    return next((phase for start, phase in starts.items() if client.now.time() >= start), "closed")


def _announced(blotter: Blotter, terms: Json) -> str:
    return blotter.phases.get(blotter.instruments[terms["instrument"]]["group"], "open")


@defect("phases-wait-for-the-opening", "Sends no order until the market is open.", _BOTH, _TOPIC, _ITSELF)
class WaitsForTheOpening(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        if _announced(self.blotter, terms) != "open":
            raise Decline("refused", "the market is not open")
        return super().enter(session, ref, terms)


@defect("phases-gate-by-own-clock", "Decides by its own clock when it may cancel.", _BOTH, _TOPIC, _ITSELF)
class GatesByOwnClock(ReferenceClient):
    def changeable(self, ref: str) -> Order:
        if (phase := _by_the_clock(self)) in ("no_cancel", "closed"):
            raise Decline("refused", f"by the clock, the phase is {phase}")
        return super().changeable(ref)


class _WrongHours(ReferenceClient):
    """Holds some products to another's timetable."""

    roots: tuple[str, ...]
    starts: dict[time, str]

    def changeable(self, ref: str) -> Order:
        order = super().changeable(ref)
        phase = _by_the_clock(self, self.starts)
        if self.instruments[order.terms["instrument"]]["root"] in self.roots and phase in (
            "no_cancel",
            "closed",
        ):
            raise Decline("refused", f"by the clock, the phase is {phase}")
        return order


@defect("phases-sectors-keep-rate-hours", "Gives sector futures the hours of BAX.", _BOTH, _TOPIC, _ITSELF)
class SectorsKeepRateHours(_WrongHours):
    roots, starts = ("SXA", "SXB", "SXH", "SXY"), _RATES


@defect("phases-lgb-keeps-index-hours", "Gives LGB the hours of an index future.", _BOTH, _TOPIC, _ITSELF)
class LgbKeepsIndexHours(_WrongHours):
    roots, starts = ("LGB",), _INDEX


@defect("phases-sxo-keeps-index-hours", "Gives SXO the hours of an index future.", _BOTH, _TOPIC, _ITSELF)
class SxoKeepsIndexHours(_WrongHours):
    roots, starts = ("SXO",), _INDEX


@defect(
    "phases-usx-shown-as-equity", "Shows USX in the phase of equity options.", _BOTH, _TOPIC, "USXH15C119"
)
class UsxShownAsEquity(PhaseDesk):
    def do_phases(self, command: Json) -> Json:
        groups = {
            each["root"]: each["group"] for each in self.client.instruments.values() if not each.get("legs")
        }
        phases = self.blotter.phases
        if groups["ABC"] in phases:
            phases[groups["USX"]] = phases[groups["ABC"]]
        return super().do_phases(command)


@defect(
    "phases-shown-by-own-clock", "Shows phases from a timetable of its own.", _BOTH, _TOPIC, "the phase of"
)
class ShownByOwnClock(PhaseDesk):
    def do_phases(self, command: Json) -> Json:
        groups = {each["group"] for each in self.client.instruments.values()}
        return {"groups": [{"group": group, "phase": _by_the_clock(self.client)} for group in groups]}


@defect(
    "phases-one-for-all-groups", "Applies a group's state to the whole market.", _BOTH, _TOPIC, "the phase of"
)
class OneForAllGroups(Blotter):
    def set_phase(self, group: str, phase: str) -> None:
        self.phases = {each["group"]: phase for each in self.instruments.values()}


@defect(
    "phases-refused-cancel-closes", "Drops an order whose change is refused.", _BOTH, _TOPIC, "got cancelled"
)
class RefusedCancelCloses(Blotter):
    def refuse_change(self, order: Order) -> None:
        self.close(order, "requested")


@defect(
    "phases-halt-closes-orders",
    "Takes a halt or a close for the end of every order.",
    _BOTH,
    _TOPIC,
    "0 open",
)
class HaltClosesOrders(Blotter):
    def set_phase(self, group: str, phase: str) -> None:
        super().set_phase(group, phase)
        for order in self.orders if phase in ("halted", "closed") else ():
            if order.live:
                self.close(order, "system")


@defect(
    "phases-opening-at-the-limit", "Books an opening fill at the order's limit.", _BOTH, _TOPIC, "at 98.77"
)
class OpeningAtTheLimit(Blotter):
    early: tuple[Order, ...] = ()

    def add(self, session: str, terms: Json, ref: str | None = None) -> Order:
        order = super().add(session, terms, ref)
        if _announced(self, terms) != "open":
            self.early += (order,)
        return order

    def book(self, key: Hashable, fill: Fill, reduces: bool = True) -> None:
        limit = fill.order.price if fill.order and fill.order in self.early else None
        super().book(key, replace(fill, price=limit or fill.price), reduces)


@defect(
    "phases-band-all-day", "Keeps to the first session's band, less a tick, all day.", _BOTH, _TOPIC, "band"
)
class BandAllDay(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        settlement = Decimal(self.instruments[terms["instrument"]]["reference_price"])
        away = abs(Decimal(terms.get("price") or settlement) - settlement)
        if terms["instrument"].startswith(("SX", "SCF", "EMF")) and away * 100 >= settlement * _BAND_PERCENT:
            raise Decline("refused", "the price is outside the 5% band")
        return super().enter(session, ref, terms)


@defect(
    "phases-extended-is-closed", "Sends nothing once the regular session is over.", _BOTH, _TOPIC, _ITSELF
)
class ExtendedIsClosed(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        if self.now.time() >= time(16):
            raise Decline("refused", "the market has closed")
        return super().enter(session, ref, terms)


@defect(
    "while-connected-ends-at-four",
    "Closes every While Connected order at 16:00 by its own clock.",
    MX,
    ["while-connected"],
    "expired",
)
class WhileConnectedEndsAtFour(ReferenceClient):
    def do_clock(self, command: Json) -> None:
        super().do_clock(command)
        for order in self.blotter.orders if self.now.time() >= time(16) else ():
            if order.live and order.terms.get("duration") == "while_connected":
                self.blotter.close(order, "expired")
