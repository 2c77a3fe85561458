"""An order beside a position, beside other orders' requests, and beside what its own change sets off."""

from collections.abc import Iterator
from decimal import Decimal

from mxcert.harness.families.absences import DROP_COPY, FIX, MX, TSX
from mxcert.harness.families.rows import Row
from mxcert.protocols.vocabulary import Side

# A symbol, its usual price, its tick and its lot.
_FUTURE = "BAXH15", Decimal("98.750"), Decimal("0.005"), 1
_STOCK = "ABC", Decimal("10.00"), Decimal("0.01"), 100
_POSITIONS = {
    Side.BUY: ("long", "a long position", "une position acheteur"),
    Side.SELL: ("short", "a short position", "une position vendeur"),
}


def _holding(held: Side, listed: tuple[str, Decimal, Decimal, int], marks: dict[Side, str]) -> dict[str, str]:
    """Orders for less than the position, for all of it and for more, and one that adds to it."""
    symbol, price, tick, lot = listed

    def order(side: Side, lots: int, ticks: int, marked: bool = True) -> str:
        terms = f"{side.value} {lots * lot} {symbol} at {price - side.sign * ticks * tick}"
        return f"{terms}, {marks[side]}" if marked and side in marks else terms

    against = held.opposite
    return {
        "earlier": order(against, 25, 8),
        "held": order(held, 40, 1, marked=False),
        "less": order(against, 30, 3),
        "same": order(against, 40, 4),
        "more": order(against, 55, 5),
        "adds": order(held, 30, 3),
        "plain": order(against, 55, 5, marked=False),
    }


def holdings() -> Iterator[Row]:
    """Each marker is the opposite of what the position would suggest."""
    for held, (case, en, fr) in _POSITIONS.items():
        words = {"what": en, "what_fr": fr}
        marks = {held: "to close", held.opposite: "to open"}
        yield Row(case, words | _holding(held, _FUTURE, marks), MX)
        yield Row(case, words | _holding(held, _STOCK, {}), TSX)
        words = {"what": f"short sales beside {en}", "what_fr": f"des ventes à découvert avec {fr}"}
        shorts = _holding(held, _STOCK, {Side.SELL: "short"})
        yield Row(f"{case}-marked", words | shorts, ("needs:short-sales", *TSX))


def failures() -> Iterator[Row]:
    event = "the exchange will refuse the next request"
    yield Row("refused", {"what": "a refusal", "what_fr": "un refus", "event": event}, (*MX, *TSX))
    for level, fr in (("business", "un rejet d’affaires"), ("session", "un rejet de session")):
        event = f"the exchange will answer the next request with a {level} reject"
        yield Row(level, {"what": f"a {level} reject", "what_fr": fr, "event": event}, FIX)


def _consequence(
    case: str, en: str, fr: str, before: list[str], where: str, tags: tuple[str, ...]
) -> Iterator[Row]:
    """The first tag is the topic. Drop Copy has a topic of its own."""
    values = {"what": en, "what_fr": fr, "before": "; ".join(before), "where": where}
    yield Row(case, values, tuple(each for each in tags if each != DROP_COPY))
    if DROP_COPY in tags:
        yield Row(case, values, ("drop-copy", DROP_COPY))


def consequences() -> Iterator[Row]:
    bid = "order A is entered: buy 90 BAXH15 at 98.740"
    yield from _consequence(
        "breaker",
        "the circuit breaker eliminates the order",
        "le coupe-circuit élimine l’ordre",
        [bid, "order B is entered: buy 90 BAXH15 at 98.730"],
        "to meet an offer beyond the circuit breaker",
        ("orders", *MX, DROP_COPY),
    )
    yield from _consequence(
        "trigger",
        "its trade triggers a stop order, which trades too",
        "son exécution déclenche un ordre stop, qui s’exécute aussi",
        [
            bid,
            "order B is entered: buy 70 BAXH15 at 98.770, stop at 98.760",
            "another participant sells 90 BAXH15 at 98.760",
            "another participant sells 20 BAXH15 at 98.765",
        ],
        "to 98.760",
        ("orders", "optional", *MX, DROP_COPY),
    )
    at_mx, at_tsx = ("orders", "optional", "mx-sail", DROP_COPY), ("self-trade", "optional", *TSX)
    for instruction, (symbol, price, tick, lot), tags in (
        ("cancel newest", _FUTURE, at_mx),
        ("cancel both", _FUTURE, at_mx),
        ("cancel newest", _STOCK, at_tsx),
        ("decrement", _STOCK, at_tsx),
    ):
        guard, limit = f"{instruction} with key KEY1", price + 2 * tick
        shrinks = instruction == "decrement"
        yield from _consequence(
            instruction.replace(" ", "-"),
            f"it trades, and then meets its own firm under {instruction}",
            f"il s’exécute, puis est {'réduit' if shrinks else 'annulé'} face à sa propre firme"
            + ", avec l’autre ordre" * (instruction == "cancel both"),
            [
                f"order A is entered: buy {90 * lot} {symbol} at {price - 2 * tick}, {guard}",
                f"another participant sells {7 * lot} {symbol} at {price + tick}",
                f"another trader of the firm sells {20 * lot} {symbol} at {limit}, {guard}",
            ],
            f"to {limit}",
            tags,
        )


def odd_lots() -> Iterator[Row]:
    for side, odd, en, fr in (
        (Side.BUY, 1, "one share", "une action"),
        (Side.SELL, 99, "99 shares", "99 actions"),
    ):
        _, usual, tick, _ = _STOCK
        price, other = (usual - side.sign * ticks * tick for ticks in (2, 3))
        values = {"side": side.value, "quantity": 1000 + odd, "odd": odd, "price": price, "other": other}
        yield Row(side.value, {"what": en, "what_fr": fr, **values}, TSX)
