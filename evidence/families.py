"""A family's cases share one outline, so the pages show them as one entry."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from mxcert.evidence.record import ScenarioResult, Status
from mxcert.wording.phrasebook import Language

WORST_FIRST = (
    *(Status.FAILED, Status.ERROR, Status.WAIVED, Status.WARNED),
    *(Status.NOT_RUN, Status.PASSED, Status.NOT_APPLICABLE),
)


@dataclass
class Entry:
    """One scenario, or all the cases of a family over one session kind."""

    id: str
    cases: list[ScenarioResult]
    family: bool

    @cached_property
    def example(self) -> ScenarioResult:
        """The case that is shown in full: the first of the worst."""
        return min(self.cases, key=lambda each: WORST_FIRST.index(each.status))

    @cached_property
    def counts(self) -> Counter[Status]:
        return Counter(each.status for each in self.cases)

    def title(self, lang: Language) -> str:
        return family_title(self.cases[0], lang) if self.family else self.cases[0].title(lang)


def family_title(case: ScenarioResult, lang: Language) -> str:
    return case.title(lang).partition(":")[0].strip()


def case_title(case: ScenarioResult, lang: Language) -> str:
    """What tells the case from the rest of its family."""
    return case.title(lang).partition(":")[2].strip() or case.title(lang)


def entry_id(result: ScenarioResult) -> str:
    return f"{result.tags[0]}.{result.session}" if result.in_family else result.id


def entries(results: Iterable[ScenarioResult], folded: bool = True) -> list[Entry]:
    found: dict[str, Entry] = {}
    for result in results:
        name = entry_id(result) if folded else result.id
        found.setdefault(name, Entry(name, [], folded and result.in_family)).cases.append(result)
    return [*found.values()]
