"""Finds the messages in a text, whatever surrounds them, and everything that only looks like one."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from heapq import merge
from itertools import accumulate, chain, repeat
from typing import NamedTuple

from mxcert.logs import blobs, fixlog, framedlog
from mxcert.logs.fixlog import SOH
from mxcert.logs.pieces import MAX_WRITTEN, Content, Sighting, Unread, written
from mxcert.logs.plainlog import sound_run
from mxcert.logs.times import DIGITS_ALIKE, Clock, has_time, shape
from mxcert.protocols.fix.framer import MAX_FRAME, checksum, fault

MAX_DEPTH = 8  # of base64 and the like, one inside another
MAX_RATIO = 100  # of what they unpack to
_NEARBY = 1024  # how far from a message its time stamp may be
_MAX_SHAPES = 1024

PLAIN = re.compile(rb"8=FIXT?\.\d\.\d([^=]{1,24}?)9=(\d{1,5})\1(?=35=)")
_KEY = re.compile(rb'[\w.@-]+\\*"\s*:\s*\[?\s*\\*"(?=[^"]*\Z)')

Span = tuple[int, int, str, Content, float | None]  # start, stop, protocol, content and any time of its own
Found = tuple[int, str, Content, float | None]  # place, protocol, content and time


class _Finder(NamedTuple):
    starts: Callable[[bytes, int, int], Iterator[int]]
    read: Callable[[bytes, int, int, bool], Sighting]
    hinted: Callable[[bytes], object]  # asked first, of a text's shape, and far quicker


class TextLog:
    def __init__(
        self, newline: bytes, depth: int = 0, room: list[int] | None = None, timed: bool = True
    ) -> None:
        """With no newline given, a message's place is its byte offset and not its line."""
        self._newline, self._depth, self._timed = newline, depth, timed
        self._room = room or [0]  # what may still be unpacked, shared by all the texts inside one blob
        self._finders = (
            _Finder(fixlog.starts, fixlog.read, fixlog.may_hold),
            _Finder(fixlog.fragments, fixlog.read_fragment, fixlog.may_hold_fragment),
            _Finder(framedlog.starts, framedlog.read, framedlog.may_hold),
            _Finder(blobs.starts, self._read_blob, blobs.may_hold),
        )
        self._idle: set[bytes] = set()  # shapes of text that can hold no message
        self._clock: Clock | None = None
        self._time_follows = self._time_on_line = self._is_json = False
        self._tries = 50  # messages with no stamp, before the log is taken to have none
        self._keys: list[bytes] = []

    def read(self, chunks: Iterator[bytes]) -> Iterator[Found]:
        newline, text = self._newline, b""
        place, kept = 1 if newline else 0, 0
        position = counted = after = 0  # searched to, counted to, and the end of the last message
        last: Content | None = None
        first, last_place, last_lead, time = True, 0, b"", None
        for chunk in chain(chunks, [None]):
            text += chunk or b""
            if chunk is not None and 8 * _NEARBY < kept > len(text) // 3:  # or a long wait would be quadratic
                continue
            self._is_json |= first and text.lstrip()[:1] in (b"[", b"{")
            frames, gaps = self._run(text[position:], last)
            if frames:
                place += text.count(newline, counted, position)
                places = [*accumulate(map(bytes.count, gaps[:-1], repeat(newline)), initial=place)]
                yield from zip(places[1:], repeat("fix"), frames, repeat(None))
                position = counted = after = len(text) - len(gaps[-1])
                first, last, last_lead, self._keys = False, frames[-1], gaps[-2], []
                place = last_place = places[-1]
            if frames and chunk is not None and len(gaps[-1]) < _NEARBY:
                spans: list[Span] = []
            else:
                spans, position = self._spans(text, position, chunk is None)
            if spans and chunk is not None and self._awaits_time(text, spans[-1]):
                position = spans[-1][0]
                spans = [span for span in spans if span[0] < position]
            for index, (start, stop, protocol, content, own_time) in enumerate(spans):
                place += text.count(newline, counted, start) if newline else start - counted
                lead, counted = text[after if after > start - _NEARBY else start - _NEARBY : start], start
                after = stop
                if first and _opens_midway(text, start, content) and not self._depth:
                    content = Unread("it starts in the middle of a message", midway=False)
                if content == last and lead and self._is_copy(last_lead, lead, place == last_place):
                    continue
                if self._time_on_line and not self._time_follows:
                    assert self._clock
                    found = self._clock.read(lead[lead.rfind(newline) + 1 :], written(content))
                    time = time if found is None and place == last_place else found
                elif newline and self._timed and self._tries:
                    time = self._time(
                        lead, text[stop : _next_start(spans, index)][:_NEARBY], written(content)
                    )
                if content != last:
                    self._keys = []
                first, last, last_place, last_lead = False, content, place, lead
                yield place, protocol, content, own_time or time
            drop, kept = max(position - _NEARBY, 0), len(text) - position
            if drop > counted:
                place += text.count(newline, counted, drop) if newline else drop - counted
                first, counted = False, drop
            text, position, counted, after = (
                text[drop:],
                position - drop,
                counted - drop,
                max(after - drop, 0),
            )

    def _run(self, text: bytes, last: Content | None) -> tuple[list[bytes], list[bytes]]:
        """As `sound_run`, if nothing else in the text is wanted or looks like a message."""
        if self._timed or self._newline != b"\n":
            return [], []
        frames, gaps = sound_run(text)
        forms = {*map(bytes.translate, gaps[:-1], repeat(DIGITS_ALIKE))} - self._idle
        if frames[:1] == [last] or any(self._hinted(form) for form in forms):
            return [], []
        return frames, gaps

    def _hinted(self, form: bytes) -> list[_Finder]:
        finders = [each for each in self._finders if each.hinted(form)]
        if not finders and len(form) <= _NEARBY and len(self._idle) < _MAX_SHAPES:
            self._idle.add(form)
        return finders

    def _spans(self, text: bytes, position: int, ended: bool) -> tuple[list[Span], int]:
        """What is sure in the text, and where to go on from when there is more."""
        spans: list[Span] = []
        size, idle = len(text), self._idle
        while plain := PLAIN.search(text, position):
            start, separator = plain.start(), plain[1]
            if start - position > _NEARBY or shape(text[position:start]) not in idle:
                self._search(text, position, start, True, spans)
            # Most messages need no more than their separator put back.
            if separator == SOH:
                stop = plain.end() + int(plain[2]) + 7
                raw = text[start:stop]
                sound = stop <= size and raw[-8:] == b"\x0110=%b\x01" % checksum(raw[:-7])
            else:
                stop = text.find(separator + b"10=", start, start + MAX_FRAME) + len(separator) + 6
                raw = text[start:stop].replace(separator, SOH) + SOH
                sound = (
                    start < stop < size and not text[stop : stop + 1].isalnum() and not fault(raw, raw[-4:-1])
                )
                stop += len(separator) * text.startswith(separator, stop)
            if sound:
                spans.append((start, stop, "fix", raw, None))
            else:
                messages, stop, sure = fixlog.read(text, start, size, bool(self._newline))
                if not (sure or ended or size - start > MAX_WRITTEN):
                    return spans, start
                spans += [(start, stop, *each) for each in messages]
            position = stop
        return spans, self._search(text, position, size, ended, spans)

    def _search(self, text: bytes, low: int, high: int, closed: bool, spans: list[Span]) -> int:
        """Looks closely at text with no plain message in it. Unless it is closed, more may follow."""
        finders = self._hinted(shape(text[low:high]))
        places = (zip(each.starts(text, low, high), repeat(rank)) for rank, each in enumerate(finders))
        for start, rank in merge(*places):
            if start >= low:
                messages, stop, sure = finders[rank].read(text, start, high, bool(self._newline))
                if not (sure or closed or high - start > MAX_WRITTEN):
                    return max(low, start - _NEARBY)
                if messages:
                    spans += [(start, stop, *each) for each in messages]
                    low = stop
        return high if closed else max(low, high - _NEARBY)

    def _read_blob(self, text: bytes, at: int, high: int, _: bool) -> Sighting:
        blob = blobs.blob_at(text, at, high)
        stop = blob.end()
        full = len(blob[0].split()[-1]) in (64, 76)  # so it may go on in the next line
        ends_line = text[stop:high].lstrip(b"=").startswith((b"\n", b"\r\n"))
        sure = stop + 80 < high if full else stop + 8 < high or ends_line
        data = blobs.decoded(blob)
        if not self._depth:
            self._room = [MAX_RATIO * (stop - at)]
        if isinstance(data, bytes) and (inner := blobs.inflated(data, self._room[0])) is not None:
            data = inner
            self._room[0] -= len(inner) if isinstance(inner, bytes) else self._room[0]
        if isinstance(data, Unread):
            return Sighting([("", data, None)], stop, sure)
        if self._depth >= MAX_DEPTH:
            why = Unread(f"this text is encoded deeper than the limit of {MAX_DEPTH} levels")
            return Sighting([("", why, None)] if data.isascii() else [], stop, sure)
        log = TextLog(b"\n", self._depth + 1, self._room)
        return Sighting([(each[1], _midway(each[2]), each[3]) for each in log.read(iter([data]))], stop, sure)

    def _awaits_time(self, text: bytes, last: Span) -> bool:
        """Whether its time may be in text that has yet to come."""
        start, stop = last[:2]
        if (self._clock and not self._time_follows) or not self._newline or len(text) > stop + _NEARBY:
            return False
        if self._newline not in text[stop:]:
            return True
        line = text[text.rfind(self._newline, 0, start) + 1 : start]
        return not self._time_on_line and line[:1].isspace() and not has_time(line)

    def _time(self, lead: bytes, tail: bytes, frame: bytes) -> float | None:
        """The first stamp found shows where this log keeps them."""
        texts = {
            (False, True): lead[lead.rfind(self._newline) + 1 :],
            (True, True): tail.partition(self._newline)[0],
            (False, False): lead,
            (True, False): tail if self._is_json else b"",
        }
        if self._clock is None:
            where = next((where for where, text in texts.items() if len(text) > 7 and has_time(text)), None)
            if where is None:
                self._tries -= 1
                return None
            self._time_follows, self._time_on_line = where
            self._clock = Clock(last=not self._time_follows)
        return self._clock.read(texts[self._time_follows, self._time_on_line], frame)

    def _is_copy(self, earlier: bytes, lead: bytes, same_line: bool) -> bool:
        """Log platforms give one event under two keys, or in two columns."""
        first, second = (_KEY.search(each) for each in (earlier, lead))
        if not (first and second):
            return same_line and not self._is_json and bool(re.search(rb'[,;\t"]', lead))
        if second[0] in (first[0], *self._keys):
            self._keys = []
            return False
        self._keys.append(second[0])
        return True


def _next_start(spans: list[Span], index: int) -> int:
    stop = spans[index][1]
    later = (spans[at][0] for at in range(index + 1, len(spans)) if spans[at][0] >= stop)
    return min(next(later, stop + _NEARBY), stop + _NEARBY)


def _opens_midway(text: bytes, start: int, content: Content) -> bool:
    """Whether this is the end of a message whose start was before the file's."""
    return written(content).startswith(SOH) and not re.search(rb"[\r\n]", text[:start])


def _midway(content: Content) -> Content:
    return replace(content, midway=True) if isinstance(content, Unread) else content
