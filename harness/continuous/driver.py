"""A client that stays up, made to look to each scenario like one that has just begun."""

from typing import Any, cast

from mxcert.harness.continuous.baseline import Baseline, feed_since, quotes_since
from mxcert.harness.continuous.demands import needs_fresh_start
from mxcert.harness.contract.base import Command, Declined, Done, Reply, Shape
from mxcert.harness.contract.feed import FeedState
from mxcert.harness.contract.orders import ClientState
from mxcert.harness.contract.quotes import Quotes
from mxcert.harness.contract.sessions import Connect, Disconnect, Identity
from mxcert.harness.contract.strategies import DefineStrategy
from mxcert.harness.driver.adapter import Driver
from mxcert.harness.errors import NotApplicable
from mxcert.harness.trial.contracts import symbols_in
from mxcert.mock_exchange.exchange import Exchange
from mxcert.mock_exchange.mx.venue import MxVenue
from mxcert.mock_exchange.tsx.venue import TsxVenue
from mxcert.wording.text import Text


class ContinuousDriver:
    """An adapter's answers cover the whole run, and the baselines are taken off them here.

    A person is asked for no baseline, and answers for the scenario in hand alone.
    """

    def __init__(self, driver: Driver, knows_date: bool = False) -> None:
        self.knows_date = knows_date
        self.whole = driver
        self.attended = driver.attended
        self.exchange: Exchange | None = None
        self.baseline: Baseline | None = None
        self.earlier: dict[type[Shape], Any] = {}  # the answers to other queries, as the scenario began
        self.up: set[str] = set()  # sessions that the scenario found logged on, and has yet to ask for
        self.strategies: set[str] = set()  # that earlier scenarios have asked for
        self.new_strategies: set[str] = set()

    def start(self) -> Identity:
        return self.whole.start()

    def call(self, command: Command[Reply]) -> Reply | Declined:
        if isinstance(command, Connect) and command.session in self.up:
            self.up.remove(command.session)
            if self.exchange and self.exchange.opened[command.session].line:
                return cast(Reply, Done())
        if isinstance(command, DefineStrategy):
            if command.symbol in self.strategies:
                raise NotApplicable(needs_fresh_start(Text("fresh.strategy", strategy=command.symbol)))
            self.new_strategies.add(command.symbol)
        answer = self.whole.call(command)
        if isinstance(answer, Declined) and answer.error == "unsupported":
            if isinstance(command, Disconnect):
                raise NotApplicable(Text("cause.no_logoff"))
            if isinstance(command, Connect):  # it logs on by itself
                return cast(Reply, Done())
        if isinstance(answer, Declined) and answer.error == "refused" and (gone := self._expired(command)):
            raise NotApplicable(needs_fresh_start(Text("fresh.expired", instrument=gone)))
        return cast(Reply, self._since(answer))

    def take_stderr(self) -> str:
        return self.whole.take_stderr()

    def stop(self) -> None:
        self.whole.stop()

    def _expired(self, command: Command[Reply]) -> str | None:
        """The exchange goes on listing a contract, but a client that is told the date may rightly refuse it."""
        if self.exchange and self.knows_date:
            listed, today = self.exchange.venues.get("mx"), self.exchange.now.date()
            for symbol in symbols_in(command.model_dump()):
                if (
                    listed
                    and symbol in listed.instruments
                    and (listed.instruments[symbol].expiry or today) < today
                ):
                    return symbol
        return None

    def _since(self, answer: Shape) -> Shape:
        if isinstance(answer, ClientState) and self.baseline:
            return self.baseline.since(answer)
        before = self.earlier.get(type(answer))
        if before is None or self.exchange is None:
            return answer
        for venue in self.exchange.venues.values():
            if isinstance(answer, FeedState) and isinstance(venue, TsxVenue):
                return feed_since(before, answer, venue.stocks)
            if isinstance(answer, Quotes) and isinstance(venue, MxVenue):
                quoted = {key for quoter in venue.quotes.quoters.values() for key in quoter.sides}
                return quotes_since(before, answer, quoted)
        return answer
