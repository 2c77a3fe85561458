"""Finds the mistakes in a user's scenarios before the run, and gives the line of each."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property

from mxcert.harness.catalogue.cases import Case
from mxcert.harness.catalogue.gherkin_text import descriptions
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.phrases import Call, Label, Symbol, find, placeholder_for, read_step
from mxcert.inputs.textfile import InputError, did_you_mean, printable
from mxcert.mock_exchange.mx.strategies import Catalogue
from mxcert.mock_exchange.setup import Setup
from mxcert.mock_exchange.tsx.reference import TsxData

_MOST_SHOWN = 20
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d+(?![\w.]|,\d)(?! [A-Z]))")

Mistake = tuple[int, str]


class Proofreader:
    def __init__(self, setup: Setup) -> None:
        self._setup = setup

    def check(self, cases: Sequence[Case]) -> None:
        found = [(case.origin, *each) for case in cases for each in self.mistakes(case)]
        for path, origin in {case.path: case.origin for case in cases}.items():
            found += ((origin, *each) for each in _lost_steps(descriptions(path)))
        lines = [printable(f"{origin}, line {line}: {cause}") for origin, line, cause in sorted({*found})]
        if lines:
            more = [f"and {len(lines) - _MOST_SHOWN:,} more"] * (len(lines) > _MOST_SHOWN)
            raise InputError("\n".join(lines[:_MOST_SHOWN] + more))

    def mistakes(self, case: Case) -> Iterator[Mistake]:
        said: set[str] | None = set()  # the words so far; None once a user's step may have named any order
        for index, (step, line) in enumerate(zip(case.blank.steps, case.lines, strict=True)):
            try:
                call = read_step(step.text, step.table)
            except (HarnessError, ValueError) as error:
                yield line, _explained(error, step.text)
            else:
                if not call.phrase.function.__module__.startswith("mxcert."):
                    said = None
                    continue
                causes = [
                    *self._unlisted(case, _symbols(call)),
                    *(() if said is None else _unnamed(call, said)),
                ]
                yield from ((line, cause) for cause in causes)
                yield from self._in_table(case, index, call)
            if said is not None:
                said.update(re.findall(r"\w+", f"{step.text} {step.table}"))

    def _in_table(self, case: Case, index: int, call: Call) -> Iterator[Mistake]:
        columns, header = call.phrase.columns, case.blank.steps[index].table[:1]
        if columns is None:
            return

        def line(row: int) -> int:
            table = case.scenario().steps[index].datatable
            return table.rows[row].location.line if table else case.lines[index]

        if cause := columns.misfit(header[0]):
            yield line(0), cause
            return
        for number, row in enumerate(call.arguments["table"], 1):
            try:
                causes = [*self._unlisted(case, _instruments(columns.read(row)))]
            except (HarnessError, ValueError) as error:
                causes = [str(error)]
            yield from ((line(number), cause) for cause in causes)

    @cached_property
    def _listed(self) -> dict[str, set[str]]:
        """Under our names and the user's."""
        setups = (
            self._setup.with_unusual_instruments,
            Setup(edition=self._setup.edition).with_unusual_instruments,
        )
        return {
            "mx": {symbol for each in setups for symbol in each.reference_data("mx", Catalogue).instruments},
            "tsx": {symbol for each in setups for symbol in each.reference_data("tsx", TsxData).instruments},
        }

    def _unlisted(self, case: Case, symbols: Iterable[str]) -> Iterator[str]:
        venue = case.blank.session.partition("-")[0]
        listed = self._listed[venue]
        for symbol in symbols:
            # A scenario may create a strategy of its own.
            legs = [symbol] if symbol in listed else re.split(r"[-+]\d*", symbol)
            for leg in (each for each in legs if each not in listed):
                yield f"{venue.upper()} lists no instrument {leg}{did_you_mean(leg, listed)}"


def check_phrases(cases: Sequence[Case]) -> None:
    for case in cases:
        for step, line in zip(case.blank.steps, case.lines, strict=True):
            try:
                find(step.text)
            except HarnessError as error:
                raise InputError(f"{case.origin}, line {line}: {error}") from None


def _explained(error: Exception, text: str) -> str:
    if found := re.search(r"<[^<>]+>", text):
        return f"{found[0]} is not a column of the scenario's examples"
    with suppress(HarnessError, ValueError):
        if (mended := _DECIMAL_COMMA.sub(".", text)) != text:
            find(mended).arguments(mended)
            return f'a price takes a decimal point, not a comma: write "{mended}"'
    return str(error) if isinstance(error, HarnessError) else f'"{text}": {error}'


def _symbols(call: Call) -> Iterator[str]:
    for name, value in call.arguments.items():
        if name != "table":
            yield from [value] if call.phrase.words[name] is placeholder_for(Symbol) else _instruments(value)


def _instruments(value: object) -> Iterator[str]:
    if isinstance(value, dict):
        yield from [value["instrument"]] if "instrument" in value else ()
        value = [*value.values()]
    for each in value if isinstance(value, list) else ():
        yield from _instruments(each)


def _unnamed(call: Call, said: set[str]) -> Iterator[str]:
    """Only a step that enters an order, or can give its terms, can be the first to name it."""
    words = call.phrase.words
    if not re.search(r"\{given|\benters\b|\bis given\b", call.phrase.text):
        for name, label in call.arguments.items():
            if words.get(name) is placeholder_for(Label) and label not in said:
                yield f"no earlier step has entered order {label}"


def _lost_steps(prose: Iterable[tuple[int, str]]) -> Iterator[Mistake]:
    for line, text in prose:
        words = text.split()
        for size in range(min(len(words), 4)):
            with suppress(HarnessError):
                find(" ".join(words[size:]))
                start = f"{' '.join(words[:size])!r} is no keyword here" if size else "it has no keyword"
                yield line, f"this step would be skipped, because {start}; check it and the heading above it"
                break
