"""Orders that the firm receives: how a scenario writes them, and the journal in which they are filed.

As in "buy 10 BAXH15 at 98.750, owned by X, with consent".
"""

import re
from typing import Annotated

from mxcert.harness.duties.journal import Journal
from mxcert.harness.duties.stopwatch import Stopwatch
from mxcert.harness.trial.phrases import Placeholder
from mxcert.harness.trial.world import World
from mxcert.steps.terms import Given, read_order

_CLAUSES: dict[str, Given] = {
    "with consent": {"consent": True},
    "without consent": {"consent": False},
    # Whatever writes the records must quote this.
    "with a special instruction": {"instructions": 'Rappeler avant d’exécuter; "urgent", dit le client'},
}


def read_ticket(text: str) -> Given:
    given: Given = {}
    for clause in text.split(", "):
        owner = re.fullmatch(r"owned by (\w+)", clause)
        given |= {"beneficial_owner": owner[1]} if owner else _CLAUSES.get(clause) or read_order(clause)
    return given


TicketText = Annotated[Given, Placeholder(r".+", read_ticket)]


class _Slot(list[Journal]):
    pass


def journal(world: World) -> Journal:
    slot = world.kept(_Slot)
    if not slot:
        simulated = world.client.can("simulated-clock")
        stopwatch = Stopwatch(world.market, world.judge, world.watch, world.waits, world.sessions, simulated)
        slot.append(Journal(world.choices, world.market, world.orders, stopwatch))
    return slot[0]
