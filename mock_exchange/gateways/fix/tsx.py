"""Reads and writes the FIX dialect of TSX and TSX Venture."""

from decimal import Decimal

from mxcert.mock_exchange import events
from mxcert.mock_exchange.forms import Form
from mxcert.mock_exchange.gateways.fix.orders import FixGateway, quantity
from mxcert.mock_exchange.gateways.fix.reports import Body, Reporter
from mxcert.mock_exchange.gateways.fix.session import FixReport, FixSessionGateway
from mxcert.mock_exchange.gateways.fix.tsx_markers import MARKER_FIELDS, marker_terms
from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.gateways.line import Line
from mxcert.mock_exchange.gateways.peg_offsets import PegOffsets
from mxcert.mock_exchange.orders import Fill, Terms
from mxcert.mock_exchange.requests import Enter, Modify, Refusal, Request
from mxcert.mock_exchange.tsx.disconnection import cancel_orders_of
from mxcert.mock_exchange.tsx.venue import TsxVenue
from mxcert.protocols.fix.parser import Fields
from mxcert.protocols.vocabulary import AccountType, Cause, Dark, DarkOnly, Reason, SelfTrade
from mxcert.wording.text import Value

# An insider's or a significant shareholder's account is a plain account type and a marker.
_MARKERS = ("insider", "shareholder")


class TsxReporter(Reporter):
    def __init__(self, gateway: FixSessionGateway) -> None:
        super().__init__(gateway)
        self.writers[events.Restated] = self._restatement

    def venue_terms(self, terms: Terms) -> Body:
        codes = self.codes
        marker, _, plain = terms.account_type.partition("_")
        body: Body = {"Symbol": terms.instrument, "UserID": self.gateway.origin.trader}
        if marker in _MARKERS:
            body["RegulationID"] = codes["RegulationID"][marker]
        body["AccountType"] = codes["AccountType"][plain if marker in _MARKERS else terms.account_type]
        if terms.shown:
            body["MaxFloor"] = terms.shown
        if terms.anonymous:
            body["Anonymous"] = "Y"
        if terms.dark:
            body["Undisplayed"] = "Y"
        if terms.dark and terms.dark is not Dark.LIMIT:
            body["PegType"] = codes["PegType"][terms.dark]
        if terms.peg_offset:
            body["PegDifference"] = f"{terms.peg_offset:f}"
        if terms.interaction_size:
            body["MinInteractionSize"] = terms.interaction_size
        if terms.dark_only:
            body["SeekDarkLiquidity"] = codes["SeekDarkLiquidity"][terms.dark_only]
        if terms.self_trade:
            body |= {
                "NoTradeFeat": codes["NoTradeFeat"][terms.self_trade],
                "NoTradeKey": terms.self_trade_key,
            }
        return body

    def fill_details(self, fill: Fill) -> Body:
        body: Body = {}
        if Form.FULL in self.gateway.forms:
            broker = self.gateway.venue.setup.participants.firms[self.gateway.origin.firm].broker
            body = {"BrokerNumber": broker, "ExchangeAdmin": "TP", "SelfTrade": "N"}
        if fill.trade.private:
            body["SelfTrade"] = "Y"
        return body

    def _restatement(self, event: events.Restated) -> list[FixReport]:
        why: Body = {"ExecRestatementReason": self.codes["ExecRestatementReason"][event.why]}
        return [self.execution_report(event.order, "restated", more=why)]


class TsxFixGateway(FixGateway):
    reporter_class = TsxReporter
    reporter: TsxReporter
    venue: TsxVenue

    def __init__(self, host: Host, name: str) -> None:
        super().__init__(host, name)
        self._account_type = self.decoder("AccountType", AccountType)
        self._marker = self.decoder("RegulationID", _MARKERS)
        self._self_trade = self.decoder("NoTradeFeat", SelfTrade)
        self._peg = self.decoder("PegType", Dark)
        offered = "SeekDarkLiquidity" in self.dialect.codes
        self._dark_only = self.decoder("SeekDarkLiquidity", DarkOnly) if offered else {}
        self._offsets = PegOffsets(host)
        self.carries_markers = not MARKER_FIELDS.isdisjoint(self.dialect.codes)
        self.offers_cancel_on_disconnect = self.venue.data.cancel_on_disconnect is not None
        self._in_session = False  # a logon that is refused, or a logoff, is no lost line

    def attach(self, line: Line) -> None:
        super().attach(line)
        self._in_session = True

    def logged_out(self) -> None:
        if self.cancels_on_disconnect:
            self._in_session &= self.host.setup.assumptions.flag("tsx.logoff_cancels")
        super().logged_out()

    def disconnected(self, why: Value) -> None:
        super().disconnected(why)
        lost, self._in_session = self._in_session, False
        if lost and self.cancels_on_disconnect:
            cancel_orders_of(self.venue, self.name)

    def conveys(self, reason: Reason) -> bool:
        return reason is Reason.EXPIRED

    def instrument(self, fields: Fields) -> str:
        return fields["Symbol"]

    def terms(self, fields: Fields) -> Terms:
        account_type = self._account_type.get(fields.get("AccountType"), AccountType.NON_CLIENT)
        if marker := self._marker.get(fields.get("RegulationID")):
            account_type = AccountType(f"{marker}_{account_type}")
        dark = None
        if fields.get("Undisplayed") == "Y":
            dark = self._peg.get(fields.get("PegType"), Dark.LIMIT)
        dark_only = self._dark_only.get(fields.get("SeekDarkLiquidity"))
        if dark is Dark.LIMIT and dark_only in (DarkOnly.SEEK_INSIDE, DarkOnly.SEEK_AT_QUOTE):
            dark = None  # it never rests, and nothing says whether it is marked undisplayed as well
        offset, size = fields.get("PegDifference"), fields.get("MinInteractionSize")
        return self.standard_terms(fields)._replace(
            account_type=account_type,
            shown=quantity(fields["MaxFloor"]) if "MaxFloor" in fields else None,
            dark=dark,
            peg_offset=(Decimal(offset) or None) if offset else None,
            interaction_size=(quantity(size) or None) if size else None,
            dark_only=dark_only,
            self_trade=self._self_trade.get(fields.get("NoTradeFeat")),
            self_trade_key=fields.get("NoTradeKey", ""),
            anonymous=fields.get("Anonymous") == "Y",
            **(marker_terms(fields, self.dialect) if self.carries_markers else {}),
        )

    def doubt(self, intended: Terms, request: Enter | Modify, differing: set[str]) -> str | None:
        if intended.dark_only is DarkOnly.PROVIDE and differing == {"dark_only"}:
            return "tsx.provide_dark"
        return super().doubt(intended, request, differing)

    def submit(self, request: Request, refusal: Refusal | None = None) -> None:
        fields, told = request.token.fields, self.foreseen
        if told and told.peg_offset and isinstance(request, Enter | Modify):
            request = self._offsets.as_meant(request, told, self.venue.instrument(told.instrument).tick)
        if refusal is None:
            if fields.get("UserID", self.origin.trader) != self.origin.trader:
                refusal = Refusal(Cause.UNKNOWN_TRADER, "UserID is not this session's trader")
            elif (peg := self._peg.get(fields.get("PegType"))) and fields.get("Undisplayed") != "Y":
                name = "midpoint" if peg is Dark.MIDPOINT else "pegged"
                refusal = Refusal(Cause.TERMS, f"A {name} order must be undisplayed")
        super().submit(request, refusal)
