"""Whether a FIX client's rejects and logouts answer what it was really sent. Judged from the whole wire log."""

from collections.abc import Sequence

from mxcert.harness.trial.judge import Judge
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.fix.dialect import FixDialect
from mxcert.protocols.fix.parser import Message
from mxcert.protocols.fix.rejects import Untruth, untruth
from mxcert.protocols.traffic import WireEntry
from mxcert.wording.text import Text

_REJECT, _LOGOUT, _COPY = b"\x0135=3\x01", b"\x0135=5\x01", b"\x0143=Y\x01"


def judge_manners(judge: Judge, setup: Setup, log: Sequence[WireEntry]) -> None:
    """Only a breach is recorded."""
    for place, entry in enumerate(log):
        if entry.what != "from-client" or not (_REJECT in entry.raw or _LOGOUT in entry.raw):
            continue
        dialect = setup.dialect(entry.kind)
        if not isinstance(dialect, FixDialect) or _COPY in entry.raw:
            continue
        message = dialect.parser.parse(entry.raw)
        before = [each for each in log[:place] if each.connection == entry.connection and each.raw]
        if message.name == "Logout" and _closes_again(before):
            expected, actual = Text("fix_manners.nothing_more"), Text("fix_manners.second_logout")
            judge.check(
                False,
                Text("fix_manners.logs_out_once"),
                expected,
                actual,
                "wire",
                "FIX-LOGOUT-END",
                None,
                place,
            )
        elif message.name == "Reject" and (wrong := _untruth(dialect, message, before)):
            judge.check(
                False, Text("fix_manners.true_rejects"), *wrong[:2], "wire", "FIX-REJECT-REASON", None, place
            )


def _closes_again(before: Sequence[WireEntry]) -> bool:
    """Straight after its Logout and the confirmation. If we have tampered with the line, it may have a reason."""
    last = [each.what for each in before[-2:] if _LOGOUT in each.raw]
    tampered = any(each.note for each in before if each.what == "to-client")
    return last == ["from-client", "to-client"] and not tampered


def _untruth(dialect: FixDialect, reject: Message, before: Sequence[WireEntry]) -> Untruth | None:
    sent = [each for each in before if each.what == "to-client"]
    # Once the framing has been broken, there is no knowing what the client took for a message.
    if any(dialect.framer().feed(each.raw) != [each.raw] for each in sent):
        return None
    return untruth(dialect.dictionary, reject, ((dialect.parser.parse(each.raw), each.time) for each in sent))
