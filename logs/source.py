"""A file or standard input as a stream of bytes, and in UTF-8 if it was saved as wide text."""

import binascii
import codecs
import io
import sys
from collections.abc import Iterator
from contextlib import ExitStack
from functools import partial
from itertools import chain, islice
from typing import Any

from mxcert.inputs.textfile import marked_encoding, unreadable

CHUNK = 1 << 16


class ChunkFile(io.RawIOBase):
    """Chunks as a file, for the libraries that want one."""

    def __init__(self, chunks: Iterator[bytes]) -> None:
        self._chunks = filter(None, chunks)
        self._rest = memoryview(b"")

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        rest = self._rest or memoryview(next(self._chunks, b""))
        size = min(len(buffer), len(rest))
        buffer[:size], self._rest = rest[:size], rest[size:]
        return size


def peek(chunks: Iterator[bytes], size: int) -> tuple[bytes, Iterator[bytes]]:
    """At least `size` bytes if there are that many, and the whole stream again."""
    start = b""
    while len(start) < size and (chunk := next(chunks, None)) is not None:
        start += chunk
    return start, chain([start], chunks)


def as_utf8(chunks: Iterator[bytes]) -> Iterator[bytes]:
    start, chunks = peek(chunks, 64)
    encoding = marked_encoding(start)
    if encoding == "utf-8-sig":
        return chain([next(chunks).removeprefix(codecs.BOM_UTF8)], chunks)
    if encoding:
        return (text.encode() for text in codecs.iterdecode(chunks, encoding, "replace"))
    return chunks


def from_quoted_printable(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """As an e-mail has it. The breaks that it added go after their line, so each line keeps its number."""
    file, breaks = io.BufferedReader(ChunkFile(chunks)), 0
    while lines := [*islice(iter(partial(file.readline, CHUNK), b""), 100)]:
        parts = []
        for line in lines:
            joined = line.rstrip(b"\r\n").endswith(b"=")
            plain = b"8=FIX" in line  # another part of the e-mail
            parts.append((line if plain else binascii.a2b_qp(line)) + (b"" if joined else b"\n" * breaks))
            breaks = min(breaks + 1, CHUNK) * joined
        yield b"".join(parts)


def file_chunks(path: str) -> Iterator[bytes]:
    """`-` is standard input. Each chunk is yielded as it arrives, so a live pipe is followed."""
    try:
        with ExitStack() as stack:
            file: Any = sys.stdin.buffer if path == "-" else stack.enter_context(open(path, "rb"))
            yield from iter(lambda: file.read1(CHUNK), b"")
    except OSError as error:
        raise unreadable(path, error) from None
