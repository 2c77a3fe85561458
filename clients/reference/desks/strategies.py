"""Asks the exchange to list strategies, and adds them to the client's instruments."""

from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.desk import DeskHost
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.reference.sail.session import Request
from mxcert.clients.reference.sail_desk import SailDesk
from mxcert.protocols.sail.layout import Message


class StrategyDesk(SailDesk):
    capability = "strategies"

    def __init__(self, client: DeskHost) -> None:
        super().__init__(client)
        self.symbols: dict[Request, str] = {}

    def do_create_strategy(self, command: Json) -> None:
        self.symbols[self.session(command, SailSession).create_strategy(command["legs"])] = command["symbol"]

    def do_strategies(self, command: Json) -> Json:
        listed = self.client.instruments
        return {
            "strategies": [
                {"symbol": symbol, "status": sent.status, "legs": listed.get(symbol, {}).get("legs", [])}
                for sent, symbol in self.symbols.items()
            ]
        }

    def heard(self, message: Message, request: Request | None) -> None:
        if request and message["type"] == "KN":
            self.list_strategy(message, request)

    def list_strategy(self, answer: Message, request: Request) -> None:
        instruments, symbol = self.client.instruments, self.symbols[request]
        names = {(each["group"], each["code"]): name for name, each in instruments.items()}
        legs = [
            {
                "instrument": names[leg["leg_group"], leg["leg_instrument"]],
                "side": leg["leg_side"],
                "ratio": leg["leg_ratio"],
            }
            for leg in answer["legs"]
        ]
        place = {"group": answer["strategy_group"], "code": answer["strategy_instrument"]}
        known = instruments.get(symbol, {})  # it may have been listed already
        instruments[symbol] = known | {"symbol": symbol, "kind": "strategy", "legs": legs, **place}
