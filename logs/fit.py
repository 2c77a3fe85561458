"""Whether a dialect can read all of a message, whichever side sent it. It judges neither side's conduct."""

from collections.abc import Iterator

from mxcert.protocols.fix.dialect import FixDialect
from mxcert.protocols.sail.dialect import SailDialect
from mxcert.protocols.sail.layout import Malformed
from mxcert.protocols.wire import EXTRA_BYTES, Dialect
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text


def misfits(dialect: Dialect, frame: bytes) -> list[str]:
    """Each thing in a whole frame that the dialect does not provide for."""
    if isinstance(dialect, FixDialect):
        return [*_of_fix(dialect, frame)]
    if isinstance(dialect, SailDialect):
        return [*_of_sail(dialect, dialect.mask(frame))]
    described = dialect.describe(dialect.mask(frame))
    unknown = (each for each in described.fields if each.name in ("", EXTRA_BYTES))
    found = [f"the dialect has no field {each.tag}" for each in unknown]
    return found if described.readable else [described.summary or "the dialect has no such message", *found]


def _of_fix(dialect: FixDialect, frame: bytes) -> Iterator[str]:
    message = dialect.parser.parse(frame)
    violations = [each for each in (message.violation, *message.others) if each]
    yield from (english(each.why) for each in violations)
    for tag in dict.fromkeys(message.unlisted) if message.name else ():
        if name := dialect.parser.field_names.get(tag):
            yield f"the dialect does not list {name} ({tag}) under messages.{message.name}"
        elif all(each.tag != tag for each in violations):
            yield f"the dialect has no tag {tag}"


def _of_sail(dialect: SailDialect, frame: bytes) -> Iterator[str]:
    try:
        dialect.codec.decode(frame)
    except Malformed as first:
        for each in dialect.codec.faults(frame, first):
            yield english(Text("wire.found", expected=each.expected, actual=each.actual))
