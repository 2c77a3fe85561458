"""Long sessions, long lists and large numbers."""

from collections.abc import Iterator

from mxcert.harness.families.absences import DROP_COPY, FIX, MX, TSX, owners
from mxcert.harness.families.rows import Row
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.sail.dialect import SailDialect

# For each venue: its kinds, and an instrument for a crowd of orders. The share is cheap, so that they stay small.
_MARKETS = {
    "futures": (MX, "contrats à terme", "BAXM15"),
    "shares": (TSX, "actions", "VNT"),
}
# Just past what 4, 5 and 6 digits hold, and 15 and 16 bits.
_BOUNDS = (10_000, 2**15, 2**16, 100_000, 1_000_000)


def _sail() -> SailDialect:
    dialect = Setup().dialect("mx-sail")
    assert isinstance(dialect, SailDialect)
    return dialect


def _most(message: str, field: str) -> int:
    return _sail().codec.types[message].layout.named[field].most


def markets() -> Iterator[Row]:
    for name, (kinds, french, symbol) in _MARKETS.items():
        yield Row(name, {"case_fr": french, "instrument": symbol}, kinds)


def lost_orders() -> Iterator[Row]:
    for kinds, _, symbol in _MARKETS.values():
        yield Row("260", {"count": 260, "instrument": symbol}, kinds)


def large_orders() -> Iterator[Row]:
    """A large order is for a thousand lots, and a small one for two hundred."""
    for name, (kinds, french, symbol) in _MARKETS.items():
        lot = 1 if kinds is MX else 100
        sizes = {"large": f"{1000 * lot:,} {symbol}", "small": f"{200 * lot:,} {symbol}"}
        for owner, tags in owners((*kinds, DROP_COPY) if kinds is MX else kinds, "session"):
            has = "has order" if DROP_COPY in tags else "has the large order"
            yield Row(name, {"case_fr": french, **owner, "has": has, **sizes}, tags)


def cancelled_crowds() -> Iterator[Row]:
    for owner, tags in owners((*MX, DROP_COPY), "global-cancel"):
        yield Row("110", {"count": 110, **owner}, tags)


def exchange_numbers() -> Iterator[Row]:
    widest = 10 ** _sail().codec.width("KE", "exchange_msg_id")
    for bound in _BOUNDS[::2]:  # any number that is too large shows at once, so these are enough
        kinds = (*FIX, "mx-sail", DROP_COPY) if bound < widest else FIX
        for owner, tags in owners(kinds, "session"):
            yield Row(str(bound), {"number": f"{bound:,}", "number_fr": _french(bound), **owner}, tags)


def request_numbers() -> Iterator[Row]:
    for bound in _BOUNDS:
        yield Row(str(bound), {"number": f"{bound:,}", "number_fr": _french(bound)})


def packet_numbers() -> Iterator[Row]:
    for bound in (*_BOUNDS, 2**24):
        yield Row(str(bound), {"number": f"{bound:,}", "number_fr": _french(bound)})


def _french(number: int) -> str:
    return f"{number:,}".replace(",", "\N{NO-BREAK SPACE}")


def short_quotes() -> Iterator[Row]:
    for sides in (1, 11, 14):
        yield Row(str(sides), {"sides": sides})


def long_quotes() -> Iterator[Row]:
    most = _most("QP", "quotes")
    for sides in (most, most + 1, 2 * most + 1):
        yield Row(str(sides), {"sides": sides, "series": (sides + 1) // 2})


def refused_sides() -> Iterator[Row]:
    runs = {
        "first": ("1 to 4", "the first four", "les quatre premiers"),
        "last": ("11 to 14", "the last four", "les quatre derniers"),
        "scattered": ("1, 4, 10 and 14", "here and there", "çà et là"),
        "all": ("1 to 14", "all of them", "tous"),
    }
    for name, (places, english, french) in runs.items():
        yield Row(name, {"places": places, "which": english, "which_fr": french})


def refused_in_long_quotes() -> Iterator[Row]:
    most = _most("QP", "quotes")
    for name, places in (("many", "3 to 135"), ("late", f"255 to 260 and {most - 3} to {most + 6}")):
        yield Row(name, {"places": places, "places_fr": places.replace("to", "à").replace("and", "et")})


def exclusions() -> Iterator[Row]:
    for count in (12, _most("NE", "instruments") + 1):
        yield Row(str(count), {"excluded": count, "series": count + 3, "sides": 2 * (count + 3)})
