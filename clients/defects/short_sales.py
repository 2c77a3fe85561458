"""Faults in marking and booking short sales."""

from dataclasses import replace

from mxcert.clients.defects.instructions import Rewrites
from mxcert.clients.reference.blotter import Blotter, Fill, Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.fix.tsx import TsxFixSession
from mxcert.clients.reference.fix.wire import Message
from mxcert.clients.variants import TSX, defect

_TOPIC = ["orders"]
_LOST = "got short sale no"


@defect("short-sent-as-long", "Sends a short sale as a plain one.", TSX, _TOPIC, _LOST)
class SentAsLong(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        return {"short": False}


@defect("short-marker-sticks", "Marks every sale after a short one.", TSX, _TOPIC, "got short sale yes")
class MarkerSticks(Rewrites):
    def rewritten(self, terms: Json) -> Json:
        earlier = any(order.terms.get("short") for order in self.blotter.orders)
        return {"short": True} if earlier and terms["side"] == "sell" else {}


@defect("short-lost-on-change", "Builds a change from the plain side.", TSX, _TOPIC, _LOST)
class LostOnChange(ReferenceClient):
    def do_modify(self, command: Json) -> None:
        super().do_modify(command | {"short": False})


@defect("short-lost-on-cancel", "Builds a cancel from the plain side.", TSX, _TOPIC, _LOST)
class LostOnCancel(ReferenceClient):
    def do_cancel(self, command: Json) -> None:
        self.blotter.amend(self.changeable(command["ref"]), {"short": False})
        super().do_cancel(command)


@defect("short-lost-on-restart", "Does not save the marker.", TSX, _TOPIC, _LOST)
class LostOnRestart(Blotter):
    def restart(self) -> None:
        for order in self.orders:
            self.amend(order, {"short": False})


@defect("short-booked-as-purchase", "Takes any side but Sell for a buy.", ["tsx-fix"], _TOPIC, "buy")
class BookedAsPurchase(TsxFixSession):
    def fill(self, order: Order, report: Message) -> Fill:
        return replace(super().fill(order, report), side="sell" if report[54] == "2" else "buy")
