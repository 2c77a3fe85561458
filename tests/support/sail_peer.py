"""A bare SAIL client for tests of the gateways. The codec that it shares with them is pinned elsewhere."""

import socket
from decimal import Decimal

from mxcert.protocols.sail.framing import framed


class SailPeer:
    def __init__(self, exchange, session="mx-sail"):
        if session not in exchange.gateways:
            exchange.open(session)
        self.exchange = exchange
        self.gateway = exchange.gateways[session]
        self.codec = self.gateway.codec
        self.details = exchange.session_details(session, "127.0.0.1", 30)
        self.number = 0
        self.socket = None
        self.connect()

    def connect(self):
        self.close()
        self.socket = socket.create_connection(("127.0.0.1", self.details["port"]))
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.socket.setblocking(False)
        self.framer, self.frames, self.closed = self.gateway.dialect.framer(), [], False

    def close(self):
        if self.socket:
            self.socket.close()

    def log_on(self, wanted=None, **changes):
        wanted = wanted or [code for code, each in self.codec.types.items() if each.sender == "exchange"]
        logon = {"protocol": "A4", "wanted_types": [{"wanted_type": code} for code in wanted]}
        self.send("TC", **self.details | logon | changes)
        return self.read()

    def send(self, code, **values):
        if not code.startswith("T") and "user_seq" not in values:
            self.number += 1
        header = {"trader_id": self.details["trader"], "user_seq": self.number}
        self.socket.sendall(self.codec.encode(code, header | values))

    def send_body(self, body):
        self.socket.sendall(framed(body))

    def named(self, symbol="BAXH15"):
        instrument = self.gateway.venue.instruments[symbol]
        return {"group": instrument.group, "instrument": instrument.code}

    def order(self, code="OE", symbol="BAXH15", price="98.750", **values):
        usual = {"price_type": "limit", "side": "buy", "quantity": 10, "price": price and Decimal(price)}
        usual |= {"duration": "day", "account_type": "client", "open_close": "open"}
        self.send(code, **self.named(symbol) | usual | values)
        return self.read()

    def read(self):
        """The next message, or None once the exchange has hung up."""
        assert self.exchange.loop.run_until(self._ready, 10), "the exchange sent nothing"
        return self.codec.decode(self.frames.pop(0)) if self.frames else None

    def drain(self):
        """Everything sent so far. An unknown type makes the exchange mark the end with TE."""
        self.send_body(b"??")
        messages = []
        while (message := self.read()).get("received_type") != "??":
            messages.append(message)
        return messages

    def _ready(self):
        try:
            data = self.socket.recv(1 << 16)
            self.frames += self.framer.feed(data)
            self.closed = not data
        except BlockingIOError:
            pass
        except ConnectionError:
            self.closed = True
        return self.frames or self.closed


def pick(message, *names):
    return tuple(message.get(name) for name in ("type", *names))
