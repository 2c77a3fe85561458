"""Each kind of answer and of notice, heard late."""

from collections.abc import Iterator
from itertools import product

from mxcert.harness.families.absences import FIX, MX, TSX
from mxcert.harness.families.point_words import MISHAPS
from mxcert.harness.families.rows import Row
from mxcert.mock_exchange.gateways.mishaps import Mishap

_QUIET, _REFUSES = "the market is quiet", "the exchange will refuse the next request"
_ANSWERS = {
    "accepted": ("an acceptance", "une acceptation", _QUIET),
    "refused": ("a refusal", "un refus", _REFUSES),
    "rejected": (
        "a business reject",
        "un rejet d’affaires",
        "the exchange will answer the next request with a business reject",
    ),
}


def answers() -> Iterator[Row]:
    for (case, (en, fr, event)), mishap in product(
        _ANSWERS.items(), (Mishap.CUT, Mishap.LOSE, Mishap.RESTART)
    ):
        words, kinds = MISHAPS[mishap], FIX if case == "rejected" else (*MX, *TSX)
        values = {"answer": en, "mishap": words.en, "event": event, "answer_fr": fr, "mishap_fr": words.fr}
        yield Row(f"{case}-{words.case}", values, (*["needs:restart"] * (mishap is Mishap.RESTART), *kinds))


def one_of_two() -> Iterator[Row]:
    for case, fr, first, second in (
        ("first", "la première", _REFUSES, _QUIET),
        ("second", "la seconde", _QUIET, _REFUSES),
    ):
        yield Row(
            case, {"which": f"the {case}", "which_fr": fr, "first": first, "second": second}, (*MX, *TSX)
        )


def _notices(case: str, en: str, fr: str, tags: tuple[str, ...], **stages: list[str]) -> Row:
    steps = {stage: "; ".join(f"order {each}" for each in events) for stage, events in stages.items()}
    return Row(case, {"what": en, "what_fr": fr, **steps}, tags)


def notices() -> Iterator[Row]:
    yield _notices(
        "removals",
        "each kind of removal",
        "chaque type de retrait",
        ("orders", *MX),
        before=[
            f"{label} is entered: buy 90 BAXH15 at 98.{700 - 10 * at}" for at, label in enumerate("ABCD")
        ],
        meanwhile=[
            "A is partly filled",
            "A is cancelled by a supervisor",
            "B is eliminated by the circuit breaker",
            "C is eliminated by the system",
            "D awaits a supervisor's cancellation",
        ],
        after=["D is partly filled", "D is cancelled by a supervisor", "A has its last trade busted"],
    )
    yield _notices(
        "trigger",
        "the trigger of a stop order",
        "le déclenchement d’un ordre stop",
        ("orders", "optional", *MX),
        before=["A is entered: buy 90 BAXH15 at 98.810, stop at 98.760", "A is increased"],
        meanwhile=["A is triggered", "A is partly filled"],
        after=["A is repriced", "A is cancelled"],
    )
    for case, en, fr, terms in (
        ("decrement", "a decrement", "une réduction", "buy 9000 ABC at 9.90"),
        (
            "iceberg",
            "an iceberg's decrement",
            "la réduction d’un iceberg",
            "sell 9000 ABC at 10.10, showing 1000",
        ),
    ):
        yield _notices(
            case,
            en,
            fr,
            ("self-trade", "optional", *TSX),
            before=[f"A is entered: {terms}, decrement with key KEY1", "A is partly filled"],
            meanwhile=["A is decremented"],
            after=[
                "A is repriced",
                "A is partly filled",
                "A is decremented",
                "A is repriced",
                "A is increased",
            ],
        )
    yield _notices(
        "self-trade",
        "a self-trade cancellation",
        "une annulation pour éviter une autonégociation",
        ("self-trade", "optional", *TSX),
        before=["A is entered: sell 9000 ABC at 10.10, cancel oldest with key KEY1", "A is repriced"],
        meanwhile=["A is partly filled", "A is cancelled to prevent a self-trade"],
        after=["A has its last trade busted"],
    )
    yield _notices(
        "close",
        "a fill at the close",
        "une exécution à la clôture",
        ("moc", "optional", *TSX),
        before=["A is entered: sell 9000 ABC at the close", "A is increased"],
        meanwhile=["A is filled at the close"],
        after=["A has a trade corrected downward"],
    )
    yield _notices(
        "midpoint",
        "fills at the midpoint",
        "des exécutions au point médian",
        ("dark", "optional", *TSX),
        before=["A is entered: buy 9000 ABC at 9.90, dark midpoint"],
        meanwhile=["A is partly filled", "A is partly filled", "A has its first trade busted"],
        after=["A is repriced", "A is cancelled"],
    )
