"""Hides passwords, even where a faulty client has put them in the wrong place."""

from mxcert.protocols.masking import masked_logon
from mxcert.protocols.sail.codec import Codec
from mxcert.protocols.sail.framing import body_of, framed
from mxcert.protocols.sail.layout import Malformed

_KEPT = 4  # of a logon that cannot be read: its type and version


def masked(codec: Codec, frame: bytes) -> bytes:
    body = body_of(frame)
    if framed(body) != frame:
        return frame[:4] + _masked_stream(codec, masked_logon(frame)[4:])
    code = body[:2].decode("latin-1")
    if code == "TC" and _readable(codec, frame):
        return framed(_starred(body, codec.types["TC"].layout.span("password")))
    if code == "TE":
        if not _readable(codec, frame):
            return framed(_masked_stream(codec, body))
        echo = codec.types["TE"].layout.span("message_start")
        text = body[echo].rstrip()
        return framed(body[: echo.start] + masked_start(codec, text) + body[echo.start + len(text) :])
    return framed(masked_start(codec, body))


def masked_start(codec: Codec, body: bytes) -> bytes:
    """A body, or its first bytes, where it is or might be a logon."""
    code = body[:2].decode("latin-1")
    return body if code != "TC" and code in codec.types else _starred(body, slice(_KEPT, None))


def _masked_stream(codec: Codec, data: bytes) -> bytes:
    """Garbled bytes may hold several frames, so hide all that follows anything like a logon."""
    logon = data.find(b"TC")
    if logon >= 0:
        data = _starred(data, slice(logon + _KEPT, None))
    return masked_start(codec, data)


def _starred(data: bytes, span: slice) -> bytes:
    hidden = bytearray(data)
    hidden[span] = b"*" * len(hidden[span])
    return bytes(hidden)


def _readable(codec: Codec, frame: bytes) -> bool:
    try:
        codec.decode(frame)
    except Malformed:
        return False
    return True
