"""STAMP written by hand, without the codec under test: ^ is SOH, ~ is FS, | is RS and $ is GS."""

import contextlib
import re
import socket

from mxcert.mock_exchange.exchange import Exchange
from mxcert.mock_exchange.loop import Loop
from mxcert.mock_exchange.orders import Origin, Terms
from mxcert.mock_exchange.requests import Enter
from mxcert.mock_exchange.setup import Setup

SEPARATORS = str.maketrans("^~|$", "\x01\x1c\x1e\x1d")
NOW = "56=2015011210000000"
SETUP = Setup()


def content(text):
    return text.translate(SEPARATORS).encode("latin-1")


def framed(text, number=None):
    sequence = b" " * 9 if number is None else b"%09d" % number
    return b"\x02%04d%bOE100  M %b\x03" % (len(text) + 22, sequence, content(text))


def numbered(number, business, control=""):
    return framed(f"^|50={number}|{NOW}{control}~|{business}", number)


def administrative(business, received=0):
    return framed(f"^|{NOW}|15={received}~|{business}")


def tags(frame):
    return dict(re.findall(r"\x1e([0-9.]+)=([^\x03\x1c-\x1e]*)", frame.decode("latin-1")))


class Peer:
    """A bare socket to one session of a fresh exchange."""

    def __init__(self, session, setup=SETUP):
        self.loop = Loop()
        self.exchange = Exchange(setup, self.loop, seed=1)
        self.gateway = self.exchange.open(session)
        self.details = self.exchange.session_details(session, "127.0.0.1", 30)
        self.sock = None
        self.number = 0

    def __enter__(self):
        return self

    def __exit__(self, *_):
        if self.sock:
            self.sock.close()
        self.exchange.close()
        self.loop.close()

    def connect(self):
        self.sock = socket.create_connection(("127.0.0.1", self.details["port"]))
        self.sock.setblocking(False)
        self.unread = b""

    def hang_up(self):
        self.sock.close()
        assert self.loop.run_until(lambda: self.gateway.line is None, 10)

    def sign_on(self, received=0, password="demo1234"):
        self.connect()
        self.say(f"6=SignOn|62={self.details['user_id']}|9001={password}|9002=30", received)
        return self.next()

    def say(self, business, received=0):
        self.sock.sendall(administrative(business, received))

    def send(self, business):
        self.number += 1
        self.sock.sendall(numbered(self.number, business))

    def take(self, size):
        def arrived():
            with contextlib.suppress(BlockingIOError):
                self.unread += self.sock.recv(1 << 16)
            return len(self.unread) >= size

        assert self.loop.run_until(arrived, 10)
        data, self.unread = self.unread[:size], self.unread[size:]
        return data

    def frame(self):
        start = self.take(5)
        return start + self.take(int(start[1:]) + 2 - 5)

    def next(self):
        return tags(self.frame())

    def pick(self, *wanted):
        message = self.next()
        return tuple(message.get(str(tag)) for tag in wanted)

    def other_enters(self, *terms, firm="0202", **more):
        self.gateway.venue.submit(Enter(Origin("other", firm, f"{firm}TRD1"), Terms(*terms, **more)))
