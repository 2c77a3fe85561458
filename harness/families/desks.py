"""Awkward values in quotes, global cancels, new strategies, crosses, blocks and order records."""

from collections.abc import Iterator

from mxcert.harness.families import values
from mxcert.harness.families.probes import figure
from mxcert.harness.families.rows import Row
from mxcert.protocols.vocabulary import Side


def _account() -> str:
    return next(iter(values.accounts()["widths"]))


def _awkward_price(symbol: str) -> str:
    return f"{values.prices(values.listed('mx')[symbol])[0]:f}"


def _quote(symbol: str, bid: str, ask: str, sizes: tuple[int, int], ordinary: bool) -> dict[str, str]:
    return {
        "instrument": symbol,
        "quotes": "quotes" if ordinary else "tries to quote",
        "bid": bid,
        "ask": ask,
        "bid size": f"{sizes[0]:,}",
        "ask size": f"{sizes[1]:,}",
        "hit": f"{sizes[0] - 1:,}",
        "account": _account() if sizes[0] == 100 else "MM7",
    }


def quotes() -> Iterator[Row]:
    """A bulk quote has layouts for sizes of 2, 4, 6 and 8 digits, and for prices of 3, 5, 7 and 9."""
    for size in (100, 2**8, 10**4, 2**15, 2**16, values.largest_size("mx")):
        columns = _quote("BAXH15", "98.745", "98.755", (size, size - 1), size <= 10**4)
        what = {"what": f"a size of {figure(size)[0]}", "what_fr": f"une taille de {figure(size)[1]}"}
        yield Row(str(size), what | columns, () if size <= 10**4 else ("optional",))
    for symbol in ("BAXH15", "CGBH15", "SXFH15", "SCFH15", "OBXH15C98.750", "SXOH15C830"):
        instrument = values.listed("mx")[symbol]
        prices = values.prices(instrument)
        bid, ask = (
            next(each for each in prices if (each > instrument.reference_price) is above)
            for above in (False, True)
        )
        what = {"what": f"prices in {symbol}", "what_fr": f"des prix sur {symbol}"}
        yield Row(symbol, what | _quote(symbol, f"{bid:f}", f"{ask:f}", (9, 8), True))
    what = {"what": "prices of zero and below", "what_fr": "des prix nuls ou négatifs"}
    columns = _quote("BAXH15-BAXM15", "-0.005", "0", (9, 8), False)
    yield Row("signed", what | columns, ("optional", "needs:strategies"))


def unusual_quotes() -> Iterator[Row]:
    for case, symbol, bid, ask, ordinary, what, what_fr in (
        (
            "letters",
            "CODM15",
            "97.995",
            "98",
            True,
            "a code that holds letters",
            "un code qui contient des lettres",
        ),
        ("zeros", "CODM16", "97.995", "98", True, "a code of zeros", "un code fait de zéros"),
        (
            "nine-digits",
            "QH15",
            "98765.4321",
            "99000.0001",
            False,
            "prices of nine digits",
            "des prix de neuf chiffres",
        ),
        (
            "tiny",
            "MICRO1H15",
            "0.00009",
            "0.001",
            False,
            "prices of five decimals",
            "des prix de cinq décimales",
        ),
    ):
        yield Row(case, {"what": what, "what_fr": what_fr} | _quote(symbol, bid, ask, (9, 8), ordinary))


def global_cancels() -> Iterator[Row]:
    for case, scope, within, outside, what, what_fr in (
        (
            "letters",
            "in",
            "CODH15",
            "CODM15",
            "a code that holds letters",
            "un code qui contient des lettres",
        ),
        ("zeros", "in", "CODM16", "CODU16", "a code of zeros", "un code fait de zéros"),
        ("group-zeros", "in the group of", "QH15", "NAH15C10", "a group of zeros", "un groupe fait de zéros"),
        (
            "group-case",
            "in the group of",
            "LOWH15",
            "BAXH15",
            "a group in lower case",
            "un groupe en minuscules",
        ),
    ):
        yield Row(
            case, {"what": what, "what_fr": what_fr, "scope": scope, "within": within, "outside": outside}
        )


def new_strategies() -> Iterator[Row]:
    for case, first, ratio, second, what, what_fr in (
        ("ratio", "MTHH15", 12, "MTHM15", "a ratio of two digits", "un rapport de deux chiffres"),
        ("codes", "CODH15", 1, "CODM16", "legs with awkward codes", "des volets aux codes inhabituels"),
    ):
        symbol = f"{first}-{ratio if ratio > 1 else ''}{second}"
        legs = {"first": first, "ratio": ratio, "second": second, "strategy": symbol}
        # Twelve legs to one put the price far below zero, where a client's own price check may stop it.
        refusal = ", unless the client refuses" if ratio > 1 else ""
        yield Row(case, {"what": what, "what_fr": what_fr, **legs, "refusal": refusal})


def _large_orders(symbol: str, sizes: dict[int, bool], endings: tuple[str, str] = ("", "")) -> Iterator[Row]:
    for turn, (size, ordinary) in enumerate(sizes.items()):
        order = f"{[*Side][turn % 2]} {size:,} {symbol} at {_awkward_price(symbol)}, account {_account()}"
        columns = {"size": figure(size)[0], "size_fr": figure(size)[1], "order": order}
        ending = {"ending": endings[not ordinary]} if endings[0] else {}
        yield Row(str(size), columns | ending, () if ordinary else ("optional",))


def crosses() -> Iterator[Row]:
    """From 100 SXF, a cross needs no delay."""
    sizes = {
        size: ordinary
        for size, ordinary in values.sizes(values.listed("mx")["SXFH15"]).items()
        if size in (2**8, 10**3, 2**16)
    }
    return _large_orders("SXFH15", sizes, ("completes the cross", "refuses the cross, or keeps to the delay"))


def blocks() -> Iterator[Row]:
    endings = (
        "client's form comes in time, and the market official validates it",
        "client refuses the block, or reports it exactly",
    )
    return _large_orders("BAXH15", {10**4: True, 2**16: False, 2**24 + 1: False}, endings)


def records() -> Iterator[Row]:
    return _large_orders("BAXH15", {10**3: True, 2**16: False})
