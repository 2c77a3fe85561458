"""Hex dumps: xxd, hexdump, od, Wireshark's "Follow TCP stream", or plain hex after any prefix."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

from mxcert.inputs.textfile import InputError
from mxcert.logs.capture import Packets
from mxcert.logs.source import ChunkFile
from mxcert.logs.times import Clock

MAX_LINE = 1 << 20
MAX_REPEATED = 1 << 16

TCPDUMP = re.compile(rb"IP6? [^\n]*\n(?:[^\n]*\n){0,2}?\s+0x0000: +[0-9a-f]{4} ")

_PACKET_ROW = re.compile(r"\s+0x([0-9a-f]{4}): +((?:[0-9a-f]{4} ){0,7}(?:[0-9a-f]{2}){1,2})(?!\S)")
_OFFSET = re.compile(r"(\s*)(?:0x)?([0-9a-f]{4,16})(:\s+|\s+|$)", re.IGNORECASE)
_GROUP = re.compile(r"(?:(?:0x|\\x)?[0-9a-f]{2}[,:-]?)+", re.IGNORECASE)
_NOT_DIGITS = re.compile(r"0x|\\x|[^0-9a-f]", re.IGNORECASE)
_PAIRS = re.compile(r"[0-9a-f]{4}(?: [0-9a-f]{4})*")
_FILLER = re.compile(r"[\s.|<>]")
_SHORTEST_AFTER_PREFIX = 8  # bytes; a shorter run of digits is more likely a time or an id


def _bytes(groups: list[str]) -> bytes | None:
    if not all(_GROUP.fullmatch(group) for group in groups):
        return None
    return bytes.fromhex(_NOT_DIGITS.sub("", " ".join(groups)))


def _row(text: str) -> bytes | None:
    """The column of characters can itself look like hex, so it is known by agreeing with the bytes."""
    data = None
    for gap in list(re.finditer(r"\s{2,}|\s(?=[|>])|$", text))[:16]:
        longer = _bytes(text[: gap.start()].split())
        if longer is None:
            break
        data = longer
        shown = "".join(chr(byte) for byte in data if 32 < byte < 127)
        if _FILLER.sub("", shown) == _FILLER.sub("", text[gap.end() :]) and text[gap.end() :]:
            break
    return data


def _after_prefix(line: str, continues: bool) -> bytes:
    groups = line.split()
    first = len(groups)
    while first and _GROUP.fullmatch(groups[first - 1]):
        first -= 1
    # A time or a count just before the bytes is spelt unlike them.
    while (
        first < len(groups) - 1
        and len(groups[first].strip(",")) != len(groups[-1])
        and (first or len(groups[-1]) == 2 or ":" in groups[first] or "-" in groups[first])
    ):
        first += 1
    if 0 < first < len(groups) and groups[first] == str(len(groups) - first - 1):
        first += 1  # or, being a count of them, is told by its value
    data = _bytes(groups[first:]) or b""
    return data if len(data) >= _SHORTEST_AFTER_PREFIX or (continues and not first) else b""


def _lines(chunks: Iterator[bytes], name: str) -> Iterator[tuple[int, str]]:
    text = io.TextIOWrapper(io.BufferedReader(ChunkFile(chunks)), "utf-8", "replace")
    for number, line in enumerate(iter(lambda: text.readline(MAX_LINE), ""), 1):
        if len(line) >= MAX_LINE:
            raise InputError(f"{name}, line {number}: longer than the limit of {MAX_LINE:,} characters")
        yield number, line.rstrip().replace("\xa0", " ")


@dataclass(slots=True)
class _Side:
    """Rows that begin with their offset."""

    offset: int = 0
    row: bytes = b""
    maybe_padding: bytes = b""

    def take(self, head: re.Match[str], repeating: bool) -> bytes | None:
        """None if the offset shows that rows are missing."""
        offset, text = int(head[2], 16), head.string[head.end() :]
        row = _row(text) or b""
        data = self.maybe_padding if offset >= self.offset else b""
        if repeating and self.row and 0 < offset - self.offset <= MAX_REPEATED:
            data += self.row * ((offset - self.offset) // len(self.row))
        elif row and self.row and offset not in (0, self.offset):
            return None
        self.maybe_padding = b""
        # Plain `hexdump` prints little-endian pairs, and pads the last with a zero.
        if len(head[2]) == 7 and ":" not in head[3] and _PAIRS.fullmatch(text):
            row = bytes(row[at ^ 1] for at in range(len(row)))
            self.maybe_padding = b"" if row[-1] else row[-1:]
        if row:
            self.offset, self.row = offset + len(row), row
        return data + row.removesuffix(self.maybe_padding)


def read_hex(chunks: Iterator[bytes], name: str) -> Iterator[tuple[int, int, bytes]]:
    """Line, side and bytes. Wireshark indents the second side; any other dump has only the first."""
    sides = _Side(), _Side()
    indent: str | None = None  # of the first row that has an offset
    previous, data = "", None
    for number, line in _lines(chunks, name):
        head, side = _OFFSET.match(line), 0
        if head and indent is None and line[head.end() :] and (not int(head[2], 16) or ":" in head[3]):
            indent = head[1]
        if indent is None:
            data = _after_prefix(line, continues=bool(data))
        elif head:
            side = int(head[1] != indent)
            data = sides[side].take(head, repeating=previous == "*")
            if data is None:
                cause = "lines are missing, or the offsets are not in hex"
                raise InputError(
                    f"{name}, line {number}: offset {head[2]} follows {sides[side].offset:x}; {cause}"
                )
        else:
            data = None
        if data:
            yield number, side, data
        previous = line


def read_tcpdump(chunks: Iterator[bytes], name: str) -> Packets:
    """The text of `tcpdump -X`, whose packets begin with IP, or of `-XX`, which keeps their Ethernet header."""
    clock, heading, data = Clock(last=False), b"", b""
    for _, line in chain(_lines(chunks, name), [(0, "")]):
        row = _PACKET_ROW.match(line)
        if data and not (row and int(row[1], 16) == len(data)):
            is_ip = data[0] >> 4 in (4, 6) and data[12:14] not in (b"\x08\x00", b"\x86\xdd", b"\x81\x00")
            is_ip |= data[0] == 0x45 and int.from_bytes(data[2:4]) == len(data)
            yield 101 if is_ip else 1, clock.read(heading, data), data
            data = b""
        if row and int(row[1], 16) == len(data):
            data += bytes.fromhex(row[2])
        elif not line[:1].isspace():
            heading = line[:40].encode()
