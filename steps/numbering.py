"""The numbers that a client gives its requests, over SAIL and STAMP."""

import re
from collections.abc import Sequence
from typing import Annotated

from mxcert.harness.trial.phrases import Placeholder
from mxcert.harness.trial.world import World
from mxcert.protocols.wording import bare
from mxcert.wording.text import Text, Value

Numbers = Annotated[
    list[int], Placeholder(r"none|\d+(?:, \d+)*", lambda text: [*map(int, re.findall(r"\d+", text))])
]


def requests_numbered(numbers: Sequence[Value]) -> Text:
    if not numbers:
        return Text("connection.no_request")
    return Text("connection.request_numbers", count=len(numbers), numbers=numbers)


def judge_numbers(world: World, due: list[int], sent: list[int]) -> None:
    """`due` counts from the start of the scenario."""
    due = [world.market.gateway.before.received + each for each in due]
    expected, actual = (requests_numbered([*map(bare, each)]) for each in (due, sent))
    world.judge.check(sent == due, Text("connection.numbers_requests"), expected, actual)
