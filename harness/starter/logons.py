"""Why a logon or a logoff did not go through, and what to change. The exchange's own objection is the cause."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from mxcert.harness.config.file import DEFAULT_NAME
from mxcert.mock_exchange.gateways.base import Gateway
from mxcert.protocols.traffic import WireEntry
from mxcert.wording.text import Text, Value

STAYS_UP = (
    f"if the client stays up between runs, as a gateway does, set `continuous: yes` in {DEFAULT_NAME}"
    " and give it a fixed port; if not, have `begin` make a clean client, with its numbers at 1"
)
FRAMING = "correct how the client frames its messages"
# What a logon calls each setting.
_SETTINGS = {
    "SenderCompID": "sender_comp_id",
    "TargetCompID": "target_comp_id",
    "user_id": "user_id",
    "UserId": "user_id",
}
_STRANGERS = {
    b"\x16\x03": "this is a TLS handshake, and the mock exchange speaks plain TCP: turn TLS off",
    b"GET ": "this is HTTP: point the client's trading session at this port",
}
_PASSWORD = f"use the password in `begin`, or set your own as sessions.{{name}}.password in {DEFAULT_NAME}"
_FIRST = "send the logon first, and nothing else until the exchange has answered it"
_IN_USE = "open one connection for each session, and close it before opening another"
_SESSION_ID = "leave the session id blank, or use the one in the exchange's answer to the logon (TK)"
# By the kind of the exchange's objection.
OBJECTIONS = {
    "fix.first_must_be_logon": _FIRST,
    "fix.in_use": _IN_USE,
    "fix.time_near": "write SendingTime in UTC by the wall clock, not in market time, and check the machine's clock",
    "fix.reset_starts_at_one": "number a Logon 1 when it has ResetSeqNumFlag=Y, or leave the flag out",
    "sail.wrong_version": (
        "send that version in TC or, if your specification is newer than ours, "
        f"set dialects.{{kind}}.version in {DEFAULT_NAME}"
    ),
    "sail.wrong_user": _PASSWORD,
    "sail.not_active": _SESSION_ID,
    "sail.no_such_type": "ask in TC only for types of message that the exchange sends",
    "sail.log_on_first": _FIRST,
    "sail.in_use": _IN_USE,
    "sail.logoff_user": "put in TD the user id that logged on",
    "sail.logoff_session": _SESSION_ID,
    "stamp.first_must_be_sign_on": _FIRST,
    "stamp.wrong_user": _PASSWORD,
    "stamp.interval_too_short": "send the `heartbeat` of `begin` as HeartbeatInterval",
    "stamp.received_too_high": STAYS_UP,
    "stamp.must_be_whole": FRAMING,
    "stamp.in_use": _IN_USE,
    "stamp.feed_in_use": _IN_USE,
}
# The fields by which a first logon shows a past, each with its value for a client that has none.
_COUNTS = {"MsgSeqNum": "1", "exchange_msg_id": "", "LastSequenceReceived": ""}


class Cause(NamedTuple):
    expected: Value
    actual: Value
    mend: str


def mend_for(objection: Value, gateway: Gateway[Any]) -> str:
    mends = (OBJECTIONS[kind] for kind in _kinds(objection) if kind in OBJECTIONS)
    return next(mends, "").format(name=gateway.name, kind=gateway.details.kind)


def wrong_protocol(first: WireEntry, gateway: Gateway[Any]) -> str:
    """The mend, if the first bytes are those of something else."""
    if first.raw.startswith(b"8=FIX") and gateway.dialect.protocol != "fix":
        return f"this is FIX, and {gateway.name} is not: point the client at the right port, or mend `hello`"
    return next((mend for start, mend in _STRANGERS.items() if first.raw.startswith(start)), "")


def wrong_name(logon: WireEntry, gateway: Gateway[Any]) -> Cause | None:
    settings, sent = gateway.details.settings, _fields(logon, gateway)
    for name, key in _SETTINGS.items():
        if name in sent and key in settings and sent[name] != settings[key]:
            mend = f"use {key} from `begin`, or set sessions.{gateway.name}.{key} in {DEFAULT_NAME}"
            if sent.get("SenderCompID", "") == settings.get("target_comp_id"):
                mend = "swap the two CompIDs: `begin` gives them from the client's side"
            expected, actual = (Text("term", name=name, value=each) for each in (settings[key], sent[name]))
            return Cause(expected, actual, mend)
    return None


def shows_past(logon: WireEntry, gateway: Gateway[Any]) -> Cause | None:
    sent = _fields(logon, gateway)
    for name, fresh in _COUNTS.items():
        number = sent.get(name, fresh).strip()
        if number.lstrip("0") != fresh and sent.get("ResetSeqNumFlag") != "Y":
            return Cause(Text("doctor.fresh_numbers"), Text("term", name=name, value=number), STAYS_UP)
    return None


def walked_out(log: Sequence[WireEntry], gateway: Gateway[Any]) -> Cause:
    """The exchange accepted the logon, and the client then ended the connection."""
    said = (_fields(each, gateway) for each in log if each.what == "from-client" and not each.note)
    text = next((each[name] for each in said for name in ("Text", "MessageText") if each.get(name)), "")
    mend = "the client did not accept the exchange's answer to its logon: its own log should say why"
    actual = Text("doctor.left_saying", text=text) if text else Text("doctor.left")
    return Cause(Text("connection.lasting"), actual, STAYS_UP if "too low" in text.lower() else mend)


def _fields(entry: WireEntry, gateway: Gateway[Any]) -> dict[str, str]:
    return (
        {} if entry.note else {each.name: each.value for each in gateway.dialect.describe(entry.raw).fields}
    )


def _kinds(value: Value) -> Iterator[str]:
    if isinstance(value, Text):
        yield value.kind
        for inner in value.values.values():
            yield from _kinds(inner)
