"""What a client owes in answer to the exchange, and whether it pays. Each protocol says what is owed.

A monitor judges a message by itself. This judges what a client leaves undone, which a scenario sees by waiting.
"""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, Protocol

from mxcert.protocols.order_ids import OrderIds
from mxcert.wording.text import Text, Value

Level = Literal["failed", "warned", "unjudged", "note"]
LEAVE, LOGOFF = "leave", "logoff"
_MOST_DEBTS = 100


class Message(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def fields(self) -> Mapping[str, Any]: ...


class Lapse(NamedTuple):
    level: Level
    at: Any  # whatever the caller gave with the message
    actual: Value
    requirement: str = ""
    expected: Value = None
    assumption: str | None = None


@dataclass(slots=True)
class Debt:
    at: Any
    requirement: str
    expected: Text
    assumption: str | None = None
    grace: float = 0  # seconds beyond the usual patience
    told: bool = True  # a file that ends first is said to leave it unjudged
    mark: int = 0  # its place among the exchange's messages
    since: float | None = None
    spoken: int = 0  # the client's messages since then
    idle: int = 0  # those of them that were heartbeats of its own accord
    wrong: Value = None  # what it sent in place of the answer
    lingers: bool = False  # the session was ended with it unpaid, though there was time


class Conduct:
    def __init__(self, patience: float) -> None:
        self.found: list[Lapse] = []  # for the caller to take away
        self.refusals: list[tuple[Any, Value]] = []  # likewise: those that a correct client may meet too
        # The time of the latest packet. A text log has none, and cannot be trusted to be whole or in order.
        self.now: float | None = None
        self.heard = 0  # messages from the exchange; the caller counts them
        self.debts: dict[Hashable, Debt] = {}
        self.ids = OrderIds()
        self.welcomed = self.turned_away = None  # where a logon was first accepted, and last refused
        self._patience = patience
        self._read_to = 0  # the client has shown that it read this many of the exchange's messages
        self._probes: dict[str, int] = {}
        self._begin()

    def _begin(self) -> None:
        self._logged_on = self._spoke = False
        self._dismissed = False  # the exchange has ended the session
        self._may_leave = False  # the client has logged off, or has been given cause to hang up
        self._leaves_on: str | None = None  # an assumption under which it would have had cause

    def from_client(self, message: Any, at: Any) -> None:
        """A feed's client owes nothing."""

    def from_exchange(self, message: Any, at: Any) -> None: ...

    def garbled(self, from_client: bool) -> None:
        if from_client:  # it may have been the answer
            self.debts.clear()
        self._may_leave = True

    def skipped(self) -> None:
        """The client's numbers have jumped, so an answer may be among what the file lacks."""
        self.debts = {key: debt for key, debt in self.debts.items() if not isinstance(key, str)}

    def wants(self, message: Any) -> bool:
        """Whether a message that the file has shown before is owed once more."""
        return False

    def forget(self) -> None:
        self.debts.clear()
        self.ids.interrupt()
        self._may_leave = True

    def tick(self, now: float) -> None:
        for key, debt in [*self.debts.items()]:
            if debt.since is not None and now - debt.since >= self._patience + debt.grace:
                seconds = round(self._patience + debt.grace)
                self._default(self.debts.pop(key), Text("wait.nothing", seconds=seconds))

    def closed(self, at: Any, by_client: bool | None) -> None:
        """The connection has ended, or another has begun. `by_client` is None where nothing shows."""
        if by_client is False:
            self._gave_up()
        if LEAVE in self.debts and self.debts[LEAVE].mark >= self._read_to:
            del self.debts[LEAVE]
        if by_client and LOGOFF in self.debts:
            self._default(self.debts.pop(LOGOFF), Text("conduct.hung_up"))
        elif by_client and self._logged_on and not (self._may_leave or self._dismissed):
            # It may have been stopped by hand, which is no fault of the software.
            if self._behind():
                self._say(
                    "warned",
                    at,
                    "CORE-LIVENESS",
                    Text("connection.lasting"),
                    Text("conduct.walked_out"),
                    self._leaves_on,
                )
            else:
                self.found.append(Lapse("note", at, Text("conduct.no_logoff")))
        self._reckon(False)
        self.ids.interrupt()
        self._begin()

    def cut(self) -> None:
        """The file shows no more of this connection."""
        self._reckon(True)

    def end(self) -> None:
        self.cut()
        if self.turned_away is not None and self.welcomed is None:
            self.found.append(Lapse("unjudged", self.turned_away, Text("conduct.never_logged_on")))

    def _gave_up(self) -> None:
        """The exchange has hung up. It may be less patient than we are, so a long wait is not passed."""
        for key, debt in [*self.debts.items()] if self.now is not None and self._spoke else ():
            waited = 0 if debt.since is None else (self.now or 0) - debt.since
            if waited > self._patience / 2 + debt.grace and not self._passed_by(debt):
                del self.debts[key]
                actual = Text("conduct.waited_in_vain", seconds=round(waited))
                self._say("warned", debt.at, debt.requirement, debt.expected, actual, debt.assumption)

    def _passed_by(self, debt: Debt) -> bool:
        """Whether the client has clearly moved on without paying it."""
        crossed = debt.lingers and (self._may_leave or not debt.told)
        outlived = self._dismissed and debt.spoken > 1 and not crossed
        return bool(debt.wrong) or debt.mark < self._read_to or debt.idle > 1 or outlived

    def _behind(self) -> bool:
        """Whether the exchange has asked for a sign of life, and has not had it."""
        return any(mark > self._read_to for mark in self._probes.values())

    def _reckon(self, cut: bool) -> None:
        for debt in self.debts.values():
            if self._passed_by(debt):
                self._default(debt, debt.wrong or Text("conduct.went_on", count=debt.spoken))
            elif debt.told and self._spoke and (cut or debt.lingers or (debt.spoken and self.now is None)):
                self.found.append(Lapse("unjudged", debt.at, Text("conduct.still_owed", what=debt.expected)))
        self.debts.clear()
        self._probes.clear()

    def _default(self, debt: Debt, actual: Value) -> None:
        if self._spoke:  # or the file may hold one direction only
            self._say("failed", debt.at, debt.requirement, debt.expected, actual, debt.assumption)

    def _say(
        self,
        level: Level,
        at: Any,
        requirement: str,
        expected: Value,
        actual: Value,
        assumption: str | None = None,
    ) -> None:
        self.found.append(
            Lapse("warned" if assumption else level, at, actual, requirement, expected, assumption)
        )

    def _owe(self, key: Hashable, debt: Debt) -> None:
        """A key that is a string names what one message of the client's can pay."""
        if key not in self.debts and len(self.debts) < _MOST_DEBTS:
            debt.mark, debt.since = self.heard + debt.mark, self.now
            self.debts[key] = debt

    def _note_unpaid(self, clock: float | None, idle: bool) -> None:
        """The client has sent something else. In a text log only its own clock can tell how late it is."""
        for debt in self.debts.values():
            debt.spoken += 1
            debt.idle += idle
            if debt.since is None:
                debt.since = clock
        if self.now is None and clock is not None:
            self.tick(clock)

    def _probed(self, probe: str) -> None:
        if len(self._probes) < _MOST_DEBTS:
            self._probes[probe] = self.heard

    def _answered(self, probe: str) -> bool:
        """Messages are read in order, so the answer shows that everything before the probe was read."""
        self.debts.pop(f"probe {probe}", None)
        mark = self._probes.pop(probe, None)
        self._read_to = max(self._read_to, mark or 0)
        return mark is not None

    def _welcome(self, at: Any) -> None:
        self._logged_on = True
        self.welcomed = at if self.welcomed is None else self.welcomed

    def _names(self, request: Hashable, at: Any, field: str, named: str, clock: float | None = None) -> bool:
        return self.ids.names(request, at, field, named, self._read_to, self.now or clock)

    def _unknown_order(self, request: Hashable, assumption: str | None = None) -> None:
        """The exchange could not find the order. That is the client's fault only if it gave a wrong name."""
        if misnaming := self.ids.misnamed.pop(request, None):
            at, expected, actual, sure = misnaming
            if sure:
                self._say("failed", at, "CORE-ORDERS", expected, actual, assumption)
            else:
                self.found.append(Lapse("unjudged", at, Text("conduct.perhaps_misnamed", named=actual)))
