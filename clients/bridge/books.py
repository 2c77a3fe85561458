"""What the product has told its customer. Nothing is worked out that it should have said itself."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from mxcert.clients.adapter import Fill, Instrument, State, Status
from mxcert.clients.bridge.language import Language, first_match
from mxcert.clients.bridge.tickets import CANCEL, MODIFY, NEW, Request, Ticket
from mxcert.protocols.fix.dictionary import FORMATS
from mxcert.protocols.fix.parser import Fields

ID_PREFIX = "MXC"  # of every ClOrdID, so that an earlier run's can be told

# By OrdStatus. G, I, M and Z are MX's, which a product may pass on.
_STATUSES: dict[str, Status] = {
    "0": "open",
    "1": "partially_filled",
    "2": "filled",
    "6": "pending_cancel",
    "8": "rejected",
    "A": "pending_new",
    "E": "pending_modify",
    **dict.fromkeys("4CGIMZ", "cancelled"),
}
_REPLACED, _DONE_FOR_DAY = "5", "3"
_BY_QUANTITIES = (_REPLACED, _DONE_FOR_DAY, "7", "9", "B", "D")  # these do not say how much has traded
_PENDING = ("A", "E", "6")
# FIX 4.4's ExecType for each of 4.2's ExecTransType, and for its two kinds of fill.
_TRADE, _CORRECTION, _BUST, _STATUS = "F", "G", "H", "I"
_BY_TRANSACTION = {"1": _BUST, "2": _CORRECTION, "3": _STATUS}


class Unreadable(Exception):
    """A message that a customer could not act on."""


class Books:
    def __init__(self, languages: Mapping[str, Language], instruments: Mapping[str, Instrument]) -> None:
        self._languages = languages
        self.instruments = instruments
        self.tickets: dict[str, Ticket] = {}  # by ref
        self.requests: dict[str, Request] = {}  # by ClOrdID
        self.numbered: dict[int, Request] = {}  # by MsgSeqNum, which is all that a session reject need give
        self._by_order_id: dict[str, Ticket] = {}
        self._fills: list[Fill | None] = []
        self._places: dict[tuple[Ticket | None, str], list[int]] = {}  # in that list, by ExecID
        self._seen: set[tuple[object, ...]] = set()

    def language(self, symbol: str) -> Language:
        return self._languages[self.instruments[symbol].venue]

    def state(self) -> State:
        """It lists no session: a customer cannot see the product's line to the exchange."""
        fills = [each for each in self._fills if each]
        positions: Counter[str] = Counter()
        for fill in fills:
            instrument = self.instruments.get(fill.instrument)
            if not (instrument and instrument.legs):
                positions[fill.instrument] += fill.quantity if fill.side == "buy" else -fill.quantity
        orders = [each.shown() for each in self.tickets.values()]
        return State(orders=orders, fills=fills, positions=positions, logged_on={})

    def take(self, message: Fields) -> None:
        kind = message["35"]
        if kind == "8":
            self._on_report(message)
        elif kind == "9":
            self._on_cancel_reject(message)
        elif kind in ("3", "j"):
            request = self.requests.get(message.get("379", ""))
            if not request and "45" in message:
                request = self.numbered.get(_quantity(message, "45"))
            if request:
                request.ticket.refuse(request, _why(message))

    def _ticket(self, message: Fields) -> Ticket | None:
        """A report that nobody asked for may bear a ClOrdID of the product's own, or none."""
        request = self.requests.get(message.get("11", "")) or self.requests.get(message.get("41", ""))
        if request or message.get("11", "").startswith(ID_PREFIX):
            return request.ticket if request else None
        return self._by_order_id.get(message.get("37", ""))

    def _on_report(self, report: Fields) -> None:
        ticket, event = self._ticket(report), _event(report)
        identity = (ticket, event, *map(report.get, ("17", "442", "600", "55", "200")))
        # Only a repeat that is marked as one is let pass. Any other is a second report to the customer.
        if identity in self._seen and "Y" in (report.get("43"), report.get("97")) and event != _STATUS:
            return
        self._seen.add(identity)
        if event in (_TRADE, _CORRECTION, _BUST) and (
            ticket or not report.get("11", "").startswith(ID_PREFIX)
        ):
            self._book(ticket, event, report)
        if ticket and report.get("442") != "2":  # a leg's quantities are not the order's
            self._restate(ticket, event, report)

    def _book(self, ticket: Ticket | None, event: str, report: Fields) -> None:
        traded = event != _BUST and "32" in report and _quantity(report, "32")
        fill = self._fill(ticket, report) if traded else None
        if event == _TRADE:
            place = len(self._fills)
            self._fills.append(fill)
        else:
            # Legs may share their strategy's ExecID. A correction goes by the first ExecID or by its own.
            places = self._places.get((ticket, report.get("19", "")), ())
            standing = {each: old for each in reversed(places) if (old := self._fills[each])}
            if not standing:
                raise Unreadable("its ExecRefID (19) names no fill of this order")
            named = self._instrument(ticket, report)
            place = next((each for each, old in standing.items() if old.instrument == named), max(standing))
            self._fills[place] = fill
        self._places.setdefault((ticket, report.get("17", "")), []).append(place)

    def _fill(self, ticket: Ticket | None, report: Fields) -> Fill:
        language = self.language(ticket.terms.instrument) if ticket else Language()
        if (side := language.side(report) or (ticket.terms.side if ticket else None)) is None:
            raise Unreadable("it has no Side (54)")
        return Fill(
            ref=ticket.terms.ref if ticket else None,
            instrument=self._instrument(ticket, report),
            side="buy" if side == "buy" else "sell",
            quantity=_quantity(report, "32"),
            price=_price(report, "31"),
            leg=report.get("442") == "2",
        )

    def _instrument(self, ticket: Ticket | None, report: Fields) -> str:
        """The one that the report names, which is the order's own unless the product has mixed them up."""
        likely = [ticket.terms.instrument] if ticket else []
        if ticket and report.get("442") == "2":
            likely = [leg["instrument"] for leg in self.instruments[likely[0]].legs]
        for symbols in (likely, self.instruments):
            for symbol in symbols:
                if self.language(symbol).may_name(report, self.instruments[symbol]):
                    return symbol
        return report.get("55", "")

    def _restate(self, ticket: Ticket, event: str, report: Fields) -> None:
        request, code = self.requests.get(report.get("11", "")), report.get("39", "")
        if event == "8" and request:
            ticket.refuse(request, _why(report))
        filled = _quantity(report, "14") if "14" in report else ticket.filled
        remaining = _quantity(report, "151") if "151" in report else ticket.remaining
        status = _status(ticket, code, event, filled, remaining)
        pending = event in _PENDING or code in _PENDING
        if request and request.kind == MODIFY and request in ticket.awaited:
            if event == _REPLACED or (event == _STATUS and not pending):
                ticket.accept(request)
                ticket.price = ticket.terms.price  # a report need not repeat it
        elif request and request.kind == NEW and request.answer in ("none", "pending") and not pending:
            request.answer, ticket.price = "accepted", ticket.terms.price
        if request and request.answer == "none" and pending:
            request.answer = "pending"
        if report.get("37", "NONE") != "NONE":
            ticket.order_id = report["37"]
            self._by_order_id[ticket.order_id] = ticket
        if event not in _PENDING:  # a pending report may show either set of terms
            if "38" in report:  # a bust or a decrement changes the total that a modification repeats
                ticket.terms = replace(
                    ticket.terms, quantity=_quantity(report, "38") or ticket.terms.quantity
                )
            if "44" in report:
                ticket.price = _price(report, "44")
        ticket.filled, ticket.remaining = filled, remaining
        if code == _DONE_FOR_DAY and status != "cancelled" and not remaining:
            ticket.remaining = max(ticket.terms.quantity - filled, 0)  # FIX lets it say 0 overnight
        self._set_status(ticket, status, report)

    def _on_cancel_reject(self, reject: Fields) -> None:
        ticket, request = self._ticket(reject), self.requests.get(reject.get("11", ""))
        if ticket is None:
            return
        if request is None or request.kind == NEW or request.answer == "accepted":  # it names only the order
            kind = {"1": CANCEL, "2": MODIFY}.get(reject.get("434", ""))
            request = next((each for each in ticket.awaited if kind in (None, each.kind)), None)
        if request:
            ticket.refuse(request, _why(reject))
        # Rejected is said of the order only if the product knows none by the id that it last accepted.
        code = reject.get("39", "")
        unknown = reject.get("102") == "1" and request is not None and request.follows == ticket.id
        if not ticket.closed and code and (code != "8" or unknown):
            self._set_status(ticket, _status(ticket, code, "", ticket.filled, ticket.remaining), reject)
            if ticket.closed:
                ticket.remaining = 0

    def _set_status(self, ticket: Ticket, status: Status, message: Fields) -> None:
        ticket.status = status
        if status in ("cancelled", "rejected"):
            ticket.remaining = 0  # FIX lets LeavesQty be what was cancelled
        if status == "cancelled":
            reasons = self.language(ticket.terms.instrument).reasons
            ticket.reason = first_match(reasons, message) or ticket.reason
        if ticket.closed:
            ticket.awaited.clear()


