"""Reads feature files into cases: one for each scenario, example row and session kind."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from difflib import get_close_matches
from functools import cache
from pathlib import Path
from zlib import crc32

from pytest_bdd import parser
from pytest_bdd.exceptions import GherkinParseError
from pytest_bdd.feature import get_feature

from mxcert.evidence import record
from mxcert.evidence.record import ScenarioResult, Step
from mxcert.harness.catalogue.essential import essential_tags
from mxcert.harness.catalogue.gherkin_text import check_parts, tidied
from mxcert.harness.catalogue.kept import kept, uncollected
from mxcert.harness.catalogue.requirements import FEATURES, requirements
from mxcert.inputs.datafile import load_bundled
from mxcert.inputs.strays import is_stray
from mxcert.inputs.textfile import InputError, did_you_mean, read_text
from mxcert.mock_exchange.edition import DATA, NOTICES, Edition, extents
from mxcert.protocols import vocabulary
from mxcert.protocols.vocabulary import EDITIONS, SESSION_KINDS
from mxcert.wording import figures

TOPICS = (
    *("session", "orders", "while-connected", "drop-copy", "global-cancel", "quotes", "strategies"),
    *("dark", "moc", "self-trade", "phases", "crosses", "blocks", "records"),
)
OWN_TOPIC = "custom"
OWN_REQUIREMENT = "OWN-SCENARIO"

SAMPLE_EDITION = Edition("current", date(2026, 12, 21))
_ID = re.compile(r"[A-Z][A-Z0-9]*(-[A-Z0-9]+)+")


@dataclass(frozen=True)
class Case:
    blank: ScenarioResult  # everything that is known before it runs
    path: Path  # the file that pytest-bdd reads
    origin: str  # the file, as an error should name it
    template: str  # the scenario's name, before examples are filled in
    example: Mapping[str, str]
    line: int
    lines: tuple[int, ...]  # of each step
    needs: frozenset[str]  # capabilities
    edition: str | None  # if it belongs to one alone

    @property
    def id(self) -> str:
        return self.blank.id

    def scenario(self) -> parser.Scenario:
        """As pytest-bdd's hooks expect it."""
        scenario = (
            get_feature(str(self.path.parent), self.path.name).scenarios[self.template].render(self.example)
        )
        scenario.name = self.blank.name
        for parsed, step in zip(scenario.steps, self.blank.steps, strict=True):
            parsed.name = step.text
        return scenario


def bundled_cases(edition: Edition = NOTICES) -> list[Case]:
    return [case for case in _in_names_of(edition, _as_written(), bundled=True) if edition.has(case.edition)]


def cases_of_every_edition() -> list[Case]:
    """Those of the current edition alone are given a fixed trade date."""
    return _in_names_of(SAMPLE_EDITION, _as_written(), bundled=True, shared=False)


def _in_names_of(
    edition: Edition, cases: Iterable[Case], bundled: bool = False, shared: bool = True
) -> list[Case]:
    """Each case that runs under the edition names its contracts and days. The others are left as written."""
    names = edition.stand_ins(bundled)
    if names is None:
        return [*cases]
    words, owners = cache(names.words), {edition.name, *[None] * shared}

    def step_of(step: Step) -> Step:
        if step.table:
            table = [[*map(words, row)] for row in step.table]
            return Step(keyword=step.keyword, text=words(step.text), table=table)
        return _plain_step(step.keyword, words(step.text))

    def case_of(case: Case) -> Case:
        blank = case.blank
        changes = {
            "name": words(blank.name),
            "name_fr": words(blank.name_fr),
            "steps": [*map(step_of, blank.steps)],
        }
        return replace(case, blank=blank.model_copy(update=changes))

    with uncollected():
        return [case_of(case) if case.edition in owners else case for case in cases]


