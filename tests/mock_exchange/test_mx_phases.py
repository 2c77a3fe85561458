from datetime import date, timedelta

import pytest
from floor import MxFloor, moment

from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import Duration, Phase

TODAY = date(2015, 1, 12)
# Circular 106-14, final version. A star marks a random opening.
RATES = "05:30 pre_opening, 05:59:15 no_cancel, 06:00* open, 16:00 closed"
RATE_STRATEGIES = "05:30 pre_opening, 05:59:15 no_cancel, 06:01* open, 16:00 closed"
INDEX = "05:30 pre_opening, 05:58 no_cancel, 06:00 open, 09:15 pre_opening, 09:28 no_cancel, 09:30 open, 16:15 closed"
INDEX_STRATEGIES = (
    INDEX.replace(":58", ":59").replace("06:00", "06:01").replace(":28", ":29").replace("09:30", "09:31")
)
HOURS = {
    "ONX OIS BAX OBW OBX OBY OBZ CGZ CGF CGB LGB OGB": RATES,
    "BAXH15-BAXM15 BAXH15-2OBXH15C98.750 ONXF15-ONXG15 CGBH15-CGBM15": RATE_STRATEGIES,
    "EMF SXF SXM SCF SXA SXB SXH SXY": INDEX,
    "SXFH15-SXFM15": INDEX_STRATEGIES,
    "SXO": "05:30 pre_opening, 09:31 open, 16:15 closed",
    "ABC FND": "05:30 pre_opening, 09:35 open, 16:00 closed",
    "USX": "05:30 pre_opening, 09:30 open, 16:00 closed",
}


@pytest.mark.parametrize(("names", "hours"), HOURS.items())
def test_each_boundary_of_the_circular(names, hours):
    for name in names.split():
        venue = MxFloor(at="05:00").venue
        symbol = next(each for each in venue.instruments if each.startswith(name))
        before = Phase.CLOSED
        for at, phase in map(str.split, hours.split(", ")):
            leeway = timedelta(seconds=15 * at.endswith("*"))
            boundary = moment(at.rstrip("*"))
            venue.advance(boundary - leeway - timedelta(milliseconds=1))
            assert venue.phase(symbol) == before
            venue.advance(boundary + leeway)
            assert venue.phase(symbol) == phase
            before = phase


def test_the_opening_depends_on_the_seed_alone():
    openings = [MxFloor(seed=seed).venue.hours.day("BA", TODAY)[2][0] for seed in (*range(40), 0)]
    assert openings[0] == openings[-1]
    assert moment("05:59:45") <= min(openings) < moment("05:59:50")
    assert moment("06:00:10") < max(openings) <= moment("06:00:15")


@pytest.mark.parametrize(
    ("phase", "enters", "changes"),
    [
        (Phase.PRE_OPENING, True, True),
        (Phase.NO_CANCEL, True, False),
        (Phase.EXTENDED, True, True),
        (Phase.HALTED, False, False),
        (Phase.CLOSED, False, False),
    ],
)
def test_what_each_phase_allows(phase, enters, changes):
    floor = MxFloor()
    floor.buy("A", 5, "98.700", duration=Duration.GOOD_TILL_CANCEL)
    floor.venue.set_phase("BA", phase)
    assert floor.buy("B", 5, "98.700") == ["B accepted" if enters else "B refused: phase"]
    assert floor.modify("A", quantity=4) == ["A modified" if changes else "A refused: phase"]
    assert floor.cancel("A") == ["A removed 4: requested" if changes else "A refused: phase"]


@pytest.mark.parametrize(("bought", "sold", "price"), [(9, 5, "98.770"), (5, 9, "98.740"), (5, 5, "98.750")])
def test_the_opening_price_follows_the_side_that_is_left_over(bought, sold, price):
    floor = MxFloor(at="05:45")
    floor.buy("A", bought, "98.770")
    assert floor.sell("S", sold, "98.740") == ["S accepted"]
    assert floor.until("06:01") == ["no_cancel", "open", f"A buys 5 from S at {price}"]


