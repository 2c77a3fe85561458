"""mxcert diff"""

from pathlib import Path

import click

from mxcert.cli.terminal import say
from mxcert.evidence.comparison import differing_premises
from mxcert.evidence.diff import Trend, changes
from mxcert.evidence.folder import read_run
from mxcert.evidence.plain import headline

_COLOURS = {Trend.WORSE: "red", Trend.BETTER: "green", Trend.OTHER: None}
OTHERS_SHOWN = 20


@click.command("diff")
@click.argument("old_path", type=Path, metavar="OLD")
@click.argument("new_path", type=Path, metavar="NEW")
def command(old_path: Path, new_path: Path) -> int:
    """Compare two runs, each given as its folder or its results.json. Exits with 1 on any regression."""
    old, new = read_run(old_path), read_run(new_path)
    for label, run in (("Old", old), ("New", new)):
        facts = f"{run.started:%Y-%m-%d %H:%M} UTC, seed {run.seed}{', strict' * run.strict}"
        facts += f", {run.edition.name} edition, trade date {run.edition.trade_date}"
        say(f"{label}: {run.verdict}, {run.client.name} {run.client.version} ({facts})")
    # A new version of the client, a new seed and a new day are what a comparison is usually about.
    usual = ("client.version", "seed", "trade_date", "altered")
    if unlike := [each for each in differing_premises(old, new) if each.place not in usual]:
        say()
        say("The two runs do not rest on the same premises. They differ in:", "yellow", bold=True)
        for difference in unlike[:OTHERS_SHOWN]:
            say(f"  {difference}")
        if len(unlike) > OTHERS_SHOWN:
            say(f"  and {len(unlike) - OTHERS_SHOWN} more")
    found = changes(old, new)
    for trend, colour in _COLOURS.items():
        group = [change for change in found if change.trend is trend]
        shown = group[:OTHERS_SHOWN] if trend is Trend.OTHER else group
        if group:
            say()
            say(f"{trend} ({len(group)}):", colour, bold=True)
        for _, before, after, result in shown:
            say(f"  {result.id}: {before or 'absent'} -> {after or 'absent'}  {result.name}", colour)
            if trend is Trend.WORSE and (cause := headline(result)):
                say(f"      {cause}")
        if len(group) > len(shown):
            say(f"  and {len(group) - len(shown)} more")
    say()
    if left_out := sum(each.left_out for each in new.scenarios):
        say(f"Not compared: {left_out} that the new run left out on purpose.")
    worse = sum(change.trend is Trend.WORSE for change in found)
    say(f"Regressions: {worse}" if worse else "No regressions.", "red" if worse else "green", bold=True)
    return 1 if worse else 0
