"""Lawful habits of a client that knows MX's calendar."""

from datetime import time

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.session import Session
from mxcert.clients.variants import quirk

_BOTH = ("mx-fix", "mx-sail")


@quirk("refuses-what-has-expired", "Refuses an expired contract, and a date that is past.", _BOTH, "current")
class RefusesWhatHasExpired(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        today = str(self.trading_day(self.now))
        last = self.instruments.get(terms["instrument"], {}).get("expiry") or "9"
        if not today <= terms.get("expires", today) <= last:
            raise Decline("refused", "the contract or the order's date is out of its time")
        return super().enter(session, ref, terms)


@quirk(
    "keeps-todays-hours",
    "Sends no order between the close and the evening, or on a weekend.",
    _BOTH,
    "current",
)
class KeepsTodaysHours(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        if time(16, 30) <= self.now.time() < time(19, 30) or self.trading_day(self.now).isoweekday() > 5:
            raise Decline("refused", "the market is closed")
        return super().enter(session, ref, terms)
