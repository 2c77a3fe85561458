"""Which of TSX's self-trade codes means what is our guess, so a client on trial may have its own matching."""

from dataclasses import replace

from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.orders import Terms
from mxcert.mock_exchange.requests import Enter, Modify
from mxcert.protocols.vocabulary import SelfTrade
from mxcert.protocols.wire import Breach, Rule
from mxcert.wording.text import Text


class SelfTradeCodes:
    def __init__(self, host: Host) -> None:
        self._host = host
        self._meanings: dict[SelfTrade, SelfTrade] = {}  # the client's, by ours

    def as_meant(self, request: Enter | Modify, told: Terms) -> Enter | Modify:
        """A code keeps the meaning that the client first gave it, so two instructions cannot share one."""
        ours = request.terms.self_trade
        if ours is None or SelfTrade.NO_TRADE in (ours, told.self_trade):  # TMX publishes what XM means
            return request
        if isinstance(request, Enter) and told.self_trade:
            self._meanings.setdefault(ours, told.self_trade)
        meant = self._meanings.get(ours, ours)
        if meant is ours:
            return request
        expected, actual = (Text("wire.code_for", meaning=each) for each in (meant, ours))
        self._host.judge(Breach(Rule.DIALECT, expected, actual, "tsx.self_trade_codes"))
        return replace(request, terms=request.terms._replace(self_trade=meant))
