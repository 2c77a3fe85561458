"""What the feed has besides STAMP messages: heartbeats, retransmission, and messages sent in pieces."""

import re
from datetime import datetime
from typing import NamedTuple

from mxcert.protocols.stamp.framer import Packet, Piece
from mxcert.protocols.stamp.session import EASTERN

REQUEST, ACCEPTED, REFUSED = b"SEQN", b"ACK ", b"NACK"
UNFRAMED = {REQUEST: 22, ACCEPTED: 151, REFUSED: 151}
MAX_MESSAGE = 1 << 20

_REQUEST = re.compile(rb"SEQN([0-9]{9})([0-9]{9})")
_LAST_SENT = re.compile(rb"\[LAST SENT ([0-9]{9})-")


class Mark(NamedTuple):
    """A packet's number, and when it was sent."""

    number: int
    time: float


def heartbeat(now: float, last_sent: Mark, last_reported: Mark) -> bytes:
    text = (
        f"[HEARTBEAT {datetime.fromtimestamp(now, EASTERN):%Y-%m-%d} {_time(now)}]"
        f"[LAST SENT {last_sent.number:09}-{_time(last_sent.time)}]"
        f"[LAST HB   {last_reported.number:09}-{_time(last_reported.time)}]"
        f"{'':22}{'MXCERT':8}01.0"
    )
    return text.encode()


def last_sent(content: bytes) -> int | None:
    """The newest data packet, according to a heartbeat."""
    found = _LAST_SENT.search(content)
    return int(found[1]) if found else None


def request(first: int, last: int) -> bytes:
    return b"SEQN%09d%09d" % (first, last)


def requested(record: bytes) -> range:
    """Empty unless the record is a valid request."""
    found = _REQUEST.fullmatch(record)
    return range(int(found[1]), int(found[2]) + 1) if found and int(found[1]) else range(0)


def acceptance(record: bytes, numbers: range) -> bytes:
    return b"%b%09d%09d%-8b%-99b%b" % (ACCEPTED, numbers[0], numbers[-1], b"ACCEPTED", b"", record)


def refusal(record: bytes, status: str, text: str) -> bytes:
    return b"%b%018d%-8b%-99.99b%-22.22b" % (REFUSED, 0, status.encode(), text.encode(), record)


def replay_header(numbers: range) -> bytes:
    return b"HDR  %09d%09d" % (numbers[0], numbers[-1])


def replay_trailer(asked: int, sent: int) -> bytes:
    return b"TLR  %09d%09d%-100b" % (asked, sent, b"")


def pieces(packet: Packet, size: int) -> list[Packet]:
    """A message as packets of at most `size` bytes each, with consecutive numbers."""
    parts = [packet.content[start : start + size] for start in range(0, len(packet.content), size)]
    if len(parts) < 2 or packet.number is None:
        return [packet]
    marks = [Piece.FIRST, *[Piece.MIDDLE] * (len(parts) - 2), Piece.LAST]
    return [
        packet._replace(number=number, content=part, piece=mark)
        for number, (part, mark) in enumerate(zip(parts, marks, strict=True), packet.number)
    ]


class Assembler:
    """Joins the pieces of a message, given packets in the order of their numbers."""

    def __init__(self) -> None:
        self._begun = b""

    def add(self, packet: Packet) -> bytes | None:
        begun, self._begun = self._begun, b""
        if packet.piece in (Piece.WHOLE, Piece.FIRST):
            begun = b""
        elif not begun or len(begun) > MAX_MESSAGE:
            return None  # we joined in the middle of a message, or it never ends
        if packet.piece in (Piece.WHOLE, Piece.LAST):
            return begun + packet.content
        self._begun = begun + packet.content
        return None


def _time(moment: float) -> str:
    return f"{datetime.fromtimestamp(moment, EASTERN):%H:%M:%S}-{moment:019.6f}"
