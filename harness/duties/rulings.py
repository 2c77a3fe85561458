"""Turns the circular's rulings into checks on the client."""

from collections.abc import Iterable

from mxcert.evidence.record import Known
from mxcert.harness.contract.base import Declined
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.judge import Judge
from mxcert.mock_exchange.duties.ruling import Ruling
from mxcert.wording.text import Text


def record_rulings(
    judge: Judge, rulings: Iterable[Ruling], kind: Known = "wire", message: int | None = None
) -> None:
    """Breaches go last, since the first that is certain ends the scenario."""
    for each in sorted(dict.fromkeys(rulings), key=lambda ruling: not ruling.holds):
        judge.check(
            each.holds,
            each.description,
            each.expected,
            each.actual,
            kind,
            each.requirement,
            each.assumption,
            message,
        )


def describe_refusal(refusal: Declined) -> Text:
    return Text("duty.it_refused", why=refusal.message or Text("duty.no_reason"))


def judge_refusal(judge: Judge, terms: Iterable[Ruling], description: Text, instead: Text | None) -> None:
    """`instead` is what the client did, if it did not refuse."""
    objections = [each for each in terms if not each.holds]
    if not objections:
        raise HarnessError("the rules allow what the client is to refuse")
    why = min(objections, key=lambda each: each.assumption is not None)
    expected = Text("duty.refusal", found=why.actual, rule=why.expected)
    actual = instead or Text("duty.refused")
    judge.require(instead is None, description, expected, actual, "reported", why.requirement, why.assumption)
