"""A venue's order ids, trade numbers and execution ids. Each is made from a number that is used only once."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from itertools import chain, islice, product
from string import ascii_uppercase, digits

from mxcert.mock_exchange.forms import Form

LONGEST = 48  # where a dialect sets no width
_ALPHABET = digits + ascii_uppercase


def _coded(number: int, alphabet: str = _ALPHABET) -> str:
    """Six characters, which hold any number of eight digits."""
    return "".join(alphabet[number // len(alphabet) ** place % len(alphabet)] for place in range(5, -1, -1))


def _cases(number: int, width: int) -> list[str]:
    stem = _coded(number, ascii_uppercase) + "ID"
    return ["".join(each) for each in product(*((letter, letter.lower()) for letter in stem))]


def _large(number: int, width: int, step: int) -> list[str]:
    return [str(int(f"9{number}".ljust(width, "0")) + n * step) for n in range(200)]


def _low_bits(number: int, width: int) -> list[str]:
    if width < 18:
        return [f"{each:08}" for each in _NUMBERS[Form.LOW_BITS](number)]
    return _large(number, min(width, 30), 2**64 if width >= 30 else 2**32)


# From one number, a run of ids that are easily taken for one another.
_IDS: dict[Form, Callable[[int, int], list[str]]] = {
    Form.LETTERS: lambda number, width: [f"K{_coded(number)}Z"],
    Form.CASE: _cases,
    Form.SAME_START: lambda number, width: [
        f"L{_coded(number)}".ljust(width - 1, "7") + c for c in _ALPHABET
    ],
    Form.SAME_END: lambda number, width: [c + f"{_coded(number)}M".rjust(width - 1, "7") for c in _ALPHABET],
    Form.NESTED: lambda number, width: [_coded(number) + "1" * n for n in range(width - 5)],
    Form.ZEROS: lambda number, width: [f"000{number}" if width > 10 else f"{number % 10**7:08}"],
    Form.LOW_BITS: _low_bits,
    Form.HUGE: lambda number, width: _large(number, min(width, 24), 1),
    Form.PUNCTUATED: lambda number, width: [f"A=1 b:{mark}{_coded(number)}-.#" for mark in "/_,;+|"],
}
# Eight digits leave no room to add to a number, so these keep only its end, and fall below the usual numbers.
_NUMBERS: dict[Form, Callable[[int], list[int]]] = {
    Form.SAME_END: lambda number: [n * 10**6 + number % 10**6 for n in range(10, 20)],
    Form.ZEROS: lambda number: [number % 10**7],
    Form.LOW_BITS: lambda number: [n * 2**16 + number % 2**16 for n in range(1, 150)],
}
ID_FORMS = frozenset({*_IDS, Form.UNORDERED})


def _unordered(numbers: Iterator[int]) -> Iterator[int]:
    """Mostly falling, as when several engines each count for themselves."""
    while True:
        batch = [*islice(numbers, 24)][::-1]
        yield from batch[::2] + batch[1::2]


class Ids:
    def __init__(self, numbers: Iterator[int]) -> None:
        """The numbers have eight digits, which every dialect has room for."""
        self.numbers = numbers
        self._given: dict[Hashable, str] = {}
        self.take_plain_form()

    def take_plain_form(self) -> None:
        self._trades = self.numbers
        self._orders: Iterator[str] = map(str, self.numbers)
        self._executions: Iterator[str] | None = None

    def take_form(self, form: Form, width: int) -> None:
        def numbers() -> Iterator[int]:
            return _unordered(self.numbers) if form is Form.UNORDERED else self.numbers

        def ids() -> Iterator[str]:
            spell = _IDS.get(form, lambda number, width: [str(number)])
            return (each for number in numbers() for each in spell(number, width))

        vary = _NUMBERS.get(form, lambda number: [number])
        self._orders, self._executions = ids(), ids()
        self._trades = (each for number in numbers() for each in vary(number))

    def repeat_trades(self, numbers: Iterable[int]) -> None:
        """The next trades have these numbers, as on a new day."""
        self._trades = chain(numbers, self._trades)

    def order(self) -> str:
        return next(self._orders)

    def trade(self) -> int:
        return next(self._trades)

    def successor(self, order_id: str) -> str:
        """The id that replaces this one. Order entry and Drop Copy are each told the same."""
        if ("after", order_id) not in self._given:
            self._given["after", order_id] = self.order()
        return self._given["after", order_id]

    def lineage(self, order_id: str) -> list[str]:
        """An order's first id, and each that has replaced it."""
        known = [order_id]
        while following := self._given.get(("after", known[-1])):
            known.append(following)
        return known

    def execution(self, usual: str) -> str:
        """What a report or a trade is called. Asking again, as a bust does, gets the same answer."""
        if self._executions and usual not in self._given:
            self._given[usual] = next(self._executions)
        return self._given.get(usual, usual)
