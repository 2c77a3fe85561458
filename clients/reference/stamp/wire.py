"""Turns the bytes of a STAMP connection into packets, and packets into messages."""

import json
from functools import lru_cache

from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.session import Session, SessionHost
from mxcert.protocols.dialects import dialect_data
from mxcert.protocols.stamp.codec import Fields, Message
from mxcert.protocols.stamp.dialect import StampDialect
from mxcert.protocols.stamp.framer import Packet, unpack
from mxcert.protocols.wire import Garbled


@lru_cache(maxsize=8)
def _dialect(kind: str, overlays: str) -> StampDialect:
    return StampDialect(kind, dialect_data(kind, json.loads(overlays)))


class StampWire(Session):
    def __init__(self, client: SessionHost, details: Json) -> None:
        super().__init__(client, details)
        self.dialect = _dialect(self.kind, json.dumps(client.dialect_overlays))
        self.codec = self.dialect.codec
        self.framer = self.dialect.framer()

    def on_packet(self, packet: Packet) -> None:
        raise NotImplementedError

    def hang_up(self) -> None:
        super().hang_up()
        self.framer = self.dialect.framer()

    def frames(self, data: bytes) -> list[bytes | Garbled]:
        return self.framer.feed(data)

    def received(self, data: bytes) -> None:
        socket = self.socket
        for frame in self.frames(data):
            # A broken frame is skipped, and comes back as a gap in the numbers.
            if self.socket is socket and isinstance(frame, bytes) and (packet := unpack(frame)):
                self.on_packet(packet)

    def parse(self, content: bytes) -> Message:
        return self.codec.parse(content)

    def word(self, fields: Fields, name: str) -> str | None:
        """What a coded field means, in the contract's words."""
        return self.codec.words[name].get(fields[name]) if name in fields else None