def _as_written() -> list[Case]:
    data = (path for pattern in ("*/*.feature", "*/*.yaml", "*.yaml") for path in FEATURES.glob(pattern))
    code = map(Path, (__file__, record.__file__, vocabulary.__file__, figures.__file__, parser.__file__))
    return kept(
        FEATURES / "__pycache__" / "cases.pickle", [*data, *code, *DATA.glob("editions/*")], _read_bundled
    )


def _read_bundled() -> list[Case]:
    cases: list[Case] = []
    for path in sorted(FEATURES.glob("*/*.feature")):
        titles = path.with_suffix(".fr.yaml")
        french = load_bundled(titles) if titles.exists() else {}
        cases += _cases(path, f"features/{path.relative_to(FEATURES).as_posix()}", french)
    return cases


def feature_files(paths: Sequence[Path]) -> list[Path]:
    found = (
        each for path in paths for each in (sorted(path.rglob("*.feature")) if path.is_dir() else [path])
    )
    return [each for each in found if not is_stray(each.name)]


def all_cases(own: Sequence[Path], scratch: Path, edition: Edition = NOTICES) -> list[Case]:
    return [case for case in cases_with(own, scratch, edition) if edition.has(case.edition)]


def cases_with(own: Sequence[Path], scratch: Path, edition: Edition) -> list[Case]:
    """Of every edition. The user's own files are copied to `scratch` as UTF-8, however they were saved."""
    cases = _in_names_of(edition, _as_written(), bundled=True)
    for number, path in enumerate(feature_files(own), 1):
        copy = scratch / f"{number}-{path.name}"
        copy.write_text(tidied(read_text(path), str(path)), "utf-8")
        try:
            found = _cases(copy, f"own/{copy.name}", {})
            cases += (replace(case, origin=str(path)) for case in _in_names_of(edition, found))
            check_parts(copy, str(path))
        except InputError as error:
            raise InputError(str(error).replace(f"own/{copy.name}", str(path))) from None
    seen: dict[tuple[str, str], Case] = {}
    for case in cases:
        editions = [case.edition] if case.edition else EDITIONS
        if any(seen.setdefault((case.id, each), case) is not case for each in editions):
            mend = "give each scenario its own id tag, and each example row its own `case`"
            raise InputError(f"{case.origin}, line {case.lines[0]}: {case.id} is used twice: {mend}")
    return cases


def _cases(path: Path, name: str, french: Mapping[str, str]) -> Iterator[Case]:
    try:
        feature = get_feature(str(path.parent), path.name)
    except GherkinParseError as error:
        raise InputError(
            f"{name}, line {error.line}: {error.message} ({error.line_content.strip()})"
        ) from None
    except (KeyError, TypeError):
        raise InputError(f"{name}: there is no `Feature:` line") from None
    if not feature.scenarios:
        raise InputError(
            f"{name}, line {feature.line_number}: no scenario follows; check the word that begins each"
        )
    for template in feature.scenarios.values():
        inherited = feature.tags | template.tags | (template.rule.tags if template.rule else set())
        rows = [(row, table.tags) for table in template.examples for row in table.as_contexts()]
        for row, row_tags in rows if template.examples else [({}, set())]:
            yield from _expand(template, row, inherited | row_tags, path, name, french)


