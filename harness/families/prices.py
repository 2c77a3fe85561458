"""Prices: of an order, its trigger, a fill, a correction and a trade on the feed."""

from collections.abc import Iterator
from decimal import Decimal

from mxcert.harness.families import values
from mxcert.harness.families.probes import (
    FEED,
    KINDS,
    STRATEGIES,
    STRATEGY_KINDS,
    Words,
    listed_prices,
    rows,
)
from mxcert.harness.families.rows import Row
from mxcert.protocols.vocabulary import Side

# Between them they have every tick, each number of digits before the point, and a float that fails at each scale.
_NEAR = {
    "mx": ("BAXH15", "CGBH15", "SXFH15", "SCFH15", "OBXH15C98.750", "USXH15C119"),
    "tsx": ("PNY", "VNT", "ABC", "BIG"),
}
# Past 15, 16, 31 and 32 bits in cents or in millionths, then past six and seven significant digits.
_HIGH = "327.68 655.36 999.99 1000 2147.49 4294.97 12345.67 21474.84 99998.99 99999"
# By case: the instrument, the prices, and their names. A client's price checks may stop any of them.
_FAR: dict[str, tuple[str, str, Words]] = {
    "low": (
        "PNY",
        "0.005 0.01 0.095 0.1 0.29 0.495 0.5 0.57 1 1.15 2.01",
        ("from half a cent", "dès un demi-cent"),
    ),
    "high": ("BIG", _HIGH, ("up to the highest", "jusqu’au plus élevé")),
    "thousandths": (
        "OBXH15C98.750",
        "0.001 0.009 0.01 0.1 1 1.005",
        ("from a thousandth", "dès un millième"),
    ),
    "hundreds": ("BAXH15", "99.995 100 100.005 128.14 1000 99998.995", ("from 100 up", "à partir de 100")),
    "nine-digits": ("QH15", "98765.4321 99000 99000.0001 99998.9999", ("of nine digits", "de neuf chiffres")),
    "tiny": (
        "MICRO1H15",
        "0.00001 0.00009 0.0001 0.00057 0.99999",
        ("of five decimals", "de cinq décimales"),
    ),
}
_SIGNED: dict[str, tuple[str, str, bool, Words]] = {
    "zero": ("BAXH15-BAXM15", "0.005 0 -0.005 -0.035 -0.07 -0.1", True, ("around zero", "autour de zéro")),
    "negative": ("CGBH15-3CGZH15", "-185.505 -186 -185.1", True, ("far below zero", "loin sous zéro")),
    "either": (
        "SXFH15-SXFM15",
        "-1 10 -10.01 -0.29 -99998.99",
        False,
        ("of either sign", "de l’un ou l’autre signe"),
    ),
}


def _decimals(text: str) -> list[Decimal]:
    return [Decimal(each) for each in text.split()]


def _moves(
    kinds: tuple[str, ...],
    case: str,
    what: Words,
    ordinary: bool,
    symbol: str,
    prices: list[Decimal],
    side: Side,
    tags: tuple[str, ...] = ("orders",),
) -> Iterator[Row]:
    lot = values.listed(kinds[0].partition("-")[0])[symbol].lot
    order = f"{side} {(len(prices) + 1) * lot:,} {symbol}"
    yield from rows(kinds, case, what, ordinary, tags, prices=listed_prices(prices), order=order)


def near() -> Iterator[Row]:
    for venue, symbols in _NEAR.items():
        for turn, symbol in enumerate(symbols):
            prices, what = (
                values.prices(values.listed(venue)[symbol]),
                (f"near the market in {symbol}", f"près du marché sur {symbol}"),
            )
            yield from _moves(KINDS[venue], symbol, what, True, symbol, prices, [*Side][turn % 2])
    for turn, (case, (symbol, text, ordinary, what)) in enumerate(_SIGNED.items()):
        yield from _moves(
            STRATEGY_KINDS, case, what, ordinary, symbol, _decimals(text), [*Side][turn % 2], STRATEGIES
        )


def far() -> Iterator[Row]:
    for turn, (case, (symbol, text, what)) in enumerate(_FAR.items()):
        kinds = KINDS["mx" if symbol in values.listed("mx") else "tsx"]
        yield from _moves(kinds, case, what, False, symbol, _decimals(text), [*Side][turn % 2])


def corrected() -> Iterator[Row]:
    """A client cannot refuse these, so they also reach one whose own limits are narrow."""
    for venue, case, order, text, what in (
        (
            "mx",
            "fine",
            "buy 9 BAXH15",
            "98.7525 98.7501 0.0001 0.0009 1.0005 128.14",
            ("between ticks", "entre deux échelons"),
        ),
        (
            "mx",
            "high",
            "sell 9 BAXH15",
            "100 655.36 2147.484 14300 21474.8365 99998.9999",
            ("very high", "très élevé"),
        ),
        (
            "tsx",
            "fine",
            "sell 900 ABC",
            "10.025 0.4025 0.0001 0.00009 10.00125 1.005",
            ("between ticks", "entre deux échelons"),
        ),
        (
            "tsx",
            "high",
            "buy 900 ABC",
            "100 655.36 4294.97 21474.84 167772.17 999999.99999",
            ("very high", "très élevé"),
        ),
    ):
        yield from rows(KINDS[venue], case, what, prices=listed_prices(_decimals(text)), order=order)


def triggers() -> Iterator[Row]:
    """A buy stop is above the market, and a sell stop below."""
    for symbol in _NEAR["mx"][:3]:
        instrument, stops = values.listed("mx")[symbol], []
        for price in values.prices(instrument)[:4]:
            side = Side.BUY if price > instrument.reference_price else Side.SELL
            stops.append(f"{side} 5 {symbol} at {price + 2 * side.sign * instrument.tick}, stop at {price}")
        what = f"in {symbol}", f"sur {symbol}"
        yield from rows(KINDS["mx"][:3], symbol, what, True, ("orders", "optional"), orders="; ".join(stops))


def on_the_feed() -> Iterator[Row]:
    every = [*_decimals(_FAR["low"][1]), *values.float_prices(values.listed("tsx")["ABC"]), *_decimals(_HIGH)]
    for start in range(0, len(every), 4):
        columns = dict(
            zip(("first", "second", "third", "fourth"), (every * 2)[start : start + 4], strict=True)
        )
        french = {"first_fr": str(columns["first"]).replace(".", ",")}
        yield Row(f"from-{every[start]}", columns | french, (FEED, "orders"))
