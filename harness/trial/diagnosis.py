"""The first thing that is wrong with the client's books. Fills come first, since the rest follows from them."""

from collections import Counter
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from mxcert.protocols.vocabulary import Side
from mxcert.wording.text import Text, Value


class Booking(NamedTuple):
    instrument: str
    side: Side
    quantity: int
    price: Decimal
    leg: bool

    @property
    def text(self) -> Text:
        fill = Text(
            "terms.priced",
            side=self.side,
            quantity=self.quantity,
            instrument=self.instrument,
            price=self.price,
        )
        return Text("books.leg", fill=fill) if self.leg else fill


def wrong_field(kind: str, name: str, expected: Value, actual: Value, **about: Value) -> Text:
    return Text(kind, field=Text(f"term.{name}"), expected=expected, actual=actual, **about)


def wrong_fills(
    due: Counter[Booking], shown: Counter[Booking], busted: Iterable[Booking], corrected: bool
) -> Iterator[Text]:
    """After a correction, a fill that is nearly right is more likely the old one than a slip."""
    missing, extra, gone = due - shown, shown - due, set(busted)
    for booked in extra.elements():
        meant = _meant(booked, missing)
        if booked in gone and (corrected or not meant):
            yield Text("diagnosis.busted_fill", fill=booked.text)
        elif meant:
            missing[meant] -= 1
            name = _differing(meant, booked)[0]
            values = getattr(meant, name), getattr(booked, name)
            yield wrong_field("diagnosis.fill_field", name, *values, fill=meant.text)
        elif booked in due:
            yield Text("diagnosis.repeated_fill", fill=booked.text)
        else:
            yield Text("diagnosis.invented_fill", fill=booked.text)
    yield from (Text("diagnosis.missing_fill", fill=each.text) for each in missing.elements())


def _meant(booked: Booking, missing: Counter[Booking]) -> Booking | None:
    """The missing fill that this is a copy of, with one field wrong."""
    return next(
        (each for each, count in missing.items() if count and len(_differing(each, booked)) == 1), None
    )


def _differing(one: Booking, other: Booking) -> list[str]:
    return [name for name, ours, theirs in zip(Booking._fields, one, other, strict=True) if ours != theirs]
