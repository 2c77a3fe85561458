"""Adds quotes, strategies and states to what a SAIL session is told."""

from mxcert.mock_exchange import events
from mxcert.mock_exchange.gateways.sail.order_reports import OrderReporter
from mxcert.mock_exchange.gateways.sail.session import SailSessionGateway
from mxcert.protocols.sail.layout import SailReport
from mxcert.protocols.vocabulary import Phase

_INSTRUMENT_STATES = {
    Phase.HALTED: "halted",
    Phase.CLOSED: "halted",
    Phase.PRE_OPENING: "pre_opening",
    Phase.NO_CANCEL: "pre_opening",
}


class Reporter(OrderReporter):
    def __init__(self, gateway: SailSessionGateway) -> None:
        super().__init__(gateway)
        self._quote_reasons = gateway.codec.types["NP"].layout.named["cancel_reason"].values
        self._writers |= {
            events.QuoteDataSet: self._quote_data_set,
            events.Quoted: self._quoted,
            events.QuotesRemoved: self._quotes_removed,
            events.StrategyCreated: self._strategy_created,
            events.PhaseChanged: self._phase_changed,
            events.InstrumentStateChanged: self._instrument_state_changed,
        }

    def _quote_data_set(self, event: events.QuoteDataSet) -> list[SailReport]:
        request = event.request
        self._quote_ids[request.origin.trader, request.group] = event.quote_id
        values = {"group": request.group, "trader_id": request.origin.trader, "quote_id": event.quote_id}
        return [("KD", self.header(request.token) | values)]

    def _quoted(self, event: events.Quoted) -> list[SailReport]:
        request, errors = event.request, self._file.errors
        first = self._gateway.assumptions.integer("sail.first_quote_number")
        if event.refused:
            self._gateway.relied_on.add("sail.first_quote_number")
        values = self.header(request.token) | {
            "group": request.group,
            "trader_id": request.origin.trader,
            "quote_id": self._quote_ids.get((request.origin.trader, request.group), request.quote_id),
            "quote_errors": [
                {"quote_number": first + index, "error_code": errors.get(cause, errors["other"])}
                for index, cause in event.refused
            ],
            "quote_count": len(request.entries),
            "refused_count": len(event.refused),
        }
        return [("JP" if self._gateway.copies_firm else "LA", values)]

    def _quotes_removed(self, event: events.QuotesRemoved) -> list[SailReport]:
        gateway = self._gateway
        if event.pending and not gateway.has_risk_tools:
            return []
        values = self.header() | {"group": event.group, "trader_id": event.quoter.trader}
        most = gateway.codec.types["NE"].layout.named["instruments"].most
        excluded = [{"instrument": code} for code in event.excluded if gateway.has_risk_tools]
        # NE speaks only for the one KG or NP that follows it.
        exclusions = [excluded[first : first + most] for first in range(0, len(excluded), most)]
        notices: list[SailReport] = []
        if event.request:
            notices.append(("KG", values | self.header(event.request.token) | {"cancel_type": "quotes"}))
        if not event.request or gateway.copies_firm:
            word = "pending" if event.pending else event.reason
            reason = self._for_version(word if word in self._quote_reasons else "system")
            notices.append(("NP", values | {"instrument": event.code, "cancel_reason": reason}))
        reports: list[SailReport] = []
        for notice in notices:
            reports += [*(("NE", values | {"instruments": some}) for some in exclusions), notice]
        return reports

    def _strategy_created(self, event: events.StrategyCreated) -> list[SailReport]:
        instruments = self._venue.instruments
        values = {
            "strategy_group": event.instrument.group,
            "strategy_instrument": event.instrument.code,
            "creation_status": "changed" if event.changed else "as_asked",
            "legs": [
                {
                    "leg_group": instruments[leg.instrument].group,
                    "leg_instrument": instruments[leg.instrument].code,
                    "leg_side": leg.side,
                    "leg_ratio": leg.ratio,
                }
                for leg in event.instrument.legs
            ],
        }
        return [("KN", self.header(event.request.token) | values)]

    def _phase_changed(self, event: events.PhaseChanged) -> list[SailReport]:
        state = Phase.OPEN if event.phase is Phase.EXTENDED else event.phase
        return [("NG", self.header() | {"group": event.group, "group_state": state})]

    def _instrument_state_changed(self, event: events.InstrumentStateChanged) -> list[SailReport]:
        state = _INSTRUMENT_STATES.get(event.phase, "follows_group") if event.phase else "follows_group"
        values = {"group": event.instrument.group, "instrument": event.instrument.code}
        return [("NI", self.header() | values | {"instrument_state": state})]
