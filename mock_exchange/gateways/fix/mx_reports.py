"""Writes MX's FIX dialect."""

from mxcert.mock_exchange import events
from mxcert.mock_exchange.contract_months import named_month
from mxcert.mock_exchange.forms import Form
from mxcert.mock_exchange.gateways.fix.reports import Body, Reporter
from mxcert.mock_exchange.gateways.fix.session import FixReport, FixSessionGateway
from mxcert.mock_exchange.instruments import Instrument
from mxcert.mock_exchange.mx.strategies import Catalogue
from mxcert.mock_exchange.orders import Fill, Terms, TradeKind
from mxcert.mock_exchange.requests import Cross, Request, RequestQuote
from mxcert.protocols.vocabulary import OrderType, Reason

_MATURITY = "mx.cra_maturity"


class MxReporter(Reporter):
    def __init__(self, gateway: FixSessionGateway) -> None:
        super().__init__(gateway)
        self.writers |= {events.PhaseChanged: self._phase, events.Acknowledged: self._acknowledged}
        self.announced: set[str] = set()  # groups whose state has changed in this session's time
        self._names: dict[str, Body] = {}
        products = gateway.venue.setup.reference_data("mx", Catalogue).products
        self._named_early = {root for root, each in products.items() if each.named_for_its_start}

    def name_of(self, instrument: Instrument) -> Body:
        if instrument.root in self._named_early and not instrument.legs:
            self.gateway.relied_on.add(_MATURITY)
        if instrument.symbol not in self._names:
            name: Body = {"SecurityType": self.codes["SecurityType"][instrument.kind]}
            if instrument.kind == "strategy":
                name["Symbol"] = instrument.symbol
            else:
                name |= {"Symbol": instrument.root, "MaturityMonthYear": self._month(instrument)}
            if instrument.put_call:
                name["PutOrCall"] = self.codes["PutOrCall"][instrument.put_call]
                name["StrikePrice"] = f"{instrument.strike:f}"
            self._names[instrument.symbol] = name
        return self._names[instrument.symbol]

    def _month(self, instrument: Instrument) -> str:
        by_name = (
            instrument.root in self._named_early and self.gateway.dialect.dictionary.cra_maturity == "name"
        )
        return (by_name and named_month(instrument.symbol)) or f"{instrument.expiry:%Y%m}"

    def venue_terms(self, terms: Terms) -> Body:
        codes = self.codes
        body = {
            **self.name_of(self.gateway.venue.instruments[terms.instrument]),
            "AccountType": codes["AccountType"][terms.account_type],
            "OpenClose": codes["OpenClose"][terms.open_close],
        }
        if terms.shown:
            body["MaxShow"] = terms.shown
        if terms.type is OrderType.STOP_LIMIT:
            body["StopPxCondition"] = codes["StopPxCondition"]["stop"]
        return body

    def removal_status(self, reason: Reason) -> str:
        # A4 notice, 2.2 and 4: these two values reach only a profile that has them enabled.
        if reason in (Reason.SUPERVISOR, Reason.DISCONNECTION) and not self.gateway.risk_tools:
            return "cancelled"
        return reason if reason in self.codes["OrdStatus"] else "cancelled"

    def fill_details(self, fill: Fill) -> Body:
        codes = self.codes
        body: Body = {}
        if fill.legs:
            body["MultiLegReportingType"] = codes["MultiLegReportingType"]["strategy"]
        if fill.trade.kind is TradeKind.CROSS:
            body["SpecialTrade"] = codes["SpecialTrade"]["cross"]
        if Form.FULL in self.gateway.forms:
            contra = fill.contra.origin
            body = {
                "MultiLegReportingType": codes["MultiLegReportingType"]["single"],
                "SecondaryExecID": fill.trade.number,
                "SpecialTrade": codes["SpecialTrade"]["late"],
                "SecurityAltID": fill.trade.instrument,
                "CxlQty": 0,
                **body,
                "NoContraBrokers": 1,
                "ContraBroker": contra.firm,
                "ContraTrader": contra.trader,
            }
        return body

    def trade_reports(self, fill: Fill, action: str, earlier: Fill | None = None) -> list[FixReport]:
        reports = super().trade_reports(fill, action, earlier)
        for index, leg in enumerate(fill.legs):
            body = self.trade_body(fill, action, earlier) | self.name_of(
                self.gateway.venue.instruments[leg.instrument]
            )
            body |= {
                "MultiLegReportingType": self.codes["MultiLegReportingType"]["leg"],
                "Side": self.codes["Side"][leg.side],
                "LastShares": leg.quantity,
                "LastPx": f"{leg.price:f}",
            }
            if action != "bust":
                body["ExecID"] = self.exec_id(leg.trade_number, leg.side)
            if earlier:
                body["ExecRefID"] = self.exec_id(earlier.legs[index].trade_number, leg.side)
            reports.append(self.report("ExecutionReport", body))
        return reports

    def client_id(self, event: events.Accepted) -> str:
        if not isinstance(event.request, Cross):
            return super().client_id(event)
        side = self.codes["Side"][event.order.terms.side]
        return str(next(entry["ClOrdID"] for entry in event.request.token.entries if entry["Side"] == side))

    def refused(self, event: events.Refused) -> list[FixReport]:
        request = event.request
        if isinstance(request, RequestQuote):
            return [self._quote_answer(request, "rejected", {"Text": event.text})]
        if isinstance(request, Cross):
            return [self.order_reject(request.token.fields | side, event) for side in request.token.entries]
        return super().refused(event)

    def _acknowledged(self, event: events.Acknowledged) -> list[FixReport]:
        wanted = isinstance(event.request, RequestQuote)
        return [self._quote_answer(event.request, "accepted", {})] if wanted else []

    def _quote_answer(self, request: Request, status: str, more: Body) -> FixReport:
        body = {
            "QuoteReqID": request.token.fields["QuoteReqID"],
            "QuoteAckStatus": self.codes["QuoteAckStatus"][status],
        }
        return self.report("QuoteAcknowledgement", body | more)

    def _phase(self, event: events.PhaseChanged) -> list[FixReport]:
        self.announced.add(event.group)
        body: Body = {
            "TradingSessionID": event.group,
            "TradSesStatus": self.codes["TradSesStatus"][event.phase],
            "UnsolicitedIndicator": "Y",
        }
        return [self.report("TradingSessionStatus", body)]
