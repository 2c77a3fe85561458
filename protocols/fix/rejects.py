"""Whether a client's session reject is true of the message that it names. Scenarios and audits both ask."""

from collections.abc import Iterable
from typing import NamedTuple

from mxcert.protocols.fix.dictionary import Dictionary
from mxcert.protocols.fix.parser import UNSUPPORTED, Message, seconds, whole_number
from mxcert.protocols.wording import numbered
from mxcert.wording.text import Text, Value

_STALE_SECONDS = 10  # an engine chooses its own limit, so anything beyond this may be rejected
# Engines file one flaw under different reasons. These are fair too, beside the flaw's own.
_ALSO_FAIR = {
    "empty_value": {"invalid_tag", "required_tag_missing", "value_out_of_range", "bad_format"},
    "bad_format": {"required_tag_missing", "value_out_of_range"},
    "value_out_of_range": {"bad_format"},
    "tag_not_for_this_type": {"invalid_tag", "value_out_of_range", "bad_format"},
    "invalid_type": {"value_out_of_range"},
    "comp_id": {"value_out_of_range"},
    "sending_time": {"value_out_of_range"},
}
# What an engine says of a tag or a value that its own dictionary lacks.
_UNKNOWN = {None, "invalid_tag", "tag_not_for_this_type", "undefined_tag", "value_out_of_range"}
_TIMES = (52, 122)


class Flaw(NamedTuple):
    reason: str
    tags: tuple[int, ...]  # any of which may be named


class Claim(NamedTuple):
    """What a session reject says. FIX lets it leave out any of these."""

    type: str | None
    tag: int | None
    reason: str | None

    def fits(self, flaw: Flaw) -> bool:
        fair = {None, flaw.reason, *_ALSO_FAIR.get(flaw.reason, ())}
        if flaw.tags and flaw.tags[0] in _TIMES:
            fair.add("sending_time")
        return self.reason in fair and self.tag in (None, *flaw.tags)


class Untruth(NamedTuple):
    expected: Text
    actual: Text
    plain: bool  # it would be untrue under any dictionary


def untruth(dictionary: Dictionary, reject: Message, sent: Iterable[tuple[Message, float]]) -> Untruth | None:
    """`sent` has the exchange's messages, with their times. The reject must be wrong about each with its number."""
    number = whole_number(reject.fields, "RefSeqNum")
    if number is None:
        return None
    named = [
        (message, _flaws(message, when, reject))
        for message, when in sent
        if whole_number(message.fields, "MsgSeqNum") == number
    ]
    codes, fields = dictionary.fields["SessionRejectReason"].values, reject.fields
    reason = {code: word for word, code in codes.items()}.get(
        str(whole_number(fields, "SessionRejectReason"))
    )
    claim = Claim(fields.get("RefMsgType"), whole_number(fields, "RefTagID") or None, reason)
    likely = [each for each in named if each[1]] or named
    if not likely or any(_may_be_true(dictionary, claim, *each) for each in likely):
        return None

    def worded(said: Claim) -> Text:
        details: list[Value] = [f"RefMsgType {said.type}"] * bool(claim.type)
        details += [numbered("RefTagID", said.tag)] if said.tag else []
        details += [numbered("SessionRejectReason", int(codes[said.reason]))] if said.reason else []
        return Text("fix_manners.reject", number=numbered("MsgSeqNum", number), details=details)

    message, flaws = likely[-1]
    if not flaws:
        return Untruth(
            Text("fix_manners.no_reject", number=numbered("MsgSeqNum", number)), worded(claim), True
        )
    due = Claim(message.fields.get("MsgType"), next(iter(flaws[0].tags), None), flaws[0].reason)
    return Untruth(worded(due), worded(claim), not _may_be_true(dictionary, claim, message, []))


def _flaws(message: Message, when: float, reject: Message) -> list[Flaw]:
    fields, own = message.fields, reject.fields
    found = [
        Flaw(each.reason, (int(each.tag),) if each.tag else ())
        for each in (message.violation, *message.others)
        if each and each.reason != UNSUPPORTED
    ]
    given = map(fields.get, ("BeginString", "SenderCompID", "TargetCompID"))
    if [*given] != [*map(own.get, ("BeginString", "TargetCompID", "SenderCompID"))]:
        found.append(Flaw("comp_id", (49, 56, 8)))
    stamp = fields.get("SendingTime", "")
    if abs((seconds(stamp) or 0) - when) > _STALE_SECONDS:
        found.append(Flaw("sending_time", (52,)))
    if fields.get("OrigSendingTime", "") > stamp:
        found.append(Flaw("sending_time", (122, 52)))
    following = whole_number(fields, "NewSeqNo")
    if following is not None and following <= (whole_number(fields, "MsgSeqNum") or 0):
        found.append(Flaw("value_out_of_range", (36,)))
    return found


def _may_be_true(dictionary: Dictionary, claim: Claim, message: Message, flaws: list[Flaw]) -> bool:
    """The client's dictionary may rightly differ from ours, so only what is false under any is refused."""
    if claim.type not in (None, message.fields.get("MsgType")):
        return False
    name = next((name for name, spec in dictionary.fields.items() if spec.tag == claim.tag), "")
    if not flaws:
        lacking = claim.reason in ("required_tag_missing", "empty_value")
        return claim.reason not in ("comp_id", "sending_time") and not (lacking and message.fields.get(name))
    spec = dictionary.messages.get(message.name)
    carried = claim.tag is None or name in message.fields or str(claim.tag) in message.unlisted
    foreign = spec is not None and not spec.administrative and carried and claim.reason in _UNKNOWN
    return foreign or any(map(claim.fits, flaws))
