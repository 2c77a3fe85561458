"""How much room text takes in Arial, Helvetica or Liberation Sans, which share their widths. All is in ems."""

import math
import unicodedata
from functools import cache

from mxcert.evidence.plain import visible

# Each is the widest of its group, so that an estimate errs on the side of too much room.
_WIDTHS = (
    ("ijl'’", 0.23),
    (" \xa0\u202fftI.,:;!/\\[]|", 0.28),
    ("r()-{}`", 0.34),
    ("cksvxyzJ", 0.5),
    ('abdeghnopquL0123456789_?$#«»§*"“”', 0.56),
    ("ABEFKPSTVXYZ&+<=>^~", 0.67),
    ("wCDGHNOQRU", 0.78),
    ("mM", 0.84),
    ("W%@œŒ…", 1.02),
)
_UNKNOWN = 1.4  # another script or an emoji, in whatever font the reader has for it
BOLD = 1.12


@cache
def _letter(character: str) -> float:
    bare = unicodedata.normalize("NFD", character)[0]
    return next((width for letters, width in _WIDTHS if bare in letters), _UNKNOWN)


@cache
def width(text: str) -> float:
    return sum(map(_letter, text))


def lines(text: str, measure: float) -> int:
    """As a browser breaks them: at spaces, and within a word only if it is longer than a line."""
    count, used = 1, -width(" ")
    for word in text.split(" "):
        used += width(" ") + width(word)
        if used > measure:
            pieces = math.ceil(width(word) / (measure - _UNKNOWN))
            count, used = count + pieces, width(word) - (pieces - 1) * (measure - _UNKNOWN)
    return count


def clipped(text: str, room: float, mark: str = "…") -> str:
    """One paragraph of somebody else's text, ending with the mark if it was cut."""
    text = visible(text).replace("\n", " ")
    for index, character in enumerate(text):
        if (room := room - _letter(character)) < 0:
            return text[:index].rstrip() + mark
    return text
