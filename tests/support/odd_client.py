"""The reference client with one oddity, for doctor and continuous runs. Arguments: its kind, then oddities."""

import sys
from datetime import UTC, datetime

from mxcert.clients.gateway import stays_up
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.fix.session import FixSession
from mxcert.clients.reference.sail.session import SailLink
from mxcert.clients.reference.session import Session
from mxcert.clients.reference.stdio import serve
from mxcert.clients.variants import Variant, make


def logon_with(**changes):
    class Logon(SailLink):
        def logon_values(self):
            return super().logon_values() | changes

    return Logon


def logoff_with(**changes):
    class Logoff(SailLink):
        def log_off(self):
            self.say("TD", {"user_id": self.details["user_id"]} | changes)

    return Logoff


def told(**changes):
    class Told(Session):
        def connect(self, reset=False):
            self.details = self.details | changes
            super().connect(reset)

    return Told


def numbered(outgoing, incoming):
    class Numbered(FixSession):
        def __init__(self, client, details):
            super().__init__(client, details)
            self.next_out, self.next_in = outgoing, incoming

    return Numbered


class LocalTime(FixSession):
    def header(self, kind, number, time):
        return super().header(kind, number, f"{datetime(2015, 1, 12, 10, tzinfo=UTC):%Y%m%d-%H:%M:%S}")


class ResetsFromTwo(FixSession):
    def log_on(self, reset):
        self.next_out = 2
        self.send("A", [(98, 0), (108, 30), (141, "Y")])


class KeepsItsStore(FixSession):
    """`begin` wipes the records, but not the engine's numbers."""

    stored = [1, 1]

    def __init__(self, client, details):
        super().__init__(client, details)
        self.next_out, self.next_in = self.stored

    def hang_up(self):
        self.stored[:] = self.next_out, self.next_in
        super().hang_up()


class OwnCount(SailLink):
    def resume_after(self, number):
        super().resume_after(number or 4711)


class HarmsFirstOrder(ReferenceClient):
    """A cancel also reopens the day's first order, once that is closed."""

    def do_cancel(self, command):
        super().do_cancel(command)
        if not (first := self.blotter.orders[0]).live:
            first.remaining, first.ended = 1, None


class LosesFirstFill(ReferenceClient):
    """A cancel loses the day's first fill, though the position stays right."""

    lost = 0

    def do_cancel(self, command):
        self.lost = min(len(self.blotter.fills), 1)
        super().do_cancel(command)

    def do_state(self, command):
        state = super().do_state(command)
        return state | {"fills": state["fills"][self.lost :]}


class Crashes(ReferenceClient):
    def do_cancel(self, command):
        sys.exit("gone")


class Tells(ReferenceClient):
    def answer(self, command):
        print("told", command["cmd"], command.get("market_time", ""), file=sys.stderr, flush=True)
        return super().answer(command)


ODDITIES = {
    "version": logon_with(protocol="Z9"),
    "session-id": logon_with(session_id="0077"),
    "td-user": logoff_with(user_id="SOMEBODY"),
    "td-session": logoff_with(session_id="0077"),
    "password": told(password="wrong123"),
    "no-heartbeat": told(heartbeat=0),
    "sends-high": numbered(5000, 9000),
    "expects-high": numbered(1, 9000),
    "market-time": LocalTime,
    "resets-from-2": ResetsFromTwo,
    "keeps-store": KeepsItsStore,
    "own-count": OwnCount,
    "harms-order": HarmsFirstOrder,
    "loses-fill": LosesFirstFill,
    "crashes": Crashes,
    "tells": Tells,
}

if __name__ == "__main__":
    kind, *names = sys.argv[1:]
    variants = [
        Variant(name, "", ODDITIES[name]) if name in ODDITIES else stays_up(float(name)) for name in names
    ]
    serve(make(ReferenceClient, variants)([kind], (), variants))
