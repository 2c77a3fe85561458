"""Faults of a client that has not kept up with MX's contracts and hours."""

from datetime import date, datetime, time
from decimal import ROUND_DOWN, Decimal
from functools import partial

from mxcert.clients import variants
from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.fix.mx import MxFixSession
from mxcert.clients.reference.session import Session

_BOTH = ("mx-fix", "mx-sail")
_HOURS, _CONTRACTS = ["phases"], ["MX-CT-001", "MX-CT-002", "MX-CT-003", "MX-CT-004"]
_ITSELF = "refused by the client itself"
_EVENING = time(19, 30)

defect = partial(variants.defect, edition="current")


@defect("hours-of-2014", "Sends no order before 05:30 or after 16:15.", _BOTH, _HOURS, _ITSELF)
class HoursOf2014(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        if not time(5, 30) <= self.now.time() < time(16, 15):
            raise Decline("refused", "the market is closed")
        return super().enter(session, ref, terms)


@defect("options-wait-for-0935", "Sends no equity option order before 09:35.", _BOTH, _HOURS, _ITSELF)
class OptionsWaitFor0935(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        if self.instruments.get(terms["instrument"], {}).get("root") == "ABC" and self.now.time() < time(
            9, 35
        ):
            raise Decline("refused", "the class has not opened")
        return super().enter(session, ref, terms)


@defect(
    "first-close-ends-the-day", "Expires every day order once any group has closed.", _BOTH, _HOURS, "expired"
)
class FirstCloseEndsTheDay(ReferenceClient):
    def do_state(self, command: Json) -> Json:
        if "closed" in self.blotter.phases.values():
            _expire_day_orders(self)
        return super().do_state(command)


@defect("sunday-is-closed", "Sends no order on a Sunday.", _BOTH, _HOURS, _ITSELF)
class SundayIsClosed(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        if self.now.isoweekday() > 5:
            raise Decline("refused", "it is the weekend")
        return super().enter(session, ref, terms)


@defect(
    "day-orders-end-at-four", "Expires its day orders at 16:00 by its own clock.", _BOTH, _HOURS, "expired"
)
class DayOrdersEndAtFour(ReferenceClient):
    def do_clock(self, command: Json) -> None:
        super().do_clock(command)
        if time(16) <= self.now.time() < _EVENING:
            _expire_day_orders(self)


@defect(
    "day-orders-end-at-midnight", "Expires its day orders when the date changes.", _BOTH, _HOURS, "expired"
)
class DayOrdersEndAtMidnight(ReferenceClient):
    def do_clock(self, command: Json) -> None:
        before = self.now.date()
        super().do_clock(command)
        if self.now.date() != before:
            _expire_day_orders(self)


def _expire_day_orders(client: ReferenceClient) -> None:
    for order in client.blotter.orders:
        if order.live and order.terms.get("duration", "day") == "day":
            client.blotter.close(order, "expired")


@defect("new-day-at-midnight", "Starts a new trading day at midnight.", _BOTH, _HOURS, "too often")
class NewDayAtMidnight(ReferenceClient):
    def trading_day(self, moment: datetime) -> date:
        return moment.date()


@defect(
    "evening-dated-by-calendar",
    "In the evening, takes the trade date for the calendar's.",
    _BOTH,
    _HOURS,
    "expiry date",
)
class EveningDatedByCalendar(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        if terms.get("expires") == str(self.trading_day(self.now)):
            terms = terms | {"expires": str(self.now.date())}
        return super().enter(session, ref, terms)


class _OwnTicks(ReferenceClient):
    """Rounds a price down to the tick that it believes in."""

    def tick_of(self, root: str, price: Decimal) -> str | None:
        raise NotImplementedError

    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        listed, price = self.instruments.get(terms["instrument"], {}), Decimal(terms.get("price") or 0)
        if price and not listed.get("legs") and (tick := self.tick_of(listed.get("root", ""), price)):
            terms = terms | {"price": str((price / Decimal(tick)).quantize(1, ROUND_DOWN) * Decimal(tick))}
        return super().enter(session, ref, terms)


@defect("quarter-tick-rounded", "Rounds every CRA price to half a basis point.", _BOTH, _CONTRACTS, "98.7475")
class QuarterTickRounded(_OwnTicks):
    def tick_of(self, root: str, price: Decimal) -> str | None:
        return "0.005" if root == "CRA" else None


@defect(
    "back-months-keep-whole-ticks", "Rounds a far CRA month to a basis point.", _BOTH, _CONTRACTS, "98.575"
)
class BackMonthsKeepWholeTicks(_OwnTicks):
    def tick_of(self, root: str, price: Decimal) -> str | None:
        return "0.01" if root == "CRA" and price < Decimal("98.6") else None


@defect("lgb-tick-of-a-tenth", "Rounds LGB prices to 0.10.", _BOTH, _CONTRACTS, "173.95")
class LgbTickOfATenth(_OwnTicks):
    def tick_of(self, root: str, price: Decimal) -> str | None:
        return "0.1" if root == "LGB" else None


@defect("pennies-end-at-ten-cents", "Rounds equity options to 0.05 from 0.10 up.", _BOTH, _CONTRACTS, "0.49")
class PenniesEndAtTenCents(_OwnTicks):
    def tick_of(self, root: str, price: Decimal) -> str | None:
        return "0.05" if root == "ABC" and price >= Decimal("0.10") else None


@defect("cra-expiry-from-name", "Takes CRA to expire in the month of its name.", _BOTH, _CONTRACTS, "expired")
class CraExpiryFromName(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        symbol = terms["instrument"]
        if self.instruments.get(symbol, {}).get("root") == "CRA" and len(symbol) == len("CRAH27"):
            named = date(2000 + int(symbol[4:]), 3 * (1 + "HMUZ".index(symbol[3])), 14)
            if named < self.now.date():
                raise Decline("refused", f"{symbol} has expired")
        return super().enter(session, ref, terms)


@defect(
    "cra-month-of-its-name",
    "Sends the month of CRA's name in tag 200.",
    ["mx-fix"],
    _CONTRACTS,
    "mx.cra_maturity",
)
class CraMonthOfItsName(MxFixSession):
    def maturity(self, instrument: Json) -> str:
        if instrument["root"] != "CRA":
            return super().maturity(instrument)
        return f"20{instrument['symbol'][4:]}{3 * (1 + 'HMUZ'.index(instrument['symbol'][3])):02}"
