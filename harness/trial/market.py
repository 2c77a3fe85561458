"""A scenario's own exchange, and the client's place in it."""

import re
from collections.abc import Callable
from dataclasses import asdict
from datetime import date, datetime
from functools import cached_property, lru_cache
from random import Random
from typing import Any, NamedTuple

from mxcert.harness.contract.sessions import Begin, InstrumentDetails
from mxcert.harness.errors import HarnessError, NotApplicable
from mxcert.harness.trial.bench import Bench
from mxcert.mock_exchange.duties.reference import supplied_tables
from mxcert.mock_exchange.exchange import Exchange
from mxcert.mock_exchange.gateways.base import Gateway
from mxcert.mock_exchange.instruments import Instrument
from mxcert.mock_exchange.mx.strategies import Catalogue
from mxcert.mock_exchange.orders import Origin
from mxcert.mock_exchange.venue import Venue
from mxcert.wording.text import Text


@lru_cache(maxsize=1024)
def _details(instrument: Instrument) -> InstrumentDetails:
    return InstrumentDetails.model_validate(asdict(instrument))


class Told(NamedTuple):
    """The market time that `begin` gave, and between which readings of the wall clock."""

    market_time: datetime
    earliest: float
    latest: float


class Market:
    def __init__(
        self, bench: Bench, scenario: str, kind: str, random: Random, watch: Callable[[Exchange], None]
    ) -> None:
        self.setup = bench.setup
        self.site = bench.site
        self.loop = bench.loop
        self.venue_name = kind.partition("-")[0]
        self.bridge = bench.premises.client.bridge
        self._symbols = bench.premises.overlays.symbols
        self._random = random
        self.numbers = bench.numbers.take(scenario)
        self._watch = watch
        self._announced = False
        self.shared = False  # the exchange has served earlier scenarios, or will serve later ones
        self.unique_refs = (
            False  # for a client that keeps them: they are drawn from numbers that never repeat
        )
        self.told: Told | None = None  # if `begin` came before this scenario
        # Steps may change these until the client's first command.
        self.session = kind
        self.heartbeat = bench.premises.heartbeat
        self.start = bench.setup.edition.start
        self.tests_basic_profile = False  # the scenario itself has taken the risk tools away

    @cached_property
    def exchange(self) -> Exchange:
        exchange = Exchange(self.setup, self.loop, self._random.getrandbits(32), self.start, self.site.bind)
        exchange.numbers = self.numbers
        self._watch(exchange)
        return exchange

    def join(self, exchange: Exchange) -> None:
        """Use an exchange that is running, in place of a new one."""
        self.exchange, self.setup, self.start = exchange, exchange.setup, exchange.now
        self.shared = self.unique_refs = self._announced = True
        self._watch(exchange)

    def new_ref(self, label: str) -> str:
        numbers = self.exchange.numbers if self.unique_refs else None
        return f"{label}-{next(numbers) if numbers else self._random.randrange(100_000, 1_000_000)}"

    @property
    def started(self) -> bool:
        return "exchange" in vars(self)

    @property
    def now(self) -> datetime:
        return self.exchange.now if self.started else self.start

    @property
    def today(self) -> date:
        """The business date, which at MX may begin on the evening before."""
        if self.venue_name == "mx":
            return self.setup.reference_data("mx", Catalogue).business_date(self.now)
        return self.now.date()

    @property
    def venue(self) -> Venue:
        return self.exchange.venue(self.venue_name)

    @property
    def gateway(self) -> Gateway[Any]:
        """The gateway of the session under test."""
        return self.open(self.session)

    def open(self, session: str) -> Gateway[Any]:
        """Every session that is opened is the client's, and is listed in `begin`."""
        if session not in self.exchange.gateways:
            if self._announced:
                raise HarnessError(f"session {session} must be opened before the client's first command")
            self.exchange.open(session)
        return self.exchange.gateways[session]

    def needs_risk_tools(self, session: str | None = None) -> None:
        """The user's profile is never overridden, so without them the scenario does not apply."""
        gateway = self.exchange.gateways.get(session or "") or self.gateway
        if not (gateway.risk_tools or self.tests_basic_profile):
            raise NotApplicable(
                Text("cause.risk_tools", session=gateway.name, profile=gateway.details.profile)
            )

    def recoveries(self) -> list[str]:
        gateways = self.exchange.gateways.values() if self.started else ()
        return [each.recovering for each in gateways if each.recovering]

    def announce(self, scenario: str) -> Begin:
        names = dict.fromkeys([self.gateway.name, *self.exchange.opened])
        self._announced = True
        sessions = [
            self.exchange.session_details(each, self.site.advertise, self.heartbeat) for each in names
        ]
        return Begin.model_validate(
            {
                "scenario": scenario,
                "sessions": sessions,
                "instruments": [_details(each) for each in self.venue.instruments.values()],
                "edition": self.setup.edition.name,
                "market_time": self.exchange.now,
                "dialect_overlays": self.setup.dialect_overlays,
                "tables": supplied_tables(self.setup),
            }
        )

    def participant(self, firm: int = 1, trader: int = 0) -> Origin:
        """Someone whom the harness plays. Firm 0 is the client's own, and the rest follow the reference data."""
        people = self.setup.participants
        own = people.sessions[self.session]
        firm_id = [own.firm, *(each for each in people.firms if each != own.firm)][firm]
        traders = sorted(people.firms[firm_id].traders, key=lambda each: each != own.trader)
        return Origin(f"played-{traders[trader]}", firm_id, traders[trader])

    def symbol(self, name: str) -> str:
        """Of an instrument that the code names as a scenario would."""
        return self.in_own_symbols(self.setup.edition.words(name))

    def in_own_symbols(self, text: str) -> str:
        """A scenario's words, with each equity that the user has renamed under its new symbol."""
        own = self._symbols
        if not own or self.venue_name != "tsx":
            return text
        return re.sub(r"[\w.+-]+", lambda word: own.get(word[0], word[0]), text)

    def close(self) -> None:
        if self.started and not self.shared:
            self.exchange.close()
