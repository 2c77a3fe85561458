"""`mxcert serve` acknowledging limit orders on one connection, beside a QuickFIX acceptor.

    python benchmarks/serve.py .venv-quickfix/bin/python

Each figure is the median of several fresh servers, taken in turn. Times are wall-clock, over loopback.
"""

import json
import socket
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from decimal import Decimal
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory
from threading import Thread
from typing import NamedTuple

from mxcert.mock_exchange.exchange import Exchange
from mxcert.mock_exchange.loop import Loop
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.dialects import load_dialect
from mxcert.protocols.fix.framer import frame
from mxcert.protocols.fix.sender import timestamp
from mxcert.protocols.sail.dialect import SailDialect

PIPELINED, ONE_BY_ONE, SIZES, REPEATS = 30_000, 3_000, (20_000, 200_000), 9
NAME = "167=FUT|55=BAX|200=201503"


class Load(NamedTuple):
    logon: bytes
    orders: list[bytes]
    cancels: list[bytes]
    accepted: bytes  # found once in each acknowledgement


class Server(NamedTuple):
    port: int
    pid: int


def terms(number: int) -> tuple[bool, Decimal]:
    """Whether it buys, and its price: forty levels a side, which never cross."""
    buys, away = number % 2 == 0, Decimal(1 + number * 7 % 80 // 2) * Decimal("0.005")
    return buys, Decimal("98.750") + (-away if buys else away)


def fix_load(count: int) -> Load:
    now = timestamp(time.time())

    def message(kind: str, number: int, body: str) -> bytes:
        return frame(
            "FIX.4.2", f"35={kind}|49=CLIENT|56=MX|34={number}|52={now}|{body}|".replace("|", "\x01")
        )

    orders, cancels = [], []
    for n in range(count):
        buys, price = terms(n)
        named = f"{NAME}|54={1 if buys else 2}|60={now}"
        orders.append(message("D", n + 2, f"11=A{n}|{named}|38={1 + n % 50}|40=2|44={price}|59=0|47=C|77=O"))
        # A stride that is prime to the count cancels from all over the book.
        victim = n * 7919 % count
        named = f"{NAME}|54={1 if terms(victim)[0] else 2}|60={now}"
        cancels.append(message("F", count + n + 2, f"11=B{n}|41=A{victim}|{named}"))
    return Load(message("A", 1, "98=0|108=300"), orders, cancels, b"\x0139=0\x01")


def sail_load(count: int) -> Load:
    dialect = load_dialect("mx-sail")
    assert isinstance(dialect, SailDialect)
    encode = dialect.codec.encode
    logon = {
        "protocol": "A4",
        "user_id": "SAIL0101",
        "password": "demo1234",
        "wanted_types": [{"wanted_type": "KE"}],
    }
    order = {"trader_id": "0101TRD1", "price_type": "limit", "duration": "day", "account_type": "client"}
    instrument = Exchange(Setup(), Loop(), 0).venue("mx").instruments["BAXH15"]
    order |= {"group": instrument.group, "instrument": instrument.code, "open_close": "open"}
    order |= {"hedge_spec": "speculator"}
    orders = []
    for n in range(count):
        buys, price = terms(n)
        own = {"user_seq": n + 1, "side": "buy" if buys else "sell", "quantity": 1 + n % 50, "price": price}
        orders.append(encode("OE", order | own))
    return Load(encode("TC", logon), orders, [], b"\x00\x00\x00KE")


@contextmanager
def mock(session: str) -> Iterator[Server]:
    with TemporaryDirectory() as scratch:
        ready = Path(scratch, "ready.json")
        command = [sys.executable, "-m", "mxcert.cli", "serve", "--any-port", "--ready-file", str(ready)]
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, cwd=scratch) as process:
            try:
                while not ready.exists() and process.poll() is None:
                    time.sleep(0.02)
                ports = {each["name"]: each["port"] for each in json.loads(ready.read_text())["sessions"]}
                yield Server(ports[session], process.pid)
            finally:
                process.terminate()


