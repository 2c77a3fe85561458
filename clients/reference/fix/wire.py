"""FIX bytes in and out. simplefix checks neither length nor checksum, so that is done here."""

import re
from collections import Counter
from collections.abc import Iterator
from datetime import UTC, datetime

import simplefix
from simplefix.data import RAW_LEN_TAGS

from mxcert.clients.reference.session import Session

Pairs = list[tuple[int, object]]
Message = dict[int, str]
REPEATED = 0  # in a Message, this names a tag that came more than once

_TRAILER = re.compile(rb"\x0110=\d{3}\x01")
_HEAD = re.compile(rb"8=FIX[T.\d]+\x019=(\d+)\x01(?=35=)")
_DATA_FIELD = re.compile(rb"\x01(?:%b)=(\d{1,4})\x01\d+=" % b"|".join(b"%d" % tag for tag in RAW_LEN_TAGS))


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
        spans = [range(each.end(), each.end() + int(each[1])) for each in self.data_fields(buffer)]
        trailers = _TRAILER.finditer(buffer)
        ends = [each.end() for each in trailers if not any(each.start() in span for span in spans)]
        self.buffer = buffer[ends[-1] :] if ends else buffer
        for end in ends:
            yield buffer[start:end]
            start = end

    def data_fields(self, data: bytes) -> Iterator[re.Match[bytes]]:
        """Each opens a value that may hold anything, even what looks like a trailer."""
        return _DATA_FIELD.finditer(data)

    def intact(self, frame: bytes) -> bool:
        head = _HEAD.match(frame)
        return head is not None and self.right_length(frame, head) and self.right_checksum(frame)

    def right_length(self, frame: bytes, head: re.Match[bytes]) -> bool:
        return int(head[1]) == len(frame) - 7 - head.end()

    def right_checksum(self, frame: bytes) -> bool:
        return sum(frame[:-7]) % 256 == int(frame[-4:-1])

    def decode(self, frame: bytes) -> Message:
        if _DATA_FIELD.search(frame):
            # A parser for each frame: simplefix jams for good on one bad field, and is slow on a long buffer.
            parser = simplefix.FixParser(allow_empty_values=True)
            parser.append_buffer(frame)
            pairs = [(int(tag), value.decode("latin-1")) for tag, value in parser.get_message().pairs]
        else:  # no value holds a delimiter, and splitting is ten times quicker
            fields = (field.partition("=") for field in frame[:-1].decode("latin-1").split("\x01"))
            pairs = [(int(tag), value) for tag, _, value in fields]
        message = dict(pairs)
        if len(message) < len(pairs):
            message[REPEATED] = str(Counter(tag for tag, _ in pairs).most_common(1)[0][0])
        return message

    def hang_up(self) -> None:
        self.buffer = b""
        super().hang_up()
