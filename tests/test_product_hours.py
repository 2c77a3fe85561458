"""The scenarios must try each product at the times that set its hours apart from every other product's."""

from collections import defaultdict
from datetime import time
from pathlib import Path

from mxcert.harness.catalogue.cases import bundled_cases
from mxcert.inputs.datafile import load_bundled
from mxcert.mock_exchange import setup
from mxcert.mock_exchange.mx.hours import MAY_CHANGE, MAY_ENTER
from mxcert.mock_exchange.mx.strategies import Catalogue
from mxcert.protocols.vocabulary import Phase

# From circular 106-14. ABC and FND stand for options on stocks and on funds.
WITH_STRATEGIES = "ONX OIS BAX OBW OBX OBY OBZ CGZ CGF CGB LGB OGB EMF SXF SXM SCF SXA SXB SXH SXY"
OTHERS = "SXO ABC FND USX"


def freedom(schedule, at):
    phase = next(
        (schedule.phases[each] for each in sorted(schedule.phases)[::-1] if each <= at), Phase.CLOSED
    )
    return (phase in MAY_ENTER) + (phase in MAY_CHANGE)


def test_each_product_is_tried_where_another_schedule_would_refuse():
    data = Catalogue.model_validate(load_bundled(Path(setup.__file__).with_name("data") / "mx.yaml"))
    tried, schedules = defaultdict(set), {}
    for step in (step for case in bundled_cases() for step in case.blank.steps):
        if step.text.endswith("allows at each of these times:"):
            instrument = data.instruments[step.text.split()[5]]
            product = instrument.root, bool(instrument.legs)
            tried[product] |= {time.fromisoformat(row[0]) for row in step.table[1:]}
            schedules[product] = data.groups[instrument.group]
    named = {(root, strategy) for root in WITH_STRATEGIES.split() for strategy in (False, True)}
    assert tried.keys() >= named | {(root, False) for root in OTHERS.split()}
    boundaries = {at for each in data.schedules.values() for at in each.phases}
    missed = []
    for product, own in schedules.items():
        for name, other in data.schedules.items():
            stricter = [at for at in boundaries | tried[product] if freedom(other, at) < freedom(own, at)]
            if stricter and tried[product].isdisjoint(stricter):
                missed.append((product, name))
    assert missed == []