def _expand(
    template: parser.ScenarioTemplate,
    row: Mapping[str, str],
    tags: set[str],
    path: Path,
    name: str,
    french: Mapping[str, str],
) -> Iterator[Case]:
    place = f"{name}, line {template.line_number}"
    ids = [tag for tag in tags if _ID.fullmatch(tag)]
    if len(ids) != 1:
        raise InputError(f"{place}: a scenario needs exactly one id tag, such as @ACME-001")
    for tag in sorted(tag for tag in tags if tag.islower() and not tag.startswith(SESSION_KINDS)):
        # A user may have tags of their own, but a misspelt session kind would drop a scenario unseen.
        if near := get_close_matches(tag, SESSION_KINDS, 1, 0.85):
            raise InputError(f"{place}: there is no tag @{tag}; did you mean @{near[0]}?")
    scenario = template.render(row)
    if not scenario.steps:
        raise InputError(f"{place}: the scenario has no steps")
    over = {kind for step in scenario.steps for kind in SESSION_KINDS if step.name.endswith(f"over {kind}")}
    kinds = [kind for kind in SESSION_KINDS if kind in (over or tags)]
    if not kinds:
        raise InputError(f"{place}: tag the scenario with the session kinds it runs over, such as @mx-fix")
    cited = sorted(tag.removeprefix("req:") for tag in tags if tag.startswith("req:")) or [OWN_REQUIREMENT]
    if unknown := [requirement for requirement in cited if requirement not in requirements()]:
        raise InputError(f"{place}: there is no requirement {unknown[0]}")
    # What no scenario can show is only a tag of the scenario that comes nearest, so that no pass speaks for it.
    tested = [requirement for requirement in cited if requirements()[requirement].testable] or cited
    nearest = [requirement for requirement in cited if requirement not in tested]
    # Checks cite the first, so a rule that is known for certain leads an assumed one.
    tested.sort(key=lambda requirement: requirements()[requirement].basis == "assumed")
    editions = _editions(tags, tested, place)
    topic = next((topic for topic in TOPICS if topic in tags), OWN_TOPIC)
    plain = sorted(tag for tag in tags - {*ids, topic, *SESSION_KINDS} if not tag.startswith("req:"))
    suffix = f".{_slug(row['case'])}" if "case" in row else ""
    title = _french_title(french.get(f"{ids[0]}{suffix}", french.get(ids[0], "")), row)
    for kind in kinds:
        having = [each for each in editions if kind not in extents()[each].without_sessions]
        if not having:
            continue
        edition = having[0] if len(having) < len(EDITIONS) else None
        blank = ScenarioResult(
            id=f"{ids[0]}.{kind}{suffix}",
            name=scenario.name,
            name_fr=title,
            feature=template.feature.name,
            file=name,
            session=kind,
            topic=topic,
            tags=[ids[0], topic, kind, *plain, *nearest, *essential_tags(f"{ids[0]}{suffix}", kind)],
            requirements=tested,
            steps=[_step(step) for step in scenario.steps],
        )
        needs = frozenset(tag.removeprefix("needs:") for tag in tags if tag.startswith("needs:"))
        lines = tuple(step.line_number for step in scenario.steps)
        yield Case(blank, path, name, template.name, row, template.line_number, lines, needs, edition)


def _editions(tags: set[str], cited: Sequence[str], place: str) -> Sequence[str]:
    """A scenario belongs to one edition by its tag, or by a requirement that it tests."""
    named = {tag.removeprefix("edition:") for tag in tags if tag.startswith("edition:")}
    for unknown in sorted(named.difference(EDITIONS)):
        raise InputError(f"{place}: there is no edition {unknown!r}{did_you_mean(unknown, EDITIONS)}")
    named |= {name for each in cited if (name := requirements()[each].edition)}
    if len(named) > 1:
        raise InputError(f"{place}: its tags and requirements belong to different editions")
    return [*named] or EDITIONS


def _french_title(template: str, row: Mapping[str, str]) -> str:
    """A column whose name ends in _fr is in French already."""
    used = {name: cell for name, cell in row.items() if f"<{name}>" in template}
    cells = {
        name: cell if name.endswith("_fr") else figures.french_figure(cell) for name, cell in used.items()
    }
    return parser.render_string(template, cells)


def _step(step: parser.Step) -> Step:
    if step.datatable:
        table = [[str(cell) for cell in row] for row in step.datatable.raw()]
        return Step(keyword=step.keyword, text=step.name, table=table)
    return _plain_step(step.keyword, step.name)


@cache
def _plain_step(keyword: str, text: str) -> Step:
    """Shared between cases: a trial works on its own copies."""
    return Step(keyword=keyword, text=text)


def _slug(text: str) -> str:
    """An id is ASCII, so a name in another script becomes a number."""
    return re.sub(r"[^a-z0-9]+", "-", text.lower()).strip("-") or f"{crc32(text.encode()):08x}"
