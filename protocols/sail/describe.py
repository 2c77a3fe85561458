"""A frame in words, for people who know no SAIL."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal

from mxcert.protocols import french
from mxcert.protocols.sail.codec import Codec
from mxcert.protocols.sail.fields import Slot, reader
from mxcert.protocols.sail.framing import body_of, framed
from mxcert.protocols.sail.layout import Malformed, Message, walk
from mxcert.protocols.wire import EXTRA_BYTES, Described, Field
from mxcert.wording.phrasebook import Language, Wording

_STATUSES = {
    "booked": "in the book",
    "stop": "in the book as a stop",
    "filled": "traded",
    "requested": "cancelled by the trader",
    "supervisor": "cancelled by a supervisor",
    "pending": "cancellation pending",
    "system": "eliminated by the system",
    "market_control": "eliminated by market control",
    "circuit_breaker": "eliminated by the circuit breaker",
    "disconnection": "eliminated on disconnection",
    "self_trade": "eliminated to prevent a wash trade",
}
# After the side, quantity, instrument and price, a summary gives whichever of these the message fills.
_PHRASES = {
    "protocol": "version {}",
    "user_id": "user {}",
    "stop_price": "stop {}",
    "duration": "{}",
    "status": "{}",
    "cancel_reason": "{}",
    "cancel_type": "cancel {}",
    "account_types": "accounts: {}",
    "group_state": "{}",
    "instrument_state": "{}",
    "order_id": "order {}",
    "reference_id": "order {}",
    "quote_id": "quote id {}",
    "trade_number": "trade {}",
    "original_type": "answers {}",
    "last_user_seq": "last number received {}",
    "received_user_seq": "received number {}",
    "expected_user_seq": "expected {}",
    "error_text": "{}",
}


def describe(codec: Codec, frame: bytes, lang: Language = "en") -> Described:
    """The frame must be masked already."""
    described = _describe(codec, frame, lang)
    return replace(described, name=french.title(described.name)) if lang == "fr" else described


def _describe(codec: Codec, frame: bytes, lang: Language) -> Described:
    own = french.forms_in(lang)
    whole = framed(body_of(frame)) == frame
    body = (body_of(frame) if whole else frame[4:]).decode("latin-1")
    message_type = codec.types.get(body[:2])
    if message_type is None or not whole:
        name = "Unknown message" if whole else "Garbled bytes"
        return Described(
            body[:2] if whole else "",
            name,
            own("{} bytes").format(len(frame)),
            (Field("", own("bytes"), body),),
            readable=False,
        )
    variant = message_type.variant_of(len(body))
    parts = list(walk(message_type.variants[variant].slots if variant else message_type.slots, body))
    fields = [Field("", label, text.rstrip(" "), _meaning(slot, text, lang)) for label, slot, text in parts]
    if lang == "fr":
        fields = [*french.fields(fields)]
    if extra := body[2 + sum(len(text) for _, _, text in parts) :]:
        fields.append(Field("", own(EXTRA_BYTES), extra))
    words = {each.name: each.meaning or each.value for each in fields}
    if lang == "fr" and words.get("error_text"):
        words["error_text"] = own('"{}"').format(words["error_text"])
    title, technical = message_type.title, message_type.technical
    try:
        summary = _summary(codec.decode(frame, lenient=True), words, own)
    except Malformed as error:
        found = Wording(lang)("wire.found", expected=error.expected, actual=error.actual)
        return Described(
            body[:2], title, own("unreadable: {}").format(found), tuple(fields), technical, readable=False
        )
    return Described(body[:2], title, summary, tuple(fields), technical)


def _meaning(slot: Slot, text: str, lang: Language) -> str:
    if slot.kind in ("text", "free", "filler"):
        return ""
    try:
        value = reader(slot)(text)
    except (ValueError, KeyError):
        return french.forms_in(lang)("not {}").format(Wording(lang).value(slot.expectation))
    if value is None:
        return ""
    if isinstance(value, Decimal):
        return f"{value:f}"
    if slot.name in ("status", "cancel_reason"):
        value = _STATUSES.get(value, value)
    return (", ".join(value) if slot.kind == "codes" else str(value)).replace("_", " ")


def _summary(message: Message, words: dict[str, str], own: Callable[[str], str]) -> str:
    lead = [words[name] for name in ("side", "quantity", "group", "instrument") if words.get(name)]
    if message.get("price") is not None:
        lead.append(own("at {}").format(words["price"]))
    elif message.get("price_type") == "market":
        lead.append(own("at market"))
    phrases = [" ".join(lead)] if lead else []
    if message["type"] == "GZ":
        phrases.insert(0, own("for {}").format(words["trader_id"]))
    if message["type"] == "TC" and (start := message["exchange_msg_id"]):
        phrases.append(own("replay from {}" if start.strip("0") else "replay from the start").format(start))
    phrases += [own(phrase).format(words[name]) for name, phrase in _PHRASES.items() if words.get(name)]
    phrases += [
        own(f"{name.replace('_', ' ')}: {{}}").format(len(value))
        for name, value in message.items()
        if isinstance(value, list) and name != "remarks"
    ]
    return ", ".join(phrases)
