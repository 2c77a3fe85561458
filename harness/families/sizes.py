"""Quantities: of an order, a fill, a correction, a position and a day's volume."""

from collections.abc import Iterator

from mxcert.harness.families import values
from mxcert.harness.families.probes import ENTRY, FEED, KINDS, USUAL, both_sides, figure, rows
from mxcert.harness.families.rows import Row
from mxcert.mock_exchange.instruments import Instrument
from mxcert.protocols.vocabulary import Side

_OPTIONAL = ("orders", "optional")


def _telling(instrument: Instrument) -> dict[int, bool]:
    """The largest ordinary size shows whatever a smaller one would. Beyond it, a client may refuse any."""
    every = values.sizes(instrument)
    first, *_, last = (size for size in every if every[size])
    return {size: every[size] for size in every if size in (first, last) or not every[size]}


def orders() -> Iterator[Row]:
    for venue, kinds in KINDS.items():
        instrument = values.listed(venue)[USUAL[venue]]
        sizes = _telling(instrument)
        for turn, (size, ordinary) in enumerate(sizes.items()):
            side = [*Side][turn % 2]
            other = f"{side.opposite} {3 * instrument.lot:,} {instrument.symbol}"
            columns = {"size": f"{size:,}", "order": f"{side} {size:,} {instrument.symbol}", "other": other}
            # Drop Copy refuses nothing, so the two ends are enough.
            over = kinds if turn in (0, len(sizes) - 1) else ENTRY[venue]
            yield from rows(over, str(size), figure(size), ordinary, ("orders",), **columns)


def excessive() -> Iterator[Row]:
    """Each would become a quantity that the exchange takes, if it lost its highest bits or a digit."""
    field = 10 ** values.sail_width("OE", "quantity")
    for venue, kinds in ENTRY.items():
        most, lot = values.largest_size(venue), values.listed(venue)[USUAL[venue]].lot
        edges = {most + 1, 2**24 + 1, field - 1, field + lot, 2**31, 2**32 + lot, 10**10 + lot}
        sizes = both_sides(f"{size:,} {USUAL[venue]}" for size in sorted(edges) if size > most)
        what = f"more than {figure(most)[0]}", f"plus de {figure(most)[1]}"
        yield from rows(kinds, venue, what, False, orders=sizes)


def positions() -> Iterator[Row]:
    """Each order fits where the position, or its value, does not."""
    for venue, case, what, order, times in (
        (
            "mx",
            "long-8",
            ("long by more than 8 bits hold", "acheteur au-delà de 8 bits"),
            "buy 100 BAXH15",
            3,
        ),
        (
            "mx",
            "short-16",
            ("short by more than 16 bits hold", "vendeur au-delà de 16 bits"),
            "sell 30,000 BAXH15",
            3,
        ),
        ("mx", "value", ("worth billions", "d’une valeur de plusieurs milliards"), "buy 99,999 SCFH15", 2),
        (
            "tsx",
            "long-16",
            ("long by more than 16 bits hold", "acheteur au-delà de 16 bits"),
            "buy 30,000 PNY",
            3,
        ),
        (
            "tsx",
            "short-32",
            ("short by more than 32 bits hold", "vendeur au-delà de 32 bits"),
            "sell 1,999,999,500 PNY",
            3,
        ),
        (
            "tsx",
            "value",
            ("worth billions", "d’une valeur de plusieurs milliards"),
            "buy 9,999,999,900 BIG",
            2,
        ),
    ):
        _, size, symbol = order.split()
        ordinary = values.ordinary_size(values.listed(venue)[symbol], int(size.replace(",", "")))
        yield from rows(KINDS[venue], case, what, ordinary, orders="; ".join([order] * times))


def parts() -> Iterator[Row]:
    """The quantity that an order shows, and the least that it will trade."""
    for venue, kinds in ENTRY.items():
        instrument = values.listed(venue)[USUAL[venue]]
        every = values.sizes(instrument)
        for ordinary in (True, False):
            *smaller, total = (size for size in every if every[size] or not ordinary)
            chosen = [size for size in smaller if every[size] is ordinary]
            grade = ("ordinary", "ordinaire") if ordinary else ("very large", "très grande")
            for case, clause, name in (
                ("shown", "showing", ("shown quantity", "quantité affichée")),
                (
                    "minimum",
                    "minimum" if venue == "mx" else "dark, minimum",
                    ("minimum", "quantité minimale"),
                ),
            ):
                listed = both_sides(
                    f"{total:,} {instrument.symbol}, {clause} {size:,}" for size in chosen[-2:]
                )
                tags = ("dark", "optional") if "dark" in clause else _OPTIONAL
                what = f"{grade[0]} {name[0]}", f"{name[1]} {grade[1]}"
                yield from rows(
                    kinds, f"{case}-{'usual' if ordinary else 'large'}", what, ordinary, tags, orders=listed
                )


def odd_lots() -> Iterator[Row]:
    lot = values.listed("tsx")["ABC"].lot
    for side, ordinary, sizes, what in (
        (Side.BUY, True, (1, lot - 1, lot + 1), ("small purchases", "petits achats")),
        (Side.SELL, True, (1, 2**7, 10**3 + 1), ("small sales", "petites ventes")),
        (Side.BUY, False, (2**16 + 1, 2**24 + 1, 2**32 + 1), ("very large purchases", "très gros achats")),
    ):
        facing = f"{side.opposite}s {(sum(sizes) // lot + 1) * lot:,} ABC at 10.00"
        listed = "; ".join(f"{side} {size:,} ABC at 10.00" for size in sizes)
        case = f"{side}-{'usual' if ordinary else 'large'}"
        yield from rows(ENTRY["tsx"], case, what, ordinary, _OPTIONAL, facing=facing, orders=listed)


def _feed_sizes(symbol: str) -> list[int]:
    """A reader refuses nothing, so a few are enough. Twice the second is past 32 bits."""
    sizes = values.sizes(values.listed("tsx")[symbol])
    return [min(size for size in sizes if size > edge) for edge in (2**16, 2**31, 2**33)]


def volumes() -> Iterator[Row]:
    for size in _feed_sizes("PNY"):
        amounts = {"size": size, "twice": 2 * size, "less": size - 1, "corrected": 2 * size - 1}
        columns = {name: f"{amount:,}" for name, amount in amounts.items()}
        yield Row(str(size), columns | {"size_fr": figure(size)[1]}, (FEED, "orders"))


def imbalances() -> Iterator[Row]:
    for turn, size in enumerate(_feed_sizes("VNT")):
        columns = {"size": f"{size:,}", "size_fr": figure(size)[1], "side": [*Side][turn % 2]}
        yield Row(str(size), columns, (FEED, "moc"))
