"""A STAMP dialect: its codec, and its messages described for people."""

import re
from collections.abc import Callable
from dataclasses import replace

from mxcert.inputs.datafile import Data
from mxcert.protocols import french
from mxcert.protocols.masking import masked_junk
from mxcert.protocols.stamp import feed, syntax
from mxcert.protocols.stamp.codec import SESSION, Codec
from mxcert.protocols.stamp.dictionary import Dictionary
from mxcert.protocols.stamp.framer import HEADER, Packet, Piece, StampFramer, unpack
from mxcert.protocols.stamp.monitor import FeedMonitor, OrderEntryMonitor
from mxcert.protocols.wire import Described, Dialect, Field, Monitor
from mxcert.wording.phrasebook import Language

# The fields of a one-line summary, in order. A flag shows only when it is set.
_SUMMARY = (
    ("Retrans", "sent again"),
    ("UserOrderId", "{}"),
    ("ConfirmationType", "{}:"),
    ("TradeCorrection", "corrected"),
    ("BusinessAction", "{}"),
    ("MarketSide", "{}"),
    ("Volume", "{}"),
    ("TotalVolume", "of {}"),
    ("Symbol", "{}"),
    ("Price", "at {}"),
    ("PublicPrice", "at {}"),
    ("OrderDuration", "({})"),
    ("Undisplayed", "dark"),
    ("PegType", "peg {}"),
    ("MOC", "on close"),
    ("RemainingVolume", "leaving {}"),
    ("LastSale", "last sale {}"),
    ("StockState", "{}"),
    ("AcceptUndisplayed", "accepts dark orders"),
    ("ImbalanceSide", "side {}"),
    ("ImbalanceVolume", "{}"),
    ("ImbalanceReferencePrice", "midpoint {}"),
    ("PairedVolume", "paired {}"),
    ("MarketState", "{}"),
    ("ProbeId", "{}"),
    ("LastSequenceReceived", "has #{}"),
    ("LastSequenceSent", "sent #{}"),
    ("MessageText", '"{}"'),
)
# The feed's fixed-width records: title, then each field's name and width.
_RANGE = (("First", 9), ("Last", 9))
_REPLY = (*_RANGE, ("Status", 8), ("Text", 99), ("Request", 22))
_RECORDS = {
    feed.REQUEST: ("Retransmission request", _RANGE),
    feed.ACCEPTED: ("Retransmission accepted", _REPLY),
    feed.REFUSED: ("Retransmission refused", _REPLY),
    b"HDR  ": ("Retransmission begins", _RANGE),
    b"TLR  ": ("Retransmission ends", (("Requested", 9), ("Sent", 9), ("Text", 100))),
}


class StampDialect(Dialect):
    def __init__(self, kind: str, data: Data) -> None:
        super().__init__(kind, data)
        self.dictionary = Dictionary.model_validate(data)
        self.codec = Codec(self.dictionary)
        secret = "|".join(str(spec.tag) for spec in self.dictionary.fields.values() if spec.secret)
        # Loose on purpose: a broken message must not give its password away either.
        self._secret = re.compile(
            rf"((?<![0-9])0*(?:{secret or '(?!)'})(?:\.[0-9]+)?=)([^\x03\x1e]*)".encode()
        )

    def framer(self) -> StampFramer:
        if self.dictionary.transport.broadcast:
            return StampFramer(unframed=feed.UNFRAMED)
        return StampFramer(SESSION)

    def monitor(self) -> Monitor:
        return FeedMonitor() if self.dictionary.transport.broadcast else OrderEntryMonitor(self.codec)

    def sender(self, frame: bytes) -> str:
        """Which side writes such a frame: "client", "exchange", or nothing if either may."""
        if self.dictionary.transport.broadcast:
            return "client" if frame.startswith(feed.REQUEST) else "exchange"
        packet = unpack(frame)
        spec = self.dictionary.messages.get(self.codec.parse(packet.content).name) if packet else None
        return spec.sender if spec and spec.sender != "both" else ""

    def mask(self, frame: bytes) -> bytes:
        frame = self._secret.sub(lambda found: found[1] + re.sub(rb"[^\x1c\x1d]", b"*", found[2]), frame)
        packet = unpack(frame)
        if packet is None:
            return frame if frame.startswith((*_RECORDS,)) else masked_junk(frame)
        if packet.piece is Piece.WHOLE or self.dictionary.transport.broadcast:
            return frame
        return frame[: HEADER + 1] + masked_junk(frame[HEADER + 1 :])

    def describe(self, frame: bytes, lang: Language = "en") -> Described:
        described = self._describe(self.mask(frame), lang)
        return replace(described, name=french.title(described.name)) if lang == "fr" else described

    def _describe(self, frame: bytes, lang: Language) -> Described:
        own = french.forms_in(lang)
        packet = unpack(frame) or Packet(None, "", "", frame)
        content = packet.content
        number = "" if packet.number is None else own("#{}").format(packet.number)
        if packet.heartbeat:
            text = Field("", "Text", content.decode("latin-1").strip())
            return Described("V", "Heartbeat", own("sent #{}").format(feed.last_sent(content)), (text,), True)
        if packet.piece is not Piece.WHOLE:
            piece, size = own(f"{packet.piece.name.lower()} piece,"), own("{} bytes").format(len(content))
            text = Field("", "Text", content.decode("latin-1"))
            return Described("", "Part of a message", f"{number} {piece} {size}", (text,))
        for opening, (title, layout) in _RECORDS.items():
            if content.startswith(opening):
                return _record(content, opening, title, layout, own)
        fields = tuple(self._field(tag, value) for tag, value in syntax.loose_fields(content))
        said = {field.name: field.meaning or field.value for field in reversed(fields)}
        forms = [(name, form) for name, form in _SUMMARY if said.get(name, "N") not in ("N", "")]
        if lang == "en":
            words = [form.format(said[name]) for name, form in forms]
        else:
            fields = french.fields(fields)
            words = french.pieces(forms, fields)
        stated = said.get("BusinessClass", "")
        spec = self.dictionary.messages.get(self.codec.message_names.get(stated, ""))
        summary = " ".join([number, *words]).strip()
        if spec is None:
            return Described(stated, "Unknown message", summary, fields, readable=False)
        return Described(stated, spec.title, summary, fields, spec.administrative)

    def _field(self, tag: str, value: str) -> Field:
        key = syntax.read_key(tag)
        name = self.codec.field_names.get(key.tag, "") if key else ""
        return Field(tag, name, value, self.codec.words.get(name, {}).get(value, "").replace("_", " "))


def _record(
    content: bytes, opening: bytes, title: str, layout: tuple[tuple[str, int], ...], own: Callable[[str], str]
) -> Described:
    fields, start = [], len(opening)
    for name, width in layout:
        fields.append(Field("", name, content[start : start + width].decode("latin-1").strip()))
        start += width
    summary = ", ".join(
        own(f"{field.name.lower()} {{}}").format(field.value.lstrip("0") or 0) for field in fields[:2]
    )
    return Described(opening.decode().strip(), title, summary, tuple(fields), True)


def build(kind: str, data: Data) -> StampDialect:
    return StampDialect(kind, data)
