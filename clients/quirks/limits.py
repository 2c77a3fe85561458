"""A client may have limits of its own, if it refuses what is beyond them, and a long memory."""

from collections.abc import Hashable
from decimal import Decimal
from typing import ClassVar

from mxcert.clients.reference.blotter import Blotter
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.variants import ORDER_ENTRY, quirk


def _beyond(terms: Json, instrument: Json) -> bool:
    price, reference = Decimal(terms.get("price") or 0), Decimal(instrument.get("reference_price", 0))
    account = terms.get("account") or "A"
    return (
        terms["quantity"] > (100_000 if instrument.get("kind") == "equity" else 20_000)
        or abs(price) > 2 * abs(reference) + 10
        or price != round(price, 4)
        or not (account.isalnum() and account == account.upper() and len(account) <= 12)
    )


@quirk("has-limits", "Refuses a very large order, a wild price and an odd account.", ORDER_ENTRY)
class HasLimits(ReferenceClient):
    def answer(self, command: Json) -> Json:
        known = self.blotter.by_ref.get(command.get("ref", ""))
        if command["cmd"] in ("enter", "modify"):
            terms = (known.terms if known else {}) | command
            if _beyond(terms, self.instruments.get(terms["instrument"], {})):
                raise Decline("refused", "that is beyond this desk's limits")
        return super().answer(command)


@quirk("has-its-own-instruments", "Knows no instrument that was listed after it was set up.", ORDER_ENTRY)
class OwnInstruments(ReferenceClient):
    def do_enter(self, command: Json) -> None:
        if command["instrument"].startswith(("MTH", "COD", "LOW", "NAH", "Q", "MICRO", "NEW")):
            raise Decline("refused", "no such instrument")
        super().do_enter(command)


@quirk("remembers-every-execution", "Drops an execution whose id it has seen in any earlier scenario.")
class Remembers(Blotter):
    ever: ClassVar[set[Hashable]] = set()

    def __init__(self, instruments: dict[str, Json]) -> None:
        super().__init__(instruments)
        self.booked = self.ever
