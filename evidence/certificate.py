"""certificate.html: the result on two pages, for a compliance officer to sign."""

from collections.abc import Iterator

from mxcert.evidence.causes import fixes
from mxcert.evidence.claim import claim, grid
from mxcert.evidence.essential import answer
from mxcert.evidence.facts import edition_fact
from mxcert.evidence.identity import Seal, run_id
from mxcert.evidence.lay import LayWords
from mxcert.evidence.overview import obstacles, tally
from mxcert.evidence.pages import render
from mxcert.evidence.record import Requirement, Run, Standing, Status, Waiver
from mxcert.evidence.sheets import LINE, Item, Listing, Sheet, fitted
from mxcert.evidence.topics import spoken
from mxcert.evidence.trace import Trace, attestations, traces
from mxcert.evidence.typeset import BOLD, clipped, lines
from mxcert.evidence.words import sentence

CERTIFICATE = "certificate.html"
_KINDS_WITH_WORDS = 2  # with more columns than this, a result is a sign, and a key gives the word
# The room in ems for text that may be of any length. A line holds about 65.
_NAME, _VERSION, _SENTENCE, _PARAGRAPH = 80, 40, 100, 200


def certificate(run: Run, seal: Seal) -> str:
    say, traced, table = LayWords(run.lang), traces(run), grid(run)
    kinds = run.kinds
    client = " ".join(map(clipped, say.client(run.client), (_NAME, _VERSION)))
    date, verdict = say.started(run), say(f"verdict.{run.verdict}")
    duties = attestations(traced)
    seen = {cell.result for cells in table.values() for cell in cells.values()}
    key = [each for each in Standing if each in seen and len(kinds) > _KINDS_WITH_WORDS]
    said = {
        "client": client,
        "answer": f"{say('question')} {say.value(answer(run))}",
        "tested": say("certificate.tested", date=date, version=clipped(run.mxcert, _VERSION), kinds=kinds)
        + f" {say.label('fact.edition')} {say.value(edition_fact(run))}.",
        "counts": _counts(run, say),
        "caution": f"{say('preparation')} {say('scope')}",
        "note": f"{say('claim.grid_note')} {say('certificate.blank') if len(kinds) > 1 else ''}",
        "signoff": say("certificate.signoff", client=client, date=date, verdict=verdict),
        "demonstration": f"{say('demonstration')} {say('demonstration.text')}" * run.client.reference,
        "evidence": f"{say('certificate.verify')} "
        + (say("certificate.signed", key=seal.key) if seal.key else say("certificate.unsigned")),
    }

    def height(measure: float, *names: str) -> float:
        return sum(LINE * lines(said[name], measure) + 0.2 for name in names if said[name])

    def rest_of_first(measure: float) -> float:
        box = (
            4.6
            + height(measure - 2.5, "answer", "tested", "counts")
            + height((measure - 2.5) / BOLD, "demonstration")
        )
        name = 1.2 * height((measure - 2.5) / 1.2 / BOLD, "client")
        rows = 2.5 + 1.55 * (len(table) + 1) + 2 * LINE * bool(key)
        return 5.4 + box + name + rows + height(measure, "caution", "note")

    def rest_of_second(measure: float) -> float:
        signing = 11.4 + height(measure, "signoff", "evidence") + height(measure / BOLD, "demonstration")
        return 5.4 + sum(_attesting(duties, say, measure)) + signing

    first = Sheet([_to_fix(run, say), *_claimed(run, say)], rest_of_first)
    layout = fitted(first, [_rules(run, traced, say), _waivers(run, say)], Sheet([], rest_of_second))
    return render(
        "certificate.html",
        say,
        styles=("page.css", "certificate.css"),
        css=f"html {{ --size: {layout.size}pt; }}",
        run=run,
        said=said,
        lists=layout.lists,
        grid=table,
        kinds=kinds,
        key=key,
        attestations=duties,
        identity=say("identity", run=run_id(run), digest=seal.digest),
    )


def _counts(run: Run, say: LayWords) -> str:
    counts = tally(spoken(run))
    parts = [
        f"{say.label(f'status.{each}').lower()} {say.value(counts[each])}" for each in Status if counts[each]
    ]
    return say("certificate.counts", count=counts.total(), parts=parts)


