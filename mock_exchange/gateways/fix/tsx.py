"""Reads and writes the FIX dialect of TSX and TSX Venture."""

from mxcert.mock_exchange import events
from mxcert.mock_exchange.forms import Form
from mxcert.mock_exchange.gateways.fix.orders import FixGateway, quantity
from mxcert.mock_exchange.gateways.fix.reports import Body, Reporter
from mxcert.mock_exchange.gateways.fix.session import FixReport, FixSessionGateway
from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.orders import Fill, Terms
from mxcert.mock_exchange.requests import Refusal, Request
from mxcert.protocols.fix.parser import Fields
from mxcert.protocols.vocabulary import AccountType, Cause, Dark, Reason, SelfTrade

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
        if terms.dark is Dark.MIDPOINT:
            body["PegType"] = codes["PegType"]["midpoint"]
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

    def __init__(self, host: Host, name: str) -> None:
        super().__init__(host, name)
        self._account_type = self.decoder("AccountType", AccountType)
        self._marker = self.decoder("RegulationID", _MARKERS)
        self._self_trade = self.decoder("NoTradeFeat", SelfTrade)
        self._midpoint = self.dialect.codes["PegType"]["midpoint"]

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
            dark = Dark.MIDPOINT if fields.get("PegType") == self._midpoint else Dark.LIMIT
        return self.standard_terms(fields)._replace(
            account_type=account_type,
            shown=quantity(fields["MaxFloor"]) if "MaxFloor" in fields else None,
            dark=dark,
            self_trade=self._self_trade.get(fields.get("NoTradeFeat")),
            self_trade_key=fields.get("NoTradeKey", ""),
            anonymous=fields.get("Anonymous") == "Y",
        )

    def submit(self, request: Request, refusal: Refusal | None = None) -> None:
        fields = request.token.fields
        if refusal is None:
            if fields.get("UserID", self.origin.trader) != self.origin.trader:
                refusal = Refusal(Cause.UNKNOWN_TRADER, "UserID is not this session's trader")
            elif fields.get("PegType") == self._midpoint and fields.get("Undisplayed") != "Y":
                refusal = Refusal(Cause.TERMS, "A midpoint order must be undisplayed")
        super().submit(request, refusal)
