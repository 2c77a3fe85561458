"""A bare FIX client for tests. It builds and reads its bytes by hand, so it shares no code with the mock."""

import socket
from datetime import UTC, datetime

ORDER = "167=FUT|55=BAX|200=201503|40=2|47=C|77=O"


def wrap(body, begin="FIX.4.2"):
    data = f"8={begin}|9={len(body)}|{body}".replace("|", "\x01").encode("latin-1")
    return data + b"10=%03d\x01" % (sum(data) % 256)


def now():
    return datetime.now(UTC).strftime("%Y%m%d-%H:%M:%S")


class FixPeer:
    def __init__(self, exchange, session="mx-fix"):
        if session not in exchange.gateways:
            exchange.open(session)
        self.exchange = exchange
        self.gateway = exchange.gateways[session]
        self.details = exchange.session_details(session, "127.0.0.1", 30)
        self.number = 1
        self.connect()

    def connect(self):
        self.socket = socket.create_connection(("127.0.0.1", self.details["port"]))
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.socket.setblocking(False)
        self.buffer, self.closed = b"", False

    def frame(self, kind, body="", number=None, sent=None):
        if number is None:
            number, self.number = self.number, self.number + 1
        ids = f"49={self.details['sender_comp_id']}|56={self.details['target_comp_id']}"
        return wrap(f"35={kind}|{ids}|34={number}|52={sent or now()}|" + (f"{body}|" if body else ""))

    def send(self, kind, body="", **header):
        self.socket.sendall(self.frame(kind, body, **header))

    def log_on(self, more=""):
        self.send("A", f"98=0|108=30{more}")
        return self.read()

    def order(self, client_id, side=1, quantity=10, price="98.750", more=""):
        self.send("D", f"11={client_id}|{ORDER}|54={side}|38={quantity}|44={price}{more}")
        return self.read()

    def read(self):
        """The next message by tag, or None once the exchange has hung up."""
        assert self.exchange.loop.run_until(self._ready, 10), "the exchange sent nothing"
        end = self.buffer.find(b"\x0110=")
        if end < 0:
            return None
        raw, self.buffer = self.buffer[: end + 8], self.buffer[end + 8 :]
        text = raw.decode("latin-1")
        assert raw == wrap(text[text.index("35=") : -7].replace("\x01", "|"))
        return {
            int(tag): value for tag, _, value in (part.partition("=") for part in text[:-1].split("\x01"))
        }

    def _ready(self):
        try:
            data = self.socket.recv(1 << 16)
            self.buffer += data
            self.closed = not data
        except BlockingIOError:
            pass
        except ConnectionError:
            self.closed = True
        end = self.buffer.find(b"\x0110=")
        return self.closed or 0 <= end <= len(self.buffer) - 8


def pick(message, *tags):
    return tuple(message.get(tag) for tag in tags)
