"""The moves that make sense just now, as lines of Gherkin. They use the families' own terms, values and events."""

from base64 import b64encode
from collections.abc import Iterable
from decimal import Decimal
from random import Random

from mxcert.harness.explore.dark_moves import with_dark_terms
from mxcert.harness.families import in_flight, values
from mxcert.harness.families.point_words import MISHAPS
from mxcert.harness.lives import events as ev
from mxcert.harness.lives.events import Event, Life
from mxcert.harness.lives.standing import Story, life_of, neighbours
from mxcert.harness.lives.terms import SHORT, Mix, Term, basics, completed, extras, terms_of, written
from mxcert.harness.trial.markers import EXEMPT, IDENTIFIERS
from mxcert.harness.trial.named import Named
from mxcert.harness.trial.orders import SHORT_SALES
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.mishaps import Mishap
from mxcert.mock_exchange.instruments import Instrument
from mxcert.mock_exchange.orders import Terms
from mxcert.protocols.vocabulary import AccountType, Duration, OrderType, Side

ASKED_TO = "the client is asked to"
RECOVERS = "the client recovers"
_APART = 8  # ticks between the firm's buys and its sells, which no one event can close
# Nothing says whether a supervisor's cancellation still shows as pending once a request has been refused.
_CROSSINGS = [each for each in ev.UNASKED if each not in (*ev.SHARED, ev.PENDING)]
_MOVES_PRICE = (ev.REPRICE, ev.MODIFY, ev.REFUSED_CHANGE, ev.BETTER, ev.BETTER_FILL)


def _ordinary(terms: Terms) -> bool:
    """It rests at its own price, and nothing but the other side of the book decides when it trades."""
    return terms.type is OrderType.LIMIT and not (terms.minimum or terms.dark or terms.dark_only)


