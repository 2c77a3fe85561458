"""Text as people save it: any byte-order mark, UTF-8 or Windows-1252, any line ending."""

import codecs
import errno
import os
import re
from collections.abc import Iterable
from difflib import get_close_matches
from pathlib import Path

# UTF-32 first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Accents and curly quotes in UTF-8, which no real Windows-1252 text holds.
_PLAINLY_UTF8 = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]")


class InputError(Exception):
    """Something that the user gave us is wrong. The message names the file, place and cause."""


def did_you_mean(typed: str, choices: Iterable[str]) -> str:
    """The end of an error message, or nothing if no choice is close."""
    return "".join(f"; did you mean {each}?" for each in get_close_matches(typed, choices, 1))


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a file's first bytes give away, if they do."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    sample = start[:64]
    if len(sample) >= 4 and all(sample[0::2]) and not any(sample[1::2]):
        return "utf-16-le"
    if len(sample) >= 4 and all(sample[1::2]) and not any(sample[0::2]):
        return "utf-16-be"
    return None


def decode_text(data: bytes, name: str) -> str:
    encoding = marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            raise InputError(f"{name}: byte {error.start} is not valid {encoding}") from None
        if _PLAINLY_UTF8.search(data):
            line = data.count(b"\n", 0, error.start) + 1
            cause = f"byte {data[error.start]:02X} is not UTF-8, though other text in the file is; retype it"
            raise InputError(f"{name}, line {line}: {cause}") from None
        try:
            text = data.decode("cp1252")
        except UnicodeDecodeError as second:
            raise InputError(f"{name}: byte {second.start} is not text; save the file as UTF-8") from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


def unreadable(path: Path | str, error: OSError) -> InputError:
    # Windows answers "Permission denied" for a folder.
    return InputError(f"{path}: {os.strerror(errno.EISDIR) if os.path.isdir(path) else error.strerror}")


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise unreadable(path, error) from None
    if len(data) > limit:
        raise InputError(f"{path}: larger than the limit of {limit:,} bytes")
    return data


def read_text(path: Path, limit: int = 16 << 20) -> str:
    return decode_text(read_bytes(path, limit), str(path))


def write_text(path: Path, text: str) -> None:
    """The same bytes on every system: UTF-8, and no carriage returns added."""
    path.write_text(text, "utf-8", newline="\n")


def printable(text: str) -> str:
    """The text with control and invisible characters escaped, so that it cannot steer a terminal."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)