def _to_fix(run: Run, say: LayWords) -> Listing:
    found = [Item(clipped(each, _SENTENCE)) for each in obstacles(run, say)]
    for fix in fixes(run):
        aside = f"· {say.authority(fix.requirement)} · {say('count.scenarios', count=fix.scenarios)}"
        found.append(Item(clipped(say.headline(fix.check), _SENTENCE), aside=clipped(aside, _SENTENCE)))
    waived = sum(each.status is Status.WAIVED for each in run.scenarios)
    found += [Item(say("certificate.waived", count=waived))] * bool(waived)
    return Listing(
        "fix", say("certificate.fix"), (), found, lambda shown: say("fix.more", count=len(found) - shown)
    )


def _claimed(run: Run, say: LayWords) -> Iterator[Listing]:
    """The table gives the other parts. Of the limits, only further remarks of a sort already shown may be cut."""
    first_of_sort = {getattr(each, "kind", None): each for each in reversed(run.remarks)}.values()
    remarks = {sentence(say.remark(each)) for each in run.remarks if each not in first_of_sort}

    def more(shown: int) -> str:
        return say("certificate.more_remarks", count=len(remarks) - shown)

    for part in claim(run, say, brief=True):
        if part.key not in (Standing.READY, Standing.NOT_READY, Standing.UNPROVEN):
            items = {line: Item(clipped(line, _PARAGRAPH, say("certificate.cut"))) for line in part.lines}
            items.pop(say("demonstration.text"), None)  # it stands beside the verdict
            always = [item for line, item in items.items() if line not in remarks]
            spare = [item for line, item in items.items() if line in remarks]
            yield Listing(part.key, part.title, always, spare, more)


def _rules(run: Run, traced: list[Trace], say: LayWords) -> Listing:
    """A later edition's own sources come first. The notices then serve only where nothing newer was found."""
    newer = {
        each.requirement.source: None
        for each in traced
        if each.applies and each.requirement.basis in ("notice", "published")
        if each.requirement.edition == run.edition.name != "notices"
    }
    titles = {
        each.requirement.source: None
        for each in traced
        if each.requirement.basis == "notice" and each.applies
    }
    items = [
        Item(
            clipped(say.translated("source", each), _SENTENCE),
            aside=say("certificate.older") * bool(newer and each not in newer),
        )
        for each in newer | titles
    ]
    return Listing("rules", say("certificate.rules"), [*items, Item(say("certificate.other_rules"))])


def _waivers(run: Run, say: LayWords) -> Listing:
    waivers = sorted(run.waivers, key=lambda each: (not each.broken, -len(each.scenarios)))

    def more(shown: int) -> str:
        unapproved = sum(not each.approver for each in waivers[shown:])
        return say("certificate.more_waivers", count=len(waivers) - shown, unapproved=unapproved)

    always = [] if waivers else [Item(say("waivers.none"))]
    return Listing("waivers", say("waivers.title"), always, [_waiver(each, say) for each in waivers], more)


def _waiver(waiver: Waiver, say: LayWords) -> Item:
    state = say(f"waiver.{waiver.state}")
    if waiver.state == "applied":
        state = say("certificate.applied", count=len(waiver.scenarios))
    approval = (
        say("waivers.approved", name=clipped(waiver.approver, 30))
        if waiver.approver
        else say("waivers.unapproved")
    )
    terms = f"{state}. {say.label('waivers.expires')} {say.value(waiver.expires)}. {sentence(approval)}"
    return Item(clipped(waiver.reason, 70), lead=clipped(waiver.scenario, 20), aside=f"({terms})")


def _attesting(duties: dict[str, list[Requirement]], say: LayWords, measure: float) -> Iterator[float]:
    """The heights of the parts of the table."""
    yield 2.7 + LINE * lines(say("attest.intro"), measure) + 1.9 * len(duties)
    for rule in (rule for rules in duties.values() for rule in rules):
        yield 0.3 + Item(say.of(rule), aside=say.article(rule)).height(measure - 10.8)
