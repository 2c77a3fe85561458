"""One entry of a wire log."""

from typing import Literal, NamedTuple

from mxcert.wording.text import Text, Value

CLIENT_LEFT = Text("line.client_left")


class WireEntry(NamedTuple):
    time: float  # seconds since the epoch
    session: str
    kind: str  # the session kind, which names its dialect
    connection: int  # counted from 1 across the exchange
    # The first two carry a frame. The rest are happenings, described by `note`.
    what: Literal["from-client", "to-client", "connected", "closed", "note"]
    raw: bytes = b""
    note: Value = ""  # on a frame: the fault applied to it, or what is wrong with it
