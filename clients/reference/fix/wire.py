"""FIX bytes in and out. simplefix checks neither length nor checksum, so that is done here."""

import re
from collections.abc import Iterator
from datetime import UTC, datetime

import simplefix
from simplefix.data import RAW_LEN_TAGS

from mxcert.clients.reference.session import Session

Pairs = list[tuple[int, object]]
Message = dict[int, str]

_TRAILER = re.compile(rb"\x0110=\d{3}\x01")
_DATA_LENGTH = re.compile(rb"\x01(?:%b)=" % b"|".join(b"%d" % tag for tag in RAW_LEN_TAGS))


def utc_now() -> str:
    return datetime.now(UTC).strftime("%Y%m%d-%H:%M:%S.%f")[:-3]


class FixWire(Session):
    buffer = b""

    def encode(self, pairs: Pairs) -> bytes:
        message = simplefix.FixMessage()
        message.append_pair(8, "FIX.4.2")
        for tag, value in pairs:
            message.append_pair(tag, str(value).encode("latin-1", "replace"))
        encoded: bytes = message.encode()
        return encoded

    def frames(self, data: bytes) -> Iterator[bytes]:
        buffer, start = self.buffer + data, 0
        ends = [match.end() for match in _TRAILER.finditer(buffer)]
        self.buffer = buffer[ends[-1] :] if ends else buffer
        for end in ends:
            yield buffer[start:end]
            start = end

    def intact(self, frame: bytes) -> bool:
        head = re.match(rb"8=FIX\.4\.2\x019=(\d+)\x01", frame)
        right_length = head is not None and int(head[1]) == len(frame) - 7 - head.end()
        return right_length and sum(frame[:-7]) % 256 == int(frame[-4:-1])

    def decode(self, frame: bytes) -> Message:
        if not _DATA_LENGTH.search(
            frame
        ):  # then no value holds a delimiter, and splitting is ten times quicker
            fields = (field.partition("=") for field in frame[:-1].decode("latin-1").split("\x01"))
            return {int(tag): value for tag, _, value in fields}
        # A parser for each frame: simplefix jams for good on one bad field, and is slow on a long buffer.
        parser = simplefix.FixParser()
        parser.append_buffer(frame)
        return {int(tag): value.decode("latin-1") for tag, value in parser.get_message().pairs}

    def hang_up(self) -> None:
        self.buffer = b""
        super().hang_up()
