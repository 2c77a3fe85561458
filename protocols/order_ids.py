"""The ids that a session's orders go by: each is used once, and a change names an order by its latest."""

from collections.abc import Hashable
from itertools import islice
from typing import Any, NamedTuple

from mxcert.protocols.wire import Breach, Rule
from mxcert.wording.text import Text

# At least this many of the latest ids are kept, so that memory stays flat on a long log.
KEPT = 10_000
# A request may cross the news that its order has another id, but not by this many seconds.
_CROSSING = 2.0


def used_twice(expected: Text, client_id: str) -> Breach:
    return Breach(Rule.DIALECT, expected, Text("fix.used_id", id=client_id))


def trim(recent: dict[Any, Any], kept: int = KEPT) -> None:
    """Forget the oldest, in one go and seldom."""
    if len(recent) > 2 * kept:
        latest = [*islice(recent.items(), len(recent) - kept, None)]
        recent.clear()
        recent.update(latest)


class Misnaming(NamedTuple):
    at: Any
    expected: Text
    actual: Text
    sure: bool


class OrderIds:
    def __init__(self) -> None:
        self.given: dict[
            str, str
        ] = {}  # each name that the exchange has accepted, with its own for the order
        self.misnamed: dict[Hashable, Misnaming] = {}  # by request, until the exchange answers
        self.from_the_start = False  # the file shows every name of the day
        self._used: dict[str, int] = {}
        self._stretch = 0
        self.stale: dict[str, tuple[str, int, float | None]] = {}

    def interrupt(self) -> None:
        """A request that has had no answer may have been lost, and may then come again under its id."""
        self._stretch += 1

    def restart(self) -> None:
        self._used.clear()
        self.stale.clear()

    def is_new(self, client_id: str) -> bool:
        used = self._used
        last = used.get(client_id)
        used[client_id] = self._stretch
        if len(used) > 2 * KEPT:
            trim(used)
        return last is None or (last != self._stretch and client_id not in self.given)

    def accept(self, name: str, order: str = "") -> None:
        self.given[name] = order
        if len(self.given) > 2 * KEPT:
            trim(self.given)
            self.from_the_start = False

    def supersede(self, name: str, latest: str, mark: int, clock: float | None) -> None:
        if name != latest:
            self.stale[name] = latest, mark, clock
            self.stale.pop(latest, None)
            trim(self.stale)

    def names(
        self, request: Hashable, at: Any, field: str, named: str, read_to: int, clock: float | None
    ) -> bool:
        """Returns whether the client had shown that it read the news of a later name."""
        if named in self.stale:
            latest, mark, then = self.stale[named]
            for _ in range(100):  # a log may hold a circle
                latest = self.stale.get(latest, (latest,))[0]
            sure = mark < read_to or (clock is not None and then is not None and clock - then >= _CROSSING)
            self.suspect(request, at, field, latest, named, sure)
            return mark < read_to
        if not named or (self.given and named not in self.given and named not in self._used):
            self.suspect(request, at, field, None, named, self.from_the_start or not named)
        return False

    def suspect(
        self, request: Hashable, at: Any, field: str, due: str | None, named: str, sure: bool
    ) -> None:
        expected = Text("term", name=field, value=due) if due else Text("conduct.an_order", field=field)
        actual = Text("term", name=field, value=named or Text("value.blank"))
        self.misnamed[request] = Misnaming(at, expected, actual, sure)
        trim(self.misnamed, 500)
