"""The live view of `mxcert serve`, with controls to make things happen to a client's orders."""

from collections import deque
from collections.abc import Callable
from datetime import datetime, time

from mxcert.harness.guided.server import Json, PageServer
from mxcert.harness.guided.view import SHOWN, market_view
from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange.events import Refused
from mxcert.mock_exchange.exchange import Exchange
from mxcert.mock_exchange.mx.venue import MxVenue
from mxcert.mock_exchange.orders import Origin, Terms
from mxcert.mock_exchange.requests import Enter
from mxcert.protocols.traffic import WireEntry
from mxcert.protocols.vocabulary import Duration, Phase
from mxcert.wording.phrasebook import english


class Sandbox:
    def __init__(self, exchange: Exchange, findings: Callable[[], list[Json]]) -> None:
        self._exchange = exchange
        self._findings = findings
        self._wire: deque[WireEntry] = deque(maxlen=SHOWN)
        venue = exchange.venue("mx")
        assert isinstance(venue, MxVenue)
        self._mx = venue
        exchange.taps.append(self._wire.append)
        self.server = PageServer(exchange.loop, self._respond)

    def _respond(self, request: Json) -> Json:
        actions = {
            "fill": self._fill,
            "bust": self._bust,
            "phase": self._phase,
            "drop": self._drop,
            "clock": self._clock,
        }
        if "action" in request:
            try:
                actions[request["action"]](request)
            except (KeyError, TypeError):
                raise InputError("That is no longer there.") from None
        controls = {"instruments": list(self._mx.instruments), "phases": list(Phase)}
        market = market_view(self._exchange, self._wire) | {"phases": self._phases()}
        return {"mode": "sandbox", "controls": controls, "market": market, "findings": self._findings()}

    def _phases(self) -> list[Json]:
        """Each phase that some MX product is in, with those products."""
        roots: dict[Phase, dict[str, None]] = {}
        for each in self._mx.instruments.values():
            roots.setdefault(self._mx.group_phase(each.group), {})[each.root or each.symbol] = None
        return [{"phase": english(phase), "products": ", ".join(names)} for phase, names in roots.items()]

    def _fill(self, request: Json) -> None:
        """Another participant trades at the order's price, so anything ahead of it trades first."""
        venue = self._exchange.venues[request["venue"]]
        order, text = venue.live[request["id"]], str(request["quantity"]).strip()
        if not (text.isascii() and text.isdigit() and len(text) < 10):
            raise InputError(f"{text!r} is not a quantity.")
        firms = self._exchange.setup.participants.firms
        firm = next(each for each in reversed(firms) if each != order.origin.firm)
        terms = Terms(order.terms.instrument, order.terms.side.opposite, int(text), order.price)
        traded = len(venue.trades)
        seen = venue.submit_and_listen(
            Enter(
                Origin("sandbox", firm, firms[firm].traders[0]),
                terms._replace(duration=Duration.FILL_AND_KILL),
            )
        )
        if len(venue.trades) == traded:
            why = next(
                (event.text for event in seen if isinstance(event, Refused)),
                "the order cannot trade just now",
            )
            raise InputError(f"Nothing traded: {why}.")

    def _bust(self, request: Json) -> None:
        venue = self._exchange.venues[request["venue"]]
        venue.bust({each.number: each for each in venue.trades if not each.busted}[request["number"]])

    def _phase(self, request: Json) -> None:
        phase = {each.value: each for each in Phase}[request["phase"]]
        self._mx.set_phase(self._mx.instruments[request["instrument"]].group, phase)

    def _drop(self, request: Json) -> None:
        self._exchange.gateways[request["session"]].drop()

    def _clock(self, request: Json) -> None:
        now = self._exchange.now
        try:
            moment = datetime.combine(now.date(), time.fromisoformat(request["time"].strip()), None)
        except (ValueError, AttributeError):
            raise InputError("Give a time such as 15:40 or 15:40:30.") from None
        if moment < now:
            raise InputError(f"Market time is {now:%H:%M:%S}, and cannot go back.")
        self._exchange.advance(moment)
