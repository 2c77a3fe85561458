"""Which scenarios apply to a client, and which of those a filter keeps."""

from collections.abc import Callable, Collection, Sequence

from cucumber_tag_expressions import TagExpressionError, parse

from mxcert.evidence.premises import ClientInfo
from mxcert.harness.catalogue.cases import Case
from mxcert.inputs.textfile import InputError, did_you_mean
from mxcert.wording.text import Text


def why_not_applicable(case: Case, client: ClientInfo) -> Text | None:
    if case.blank.session not in client.sessions:
        return Text("cause.session", kind=case.blank.session)
    if client.guided and "automatic" in case.blank.tags:
        return Text("cause.automatic")
    if client.guided and "bulk" in case.blank.tags:
        return Text("cause.bulk")
    missing = sorted(case.needs.difference(client.capabilities))
    return Text("cause.capability", name=missing[0]) if missing else None


def case_filter(cases: Sequence[Case], tags: str | None, only: Collection[str]) -> Callable[[Case], bool]:
    """`only` holds whole ids, or the part before the first dot. A name that nothing has is an error."""
    known = {name for case in cases for name in _names(case)}
    text = (tags or "").replace("@", "")
    if "," in text:
        raise InputError(
            f"--tags: join tags with `or`, as in --tags '{' or '.join(text.replace(',', ' ').split())}'"
        )
    for word in text.replace("(", " ").replace(")", " ").split():
        if word not in ("and", "or", "not"):
            _must_exist(word, known, "--tags: no scenario has the tag")
    for name in only:
        _must_exist(name, known, "--only: no scenario has the id")
    try:
        expression = parse(text)
    except TagExpressionError:
        raise InputError(f"--tags: cannot read {tags!r}; join tags with and, or, not and brackets") from None
    wanted = set(only)
    return lambda case: expression.evaluate(_names(case)) and (not only or bool(wanted & _names(case)))


def _names(case: Case) -> set[str]:
    return {case.id, *case.blank.tags, *case.blank.requirements}


def _must_exist(name: str, known: Collection[str], complaint: str) -> None:
    if name not in known:
        near = did_you_mean(name, known)
        raise InputError(f"{complaint} {name!r}{near}")
