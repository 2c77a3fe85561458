"""The adapter: it passes mxcert's commands to a client built on QuickFIX."""

from collections import Counter
from copy import copy
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import RLock, Thread
from time import sleep

from trader import Trader

from mxcert.clients.adapter import Adapter, Change, Json, NewOrder, Scenario, Session, State, serve

POLL_SECONDS = 0.001


class QuickFixAdapter(Adapter):
    name = "QuickFIX example"
    version = f"quickfix-py {version('quickfix-py')}"
    sessions = ("mx-fix", "tsx-fix")
    capabilities = (
        "multi-session",
        "restart",
        "short-sales",
        "short-marking-exempt",
        "client-identifiers",
        "strategies",
        "pegs",
        "interaction-size",
        "dark-only",
    )

    def __init__(self) -> None:
        self.traders: dict[str, Trader] = {}
        self.lock = RLock()  # commands and the engines take turns
        Thread(target=self.run_engines, daemon=True).start()

    def run_engines(self) -> None:
        while True:
            with self.lock:
                for trader in self.traders.values():
                    trader.engine.poll()
            sleep(POLL_SECONDS)

    def begin(self, scenario: Scenario) -> None:
        with self.lock:
            self.end()
            self.instruments = scenario.instruments
            self.store = TemporaryDirectory(prefix="quickfix-")
            for name, details in scenario.sessions.items():
                self.traders[name] = Trader(details, scenario, Path(self.store.name))

    def end(self) -> None:
        with self.lock:
            if self.traders:
                while self.traders:
                    self.traders.popitem()[1].engine.close()
                self.store.cleanup()

    def connect(self, session: Session, reset: bool) -> None:
        with self.lock:
            self.traders[session.name].engine.log_on(reset)

    def disconnect(self, session: Session) -> None:
        with self.lock:
            self.traders[session.name].engine.log_off()

    def on_restart(self, arguments: Json) -> None:
        """The engines start again from their files. The orders stay in memory, in place of a database."""
        with self.lock:
            for trader in self.traders.values():
                trader.engine.close()
                trader.start()

    def enter(self, order: NewOrder) -> None:
        with self.lock:
            self.traders[order.session].enter(order)

    def modify(self, change: Change) -> None:
        with self.lock:
            self.owner(change.ref).modify(change)

    def cancel(self, ref: str) -> None:
        with self.lock:
            self.owner(ref).cancel(ref)

    def on_phases(self, arguments: Json) -> Json:
        with self.lock:
            phases = {group: phase for each in self.traders.values() for group, phase in each.phases.items()}
            return {"groups": [{"group": group, "phase": phase} for group, phase in phases.items()]}

    def owner(self, ref: str) -> Trader:
        return next(trader for trader in self.traders.values() if ref in trader.tickets)

    def state(self) -> State:
        with self.lock:
            traders = self.traders.values()
            fills = [fill for trader in traders for fill in trader.fills.values()]
            positions: Counter[str] = Counter()
            for fill in fills:
                if self.instruments[fill.instrument].kind != "strategy":  # it counts through its legs
                    positions[fill.instrument] += fill.quantity if fill.side == "buy" else -fill.quantity
            return State(
                orders=[copy(ticket.order) for trader in traders for ticket in trader.tickets.values()],
                fills=fills,
                positions=positions,
                logged_on={name: trader.engine.logged_on for name, trader in self.traders.items()},
            )


if __name__ == "__main__":
    adapter = QuickFixAdapter()
    serve(adapter)
    adapter.end()
