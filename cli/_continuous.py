"""What a continuous run says before its first scenario."""

from collections.abc import Sequence
from textwrap import wrap

from mxcert.cli.terminal import WIDTH, Line
from mxcert.evidence.premises import Premises
from mxcert.evidence.record import Run
from mxcert.evidence.topics import needs_fresh_start
from mxcert.harness.catalogue.cases import Case
from mxcert.harness.continuous.order import reconnections


def outlook_of(run: Run, chosen: Sequence[Case], premises: Premises) -> list[Line]:
    said = ["Continuous run: the client stays up, and each scenario is judged on what it changes."]
    if fresh := sum(map(needs_fresh_start, run.scenarios)):
        needs = "1 more scenario needs" if fresh == 1 else f"{fresh} more scenarios need"
        said.append(f"{needs} a fresh start, and will be listed as not tested.")
    if count := reconnections(chosen, premises):
        seconds = premises.timeouts.reconnect or 0
        times = "once" if count == 1 else f"about {count} times"
        said.append(
            f"The client will have to reconnect {times}. If it takes {seconds:g} s each time "
            f"(timeouts.reconnect), that adds {_duration(count * seconds)}."
        )
    else:
        said.append("No scenario cuts the line, so the client should not have to reconnect.")
    return [Line(line) for line in wrap(" ".join(said), WIDTH)]


def _duration(seconds: float) -> str:
    hours, minutes = divmod(round(seconds / 60), 60)
    return f"{seconds:.0f} s" if seconds < 120 else f"{hours} h {minutes} min" if hours else f"{minutes} min"
