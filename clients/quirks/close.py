"""Lawful ways with TSX's close of 2021. The reference client itself sends everything, and handles the rejection."""

from datetime import time
from decimal import Decimal

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.session import Session
from mxcert.clients.reference.stamp.feed import FeedSession
from mxcert.clients.variants import quirk
from mxcert.protocols.stamp.codec import Fields

_IMBALANCE, _SURELY_FROZEN = time(15, 50), time(15, 57)


@quirk("keeps-the-close-rules", "Refuses by itself what the close forbids.", ["tsx-fix"], "current")
class KeepsTheCloseRules(ReferenceClient):
    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        if terms["type"] == "market_on_close" and self.now.time() >= _SURELY_FROZEN:
            raise Decline("refused", "the freeze takes only limit-on-close orders")
        return super().enter(session, ref, terms)

    def do_modify(self, command: Json) -> None:
        order = self.changeable(command["ref"])
        if self._locked(order) and not (self.now.time() < _SURELY_FROZEN and _bolder(order.terms, command)):
            raise Decline("refused", "only a more aggressive price is taken, and only until the freeze")
        super().do_modify(command)

    def do_cancel(self, command: Json) -> None:
        if self._locked(self.changeable(command["ref"])):
            raise Decline("refused", "an on-close order cannot be cancelled from 15:50")
        super().do_cancel(command)

    def _locked(self, order: Order) -> bool:
        return order.terms["type"].endswith("on_close") and self.now.time() >= _IMBALANCE


def _bolder(old: Json, changes: Json) -> bool:
    if not (old.get("price") and changes.get("price")):
        return False
    rise = Decimal(changes["price"]) - Decimal(old["price"])
    return rise > 0 if old["side"] == "buy" else rise < 0


@quirk(
    "keeps-indications-in-an-extension",
    "Goes on showing the six other fields when an extension's imbalance has only four.",
    ["tsx-feed"],
    "current",
)
class KeepsIndications(FeedSession):
    def on_imbalance(self, stock: Json, fields: Fields) -> None:
        before = {} if "PairedVolume" in fields else stock.get("imbalance", {})
        super().on_imbalance(stock, fields)
        stock["imbalance"] = before | stock["imbalance"]
