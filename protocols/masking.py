"""Hides passwords. Whatever shortens or quotes somebody's bytes must do so after this, not before."""

import json
import re
from collections.abc import Iterable

from mxcert.protocols.fix.data_fields import LENGTH_TAGS, next_field, stated_end

# SecureData, RawData, and the password fields of later versions. An engine may send any of them.
_FIX = re.compile(rb"(91|96|554|925|1402|1404)=")
# Loose on purpose: a broken message may have anything between its fields.
_BEFORE_A_TAG = re.compile(rb"(?:\A|[^0-9]|\\x01|\\001|\\u0001)0*\Z")
_FIX_TRAILER = re.compile(rb"\x0110=[0-9]{0,3}\x01?\Z|\Z")
_HIDDEN_ALREADY = re.compile(rb"\*+(?:\x01|\Z)")
_STAMP = re.compile(rb"((?<![0-9])0*9001(?:\.[0-9]+)?=)([^\x03\x1e]*)")
_SAIL_LOGON = re.compile(rb"\A(.{0,8}?TC[A-Z][0-9])(.*)", re.DOTALL)
# What is left of a field whose tag was cut off. The start of a TLS handshake is not that.
_HEADLESS = re.compile(rb"\A(?![0-9]+=|\x16\x03)()([^\x01-\x03\x1c-\x1e]+)(?=[\x01\x03\x1c-\x1e])")


def masked_fix(data: bytes) -> bytes:
    position = 0
    while found := _FIX.search(data, position):
        tag, start = int(found[1]), found.end()
        position = start
        if not _BEFORE_A_TAG.search(data[max(found.start() - 8, 0) : found.start()]):
            continue
        end = stated_end(data, tag, start)
        if end is None and tag in LENGTH_TAGS and not _HIDDEN_ALREADY.match(data, start):
            trailer = _FIX_TRAILER.search(
                data, start
            )  # with no true length, any of the rest may be its value
            end = trailer.start() if trailer else None
        position = min(end or next_field(data, start), len(data))
        data = data[:start] + b"*" * (position - start) + data[position:]
    return data


def masked_fields(data: bytes) -> bytes:
    """Text that may quote a FIX or STAMP logon."""
    return _STAMP.sub(_starred, masked_fix(data))


def masked_logon(data: bytes) -> bytes:
    """Bytes that are no message of their own protocol may be a logon of another."""
    return _SAIL_LOGON.sub(_starred, masked_fields(data))


def masked_junk(data: bytes) -> bytes:
    """Where fields go by tag, junk may also be the end of a logon that was cut in its password."""
    return _HEADLESS.sub(_starred, masked_logon(data))


def excerpt(junk: bytes, size: int) -> str:
    return repr(masked_junk(junk)[:size])[1:]


def quoted(value: str, size: int) -> str:
    """A field's value. With a separator missing, it runs on into the fields after it."""
    return masked_fields(value.encode("latin-1", "replace"))[:size].decode("latin-1")


def _starred(found: re.Match[bytes]) -> bytes:
    return found[1] + b"*" * len(found[2])


class Passwords:
    """Those that the sessions have, in each spelling that a program might print."""

    def __init__(self, passwords: Iterable[str | None] = ()) -> None:
        self._spellings: set[str] = set()
        self.add(passwords)

    def add(self, passwords: Iterable[str | None]) -> None:
        for each in filter(None, passwords):
            self._spellings |= {each, json.dumps(each)[1:-1], repr(each)[1:-1]}

    def hide(self, text: str) -> str:
        for spelling in sorted(self._spellings, key=len, reverse=True):
            text = text.replace(spelling, "********")
        return text

    def hide_in_output(self, output: bytes) -> bytes:
        """What a program has printed, which may also quote its own logons."""
        text = self.hide(output.decode("utf-8", "surrogateescape"))
        lines = text.encode("utf-8", "surrogateescape").split(b"\n")
        return b"\n".join(map(masked_fields, lines))
