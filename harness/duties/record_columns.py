"""Which of a file's headings gives each of our columns, and what to propose when some are missing."""

import json
from collections.abc import Mapping, Sequence
from difflib import get_close_matches

from mxcert.harness.duties.records import COLUMNS, ON_EVERY_ROW, OPTIONAL, folded
from mxcert.inputs.textfile import printable

# Words that firms use in headings, by what they stand for. They only shape a proposal, which a person checks.
_SYNONYMS = {
    "ref": "id reference clordid number no numero ticket",
    "instrument": "symbol symbole ticker contract contrat security product produit",
    "side": "sens direction bs buy",
    "quantity": "qty qte quantite size volume lots shares contracts",
    "classification": "type capacity class category categorie",
    "by": "trader user par negociateur taker desk broker",
    "received": "receipt rcvd recv reception recu recue created arrival taken",
    "entered": "entry sent submitted saisie saisi routed transmission",
    "executed": "exec execution fill filled trade traded last executee execute",
    "at": "time timestamp date datetime heure ts",
    "price": "px prix",
    "counterparty": "contra cpty contrepartie contraparty",
    "marker": "flag mention indicator marqueur cross block",
    "consent": "consentement consented",
    "instructions": "instruction notes note comment comments remarks remarques memo text",
    "owner": "beneficial beneficiary beneficiaire proprietaire ubo",
}
_STEMS = {word: stem for stem, words in _SYNONYMS.items() for word in (stem, *words.split())}
_STEMS_OF = {column: {_STEMS[word] for word in column.split("_")} for column in COLUMNS}

Places = dict[str, tuple[int, ...]]  # by column, the cells that make it


class Headings:
    def __init__(self, mapped: Mapping[str, Sequence[str]]) -> None:
        self._mapped = {column: headings for column, headings in mapped.items() if headings}
        self._wanted = {column: [*map(folded, self._mapped.get(column, [column]))] for column in COLUMNS}
        self._exact = {_exactly(each) for headings in self._mapped.values() for each in headings}

    def known(self, cells: Sequence[str]) -> int:
        return len(self._places([folded(cell[:100]) for cell in cells]))

    def likeness(self, cells: Sequence[str]) -> int:
        """How many of our columns a row seems to name, in anybody's words."""
        found = self._places([folded(cell[:100]) for cell in cells])
        return len(found) + len(
            _guesses(_spare(cells, found), [each for each in COLUMNS if each not in found])
        )

    def _places(self, names: list[str]) -> Places:
        places: Places = {}
        for column, wanted in self._wanted.items():
            if column in self._mapped:
                exact = map(_exactly, self._mapped[column])
                wanted = [one if one in names else other for one, other in zip(exact, wanted, strict=True)]
            if all(name in names for name in wanted):
                places[column] = (*map(names.index, wanted),)
            elif column in names:  # so that one configuration serves files of both kinds
                places[column] = (names.index(column),)
        return places

    def places(self, headings: Sequence[str], whole: bool = True) -> Places:
        """Raises ValueError. Unless the headings are `whole`, a column may be left out for being blank."""
        names = [folded(each) for each in headings]
        # Order and Order # fold alike, so the configuration's own spelling tells them apart.
        names = [
            _exactly(each) if _exactly(each) in self._exact and names.count(name) > 1 else name
            for each, name in zip(headings, names, strict=True)
        ]
        places = self._places(names)
        for name in (names[index] for indexes in places.values() for index in indexes):
            if names.count(name) > 1:
                raise ValueError(f"{name.removeprefix('=')} is given twice; keep one")
        missing = [column for column in COLUMNS if column not in places]
        spare = _spare(headings, places)
        guesses = _guesses(spare, missing)
        lacking = [
            column
            for column in missing
            if (whole and (column not in OPTIONAL or column in self._mapped))
            or (column in guesses and column in ON_EVERY_ROW)
        ]
        for heading in spare if len(lacking) < 2 else ():
            if near := _near(folded(heading), missing):
                raise ValueError(printable(f"unknown column {heading[:60]!r}; did you mean {near!r}?"))
        if lacking:
            raise ValueError(self._proposal(lacking, missing, guesses, spare))
        return places

    def _proposal(
        self, lacking: list[str], missing: list[str], guesses: dict[str, str], spare: list[str]
    ) -> str:
        names = (
            f"{each} ({', '.join(self._mapped[each])})" if each in self._mapped else each for each in lacking
        )
        lines = [f"no column for {', '.join(names)}; add it, even if it stays blank"]
        if spare:
            lines = [
                f"{lines[0].rpartition(';')[0]}.",
                "If the file has other names for them, check these lines and put them in mxcert.yaml:",
                "",
                "records:",
                "  columns:",
            ]
            for column in COLUMNS:
                if column in guesses:
                    lines.append(f"    {column}: {_quoted(guesses[column])}")
                elif column in lacking:
                    lines.append(
                        f"    {column}:  # give its heading, or add the column, even if it stays blank"
                    )
                elif column in self._mapped and column not in missing:
                    first, *rest = self._mapped[column]
                    lines.append(f"    {column}: {_quoted([first, *rest] if rest else first)}")
            if unused := [each[:60] for each in spare if each not in guesses.values()]:
                lines.append(f"    # Headings not used: {', '.join(unused[:40])}")
        return "\n".join(map(printable, lines))


def _exactly(heading: str) -> str:
    return "=" + " ".join(heading.casefold().split())


def _quoted(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)  # which YAML reads alike


def _spare(headings: Sequence[str], places: Places) -> list[str]:
    used = {index for indexes in places.values() for index in indexes}
    return [each for index, each in enumerate(headings[:200]) if index not in used and folded(each[:100])]


def _near(name: str, columns: Sequence[str]) -> str:
    transposed = [column for column in columns if sorted(column) == sorted(name)]
    return next(iter(transposed or get_close_matches(name[:60], columns, 1, 0.8)), "")


def _guesses(headings: Sequence[str], columns: Sequence[str]) -> dict[str, str]:
    scores: list[tuple[float, int, str, str]] = []
    for heading in headings:
        name = folded(heading[:100])
        stems, near = {_STEMS[word] for word in name.split("_") if word in _STEMS}, _near(name, columns)
        for column in columns:
            share = len(stems & _STEMS_OF[column]) / len(stems | _STEMS_OF[column])
            if (share >= 0.5 and stems != {"at"}) or column == near:
                scores.append((-max(share, 0.9 * (column == near)), len(scores), column, heading))
    guesses: dict[str, str] = {}
    for _, _, column, heading in sorted(scores):
        if column not in guesses and heading not in guesses.values():
            guesses[column] = heading
    return guesses