def _event(report: Fields) -> str:
    """As FIX 4.4's ExecType. Either version's way of saying it is taken in both."""
    kind = report.get("150") or report.get("39", "")
    return _BY_TRANSACTION.get(report.get("20", "")) or (_TRADE if kind in ("1", "2") else kind)


def _status(ticket: Ticket, code: str, event: str, filled: int, remaining: int) -> Status:
    if code in _STATUSES:
        return _STATUSES[code]
    if code not in _BY_QUANTITIES:
        raise Unreadable("its OrdStatus (39) is not one of FIX's")
    if code == _DONE_FOR_DAY and filled < ticket.terms.quantity:
        if not ticket.terms.duration.startswith("good_till"):
            return "cancelled"
    elif not remaining:  # at MX, Replaced also stands for a supervisor's cancel
        traded_out = filled and (event == _REPLACED or filled >= ticket.terms.quantity)
        return "filled" if traded_out else "cancelled"
    return "partially_filled" if filled else "open"


def _why(message: Fields) -> str:
    about = f" (tag {message['371']})" if "371" in message else ""
    return message.get("58", "it gave no reason") + about


def _number(message: Fields, tag: str, form: str) -> Decimal:
    if not re.fullmatch(FORMATS[form][0], message.get(tag, "")):
        raise Unreadable(f"tag {tag} is missing, or is not a {form}")
    return Decimal(message[tag])


def _quantity(message: Fields, tag: str) -> int:
    return int(_number(message, tag, "quantity"))


def _price(message: Fields, tag: str) -> Decimal:
    return _number(message, tag, "price")
