"""What the families of awkward values share: one row serves order entry and Drop Copy."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from mxcert.harness.families.rows import Row
from mxcert.wording.phrasebook import Wording, english

COPY, FEED = "mx-dropcopy", "tsx-feed"
ENTRY = {"mx": ("mx-fix", "mx-sail", "mx-stamp"), "tsx": ("tsx-fix", "tsx-stamp")}
KINDS = {"mx": (*ENTRY["mx"], COPY), "tsx": ENTRY["tsx"]}
# STAMP's way with strategies is an assumption, so nothing there could fail.
STRATEGY_KINDS = ("mx-fix", "mx-sail", COPY)
USUAL = {"mx": "BAXH15", "tsx": "PNY"}
STRATEGIES = ("strategies", "needs:strategies")

Words = tuple[str, str]  # English and French


def figure(value: int | Decimal) -> Words:
    return english(value), Wording("fr").value(value)


def listed_prices(prices: Iterable[Decimal]) -> str:
    return ", ".join(f"{price:f}" for price in prices)


def both_sides(orders: Iterable[str]) -> str:
    """Buying and selling in turn. Each begins with its quantity, its instrument or a comma."""
    sided = (f"{('buy', 'sell')[n % 2]} {order}".replace(" ,", ",") for n, order in enumerate(orders))
    return "; ".join(sided)


def rows(
    kinds: Sequence[str],
    case: str,
    what: Words,
    ordinary: bool = True,
    tags: tuple[str, ...] = ("orders",),
    **columns: object,
) -> Iterator[Row]:
    """The first tag is the topic. A Drop Copy client has nothing to refuse, and no feature to lack."""
    values = {"what": what[0], "what_fr": what[1], **columns}
    if entry := tuple(kind for kind in kinds if kind != COPY):
        refusal = "" if ordinary else ", unless the client refuses"
        tags = tags if ordinary or "optional" in tags else (*tags, "optional")
        yield Row(case, values | {"refusal": refusal}, (*entry, *tags))
    if COPY in kinds:
        yield Row(case, values | {"refusal": ""}, (COPY, "drop-copy"))
