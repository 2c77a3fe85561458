"""A stretch of an engine's own log, checked all at once, which is far quicker than a message at a time."""

import re
from operator import eq
from zlib import adler32

_MESSAGE = re.compile(rb"(8=FIX\.4\.\d\x019=(\d{1,5})\x01(35=.*\x01)10=(\d\d\d)\x01)")
# The low byte of the sum of a sound message, its own trailer included.
_SUMS = {b"%03d" % value: (value + sum(b"10=%03d\x01" % value)) & 255 for value in range(256)}
_SHORT = 512  # Adler-32 begins with the byte sum, for ASCII up to this length


def sound_run(text: bytes) -> tuple[list[bytes], list[bytes]]:
    """The messages, and the text before each and after the last. Nothing, if any needs a closer look."""
    parts = _MESSAGE.split(text)
    frames = parts[1::5]
    if not frames or [*map(int, parts[2::5])] != [*map(len, parts[3::5])] or any(map(eq, frames, frames[1:])):
        return [], []
    quick = text.isascii()
    sums = [(adler32(each, 0) if quick and len(each) <= _SHORT else sum(each)) & 255 for each in frames]
    return (frames, parts[::5]) if sums == [*map(_SUMS.get, parts[4::5])] else ([], [])