class Moves:
    def __init__(self, world: World, lacking: set[Term]) -> None:
        self.random = Random(0)  # the machine seeds it for each move
        self._world = world
        self._lacking = lacking  # what the client has declined, in any script
        self._gateway = world.market.gateway
        self.tried: Mix = ()  # the terms of the latest order that the client might lack

    @property
    def day_over(self) -> bool:
        return self._world.kept(Story).day_over

    def live(self) -> list[Named]:
        return [each for each in self._world.orders.named.values() if each.order and each.order.remaining]

    def entry(self) -> str | None:
        """None if the order would meet one of the firm's own."""
        kind, world, random = self._world.kind, self._world, self.random
        side, label = random.choice([*Side]), f"N{len(world.orders.named) + 1}"
        terms = terms_of(kind, self._mix(side), side, random, random.randint(8, 14))
        terms = with_dark_terms(world, terms, random)
        instrument, at_a_boundary = self._instrument(terms), not self.tried and random.random() < 0.5
        if random.random() < 0.5:
            names = [name for some in values.accounts().values() for name in some if some[name]]
            terms = terms._replace(account=random.choice(names))
        terms = self._marked(terms)
        if at_a_boundary:
            near = [
                each
                for each in values.prices(instrument)
                if side.sign * (instrument.reference_price - each) > 0
            ]
            terms = terms._replace(
                quantity=random.choice([*values.sizes(instrument)]), price=random.choice(near)
            )
        others = [each.accepted for each in self.live() if each.terms.instrument == instrument.symbol]
        if others and not all(_ordinary(each) for each in (terms, *(order.terms for order in others))):
            return None
        if not self._clear(
            terms.side,
            terms.price,
            instrument,
            (each.price for each in others if each.terms.side is not side),
        ):
            return None
        if not values.ordinary_size(instrument, terms.quantity) and not self._gateway.copies_firm:
            return f"the client tries to enter order {label}: {written(terms)}"
        if terms.dark_only and not terms.dark:  # it seeks dark volume, and finds none
            return f"the client enters order {label}: {written(terms)}"
        alone = not at_a_boundary and all(each.terms.side is not side for each in others)
        arrivals = [
            each for each in ev.ARRIVALS if each.can(Life.of(kind, terms)) and (alone or each is ev.ENTER)
        ]
        return f"order {label} {random.choice([ev.ENTER, *arrivals]).words}: {written(terms)}"

    def events(self, events: Iterable[Event], orders: Iterable[Named] = ()) -> list[str]:
        """Each of these that can happen to each order."""
        accepted = orders or [each for each in self._world.orders.named.values() if each.order]
        lives = [(each, life_of(self._world, each)) for each in accepted]
        return [
            f"order {named.label} {event.words}"
            for event in events
            for named, life in lives
            if event.can(life) and self._safe(named, event)
        ]

    def in_flight(self) -> list[str]:
        """A request that something befalls, with perhaps another behind it and an event across it."""
        world, random = self._world, self.random
        fit = [each for each in self.live() if self._can_be_in_flight(each)]
        if not fit:
            return []
        named = random.choice(fit)
        requests = [
            f"{ASKED_TO} {each.step.replace('order A', f'order {named.label}')}"
            for each in in_flight.CHANGES.values()
        ]
        asked = [random.choice(requests)]
        behind = random.choices(requests, k=0 if "cancel" in asked[0] else random.randrange(2))
        across = random.choices(self.events(_CROSSINGS, [named]), k=random.randrange(2))
        delayed, arrive = "the exchange's reports are delayed", "the delayed reports arrive all at once"
        refusals = [refusal for _, refusal, _, kinds in in_flight.TECHNICAL if world.kind in kinds]
        ways = [
            [delayed, *across, *asked, *behind, arrive],
            ["the line drops", *asked, *across],
            ["the line goes dead", *asked, *behind, *across],
            [
                "the gateway loses the trading engine",
                *across,
                *asked,
                "the gateway regains the trading engine",
            ],
            [delayed, *across, f"the exchange {random.choice(refusals)}", *asked, arrive],
            [self._trap("the client's next request", (Mishap.CUT, Mishap.RESTART)), *asked, *across],
        ]
        return [*random.choice(ways), RECOVERS]

    def mishap(self, event: str) -> list[str]:
        befall = Mishap.HALVE, Mishap.CUT, Mishap.CUT_AFTER, Mishap.RESTART
        return [self._trap("the exchange's next report", befall), event, RECOVERS]

    def _trap(self, message: str, mishaps: Iterable[Mishap]) -> str:
        able = [each for each in mishaps if each is not Mishap.RESTART or self._world.client.can("restart")]
        return f"{message} will be {MISHAPS[self.random.choice(able)].en}"

    def _mix(self, side: Side) -> Mix:
        kind, mix = self._world.kind, Mix()
        barred = {
            *self._lacking,
            *([] if side is Side.SELL and self._world.client.can(SHORT_SALES) else [SHORT]),
        }
        # The field first, so that the many account types do not crowd out the rest.
        terms = [each for each in (*extras(kind), *basics(kind)) if each not in barred]
        fields = [*dict.fromkeys(each.field for each in terms)]
        for field in self.random.sample(fields, min(self.random.randrange(4), len(fields))):
            term = self.random.choice([each for each in terms if each.field == field])
            mix = completed(kind, (*mix, term)) or mix
        self.tried = tuple(each for each in mix if each not in basics(kind))
        return mix

    def _marked(self, terms: Terms) -> Terms:
        """With those markers that every client with the capability can give. The identifiers are made up."""
        offers, random = self._world.orders.markers.offers, self.random
        if offers(EXEMPT) and not terms.short and random.random() < 0.3:
            terms = terms._replace(short_marking_exempt=True)
        if not offers(IDENTIFIERS) or terms.account_type is not AccountType.CLIENT:
            return terms
        if random.random() < 0.5:
            return terms._replace(customer_lei=b64encode(random.randbytes(39)).decode())
        return terms._replace(customer_account=f"{random.randrange(10**6):08}")

    def _instrument(self, terms: Terms) -> Instrument:
        market = self._world.market
        return market.venue.instrument(market.symbol(terms.instrument))

    @staticmethod
    def _clear(
        side: Side, price: Decimal | None, instrument: Instrument, facing: Iterable[Decimal | None]
    ) -> bool:
        gap = _APART * instrument.tick
        return all(
            price is not None and each is not None and side.sign * (each - price) >= gap for each in facing
        )

    def _safe(self, named: Named, event: Event) -> bool:
        """The firm never trades with itself unawares, and no size or price leaves the exchange's range."""
        order = named.accepted
        side, instrument = order.terms.side, self._world.market.venue.instrument(order.terms.instrument)
        full = order.terms.quantity + 2 * instrument.lot > values.largest_size(instrument.venue)
        if full and event in (ev.INCREASE, ev.MODIFY, ev.CORRECT_UP):
            return False
        if event not in _MOVES_PRICE or order.price is None:
            return True
        others = neighbours(self._world, order)
        facing = [each.price for each in others if each.terms.side is not side]
        starts = named.terms.price, order.price, *(each.price for each in others if each.terms.side is side)
        in_range = instrument.legs or order.price > _APART * instrument.tick
        return bool(in_range) and all(self._clear(side, each, instrument, facing) for each in starts)

    def _can_be_in_flight(self, named: Named) -> bool:
        life, terms = life_of(self._world, named), named.accepted.terms
        instrument = self._world.market.venue.instrument(terms.instrument)
        modest = values.ordinary_size(instrument, terms.quantity + 10 * instrument.lot)
        near = terms.price is not None and values.ordinary_price(instrument, terms.price, 2)
        lasting = terms.duration is not Duration.WHILE_CONNECTED
        return life.changeable and life.roomy and _ordinary(terms) and modest and near and lasting
