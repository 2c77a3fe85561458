"""Fifty connections trade for two minutes while lines drop at random. Every Drop Copy must then equal the ledger.

python benchmarks/soak.py [SECONDS]
"""

import sys
from collections import Counter, deque
from dataclasses import asdict
from decimal import Decimal
from itertools import count
from random import Random
from time import monotonic
from typing import Any

from mxcert.harness.config.file import Config
from mxcert.harness.contract.orders import CancelOrder, ClientState, EnterOrder, State
from mxcert.harness.contract.sessions import Begin, Connect
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.run.preparation import launch
from mxcert.mock_exchange.exchange import Exchange
from mxcert.mock_exchange.loop import Loop
from mxcert.mock_exchange.setup import Setup

FIRMS = [f"09{number:02}" for number in range(5)]
KINDS = ["mx-fix", "mx-sail", "mx-stamp"] * 3  # and one Drop Copy: ten connections a firm
SYMBOL = "BAXH15"
SETTINGS = {"sender_comp_id": "C", "target_comp_id": "MX", "user_id": "SOAKTEST", "password": "demo1234"}


def participants() -> dict[str, Any]:
    firms = {firm: {"name": firm, "broker": firm[1:], "traders": [f"{firm}TRD1"]} for firm in FIRMS}
    sessions = {
        f"{firm}-{index}": {
            "kind": kind,
            "trader": f"{firm}TRD1",
            "settings": SETTINGS | {"channel": "orders"},
        }
        for firm in FIRMS
        for index, kind in enumerate(["mx-dropcopy", *KINDS])
    }
    return {"participants": {"firms": firms, "sessions": sessions}}


def start_client(exchange: Exchange, names: list[str]) -> AdapterDriver:
    config = Config()
    adapter = AdapterDriver(launch(config, None).command, None, config.timeouts, exchange.loop)
    adapter.start()
    for name in names:
        exchange.open(name)
    sessions = [exchange.session_details(name, "127.0.0.1", 30) for name in names]
    instruments = [asdict(exchange.venue("mx").instruments[SYMBOL])]
    begin = {
        "scenario": "soak",
        "sessions": sessions,
        "instruments": instruments,
        "market_time": exchange.now,
    }
    adapter.call(Begin.model_validate(begin))
    return adapter


def trade(exchange: Exchange, clients: dict[str, AdapterDriver], seconds: float) -> int:
    """Returns how many lines were dropped."""
    random, refs, drops, deadline = Random(1), count(), 0, monotonic() + seconds
    names = list(clients)
    recent: deque[tuple[AdapterDriver, str]] = deque(maxlen=200)
    while monotonic() < deadline:
        name, roll = random.choice(names), random.random()
        gateway, client = exchange.gateways[name], clients[name]
        if gateway.line is None:
            client.call(Connect(session=name))
        elif roll < 0.02:
            gateway.drop()
            drops += 1
        elif roll < 0.2 and recent:
            owner, ref = random.choice(recent)
            owner.call(CancelOrder(ref=ref))
        elif not gateway.copies_firm:
            order = {"session": name, "ref": f"R{next(refs)}", "instrument": SYMBOL, "type": "limit"}
            order |= {"side": random.choice(["buy", "sell"]), "account_type": "client", "open_close": "open"}
            order |= {"duration": random.choice(["day", "while_connected"])}
            price = Decimal("98.750") + random.randint(-4, 4) * Decimal("0.005")
            client.call(
                EnterOrder.model_validate(order | {"quantity": random.randint(1, 20), "price": price})
            )
            recent.append((client, order["ref"]))
        exchange.loop.run_until(lambda: False, 0.002)  # a pace at which the final state fits on one line
    return drops


def reconciles(exchange: Exchange, name: str, client: AdapterDriver) -> bool:
    gateway = exchange.gateways[name]
    while not gateway.line:
        client.call(Connect(session=name))
        exchange.loop.run_until(lambda: gateway.line, 1)
    exchange.loop.run_until(gateway.probe(), 30)
    state = client.call(State())
    assert isinstance(state, ClientState)
    orders = [
        each for each in exchange.venue("mx").orders.values() if each.origin.firm == gateway.origin.firm
    ]
    fills = Counter(
        (order.id, fill.trade.quantity, fill.trade.price) for order in orders for fill in order.fills
    )
    position = sum(order.terms.side.sign * order.filled for order in orders)
    same = (
        Counter((each.order_id, each.status, each.filled, each.remaining) for each in state.orders)
        == Counter((each.id, each.status, each.filled, each.remaining) for each in orders)
        and Counter((each.order_id, each.quantity, each.price) for each in state.fills) == fills
        and sum(each.quantity for each in state.positions) == position
    )
    outcome = "equal" if same else "DIFFERENT"
    print(f"  firm {gateway.origin.firm}: {len(orders):,} orders, {fills.total():,} fills: {outcome}")
    return same and bool(fills)


def main() -> None:
    seconds = float(sys.argv[1]) if sys.argv[1:] else 120
    exchange = Exchange(Setup(reference_data=participants()), Loop(), seed=1)
    copies = {f"{firm}-0": start_client(exchange, [f"{firm}-0"]) for firm in FIRMS}
    clients = dict(copies)
    for firm in FIRMS:
        names = [f"{firm}-{index}" for index in range(1, len(KINDS) + 1)]
        clients |= dict.fromkeys(names, start_client(exchange, names))
    drops = trade(exchange, clients, seconds)
    for client in set(clients.values()) - set(copies.values()):
        client.stop()
    exchange.loop.run_until(
        lambda: not any(exchange.gateways[name].line for name in clients.keys() - copies.keys()), 30
    )
    print(f"{len(clients)} connections for {seconds:.0f} s, {drops} lines dropped")
    outcomes = [reconciles(exchange, name, client) for name, client in copies.items()]
    for client in copies.values():
        client.stop()
    sys.exit(not all(outcomes))


if __name__ == "__main__":
    main()
