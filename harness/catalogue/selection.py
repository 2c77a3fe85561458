"""Which scenarios apply to a client, and which of those a filter keeps."""

from collections.abc import Callable, Collection, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from cucumber_tag_expressions import TagExpressionError, parse

from mxcert.evidence.premises import ClientInfo
from mxcert.evidence.record import ScenarioResult
from mxcert.harness.catalogue.cases import Case, cases_with
from mxcert.inputs.textfile import InputError, did_you_mean
from mxcert.mock_exchange.edition import Edition
from mxcert.wording.text import Text

_OPERATORS = ("and", "or", "not")


def why_not_applicable(case: Case, client: ClientInfo, untested: Collection[str] = ()) -> Text | None:
    if case.blank.session not in client.sessions:
        return Text("cause.session", kind=case.blank.session)
    if client.guided and "automatic" in case.blank.tags:
        return Text("cause.automatic")
    if client.guided and "bulk" in case.blank.tags:
        return Text("cause.bulk")
    if missing := sorted(case.needs.difference(client.capabilities)):
        return Text("cause.capability", name=missing[0])
    return next((Text(f"untested.{name}") for name in untested if name in case.needs), None)


def case_filter(
    cases: Sequence[Case], tags: str | None, only: Collection[str], others: Sequence[Case] = ()
) -> Callable[[Case], bool]:
    """`only` holds whole ids, or the part before the first dot. A name that nothing has is an error.

    `others` are the cases of other editions. A filter may leave them out by name, but not ask for them.
    """
    known = {name for case in cases for name in _names(case)}
    text = (tags or "").replace("@", "")
    if "," in text:
        raise InputError(
            f"--tags: join tags with `or`, as in --tags '{' or '.join(text.replace(',', ' ').split())}'"
        )
    words = [word for word in text.replace("(", " ").replace(")", " ").split() if word not in _OPERATORS]
    asked = [("--tags", "tag", word) for word in words] + [("--only", "id", name) for name in only]
    elsewhere = {}
    for flag, sort, name in asked:
        if name not in known:
            other = next((case for case in others if name in _names(case)), None)
            if other is None:
                raise InputError(f"{flag}: no scenario has the {sort} {name!r}{did_you_mean(name, known)}")
            elsewhere[name] = flag, other
    try:
        expression = parse(text)
    except TagExpressionError:
        raise InputError(f"--tags: cannot read {tags!r}; join tags with and, or, not and brackets") from None
    for name, (flag, other) in elsewhere.items():
        names = _names(other)
        if flag == "--only" or (expression.evaluate(names) and not expression.evaluate(names - {name})):
            raise InputError(f"{flag}: {of_other_edition(name, other)}")
    wanted = set(only)
    return lambda case: expression.evaluate(_names(case)) and (not only or bool(wanted & _names(case)))


def selected(own: Sequence[Path], edition: Edition, tags: str | None) -> list[ScenarioResult]:
    """For a reader, and not for a run: the copies of the user's files do not last."""
    with TemporaryDirectory(prefix="mxcert-") as scratch:
        every = cases_with(own, Path(scratch), edition)
    cases = [case for case in every if edition.has(case.edition)]
    keep = case_filter(cases, tags, (), [case for case in every if not edition.has(case.edition)])
    return [case.blank for case in cases if keep(case)]


def _names(case: Case) -> set[str]:
    return {case.id, *case.blank.tags, *case.blank.requirements}


def of_other_edition(name: str, case: Case) -> str:
    return (
        f"{name} belongs to the {case.edition} edition alone; add --edition {case.edition}, or leave it out"
    )