def test_a_spread_opens_below_zero():
    floor = MxFloor("BAXH15-BAXM15", at="05:45")
    floor.buy("A", 5, "-0.010")
    floor.sell("S", 5, "-0.030")
    assert floor.until("06:02")[-1] == "A buys 5 from S at -0.010"


def test_nothing_immediate_is_taken_before_the_opening():
    floor = MxFloor(at="05:45")
    floor.sell("S", 5, "98.750")
    assert floor.buy("A", 5) == ["A refused: phase"]
    assert floor.buy("A", 5, "98.750", minimum=2) == ["A refused: phase"]
    assert floor.buy("A", 5, "98.750", duration=Duration.FILL_AND_KILL) == ["A refused: phase"]


def test_the_five_percent_band_holds_in_the_first_session_only():
    floor = MxFloor("SXFH15", at="07:00")
    assert floor.sell("A", 1, "871.50", duration=Duration.WHILE_CONNECTED) == ["A accepted"]
    assert floor.sell("B", 1, "871.60") == ["B refused: price_range"]
    assert floor.buy("B", 1, "788.40") == ["B refused: price_range"]
    assert floor.until("09:30") == ["pre_opening", "no_cancel", "open"]
    assert floor.sell("B", 1, "871.60") == ["B accepted"]


def test_an_option_class_opens_with_its_underlying_from_half_past_nine():
    floor = MxFloor("ABCH15C10", at="09:29")
    assert floor.do(floor.venue.underlying_trades, "ABCH15C10") == []
    floor.until("09:31")
    assert floor.do(floor.venue.underlying_trades, "ABCH15C10") == ["open"]
    assert floor.venue.phase("FNDH15C20") is Phase.PRE_OPENING
    assert floor.until("09:36") == []


def test_an_early_close_is_for_rates_and_bonds():
    venue = MxFloor(setup=Setup(reference_data={"mx": {"early_close_days": ["2015-01-12"]}})).venue
    closes = [venue.close_time(symbol) for symbol in ("BAXH15", "CGBH15-CGBM15", "SXFH15")]
    assert closes == [moment("13:30"), moment("13:30"), moment("16:15")]


def test_what_the_close_removes():
    floor = MxFloor()
    floor.buy("day", 1, "98.700")
    floor.buy("connected", 1, "98.700", duration=Duration.WHILE_CONNECTED)
    floor.buy("saturday", 1, "98.700", duration=Duration.GOOD_TILL_DATE, expires=date(2015, 1, 17))
    floor.buy("open", 1, "98.760", symbol="BAXF15", duration=Duration.GOOD_TILL_CANCEL)
    assert floor.until("16:00") == ["closed", "day removed 1: expired", "connected removed 1: disconnection"]
    floor.until("2015-01-19 05:00")
    assert floor.until("2015-01-19 05:30") == ["pre_opening", "saturday removed 1: expired"]
    assert floor.until("2015-01-19 16:00")[-1] == "open removed 1: expired"


def test_an_extended_session_ends_the_regular_one():
    floor = MxFloor()
    floor.buy("day", 1, "98.700")
    floor.buy("connected", 1, "98.700", duration=Duration.WHILE_CONNECTED)
    ended = floor.do(floor.venue.set_phase, "BA", Phase.EXTENDED)
    assert ended == ["extended", "connected removed 1: disconnection"]


def test_an_instrument_reopens_with_an_auction_of_its_own():
    floor = MxFloor()
    floor.venue.set_instrument_phase("BAXH15", Phase.PRE_OPENING)
    floor.buy("A", 5, "98.760")
    assert floor.sell("S", 5, "98.740") == ["S accepted"]
    assert floor.venue.snapshot()[-1].phase is Phase.PRE_OPENING
    assert floor.do(floor.venue.set_instrument_phase, "BAXH15", None) == ["A buys 5 from S at 98.750"]
