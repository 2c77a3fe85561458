"""What crosses and blocks both demand of the people behind the orders."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from mxcert.mock_exchange.duties.ruling import Ruling
from mxcert.protocols.vocabulary import Side


class Received(NamedTuple):
    """An order as the participant received it."""

    product: str
    side: Side
    quantity: int
    owner: str = ""  # the beneficial owner, where it is known
    consent: bool = True  # also true of the firm's own order, which needs none


def judge_consent(orders: Sequence[Received], requirement: str) -> Iterator[Ruling]:
    holds = all(order.consent for order in orders)
    expected = "each client's consent to pre-negotiation"
    actual = expected if holds else "a client has not consented"
    yield Ruling(requirement, holds, "The clients have consented", expected, actual)


def judge_owners(pairs: Iterable[tuple[str, str]]) -> Iterator[Ruling]:
    """Article 6306 c). Each pair is a buyer and a seller."""
    same = sorted({buyer for buyer, seller in pairs if buyer and buyer == seller})
    expected = "a different beneficial owner on each side"
    actual = f"{', '.join(same)} on both sides" if same else expected
    yield Ruling("RECORD-OWNER", not same, "Each trade changes the beneficial owner", expected, actual)
