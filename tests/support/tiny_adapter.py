"""The least FIX client that `mxcert doctor` is content with, on the adapter helper. Its argument is a fault."""

import os
import socket
import sys
from contextlib import suppress
from datetime import UTC, datetime
from decimal import Decimal
from itertools import count
from threading import Lock, Thread

from mxcert.clients.adapter import Adapter, Fill, Order, State, serve

FAULT = sys.argv[1]
STATUSES = {"0": "open", "1": "partially_filled", "4": "cancelled"}
CODES = {"buy": 1, "sell": 2}


def now():
    return f"{datetime.now(UTC):%Y%m%d-%H:%M:%S}"


class Tiny(Adapter):
    name, version = "Tiny", "1"
    sessions = ["mx-sail" if FAULT == "big-endian" else "tsx-fix"]

    def begin(self, scenario):
        print("noise from Python", scenario.sessions[self.sessions[0]].given)
        os.write(1, b"noise from C\n")
        self.session, self.socket, self.lock, self.numbers = None, None, Lock(), count(1)
        self.entered, self.orders, self.fills, self.logged_on = {}, {}, [], False

    def send(self, kind, body=""):
        sender, target = self.session.sender_comp_id, self.session.target_comp_id
        sender, target = {"comp-id": ("ACME", target), "swapped": (target, sender)}.get(
            FAULT, (sender, target)
        )
        with self.lock:
            body = f"35={kind}|49={sender}|56={target}|34={next(self.numbers)}|52={now()}|{body}"
            start = f"8=FIX.4.2|9={len(body)}|{body}".replace("|", "\x01").encode()
            self.socket.sendall(start + b"10=%03d\x01" % ((sum(start) + (FAULT == "checksum")) % 256))

    def connect(self, session, reset):
        if FAULT == "absent":
            return
        self.session, self.socket = session, socket.create_connection((session.host, session.port))
        if FAULT == "big-endian":
            self.socket.sendall(b"\0\0\0\x2a" + f"TCA4{session.user_id}{session.password}".ljust(42).encode())
        elif FAULT == "tls":
            self.socket.sendall(b"\x16\x03\x01\x00\x05hello")
        elif FAULT != "silent":
            self.send("A", f"98=0|108={session.heartbeat}|")
            Thread(target=self.read, daemon=True).start()

    def read(self):
        fields, pending = {}, ""
        with suppress(OSError):
            while data := self.socket.recv(4096):
                *parts, pending = (pending + data.decode()).split("\x01")
                for tag, _, value in (part.partition("=") for part in parts):
                    fields[tag] = value
                    if tag == "10":
                        self.take(fields)
                        fields = {}

    def take(self, got):
        if got["35"] in "A5":
            self.logged_on = got["35"] == "A"
        elif got["35"] == "1":
            self.send("0", f"112={got['112']}|")
        elif got["35"] == "8":
            sent = self.entered[got.get("41", got["11"])]
            done = {"filled": int(got["14"]), "remaining": int(got["151"]), "price": Decimal(got["44"])}
            self.orders[sent.ref] = Order(ref=sent.ref, status=STATUSES[got["39"]], **done)
            if "32" in got:
                terms = {"quantity": int(got["32"]), "price": Decimal(got["31"])}
                fill = Fill(ref=sent.ref, instrument=sent.instrument, side=sent.side, **terms)
                self.fills += [fill] * (2 if FAULT == "double-fill" else 1)

    def terms(self, order):
        return f"55={order.instrument}|54={CODES[order.side]}|60={now()}|6751={self.session.trader}|"

    def enter(self, order):
        self.entered[order.ref] = order
        self.send(
            "D", f"11={order.ref}|21=1|{self.terms(order)}38={order.quantity}|40=2|44={order.price}|6750=CL|"
        )

    def cancel(self, ref):
        self.send("F", f"11=X{ref}|41={ref}|{self.terms(self.entered[ref])}")

    def disconnect(self, session):
        self.send("5")

    def state(self):
        net = sum(fill.quantity * (1 if fill.side == "buy" else -1) for fill in self.fills)
        positions = {fill.instrument: net for fill in self.fills}
        sessions = {self.sessions[0]: self.logged_on}
        return State(
            orders=list(self.orders.values()), fills=self.fills, positions=positions, logged_on=sessions
        )

    def end(self):
        if self.socket:
            self.socket.close()


if FAULT == "banner":
    print("Tiny is starting", flush=True)
serve(Tiny())
