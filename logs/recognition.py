"""Tells the protocol from a stream's bytes, and the dialect and the sender from a frame's."""

import re
from functools import cached_property
from typing import cast

from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.fix.dialect import FixDialect
from mxcert.protocols.sail.dialect import SailDialect
from mxcert.protocols.stamp.dialect import StampDialect
from mxcert.protocols.stamp.feed import UNFRAMED
from mxcert.protocols.stamp.framer import unpack
from mxcert.protocols.wire import EXTRA_BYTES, Dialect

# Where the traffic cannot tell two kinds apart, the first is taken.
KINDS = {
    "fix": ("mx-fix", "tsx-fix"),
    "sail": ("mx-sail", "mx-dropcopy"),
    "stamp": ("tsx-stamp", "mx-stamp", "tsx-feed"),
}
_OPENINGS = {
    "fix": re.compile(rb"8=FIX[T.0-9]{0,8}\x01"),
    # Either byte order, so that a client's big-endian length is diagnosed and not passed over.
    "sail": re.compile(rb"(?s)(?:..\0\0|\0\0..)(?:T[A-Z][ -~]{12}|[A-Z]{2}[0-9]{6}[ -~]{6})"),
    "stamp": re.compile(rb"\x02[0-9]{4}(?:[0-9]{9}| {9})[ -~]{3}[01 ][0-3]|SEQN[0-9]{18}"),
}
_FIX_TYPE = re.compile(rb"\x0135=([^\x01]*)")
_LOGON_TYPES = {"fix": "A", "sail": "TC", "stamp": "SignOn"}


class Recogniser:
    def __init__(self, setup: Setup, kind: str | None = None) -> None:
        """With a kind given, only traffic in its protocol is read, and all of it as that kind."""
        self._setup = setup
        self.kinds: dict[str, tuple[str, ...]] = (
            {protocol: (kind,) for protocol, kinds in KINDS.items() if kind in kinds} if kind else dict(KINDS)
        )
        self.openings = {protocol: _OPENINGS[protocol] for protocol in self.kinds}

    def candidates(self, protocol: str) -> list[Dialect]:
        return [self._setup.dialect(kind) for kind in self.kinds[protocol]]

    def first_opening(self, data: bytes) -> tuple[int, str] | None:
        found = ((pattern.search(data), protocol) for protocol, pattern in self.openings.items())
        return min(((match.start(), protocol) for match, protocol in found if match), default=None)

    def framing(self, data: bytes) -> Dialect | None:
        """A dialect whose framer can read a stream that holds these bytes."""
        opening = self.first_opening(data)
        if opening is None:
            return None
        start, protocol = opening
        return self._stamp_dialect(data[start:]) if protocol == "stamp" else self.candidates(protocol)[0]

    def _stamp_dialect(self, frame: bytes) -> Dialect:
        """The feed's framer and senders differ from order entry's."""
        candidates = self.candidates("stamp")
        packet, feed = unpack(frame), candidates[-1]
        services = [cast(StampDialect, each).dictionary.transport.service for each in candidates]
        if packet and packet.service not in services:  # the real feeds have many
            return min(candidates, key=lambda each: misfit(each, frame))
        broadcast = packet and packet.service == services[-1]
        return feed if broadcast or frame.startswith(tuple(UNFRAMED)) else candidates[0]

    @cached_property
    def _fix_senders(self) -> dict[bytes, str]:
        dictionaries = (cast(FixDialect, dialect).dictionary for dialect in self.candidates("fix"))
        specs = (spec for dictionary in dictionaries for spec in dictionary.messages.values())
        return {spec.type.encode(): spec.sender for spec in specs if spec.sender != "both"}

    def sender(self, protocol: str, frame: bytes) -> str:
        """`client`, `exchange`, or nothing where either might have sent it."""
        if protocol == "fix":
            stated = _FIX_TYPE.search(frame)
            return self._fix_senders.get(stated[1], "") if stated else ""
        dialects = [self._stamp_dialect(frame)] if protocol == "stamp" else self.candidates(protocol)
        senders = (cast(SailDialect | StampDialect, dialect).sender(frame) for dialect in dialects)
        return next(filter(None, senders), "")


def misfit(dialect: Dialect, frame: bytes) -> int:
    """How much of a frame makes no sense in a dialect."""
    described = dialect.describe(frame)
    count = sum(field.name in ("", EXTRA_BYTES) for field in described.fields)
    count += not described.readable
    if isinstance(dialect, StampDialect):
        transport = dialect.dictionary.transport
        if packet := unpack(frame):
            count += (packet.service != transport.service) + (packet.exchange != transport.exchange)
        elif frame.startswith(tuple(UNFRAMED)):
            count += not transport.broadcast
    return count


def logon_user(dialect: Dialect, frame: bytes) -> str | None:
    """Who is logging on, if this is a logon."""
    logon = _LOGON_TYPES[dialect.protocol]
    if {"fix": b"\x0135=A\x01", "sail": b"TC", "stamp": b"=SignOn"}[dialect.protocol] not in frame:
        return None
    described = dialect.describe(frame)
    users = (field.value for field in described.fields if field.name in ("SenderCompID", "user_id", "UserId"))
    return next(users, "") if described.type == logon else None
