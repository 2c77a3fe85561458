"""The order of a continuous run, in which the clock only goes forward, and what its reconnections will cost."""

from collections.abc import Sequence

from mxcert.evidence.premises import Premises
from mxcert.harness.catalogue.cases import Case
from mxcert.harness.continuous.demands import demands_of

_CROWDED = "SCALE-"  # these leave thousands of records in every later answer to `state`


def in_one_sitting(cases: Sequence[Case]) -> list[Case]:
    """One session kind after another. Scenarios that rank alike keep the order that they have."""
    kinds = [*dict.fromkeys(case.blank.session for case in cases)]
    return sorted(cases, key=lambda case: (kinds.index(case.blank.session), _rank(case)))


def _rank(case: Case) -> tuple[bool, ...]:
    """Last come those that spoil a day, those that swell the client's records, and those that use days up.
    Of these, the ones that name a date go before it has passed."""
    asks = demands_of(case)
    takes_time = asks.moves_clock or asks.timed or asks.names_time
    # Such an order lasts only until its contract expires, and the calendar of a long run passes that day.
    outlives_day = any("good till cancel" in step.text for step in case.blank.steps)
    return (
        asks.ends_day,
        case.id.startswith(_CROWDED),
        takes_time,
        takes_time and not asks.dates,
        takes_time and not outlives_day,
        takes_time and not asks.timed,
        asks.moves_clock,
        asks.logons > 0,
        asks.opens_gap,
        case.blank.in_family and not asks.flat_in,  # while positions are small enough to close
    )


def reconnections(cases: Sequence[Case], premises: Premises) -> int:
    """About how often the client will have to log on again. One that knows the date does so each morning."""
    knows_date = "simulated-clock" in premises.client.capabilities
    return sum(asks.logons + (knows_date and asks.moves_clock) for asks in map(demands_of, cases))
