"""The values at which software goes wrong, for the families and for `mxcert explore`.

Each comes with whether it is ordinary. A client must send an ordinary value, and may refuse any other.
"""

from collections.abc import Iterator
from decimal import Decimal
from functools import cache

from mxcert.mock_exchange.forms import TEXTS, Form
from mxcert.mock_exchange.instruments import Instrument
from mxcert.mock_exchange.mx.strategies import Catalogue
from mxcert.mock_exchange.setup import Setup
from mxcert.mock_exchange.tsx.reference import TsxData
from mxcert.mock_exchange.tsx.rules import MAX_VOLUME
from mxcert.protocols.sail.dialect import SailDialect

BUNDLED = Setup().with_unusual_instruments
ORDINARY_CONTRACTS = 1_000
ORDINARY_SHARES, ORDINARY_DOLLARS = 100_000, 50_000

# The first that each kind of integer, or a 32-bit float, cannot hold; and the first with one more separator.
_EDGES = (2**8, 10**3, 10**4, 2**15, 2**16, 10**5, 10**6, 2**24 + 1, 10**8, 2**31, 2**32)
_SCALES = (100, 10**3, 10**4, 10**5, 10**6, 10**8, 10**9)
_NEAR = Decimal("0.05")  # of the reference price
_MOST_TICKS = 100


def mx() -> Catalogue:
    return BUNDLED.reference_data("mx", Catalogue)


def listed(venue: str) -> dict[str, Instrument]:
    return mx().instruments if venue == "mx" else BUNDLED.reference_data("tsx", TsxData).instruments


def sail_width(message: str, field: str) -> int:
    dialect = BUNDLED.dialect("mx-sail")
    assert isinstance(dialect, SailDialect)
    return dialect.codec.width(message, field)


def largest_size(venue: str) -> int:
    return mx().max_quantity if venue == "mx" else MAX_VOLUME


def ordinary_size(instrument: Instrument, size: int) -> bool:
    if instrument.venue == "mx":
        return size <= ORDINARY_CONTRACTS
    return size <= ORDINARY_SHARES and size * instrument.reference_price <= ORDINARY_DOLLARS


def ordinary_price(instrument: Instrument, price: Decimal, ticks_further: int = 0) -> bool:
    distance = abs(price - instrument.reference_price) + ticks_further * instrument.tick
    return distance <= min(abs(instrument.reference_price) * _NEAR, _MOST_TICKS * instrument.tick)


def sizes(instrument: Instrument) -> dict[int, bool]:
    """In whole lots, from one to the most that the exchange takes."""
    lot, most = instrument.lot, largest_size(instrument.venue)
    found = {lot, most // lot * lot, *(-(-edge // lot) * lot for edge in _EDGES)}
    return {size: ordinary_size(instrument, size) for size in sorted(found) if size <= most}


def _nearby(instrument: Instrument) -> Iterator[Decimal]:
    """Prices that no client's price check should stop, the nearest first."""
    reference, tick = instrument.reference_price, instrument.tick
    for ticks in range(1, min(int(reference * _NEAR / tick), _MOST_TICKS) + 1):
        yield from (reference - ticks * tick, reference + ticks * tick)


def float_prices(instrument: Instrument) -> list[Decimal]:
    """For each usual way of making a price a whole number, the nearest price that a float gets wrong."""
    nearby, tick = [*_nearby(instrument)], instrument.tick
    wrong = [[each for each in nearby if int(float(each) * scale) != int(each * scale)] for scale in _SCALES]
    wrong.append([each for each in nearby if int(float(each) / float(tick)) != each / tick])
    wrong.append([each for each in nearby if round(each / tick) * float(tick) != float(each)])
    return [*dict.fromkeys(each[0] for each in wrong if each)]


@cache
def prices(instrument: Instrument) -> list[Decimal]:
    """All ordinary: those that floats get wrong, and on each side the nearest with each number of decimals."""
    shapes: dict[tuple[bool, int], Decimal] = {}
    for price in _nearby(instrument):
        decimals = len(f"{price:f}".partition(".")[2].rstrip("0"))
        shapes.setdefault((price > instrument.reference_price, decimals), price)
    return [*dict.fromkeys([*float_prices(instrument), *shapes.values()])]


def accounts() -> dict[str, dict[str, bool]]:
    """By what is awkward about them. Only SAIL gives the field a width, so it serves for every dialect."""
    width = sail_width("OE", "account")
    letters = "ABCDEFGHJKLMNPQRSTUVWXYZ23456789"
    return {
        "widths": dict.fromkeys([letters[:width], letters[: width - 1] + "9", "A"], True),
        "digits": dict.fromkeys(["000123", "9" * width, "12E3", "7"], True),
        "characters": dict.fromkeys(["acct42", "AB-12.C/3_", "AB 12", "A=1|B", "0", "NULL"], False),
        "long": dict.fromkeys([letters[: width + 1], letters[:16], letters + "X"], False),
    }


def keys(kind: str) -> dict[str, dict[str, bool]]:
    """Self-trade keys, likewise."""
    at_tsx = BUNDLED.assumptions.integer("tsx.self_trade_key_length")
    width = sail_width("OE", "anti_wash_id") if kind == "mx-sail" else at_tsx
    letters = "KEYABCDEFGHJ"
    return {
        "widths": dict.fromkeys([letters[:width], "K", "0042", "9" * width], True),
        "characters": dict.fromkeys(["desk7", "0", letters[: width + 1]], False),
    }


def forms(kind: str) -> list[Form]:
    """Those that make a difference to what the exchange sends over this kind of session."""
    dialect = BUNDLED.dialect(kind)
    idle: set[Form] = set(TEXTS) if kind == "tsx-feed" else set()
    if dialect.protocol == "fix" and "NoContraBrokers" not in dialect.data["fields"]:
        idle |= {Form.NO_CONTRAS, Form.CONTRAS}
    if dialect.protocol == "fix" and "SpecialTrade" not in dialect.data["fields"]:
        idle.add(Form.MARKERS)
    return [form for form in Form if dialect.protocol in form.protocols and form not in idle]
