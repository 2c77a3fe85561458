"""Faults in booking strategies, and in defining them."""

from collections.abc import Hashable
from dataclasses import replace

from mxcert.clients.reference.blotter import Blotter, Fill
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.desks.strategies import StrategyDesk
from mxcert.clients.reference.sail.session import Request
from mxcert.clients.variants import defect
from mxcert.protocols.sail.layout import Message

_BOTH = ("mx-fix", "mx-sail")
_SAIL = ["mx-sail"]
_TOPIC = ["strategies"]


@defect("legs-fill-the-order", "Counts each leg's report as a fill of the order.", _BOTH, _TOPIC, "12 filled")
class LegsFillTheOrder(Blotter):
    def book(self, key: Hashable, fill: Fill, reduces: bool = True) -> None:
        if fill.leg and fill.order and not self.is_replay(key, fill):
            fill.order.filled += fill.quantity
        super().book(key, fill, reduces)


@defect("legs-take-the-order-side", "Books every leg on the strategy's side.", _BOTH, _TOPIC, "got BAXM15 +4")
class LegsTakeTheOrderSide(Blotter):
    def book(self, key: Hashable, fill: Fill, reduces: bool = True) -> None:
        super().book(key, replace(fill, side=fill.order.terms["side"]) if fill.order else fill, reduces)


@defect(
    "legs-outlive-a-bust", "Takes back a strategy's fill but not its legs.", _BOTH, _TOPIC, "got BAXH15 +8"
)
class LegsOutliveABust(Blotter):
    def bust(self, key: Hashable) -> None:
        if key in self.fills and not self.fills[key].leg:
            super().bust(key)


@defect("strategy-ratios-dropped", "Asks for every leg in a ratio of 1.", _SAIL, _TOPIC, "sell 1 BAXM15")
class RatiosDropped(StrategyDesk):
    def do_create_strategy(self, command: Json) -> None:
        super().do_create_strategy(command | {"legs": [leg | {"ratio": 1} for leg in command["legs"]]})


@defect(
    "strategy-legs-as-asked", "Ignores the exchange's changes to its legs.", _SAIL, _TOPIC, "sell 2 BAXH15"
)
class LegsAsAsked(StrategyDesk):
    def list_strategy(self, answer: Message, request: Request) -> None:
        super().list_strategy(answer | {"legs": request.values["legs"]}, request)


@defect(
    "strategy-presumed-listed", "Shows a strategy as listed once it is sent.", _SAIL, _TOPIC, "got accepted"
)
class PresumedListed(StrategyDesk):
    def do_strategies(self, command: Json) -> Json:
        listed = super().do_strategies(command)["strategies"]
        return {"strategies": [each | {"status": "accepted"} for each in listed]}
