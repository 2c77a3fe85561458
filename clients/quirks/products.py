"""Correct clients that trade only some of MX's contracts, or that read TSX's codes otherwise."""

import json
from typing import ClassVar

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.session import Session
from mxcert.clients.variants import MX, TSX, quirk


class LacksKind(ReferenceClient):
    lacks: ClassVar[tuple[str, ...]]

    def answer(self, command: Json) -> Json:
        if command["cmd"] != "begin":
            text = json.dumps(command)
            for symbol, each in self.instruments.items():
                named = f'"instrument": "{symbol}"' in text or command.get("group") == each.get("group", "")
                if named and self.is_lacking(symbol):
                    raise Decline("unsupported", f"it does not trade {symbol}")
        return super().answer(command)

    def is_lacking(self, symbol: str) -> bool:
        instrument = self.instruments[symbol]
        legs = instrument.get("legs") or ()
        return instrument["kind"] in self.lacks or any(self.is_lacking(leg["instrument"]) for leg in legs)


@quirk("futures-only", "Trades no options.", MX)
class FuturesOnly(LacksKind):
    lacks = ("option",)


@quirk("options-only", "Trades no futures.", MX)
class OptionsOnly(LacksKind):
    lacks = ("future",)


@quirk("other-self-trade-codes", "Takes NM for cancel oldest and OM for cancel newest.", TSX)
class OtherSelfTradeCodes(ReferenceClient):
    swapped: ClassVar = {"cancel_newest": "cancel_oldest", "cancel_oldest": "cancel_newest"}

    def enter(self, session: Session, ref: str, terms: Json) -> Order:
        if terms.get("self_trade") in self.swapped:
            terms = terms | {"self_trade": self.swapped[terms["self_trade"]]}
        return super().enter(session, ref, terms)
