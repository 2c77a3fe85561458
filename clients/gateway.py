"""The reference client as an order gateway that stays up all day. It passes only a continuous run."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from time import monotonic

from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.variants import Variant


class StaysUp(ReferenceClient):
    """`begin` wipes nothing. It connects on its own timer, never logs off, and goes by the wall clock."""

    seconds = 0.0
    _tried = 0.0

    def __init__(self, kinds: Sequence[str], without: Collection[str], variants: Sequence[Variant]) -> None:
        super().__init__(kinds, {*without, "restart", "simulated-clock"}, variants)

    def do_begin(self, command: Json) -> None:
        if any(each["name"] not in self.sessions for each in command["sessions"]):
            super().do_begin(command)
        self.instruments |= {each["symbol"]: each for each in command["instruments"]}
        for details in command["sessions"]:
            session = self.sessions[details["name"]]
            session.details, session.wanted = details, True

    def do_end(self, command: Json) -> None:
        for session in self.sessions.values():
            session.wanted = False
            session.hang_up()

    def do_connect(self, command: Json) -> None:
        """It will, in its own time."""

    def do_disconnect(self, command: Json) -> None:
        raise Decline("unsupported", "the gateway stays logged on")

    def do_enter(self, command: Json) -> None:
        if command["ref"] in self.blotter.by_ref:
            raise Decline("refused", f"{command['ref']} has been used already")
        super().do_enter(command)

    def tick(self) -> None:
        super().tick()
        if monotonic() - self._tried >= self.seconds:
            self._tried = monotonic()
            for session in self.sessions.values():
                with suppress(Decline):
                    if session.wanted:
                        session.connect()


def stays_up(seconds: float) -> Variant:
    """`seconds` pass between its attempts to connect."""
    return Variant("stays-up", "", type("StaysUp", (StaysUp,), {"seconds": seconds}))
