"""Works out what kind of file this is, and reads it as pieces."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from mxcert.inputs.textfile import InputError
from mxcert.logs.capture import Packets, is_capture, read_packets, read_segments
from mxcert.logs.hexdump import TCPDUMP, read_hex, read_tcpdump
from mxcert.logs.pieces import Content, Link, Mark, Piece, Unread, written
from mxcert.logs.recognition import Recogniser
from mxcert.logs.source import as_utf8, from_quoted_printable, peek
from mxcert.logs.streams import OVERLAP, Found, Stream
from mxcert.logs.tcp import Connection, Delivery, Reassembler
from mxcert.logs.textlog import PLAIN, TextLog
from mxcert.protocols.wire import Dialect, Garbled

MAX_SAMPLE = 1 << 20
MAX_SESSIONS = 10_000

_SENDER = re.compile(rb"\x0149=([^\x01]{0,100})\x01")
_TARGET = re.compile(rb"\x0156=([^\x01]{0,100})\x01")
_SOURCE_ADDRESS = re.compile(rb"\x1e54=(\w{1,16})")  # STAMP's
# Frames that a logger has put on lines, each after its own words.
_PREFIX = re.compile(rb"(?=\s*\S)[^\x00-\x08\x0e-\x1f]+")
_LINE = re.compile(rb"\x03[ -~]{0,300}\r?\n")
_QUOTED_PRINTABLE = re.compile(rb"8=3DFIXT?\.")
_HEX_ROW = re.compile(rb"(?i)38 ?3d ?46 ?49")  # a wide dump shows the message beside its bytes


def comp_ids(frame: bytes) -> tuple[bytes, bytes] | None:
    sender, target = _SENDER.search(frame), _TARGET.search(frame)
    return (sender[1], target[1]) if sender and target else None


@dataclass(slots=True)
class _Conversation:
    streams: tuple[Stream, Stream]
    link: Link | None = None


class Reader:
    def __init__(
        self, chunks: Iterator[bytes], name: str, recogniser: Recogniser, timed: bool = True
    ) -> None:
        """Unless it is `timed`, a text log's own times are not read, which is quicker."""
        self.name = name
        self._timed = timed
        self.sample = b""  # the start of the file
        self._recogniser = recogniser
        self._pairs: dict[tuple[bytes, bytes] | None, tuple[Link, int | None]] = {}
        self._lately: list[tuple[bytes, bytes, Link, int | None]] = []  # the last two senders in FIX
        self._misfits: dict[str, Counter[str]] = {}
        self._links: dict[str, Link] = {}
        self._senders: dict[tuple[int, bytes], set[int]] = {}
        self.unit, self.pieces = self._choose(as_utf8(chunks))

    def _choose(self, chunks: Iterator[bytes]) -> tuple[str, Iterator[Piece]]:
        sample, wanted = b"", 1
        while wanted <= MAX_SAMPLE:
            sample, chunks = peek(chunks, wanted)
            self.sample = sample
            if is_capture(sample):
                return "packet", self._capture(read_packets(chunks))
            if TCPDUMP.search(sample, 0, 4096):
                return "packet", self._capture(read_tcpdump(chunks, self.name))
            ended = len(sample) < wanted or 2 * len(sample) > MAX_SAMPLE
            if _QUOTED_PRINTABLE.search(sample) and not PLAIN.search(sample):
                return "line", self._text(from_quoted_printable(chunks), b"\n")
            text = PLAIN.search(sample) if "fix" in self._recogniser.kinds else None
            opening = self._recogniser.first_opening(sample)
            if opening and opening[1] != "fix" and not (text and text.start() < opening[0]):
                if not _PREFIX.fullmatch(sample, 0, opening[0]) or (ended and not _LINE.search(sample)):
                    return "byte", self._unaddressed((None, 0, chunk) for chunk in chunks)
                if _LINE.search(sample):
                    break
            elif (text and not _HEX_ROW.search(sample, 0, text.start())) or opening:
                break
            elif self._is_hex(sample):
                return "line", self._unaddressed(read_hex(chunks, self.name))
            if ended or text:
                break
            wanted = 2 * len(sample)
        newline = b"\r" if b"\r" in sample[:-1] and b"\n" not in sample else b"\n"
        if newline not in sample and b"\x018=FIX" in sample:
            return "byte", self._text(chunks, b"")
        return "line", self._text(chunks, newline)

    def _is_hex(self, sample: bytes) -> bool:
        sides = bytearray(), bytearray()
        with suppress(InputError):  # the sample may stop in the middle of a line
            for _, side, data in read_hex(iter([sample]), self.name):
                sides[side].extend(data)
                if len(sides[side]) > MAX_SAMPLE:
                    break
        return any(self._recogniser.first_opening(bytes(side)) for side in sides)

    def _fix_party(self, content: Content) -> tuple[Link, int | None]:
        pair = comp_ids(written(content))
        if pair not in self._pairs:
            if len(self._pairs) >= 2 * MAX_SESSIONS:
                raise InputError(f"{self.name}: more than the limit of {MAX_SESSIONS:,} pairs of CompIDs")
            if pair is None:
                self._pairs[None] = Link("fix", ("?", "?")), None
            else:
                link = Link("fix", (pair[0].decode("latin-1"), pair[1].decode("latin-1")))
                self._pairs[pair[1], pair[0]] = link, 1
                self._pairs[pair] = link, 0
        if pair and type(content) is bytes:
            sender, target = b"\x0149=%b\x01" % pair[0], b"\x0156=%b\x01" % pair[1]
            start, stop = sorted((content.find(sender), content.find(target)))
            # An engine that writes the two side by side always does, so one search is enough.
            both = content[start : content.index(b"\x01", stop + 1) + 1]
            marks = (both, b"") if len(both) < len(sender + target) else (sender, target)
            self._lately[:] = [(*marks, *self._pairs[pair]), *self._lately[:1]]
        return self._pairs[pair]

    def _text(self, chunks: Iterator[bytes], newline: bytes) -> Iterator[Piece]:
        kinds, lately, new = self._recogniser.kinds, self._lately, tuple.__new__
        link: Link | None = None
        for place, protocol, content, time in TextLog(newline, timed=self._timed).read(chunks):
            if protocol and protocol not in kinds:
                continue
            if type(content) is bytes and protocol == "fix":
                for one, other, link, end in lately:  # noqa: B007
                    if content.find(one) > 0 and (not other or content.find(other) > 0):
                        break
                else:
                    link, end = self._fix_party(content)
                yield new(Piece, (place, link, end, content, time))  # twice as quick as Piece()
            elif isinstance(content, Unread) and not comp_ids(content.part):
                # Most likely it belongs with the message before, whose numbers then have a hole.
                link = link if link and protocol in ("", link.protocol) else self._nobody(protocol)
                yield Piece(place, link, None, content, time)
            elif protocol == "fix":
                link, end = self._fix_party(content)
                yield Piece(place, link, end, content, time)
            else:
                for frame in self._framed(protocol, written(content)):
                    piece = self._by_type(protocol, 0, place, frame)
                    link = piece.link
                    yield piece._replace(time=time)

    def _nobody(self, protocol: str) -> Link:
        protocol = protocol or next(iter(self._recogniser.kinds))
        if protocol == "fix":
            return self._fix_party(b"")[0]
        if protocol not in self._links:
            self._links[protocol] = Link(protocol, ("client", "exchange"), client=0)
        return self._links[protocol]

    def _framed(self, protocol: str, raw: bytes) -> list[bytes | Garbled]:
        framer = (self._recogniser.framing(raw) or self._recogniser.candidates(protocol)[0]).framer()
        frames = framer.feed(raw)[:1]
        return frames or list(filter(None, [framer.finish()]))

    def _by_type(self, protocol: str, side: int, place: int, content: Content) -> Piece:
        """Only a message's type tells who sent it; failing that, those from its address, if they agree."""
        if protocol == "fix":
            return Piece(place, *self._fix_party(content), content)
        link = self._nobody(protocol)
        piece = Piece(place, link, None, content)
        address = _SOURCE_ADDRESS.search(piece.raw)
        if len(self._senders) > MAX_SESSIONS:
            self._senders.clear()
        usual = self._senders.setdefault((side, address[1] if address else b""), set())
        if piece.raw and (sender := self._recogniser.sender(protocol, piece.raw)):
            usual.add(link.ends.index(sender))
            return piece._replace(end=link.ends.index(sender))
        return piece._replace(end=min(usual)) if len(usual) == 1 else piece

    def _unaddressed(self, rows: Iterator[tuple[int | None, int, bytes]]) -> Iterator[Piece]:
        streams = Stream(self._recogniser, False), Stream(self._recogniser, False)

        def pieces(side: int, found: Iterator[Found]) -> Iterator[Piece]:
            for place, content, _ in found:
                dialect = streams[side].dialect
                assert dialect
                if not (isinstance(content, Garbled) and content.raw.isspace()):
                    yield self._by_type(dialect.protocol, side, place, content)

        for place, side, data in rows:
            stream = streams[side]
            yield from pieces(side, stream.feed(data, place))
            if stream.dialect is None and (dialect := self._framing(stream, data)):
                yield from pieces(side, stream.speaks(dialect))
        for side, stream in enumerate(streams):
            yield from pieces(side, stream.finish(by_sender=False))

    def _framing(self, stream: Stream, data: bytes) -> Dialect | None:
        return self._recogniser.framing(stream.held[-len(data) - OVERLAP :])

    def _capture(self, packets: Packets) -> Iterator[Piece]:
        conversations: dict[Connection, _Conversation] = {}
        first = count = 0

        def passed_over(packet: int, data: bytes) -> None:
            nonlocal first, count
            if (opening := self._recogniser.first_opening(data)) and opening[1] != "sail":  # chance has those
                first, count = first or packet, count + 1

        for delivery in Reassembler().deliveries(read_segments(packets, self.name, passed_over)):
            connection = delivery.connection
            if connection not in conversations:
                whole = connection.caller is not None
                streams = Stream(self._recogniser, whole), Stream(self._recogniser, whole)
                conversations[connection] = _Conversation(streams)
            if delivery.data:
                yield from self._data(conversations[connection], delivery)
            elif delivery.hangs_up:
                if link := conversations[connection].link:
                    yield Piece(
                        delivery.segment.packet, link, delivery.end, Mark.HUNG_UP, delivery.segment.time
                    )
            elif delivery.lost:
                yield from _loss(conversations[connection], delivery)
            else:
                yield from _closing(conversations.pop(connection), delivery)
        if count:
            why = f"messages travel in UDP or an unknown tunnel, and are not read; packets: {count:,}"
            yield Piece(first, self._nobody(""), None, Unread(why))

    def _data(self, conversation: _Conversation, delivery: Delivery) -> Iterator[Piece]:
        segment, connection, end, data = delivery[:4]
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
