"""summary.md: the first screen of the report, for a CI job's page or a pull request."""

import re

from mxcert.evidence.causes import fixes
from mxcert.evidence.claim import cell_text, claim, grid
from mxcert.evidence.essential import answer
from mxcert.evidence.facts import premise_facts
from mxcert.evidence.lay import LayWords
from mxcert.evidence.overview import obstacles
from mxcert.evidence.record import Run
from mxcert.evidence.words import Words
from mxcert.inputs.textfile import printable

FIXES_SHOWN = 10
LONGEST_QUOTE = 500


def summary(run: Run) -> str:
    say, client = Words(run.lang), run.client
    parts = [f"## mxcert · {say(f'verdict.{run.verdict}')}", say.value(answer(run))]
    if client.reference:
        parts.append(f"> **{say('demonstration')}** {say('demonstration.text')}")
    facts = {
        "fact.client": _quoted(" ".join(say.client(client))),
        "fact.sessions": ", ".join(map(_quoted, run.kinds)),
        "fact.date": say.started(run),
        "fact.seed": str(run.seed),
        "fact.filter": _quoted(run.selection),
        "fact.shard": f"{run.shard.index}/{run.shard.count}" if run.shard else "",
    }
    for label, value in premise_facts(run).items():
        facts[label] = ", ".join(map(_quoted, value)) if isinstance(value, tuple) else say.value(value)
    parts.append("\n".join(f"- {say.label(key)} {value}" for key, value in facts.items() if value))
    if todo := _to_fix(run, say):
        parts += [f"### {say('fix.title')}", "\n".join(todo)]
    for part in claim(run, say):
        parts += [f"### {part.title}", "\n".join(f"- {_escaped(line)}" for line in part.lines)]
    parts += [f"### {say('topics.title')}", _grid(run, say), say("claim.grid_note")]
    if run.waivers:
        waivers = (
            f"- {_quoted(each.scenario)}, {say(f'waiver.{each.state}')}, "
            f"{say.value(each.expires)}: {_quoted(each.reason)}"
            + f" ({say('waivers.approved', name=_quoted(each.approver))})"
            * bool(each.approver)
            for each in run.waivers
        )
        parts += [f"### {say('waivers.title')}", "\n".join(waivers)]
    return "\n\n".join([*parts, f"{say('preparation')} {say('scope')}"]) + "\n"


def _to_fix(run: Run, say: Words) -> list[str]:
    lines = [f"- {_quoted(text)}" for text in obstacles(run, say)]
    found, cite = fixes(run), LayWords(run.lang).authority
    for fix in found[:FIXES_SHOWN]:
        lines += [
            f"- {_quoted(say.headline(fix.check))} ({say('count.scenarios', count=fix.scenarios)})",
            f"  - {say.of(fix.requirement)} ({_escaped(cite(fix.requirement))}; {fix.requirement.id})",
            f"  - {_quoted(fix.example.id)} {_quoted(fix.example.title(run.lang))}",
            f"  - {say.label('check.expected')} {_quoted(say.check(fix.check).expected)}",
            f"  - {say.label('check.actual')} {_quoted(say.check(fix.check).actual)}",
        ]
    if len(found) > FIXES_SHOWN:
        lines.append(f"- {say('fix.more', count=len(found) - FIXES_SHOWN)}")
    return lines


def _grid(run: Run, say: Words) -> str:
    kinds = run.kinds
    rows = [[say("topic"), *map(_quoted, kinds)], ["---"] * (len(kinds) + 1)]
    for topic, cells in grid(run).items():
        shown = (cell_text(cells[kind], say) if kind in cells else "" for kind in kinds)
        rows.append([_escaped(say.topic(topic)), *shown])
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def _escaped(text: str) -> str:
    """For our own sentences, which may hold a name that the client or the user gave."""
    text = printable(text.replace("\xa0", " "))
    return re.sub(r"[\\`*_\[\]<>&|~$#]|:(?=//)|(?<=www)\.", r"\\\g<0>", text).replace("@", "@\u200b")


def _quoted(text: str) -> str:
    """In a code span no markup, link or mention takes effect."""
    if not text:
        return ""
    text = printable(text.replace("\xa0", " ")[:LONGEST_QUOTE]) + "…" * (len(text) > LONGEST_QUOTE)
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    return f"{fence} {text} {fence}" if "`" in text else f"`{text}`"