@contextmanager
def quickfix(python: str) -> Iterator[Server]:
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [python, str(Path(__file__).with_name("quickfix_acceptor.py")), str(port)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        try:
            assert process.stdout
            process.stdout.readline()
            yield Server(port, process.pid)
        finally:
            process.kill()


def logged_on(server: Server, load: Load) -> socket.socket:
    line = socket.create_connection(("127.0.0.1", server.port), 60)
    line.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    line.sendall(load.logon)
    line.recv(1 << 16)
    return line


def await_answers(line: socket.socket, marker: bytes, count: int) -> None:
    tail = b""
    while count:
        data = line.recv(1 << 20)
        if not data:
            raise SystemExit(f"the server hung up with {count} answers to go")
        count -= (tail + data).count(marker)
        tail = data[1 - len(marker) :]


def pipelined(line: socket.socket, messages: list[bytes], marker: bytes) -> float:
    """Seconds a message."""
    writer = Thread(target=line.sendall, args=(b"".join(messages),))
    start = time.perf_counter()
    writer.start()
    await_answers(line, marker, len(messages))
    return (time.perf_counter() - start) / len(messages)


def round_trips(line: socket.socket, load: Load) -> list[float]:
    times = []
    for order in load.orders[:ONE_BY_ONE]:
        start = time.perf_counter()
        line.sendall(order)
        await_answers(line, load.accepted, 1)
        times.append(time.perf_counter() - start)
    return times


def compare(python: str) -> None:
    peers: dict[str, tuple[Callable[[], AbstractContextManager[Server]], Callable[[int], Load]]] = {
        "QuickFIX acceptor": (lambda: quickfix(python), fix_load),
        "mxcert, FIX": (lambda: mock("mx-fix"), fix_load),
        "mxcert, SAIL": (lambda: mock("mx-sail"), sail_load),
    }
    rates: dict[str, list[float]] = {name: [] for name in peers}
    for _ in range(REPEATS):
        for name, (start, build) in peers.items():
            load = build(PIPELINED)
            with start() as server, logged_on(server, load) as line:
                rates[name].append(1 / pipelined(line, load.orders, load.accepted))
    print(f"{PIPELINED:,} pipelined orders, then {ONE_BY_ONE:,} one at a time")
    for name, (start, build) in peers.items():
        load = build(ONE_BY_ONE)
        with start() as server, logged_on(server, load) as line:
            cuts = quantiles(round_trips(line, load), n=100)
        rate, base = median(rates[name]), median(rates["QuickFIX acceptor"])
        spread = f"{min(rates[name]):,.0f} to {max(rates[name]):,.0f}"
        trips = f"p50 {cuts[49] * 1e6:.0f} µs, p99 {cuts[98] * 1e6:.0f} µs"
        print(f"  {name:<18} {rate:7,.0f} a second ({spread}), {rate / base:.2f}x; {trips}")


def scale() -> None:
    print("FIX orders that all rest, then a cancel for each")
    taken: dict[int, list[tuple[float, float, int]]] = {size: [] for size in SIZES}
    for _ in range(5):
        for size, samples in taken.items():
            load = fix_load(size)
            with mock("mx-fix") as server, logged_on(server, load) as line:
                order = pipelined(line, load.orders, load.accepted)
                cancel = pipelined(line, load.cancels, b"\x0139=4\x01")
                samples.append(
                    (order, cancel, int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(server.pid)])))
                )
    for size, samples in taken.items():
        order, cancel, kilobytes = map(median, zip(*samples, strict=True))
        print(
            f"  {size:7,}: {order * 1e6:.1f} µs an order, {cancel * 1e6:.1f} µs a cancel, {kilobytes / 1024:.0f} MB"
        )


if __name__ == "__main__":
    compare(sys.argv[1])
    scale()
