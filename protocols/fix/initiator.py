"""A customer's side of a FIX 4.2 or 4.4 session. It judges nothing, so it takes whatever it can make sense of."""

import re
from collections.abc import Iterable
from typing import Protocol

from mxcert.protocols.dialects import dialect_data
from mxcert.protocols.fix.dialect import FixDialect
from mxcert.protocols.fix.parser import Fields, split_fields, whole_number
from mxcert.protocols.fix.sender import Sender, timestamp
from mxcert.protocols.fix.session import GRACE_SECONDS, MAX_QUEUED

Pairs = Iterable[tuple[int, str]]
_REQUESTS = {"NewOrderSingle": "D", "OrderCancelRequest": "F", "OrderCancelReplaceRequest": "G"}
# As in "MsgSeqNum too low, expecting 12 but received 1", which FIX recommends.
_EXPECTING = re.compile(r"expect\D{0,30}([0-9]{1,9})", re.IGNORECASE)


class Peer(Protocol):
    def write(self, frame: bytes, business: bool) -> bool: ...

    def deliver(self, message: Fields) -> None:
        """A business message or a session reject, by tag, once and in sequence."""

    def hang_up(self, why: str) -> None: ...


def encoded(pairs: Pairs) -> str:
    return "".join(f"{tag}={value}\x01" for tag, value in pairs)


class Initiator(Sender):
    def __init__(self, version: str, own_id: str, other_id: str, header: Pairs, peer: Peer) -> None:
        messages = {name: {"type": code, "title": name} for name, code in _REQUESTS.items()}
        data = dialect_data("fix42", {"fix42": {"begin_string": f"FIX.{version}", "messages": messages}})
        super().__init__(FixDialect("fix42", data), own_id, other_id, peer.write)
        self._address += encoded(header)
        self._peer = peer
        self._logon = ""
        self._heartbeat = 0
        self._last_received = 0.0
        self._tested = self._leaving = False
        self._queued: dict[int, Fields] = {}
        self.next_in = 0  # until the first logon: what was sent before that is not ours to ask for
        self.resets = False  # at the next logon
        self.logged_on = False
        self.refused = False  # the last logon was, and would be again
        self.answered = ""  # the last test request that was

    def log_on(self, heartbeat: int, more: Pairs, now: float) -> None:
        self._heartbeat, self._last_received = heartbeat, now
        self._logon = f"98=0\x01108={heartbeat}\x01{encoded(more)}"
        self._tested = self._leaving = self.refused = False
        self._queued.clear()
        if self.resets:
            self._start_afresh()
        self.send("Logon", self._logon + "141=Y\x01" * self.resets, now)

    def log_out(self, now: float) -> None:
        self._leaving = True
        self.send("Logout", "", now)

    def test(self, name: str, now: float) -> None:
        self.send("TestRequest", f"112={name}\x01", now)

    def tick(self, now: float) -> None:
        quiet = now - self._last_received
        if quiet > GRACE_SECONDS + 2 * self._heartbeat * self.logged_on:
            self._peer.hang_up(f"nothing came for {quiet:.0f} s")
        elif self.logged_on and quiet > 1.2 * self._heartbeat + 1 and not self._tested:
            self._tested = True
            self.test(timestamp(now), now)
        elif self.logged_on and now - self._last_sent >= self._heartbeat:
            self.send("Heartbeat", "", now)

    def receive(self, frame: bytes, now: float) -> None:
        self._now = self._last_received = now
        self._tested = False
        message = dict(reversed(split_fields(frame)))  # of a tag that a group repeats, the first
        kind, number = message["35"], whole_number(message, "34")
        if number is None:
            self._peer.hang_up("a message had no MsgSeqNum")
        elif kind == "5":
            self.next_in += number == self.next_in
            self._logged_out(message)
        elif kind == "4" and message.get("123") != "Y":
            self._act(message)
            self._drain()
        else:
            if kind == "A":
                self._logged_on(message, number)
            elif kind == "2" and (number >= self.next_in or message.get("43") != "Y"):
                # Out of turn, or two gaps would wait for each other.
                self._resend(whole_number(message, "7") or 1, whole_number(message, "16") or 0)
            self._take_in_turn(message, number)

    def _logged_on(self, message: Fields, number: int) -> None:
        if self.logged_on and message.get("141") == "Y":
            self._start_afresh()
            self._queued.clear()
            self.send("Logon", self._logon + "141=Y\x01", self._now)
        if not self.next_in or number < self.next_in or message.get("141") == "Y":
            self.next_in = number
            self.sent.clear()  # it has lost count, and would take old orders for new ones
        self.logged_on, self.resets = True, False

    def _logged_out(self, message: Fields) -> None:
        text = message.get("58", "")
        if not self.logged_on:
            stated = _EXPECTING.search(text)
            due = whole_number(message, "789") or (int(stated[1]) if stated else 0)
            if due >= self.next_out:
                self.next_out, self.resets = due, False
            elif due == 1 and self.next_out > 2:
                self.resets = True
            else:
                self.refused = True
        elif not self._leaving:
            self.send("Logout", "", self._now)
        what = "it logged out" if self.logged_on else "it refused the logon"
        self._peer.hang_up(f"{what}: {text}" if text else what)

    def _take_in_turn(self, message: Fields, number: int) -> None:
        if not self.logged_on:
            return
        if number < self.next_in:
            if message.get("43") != "Y":
                self._peer.hang_up(f"it sent number {number} when {self.next_in} was due")
        elif len(self._queued) >= MAX_QUEUED:
            self._peer.hang_up(f"it never resent number {self.next_in}")
        else:
            if number > self.next_in and not self._queued:
                self._ask_for_resend()
            self._queued[number] = message
            self._drain()

    def _ask_for_resend(self) -> None:
        self.send("ResendRequest", f"7={self.next_in}\x0116=0\x01", self._now)

    def _drain(self) -> None:
        while self._queued and (number := min(self._queued)) <= self.next_in:
            self.next_in = max(self.next_in, number + 1)
            self._act(self._queued.pop(number))

    def _act(self, message: Fields) -> None:
        kind = message["35"]
        if kind == "0":
            self.answered = message.get("112", self.answered)
        elif kind == "1":
            self.send("Heartbeat", f"112={message['112']}\x01" if message.get("112") else "", self._now)
        elif kind == "4":
            self.next_in = max(self.next_in, whole_number(message, "36") or 0)
        elif kind not in ("A", "2"):
            self._peer.deliver(message)
