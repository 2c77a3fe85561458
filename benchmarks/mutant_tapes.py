"""Records all that reaches the reference client in a scenario, and plays it back with no exchange.

A playback costs a small part of a scenario, and its clocks are the tape's. So the same client always does the
same, and any difference is the mutant's.
"""

import json
import os
import pickle
import socket
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, tzinfo
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages
from select import select
from types import SimpleNamespace
from typing import Any, NamedTuple

PACKAGE = "mxcert.clients.reference"
STDIN = 0  # connections are numbered from 1, in the order of their opening
CRASH = "crash"


class Turn(NamedTuple):
    """One turn of the client's loop."""

    monotonic: float
    time: float
    reads: dict[int, bytes]


class Act(NamedTuple):
    turn: int
    what: str
    data: str = ""


class Over(BaseException):
    """The tape has ended."""


def _swap(stand_ins: list[tuple[object, object]]) -> None:
    """In the client's modules alone, so that a harness in the same process keeps the real things."""
    for found in walk_packages(import_module(PACKAGE).__path__, f"{PACKAGE}."):
        names = vars(import_module(found.name))
        names |= {name: new for name, value in names.items() for old, new in stand_ins if value is old}


def serve_client() -> None:
    client = import_module(f"{PACKAGE}.client")
    import_module(f"{PACKAGE}.stdio").serve(client.ReferenceClient([*client.SESSIONS], (), []))


def record(folder: Path) -> None:
    """Serves as an adapter, and leaves a tape named for each scenario."""
    tape: list[Turn] = []
    lines: list[socket.socket] = []
    scenario, pending = "", b""

    class Line(socket.socket):
        def recv(self, size: int, flags: int = 0) -> bytes:
            reads, number = tape[-1].reads, lines.index(self) + 1
            reads[number] = b""  # a reset reads as a close
            reads[number] = super().recv(size, flags)
            return reads[number]

    def connect(address: tuple[str, int], seconds: float) -> socket.socket:
        lines.append(Line())
        lines[-1].settimeout(seconds)
        lines[-1].connect(address)
        return lines[-1]

    def wait(*arguments: Any) -> Any:
        ready = select(*arguments)
        tape.append(Turn(time.monotonic(), time.time(), {}))
        return ready

    def read(fd: int, size: int) -> bytes:
        nonlocal scenario, pending
        data = tape[-1].reads[STDIN] = os.read(fd, size)
        *commands, pending = (pending + data).split(b"\n")
        for command in map(json.loads, commands):
            scenario = command.get("scenario", scenario)
            if command["cmd"] == "end":
                (folder / scenario).write_bytes(pickle.dumps(tape))
            if command["cmd"] in ("hello", "end"):
                del tape[:], lines[:]
        return data

    network = SimpleNamespace(**vars(socket) | {"create_connection": connect})
    _swap([(socket, network), (select, wait), (os, SimpleNamespace(read=read))])
    serve_client()


class Player:
    """Once one is made, the client in this process has no other world."""

    def __init__(self) -> None:
        self._turns: Iterator[tuple[int, Turn]] = iter(())
        self._index, self._turn = 0, Turn(0, 0, {})
        self._acts: list[Act] = []
        self._opened = 0
        self._unflushed = ""
        player = self

        class Calendar(datetime):
            @classmethod
            def now(cls, tz: tzinfo | None = None) -> Any:
                return datetime.fromtimestamp(player._turn.time, tz)

        console = SimpleNamespace(
            stdin=SimpleNamespace(fileno=lambda: STDIN),
            stdout=SimpleNamespace(write=self._write, flush=self._flush),
        )
        _swap(
            [
                (socket, SimpleNamespace(**vars(socket) | {"create_connection": self._connect})),
                (select, self._wait),
                (os, SimpleNamespace(read=lambda fd, size: self._turn.reads[fd])),
                (sys, console),
                (time.monotonic, lambda: self._turn.monotonic),
                (time.time, lambda: self._turn.time),
                (datetime, Calendar),
            ]
        )

    def play(self, path: Path) -> list[Act]:
        """Everything that the client sends and answers, with the turn in which it does so."""
        tape: list[Turn] = pickle.loads(path.read_bytes())
        self._index, self._turn = 0, tape[0]._replace(reads={STDIN: b'{"id": 0, "cmd": "hello"}\n'})
        self._turns, self._acts, self._opened, self._unflushed = enumerate([self._turn, *tape]), [], 0, ""
        try:
            with suppress(Over):
                serve_client()
        except Exception as error:
            self._act(CRASH, repr(error))
        return self._acts

    def _act(self, what: str, data: str = "") -> None:
        self._acts.append(Act(self._index, what, data))

    def _wait(self, watched: list[int], *rest: Any) -> tuple[list[int], list[int], list[int]]:
        if rest[-1] < 0:
            raise ValueError("timeout must be non-negative")
        if not (following := next(self._turns, None)):
            raise Over
        self._index, self._turn = following
        return [each for each in watched if each in self._turn.reads], [], []

    def _connect(self, *_: object) -> SimpleNamespace:
        number = self._opened = self._opened + 1
        self._act(f"opens line {number}")
        return SimpleNamespace(
            fileno=lambda: number,
            setsockopt=lambda *_: None,
            recv=lambda size: self._turn.reads[number],
            sendall=lambda data: self._act(f"sends on line {number}", data.decode("latin-1")),
            close=lambda: self._act(f"closes line {number}"),
        )

    def _write(self, text: str) -> None:
        self._unflushed += text

    def _flush(self) -> None:
        self._act("answers", self._unflushed)
        self._unflushed = ""
