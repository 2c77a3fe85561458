"""A product's port for its customers that says what a test tells it to, and a bridge that is logged on to it."""

import socket
from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal
from queue import Queue
from threading import RLock, Thread

import simplefix

from mxcert.clients.adapter import Change, Instrument, NewOrder, Scenario


def listed(symbol, kind, root, venue="mx", **more):
    one = Decimal(1)
    return Instrument(
        symbol=symbol, venue=venue, kind=kind, root=root, tick=one, reference_price=one, lot=1, **more
    )


MARCH, JUNE = date(2015, 3, 16), date(2015, 6, 15)
INSTRUMENTS = [
    listed("BAXH15", "future", "BAX", expiry=MARCH),
    listed("BAXM15", "future", "BAX", expiry=JUNE),
    listed("OBXH15P98.750", "option", "OBX", expiry=MARCH, put_call="put", strike=Decimal("98.750")),
    listed("SPREAD", "strategy", "BAX", legs=[{"instrument": "BAXH15"}, {"instrument": "BAXM15"}]),
    listed("ABC", "equity", "ABC", "tsx"),
]
SCENARIO = Scenario(
    id="T",
    sessions={},
    instruments={each.symbol: each for each in INSTRUMENTS},
    market_time=datetime(2015, 1, 12, 10),
    dialect_overlays={},
)


def mapping_text(port=9100, fix="4.4", more=""):
    names = "name: Acme\nversion: 1\nsessions: [mx-fix, tsx-fix]\nsender_comp_id: US\ntarget_comp_id: THEM\n"
    return f"{names}port: {port}\nfix: {fix}\n{more}"


def order(**terms):
    usual = {"session": "mx-fix", "ref": "A", "instrument": "BAXH15", "side": "buy", "quantity": 10}
    usual |= {"type": "limit", "duration": "day", "account_type": "client", "open_close": "open"}
    return NewOrder(**{**usual, "price": Decimal("98.750"), "given": {}, **terms})


def change(**terms):
    return Change(ref="A", given={}, **terms)


class Product:
    def __init__(self):
        self.server = socket.socket()
        self.server.bind(("127.0.0.1", 0))
        self.port = self.server.getsockname()[1]
        self.requests, self.logons, self.others = Queue(), Queue(), Queue()
        self.lock = RLock()
        self.number = 1
        self.sent = {}
        self.refusal = lambda logon: None

    def start(self):
        self.server.listen()
        Thread(target=self.serve, daemon=True).start()

    def stop(self):
        with suppress(OSError):
            self.server.shutdown(socket.SHUT_RDWR)
        self.server.close()

    def hang_up(self):
        self.line.shutdown(socket.SHUT_RDWR)

    def request(self):
        return self.requests.get(timeout=30)

    def send(self, kind, text="", number=None, lost=False):
        """`text` is as in "11=A|39=0"."""
        with self.lock:
            message = simplefix.FixMessage()
            for pair in (
                (8, self.version),
                (35, kind),
                (49, "THEM"),
                (56, "US"),
                (34, number or self.number),
            ):
                message.append_pair(*pair)
            message.append_pair(52, "20150112-15:00:00.123456")
            message.append_strings(filter(None, text.split("|")))
            if number is None:
                self.sent[self.number] = kind, text
                self.number += 1
            if not lost:
                self.line.sendall(message.encode())

    def serve(self):
        with suppress(OSError):
            while True:
                self.line, parser = self.server.accept()[0], simplefix.FixParser()
                self.line.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                with self.line, suppress(OSError):
                    while data := self.line.recv(4096):
                        parser.append_buffer(data)
                        while message := parser.get_message():
                            self.answer({int(tag): value.decode() for tag, value in message.pairs})

    def answer(self, message):
        self.version = message[8]
        if message[35] == "A":
            self.number = 1 if message.get(141) == "Y" else self.number
            why = self.refusal(message)
            self.send(*(("5", f"58={why}") if why else ("A", "98=0|108=30")))
            self.logons.put(message)
        elif message[35] == "1":
            self.send("0", f"112={message[112]}")
        elif message[35] == "2":
            for number in range(int(message[7]), self.number):
                kind, text = self.sent[number]
                if kind != "8":
                    kind, text = "4", f"123=Y|36={number + 1}"
                self.send(kind, f"43=Y|{text}", number)
        elif message[35] == "5":
            self.send("5")
        else:
            (self.requests if message[35] in "DFG" else self.others).put(message)
