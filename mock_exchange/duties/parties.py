"""What crosses and blocks both demand of the people behind the orders."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from mxcert.mock_exchange.duties.ruling import Ruling
from mxcert.protocols.vocabulary import Side
from mxcert.wording.text import Text, listing


class Received(NamedTuple):
    """An order as the participant received it."""

    product: str
    side: Side
    quantity: int
    owner: str = ""  # the beneficial owner, where it is known
    consent: bool = True  # also true of the firm's own order, which needs none


def judge_consent(orders: Sequence[Received], requirement: str) -> Iterator[Ruling]:
    unwilling = listing(
        Text("terms.unpriced", side=order.side, quantity=order.quantity, instrument=order.product)
        for order in orders
        if not order.consent
    )
    expected = Text("parties.each_consent")
    actual = Text("parties.no_consent", orders=unwilling) if unwilling else expected
    yield Ruling(requirement, not unwilling, Text("parties.consented"), expected, actual)


def judge_owners(pairs: Iterable[tuple[str, str]]) -> Iterator[Ruling]:
    """Article 6306 c). Each pair is a buyer and a seller."""
    same = sorted({buyer for buyer, seller in pairs if buyer and buyer == seller})
    expected = Text("parties.different_owners")
    actual = Text("parties.same_owner", owners=same) if same else expected
    yield Ruling("RECORD-OWNER", not same, Text("parties.owner_changes"), expected, actual)
