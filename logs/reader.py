"""Works out what kind of file this is, and reads it as pieces."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from mxcert.inputs.textfile import InputError
from mxcert.logs import fixlog
from mxcert.logs.capture import is_capture, read_segments
from mxcert.logs.hexdump import read_hex
from mxcert.logs.pieces import Link, Mark, Piece, Unread
from mxcert.logs.recognition import Recogniser
from mxcert.logs.source import peek, unwrapped
from mxcert.logs.streams import OVERLAP, Found, Stream
from mxcert.logs.tcp import Connection, Delivery, Reassembler
from mxcert.protocols.wire import Dialect, Garbled

MAX_SAMPLE = 1 << 20
MAX_SESSIONS = 10_000

_SENDER = re.compile(rb"\x0149=([^\x01]{0,100})\x01")
_TARGET = re.compile(rb"\x0156=([^\x01]{0,100})\x01")
_SOURCE_ADDRESS = re.compile(rb"\x1e54=(\w{1,16})")  # STAMP's


def comp_ids(frame: bytes) -> tuple[bytes, bytes] | None:
    sender, target = _SENDER.search(frame), _TARGET.search(frame)
    return (sender[1], target[1]) if sender and target else None


@dataclass(slots=True)
class _Conversation:
    streams: tuple[Stream, Stream]
    link: Link | None = None


class Reader:
    def __init__(self, chunks: Iterator[bytes], name: str, recogniser: Recogniser) -> None:
        self.name = name
        self._recogniser = recogniser
        self._pairs: dict[tuple[bytes, bytes] | None, tuple[Link, int | None]] = {}
        self._misfits: dict[str, Counter[str]] = {}
        self.unit, self.pieces = self._choose(unwrapped(chunks, name))

    def _choose(self, chunks: Iterator[bytes]) -> tuple[str, Iterator[Piece]]:
        sample, wanted = b"", 1
        while wanted <= MAX_SAMPLE:
            sample, chunks = peek(chunks, wanted)
            if is_capture(sample):
                return "packet", self._capture(chunks)
            text = fixlog.START.search(sample) if "fix" in self._recogniser.kinds else None
            opening = self._recogniser.first_opening(sample)
            if opening and opening[1] != "fix" and not (text and text.start() < opening[0]):
                return "byte", self._unaddressed((None, 0, chunk) for chunk in chunks)
            if text or opening:
                break
            if self._is_hex(sample):
                return "line", self._unaddressed(read_hex(chunks, self.name))
            if len(sample) < wanted:
                break
            wanted = 2 * len(sample)
        if "fix" not in self._recogniser.kinds:
            return "line", iter(())
        newline = b"\r" if b"\r" in sample[:-1] and b"\n" not in sample else b"\n"
        if newline not in sample and b"\x018=FIX" in sample:
            return "byte", self._fix_log(chunks, b"")
        return "line", self._fix_log(chunks, newline)

    def _is_hex(self, sample: bytes) -> bool:
        sides = bytearray(), bytearray()
        with suppress(InputError):  # the sample may stop in the middle of a line
            for _, side, data in read_hex(iter([sample]), self.name):
                sides[side].extend(data)
                if len(sides[side]) > MAX_SAMPLE:
                    break
        return any(self._recogniser.first_opening(bytes(side)) for side in sides)

    def _fix_party(self, content: bytes | Garbled | Unread) -> tuple[Link, int | None]:
        raw = content if isinstance(content, bytes) else content.raw if isinstance(content, Garbled) else b""
        pair = comp_ids(raw)
        if pair not in self._pairs:
            if len(self._pairs) >= 2 * MAX_SESSIONS:
                raise InputError(f"{self.name}: more than the limit of {MAX_SESSIONS:,} pairs of CompIDs")
            if pair is None:
                self._pairs[None] = Link("fix", ("?", "?")), None
            else:
                link = Link("fix", (pair[0].decode("latin-1"), pair[1].decode("latin-1")))
                self._pairs[pair[1], pair[0]] = link, 1
                self._pairs[pair] = link, 0
        return self._pairs[pair]

    def _fix_log(self, chunks: Iterator[bytes], newline: bytes) -> Iterator[Piece]:
        for place, content in fixlog.read_fix(chunks, newline):
            link, end = self._fix_party(content)
            yield Piece(place, link, end, content)

    def _unaddressed(self, rows: Iterator[tuple[int | None, int, bytes]]) -> Iterator[Piece]:
        """Only a message's type tells who sent it; failing that, those from its address, if they agree."""
        streams = Stream(self._recogniser, False), Stream(self._recogniser, False)
        senders: dict[tuple[int, bytes], set[int]] = {}
        links: dict[str, Link] = {}

        def pieces(side: int, found: Iterator[Found]) -> Iterator[Piece]:
            for place, content, _ in found:
                dialect = streams[side].dialect
                assert dialect
                if isinstance(content, Garbled) and content.raw.isspace():
                    continue
                if dialect.protocol == "fix":
                    yield Piece(place, *self._fix_party(content), content)
                    continue
                if dialect.protocol not in links:
                    links[dialect.protocol] = Link(dialect.protocol, ("client", "exchange"), client=0)
                link = links[dialect.protocol]
                piece = Piece(place, link, None, content)
                address = _SOURCE_ADDRESS.search(piece.raw)
                if len(senders) > MAX_SESSIONS:
                    senders.clear()
                usual = senders.setdefault((side, address[1] if address else b""), set())
                if piece.raw and (sender := self._recogniser.sender(link.protocol, piece.raw)):
                    usual.add(link.ends.index(sender))
                    yield piece._replace(end=link.ends.index(sender))
                else:
                    yield piece._replace(end=min(usual)) if len(usual) == 1 else piece

        for place, side, data in rows:
            stream = streams[side]
            yield from pieces(side, stream.feed(data, place))
            if stream.dialect is None and (dialect := self._framing(stream, data)):
                yield from pieces(side, stream.speaks(dialect))
        for side, stream in enumerate(streams):
            yield from pieces(side, stream.finish(by_sender=False))

    def _framing(self, stream: Stream, data: bytes) -> Dialect | None:
        return self._recogniser.framing(stream.held[-len(data) - OVERLAP :])

    def _capture(self, chunks: Iterator[bytes]) -> Iterator[Piece]:
        conversations: dict[Connection, _Conversation] = {}
        for delivery in Reassembler().deliveries(read_segments(chunks, self.name)):
            connection = delivery.connection
            if connection not in conversations:
                whole = connection.caller is not None
                streams = Stream(self._recogniser, whole), Stream(self._recogniser, whole)
                conversations[connection] = _Conversation(streams)
            if delivery.data:
                yield from self._data(conversations[connection], delivery)
            elif delivery.lost:
                yield from _loss(conversations[connection], delivery)
            else:
                yield from _closing(conversations.pop(connection), delivery)

    def _data(self, conversation: _Conversation, delivery: Delivery) -> Iterator[Piece]:
        segment, connection, end, data, _ = delivery
        stream = conversation.streams[end]
        found = stream.feed(data, segment.packet, segment.time)
        if conversation.link:
            yield from _addressed(conversation.link, end, found)
        elif dialect := self._framing(stream, data):
            caller = connection.caller
            conversation.link = Link(dialect.protocol, connection.ends, True, caller is not None, caller)
            if caller is not None:  # a listening port speaks one dialect, so its connections pool evidence
                port = self._misfits.setdefault(connection.ends[1 - caller], Counter())
                conversation.link.misfits = port
                if len(self._misfits) > MAX_SESSIONS:
                    self._misfits.clear()
            for side in (1 - end, end):
                yield from _addressed(conversation.link, side, conversation.streams[side].speaks(dialect))


def _addressed(link: Link, end: int, found: Iterator[Found]) -> Iterator[Piece]:
    return (Piece(place, link, end, content, time) for place, content, time in found)


def _loss(conversation: _Conversation, delivery: Delivery) -> Iterator[Piece]:
    conversation.streams[delivery.end].lose()
    if conversation.link:
        why = Unread(f"the capture lacks {delivery.lost:,} bytes")
        yield Piece(delivery.segment.packet, conversation.link, delivery.end, why, delivery.segment.time)


def _closing(conversation: _Conversation, delivery: Delivery) -> Iterator[Piece]:
    if conversation.link:
        for end, direction in enumerate(delivery.connection.directions):
            yield from _addressed(
                conversation.link, end, conversation.streams[end].finish(direction.finished)
            )
        yield Piece(delivery.segment.packet, conversation.link, None, Mark.CLOSED, delivery.segment.time)
