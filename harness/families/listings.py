"""Instruments that are awkward to name: months, years, strikes, roots, SAIL's codes, and symbols."""

from collections.abc import Iterator

from mxcert.harness.families import values
from mxcert.harness.families.probes import (
    COPY,
    FEED,
    KINDS,
    STRATEGIES,
    STRATEGY_KINDS,
    Words,
    both_sides,
    rows,
)
from mxcert.harness.families.rows import Row

_BY_PARTS = ("mx-fix",)  # it alone writes a month and a strike
_SAIL = ("mx-sail", COPY)
# By case: the symbols, whether a client that trades a plain one must trade these, and their name.
_SYMBOLS: dict[str, tuple[str, bool, Words]] = {
    "classes": (
        "NEW.A NEW.B NEW.UN NEW.PR.A NEW.H",
        True,
        ("classes of one issuer", "catégories d’un même émetteur"),
    ),
    "words": (
        "Q NA NAN TRUE MKT",
        True,
        ("short symbols that read as something else", "symboles courts qui se lisent autrement"),
    ),
    "longest": (
        "LONGEST1.DB.WT.AA LONGEST1.DB.WT.AB",
        False,
        ("the longest symbols", "les plus longs symboles"),
    ),
}


def _product(root: str) -> list[str]:
    return [*values.mx().products[root].contracts]


def contracts() -> Iterator[Row]:
    months, options = _product("MTH"), _product("NA")
    # A released contract whose symbol names a later month than that in which it expires.
    twins = [*options[1:3], "OGBH15C140.00"]
    for case, symbols, kinds, ordinary, what in (
        ("spring", months[1:6], _BY_PARTS, True, ("April to August", "d’avril à août")),
        ("autumn", months[6:12], _BY_PARTS, True, ("September to February", "de septembre à février")),
        ("years", months[12:15], KINDS["mx"], True, ("the next decade", "la décennie suivante")),
        ("far", months[15:], _BY_PARTS, False, ("an expiry after 2038", "une échéance après 2038")),
        (
            "twins",
            twins,
            KINDS["mx"],
            True,
            ("options that differ in one part", "options qui diffèrent par un seul élément"),
        ),
        (
            "strikes",
            options[3:8],
            KINDS["mx"],
            True,
            ("small, large and decimal strikes", "prix de levée petits, grands et décimaux"),
        ),
        (
            "fine-strikes",
            options[8:],
            _BY_PARTS,
            False,
            ("strikes of four decimals", "prix de levée à quatre décimales"),
        ),
        (
            "roots",
            [*_product("Q"), *_product("MICRO1")],
            KINDS["mx"],
            False,
            ("short and long roots", "racines courtes et longues"),
        ),
        (
            "letters",
            _product("COD")[:5],
            _SAIL,
            True,
            ("codes that hold letters", "codes qui contiennent des lettres"),
        ),
        (
            "digits",
            _product("COD")[5:],
            _SAIL,
            True,
            ("the lowest and highest codes", "le plus petit code et le plus grand"),
        ),
        (
            "case",
            [*_product("LOW"), "BAXH15"],
            _SAIL,
            False,
            ("codes that differ only in case", "codes qui ne diffèrent que par la casse"),
        ),
    ):
        plain = options[0] if symbols[0] in options else months[0]
        yield from rows(
            kinds, case, what, ordinary, ("orders", "optional"), plain=plain, orders=both_sides(symbols)
        )


def strategies() -> Iterator[Row]:
    unusual = [
        each for each in values.listed("mx").values() if each.legs and each.root in ("MTH", "COD", "NA")
    ]
    for instrument in unusual:
        legs, ratio = len(instrument.legs), max(leg.ratio for leg in instrument.legs)
        what = (
            f"{legs} legs, in a ratio of up to {ratio}",
            f"{legs} volets, dans un rapport d’au plus {ratio}",
        )
        # With the highest ratio, the largest order makes a leg that 24 bits cannot hold.
        size = values.largest_size("mx") if ratio > 50 else 7
        orders = "; ".join(
            f"{side} {size - less:,} {instrument.symbol}"
            for side, less in (("buy", 0), ("buy", 1), ("sell", 3))
        )
        plain = _product("NA" if instrument.root == "NA" else "MTH")[0]
        tags = (*STRATEGIES, "optional")
        yield from rows(
            STRATEGY_KINDS, f"{legs}-by-{ratio}", what, size < 10, tags, plain=plain, orders=orders
        )


def equities() -> Iterator[Row]:
    for case, (symbols, ordinary, what) in _SYMBOLS.items():
        orders = both_sides(symbols.split())
        yield from rows(
            KINDS["tsx"], case, what, ordinary, ("orders", "optional"), plain="NEW", orders=orders
        )


def instruments() -> Iterator[Row]:
    yield from contracts()
    yield from equities()


def on_the_feed() -> Iterator[Row]:
    for case, (text, _, what) in _SYMBOLS.items():
        symbols = (text.split() + ["NEW"] * 4)[:5]
        columns = dict(zip(("first", "second", "third", "fourth", "fifth"), symbols, strict=True))
        yield Row(case, {"what": what[0], "what_fr": what[1], **columns}, (FEED, "orders"))
