"""The unit and sign of a peg's offset are our guess, so a client on trial may have its own."""

from dataclasses import replace
from decimal import Decimal
from itertools import product

from mxcert.mock_exchange.gateways.host import Host
from mxcert.mock_exchange.orders import Terms
from mxcert.mock_exchange.requests import Enter, Modify
from mxcert.protocols.vocabulary import Side
from mxcert.protocols.wire import Breach, Rule
from mxcert.wording.text import Text

_UNITS = {"dollars": Decimal(1), "cents": Decimal("0.01")}


class PegOffsets:
    def __init__(self, host: Host) -> None:
        self._host = host
        # Those that fit all that the client has sent: a unit, and the sign on a buy and on a sell.
        self._conventions = {*product((*_UNITS, "ticks"), (1, -1), (1, -1))}

    def as_meant(self, request: Enter | Modify, told: Terms, tick: Decimal) -> Enter | Modify:
        """An offset that fits no convention, or not the same one as before, is left to be judged as it is."""
        meant, sent = told.peg_offset, request.terms.peg_offset
        if not (meant and sent):
            return request
        fitting = {
            (unit, buy, sell)
            for unit, buy, sell in self._conventions
            if sent * _UNITS.get(unit, tick) * (buy if told.side is Side.BUY else sell) == meant
        }
        self._conventions = fitting or self._conventions
        if not fitting or sent == meant:
            return request
        name = Text("term.peg_offset")
        expected, actual = (Text("term", name=name, value=each) for each in (meant, sent))
        self._host.judge(Breach(Rule.DIALECT, expected, actual, "tsx.peg_offset"))
        return replace(request, terms=request.terms._replace(peg_offset=meant))
