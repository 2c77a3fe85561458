"""Judges a FIX client from the traffic alone. It shares no state with the mock's session layer."""

from collections import OrderedDict, deque
from decimal import Decimal, InvalidOperation
from typing import NamedTuple

from mxcert.protocols.fix.dictionary import Dictionary
from mxcert.protocols.fix.parser import UNSUPPORTED, Message, Parser, whole_number
from mxcert.protocols.wire import Breach, Rule
from mxcert.protocols.wording import ABSENT, numbered, titled
from mxcert.wording.text import Text

# Replays are compared with this many of the latest originals, so that memory stays flat on a long log.
HISTORY = 10_000
# FIX 4.2, "Message Recovery": these are gap-filled. A session reject may be sent again.
_NEVER_RESENT = {"Logon", "Logout", "Heartbeat", "TestRequest", "ResendRequest"}


class _Request(NamedTuple):
    first: int
    due: int  # the last number that the replay must cover
    limit: int  # EndSeqNo, or 0 for none

    def covers(self, number: int) -> bool:
        return self.first <= number <= (self.limit or number)


class FixMonitor:
    def __init__(self, dictionary: Dictionary, parser: Parser) -> None:
        self._dictionary = dictionary
        self._messages, self._version = dictionary.messages, dictionary.begin_string
        self._parser = parser
        self._header = {*dictionary.header.required, *dictionary.header.optional, "CheckSum"}
        self._next: int | None = None  # unknown until the first message of a log
        self._on_connection: int | None = None  # messages so far
        self._originals: OrderedDict[int, bytes] = OrderedDict()
        self._requests: deque[_Request] = deque(maxlen=HISTORY)  # not yet begun
        self._cursor: int | None = None  # the next number of the replay under way
        self._serving = _Request(0, 0, 0)
        self._reset_asked = self._reset_due = False  # by the client; by the exchange, unasked
        self._after_copy: int | None = None  # the number after the last message, if that was a copy
        self._unasked_from: int | None = None  # where the latest replay began, if no request came before it

    def connected(self) -> None:
        self._on_connection = 0
        self._reset_due = False
        self._requests.clear()
        self._cursor = None

    def from_exchange(self, frame: bytes) -> None:
        if b"\x01141=Y\x01" in frame and b"\x0135=A\x01" in frame:
            self._reset_due, self._reset_asked = not self._reset_asked, False
        if b"\x0135=2\x01" not in frame:
            return
        message = self._parser.parse(frame)
        if message.name == "ResendRequest" and not message.violation:
            first, last = int(message.fields["BeginSeqNo"]), int(message.fields["EndSeqNo"])
            sent = (self._next or 1) - 1
            self._requests.append(_Request(first, min(last or sent, sent), last))

    def from_client(self, frame: bytes) -> list[Breach]:
        return self.judge(self._parser.parse(frame), frame)

    def judge(self, message: Message, frame: bytes) -> list[Breach]:
        """As `from_client`, for a caller that has parsed the frame already."""
        breaches = self._validity(message)
        fields = message.fields
        number = whole_number(fields, "MsgSeqNum")
        if number is None:
            return breaches
        if message.name == "SequenceReset" and fields.get("GapFillFlag") != "Y":
            breaches += self._hard_reset(whole_number(fields, "NewSeqNo") or 0)
        elif fields.get("PossDupFlag") == "Y":
            breaches += self._replayed(message, number)
        else:
            breaches += self._original(message, number, frame)
        if self._on_connection is not None:
            self._on_connection += 1
        return breaches

    def _validity(self, message: Message) -> list[Breach]:
        breaches, spec = [], self._messages.get(message.name)
        if violation := message.violation:
            # A password that holds a separator breaks into fields, and none of them may be shown.
            secret = spec is None or message.name == "Logon"
            others = (each for each in message.others if each.reason == "required_tag_missing" or not secret)
            # An unsupported type leaves nothing pending, so it does not excuse what differs later.
            breaches = [
                Breach(Rule.DIALECT, *each[2:], rejected=each.reason != UNSUPPORTED)
                for each in (violation, *others)
            ]
            if secret:
                return breaches
        if spec is None:
            return breaches
        if (version := message.fields.get("BeginString", self._version)) != self._version:
            # Its other faults are only those of the wrong version.
            return [Breach(Rule.DIALECT, self._version, version)]
        if spec.sender == "exchange":
            return [Breach(Rule.DIALECT, Text("wire.sent_by_clients"), titled(spec.title))]
        if self._on_connection == 0 and message.name != "Logon":
            breaches.append(Breach(Rule.DIALECT, Text("fix.logon_first"), titled(spec.title)))
        for each in self._parser.needed_but_missing(message):
            breaches.append(Breach(Rule.DIALECT, *each[2:], rejected=True))
        if spec.expected and not spec.expected.keys() <= message.fields.keys():
            breaches += [
                Breach(Rule.DIALECT, *each[2:]) for each in self._parser.expected_but_missing(message)
            ]
        if message.unlisted:
            expected = Text("wire.listed_tags", message=titled(spec.title))
            actual = Text("wire.tags", tags=message.unlisted)
            breaches.append(Breach(Rule.DIALECT, expected, actual, "fix.unlisted_tags"))
        return breaches

    def _original(self, message: Message, number: int, frame: bytes) -> list[Breach]:
        expected, breaches = self._next, []
        reset_due, self._reset_due = self._reset_due, False
        if reset_due and message.name != "Logout":  # by which a client may decline
            expected = 2 if number == 2 else 1  # it may count its last Logon as the first
            self._originals.clear()
        elif reset_due:
            expected = None
        if message.name == "Logon":
            if self._on_connection == 1 and not reset_due:
                breaches.append(Breach(Rule.NUMBERING, Text("fix.one_logon"), Text("fix.second_logon")))
            if message.fields.get("ResetSeqNumFlag") == "Y":
                expected, self._reset_asked = 1, not reset_due
                self._originals.clear()
            elif expected and number > expected:
                expected = number  # what it sent into a dead line is recovered by a resend
            elif number == 1:
                self._originals.clear()
        if expected is not None and number != expected:
            due, sent = numbered("MsgSeqNum", expected), numbered("MsgSeqNum", number)
            breaches.append(Breach(Rule.NUMBERING, due, sent, numbers=(expected, number)))
        if self._cursor is not None and self._cursor > self._serving.due:
            self._cursor = None
        self._after_copy = None
        self._next = number + 1
        if message.name == "SequenceReset":
            self._next = whole_number(message.fields, "NewSeqNo") or self._next
        self._originals[number] = frame
        if len(self._originals) > HISTORY:
            self._originals.popitem(last=False)
        return breaches

    def _hard_reset(self, new: int) -> list[Breach]:
        self._requests.clear()
        self._cursor = None
        if self._next and new < self._next:
            expected = Text("fix.new_number_at_least", number=self._next)
            return [Breach(Rule.NUMBERING, expected, numbered("NewSeqNo", new))]
        self._next = new
        return []

    def _match_request(self, number: int) -> None:
        """Which request a copy answers. A log may show a request after its replay has begun, or has ended."""
        requests, goes_on = self._requests, number == self._after_copy
        finished = self._cursor is None or (self._cursor > self._serving.due and self._cursor != number)
        if requests and goes_on and requests[0].first == self._unasked_from:
            self._serving, self._cursor, self._unasked_from = requests.popleft(), number, None
        elif requests and (finished or requests[0].first == number):
            if any(each.first == number for each in requests):
                while requests[0].first != number:
                    requests.popleft()
            self._serving, self._unasked_from = requests.popleft(), None
            self._cursor = self._serving.first
        elif finished and not goes_on:
            self._unasked_from = number

    def _replayed(self, message: Message, number: int) -> list[Breach]:
        breaches = []
        self._match_request(number)
        # A replay may end with messages that were numbered while the logon was unanswered, and never written.
        in_a_replay = number in (self._cursor, self._after_copy)
        if self._next is not None and number >= self._next + in_a_replay:
            expected = Text("fix.first_sending", number=self._next)
            actual = Text("fix.never_sent", number=number)
            breaches.append(Breach(Rule.NUMBERING, expected, actual, numbers=(self._next, number)))
        if self._cursor is not None and number != self._cursor:
            actual = (
                Text("fix.replay_repeats", number=number)
                if number < self._cursor
                else Text("fix.replay_omits", number=number)
            )
            breaches.append(Breach(Rule.REPLAY, Text("fix.next_in_replay", number=self._cursor), actual))
        following = number + 1
        if message.name == "SequenceReset":
            following = whole_number(message.fields, "NewSeqNo") or following
            if following <= number:
                expected = Text("fix.new_number_above", number=number)
                breaches.append(Breach(Rule.REPLAY, expected, numbered("NewSeqNo", following)))
        elif message.name in _NEVER_RESENT:
            breaches.append(
                Breach(Rule.REPLAY, Text("fix.gap_fill"), Text("fix.resent", message=message.name))
            )
        elif number in self._originals:
            breaches += self._differences(self._parser.parse(self._originals[number]), message)
        if self._cursor is not None:
            breaches += self._past_the_end(message, number, following)
            self._cursor = following
        self._after_copy = None if breaches else following
        if self._next is not None:
            self._next = max(self._next, following)
        return breaches

    def _past_the_end(self, message: Message, number: int, following: int) -> list[Breach]:
        """A gap fill may run on over session messages. Over an order, it would hide one that nobody asked about."""
        limit = self._serving.limit
        if not limit or following <= limit + 1:
            return []
        passed = [number]
        if message.name == "SequenceReset":
            kept = (each for each in self._originals if max(number, limit + 1) <= each < following)
            passed = [each for each in kept if self._is_business(self._originals[each])]
        unasked = [each for each in passed if not any(request.covers(each) for request in self._requests)]
        expected = Text("fix.replay_ends", number=limit)
        return [
            Breach(Rule.REPLAY, expected, Text("fix.replay_runs_on", number=each)) for each in unasked[:1]
        ]

    def _is_business(self, frame: bytes) -> bool:
        spec = self._dictionary.messages.get(self._parser.parse(frame).name)
        return spec is not None and not spec.administrative

    def _differences(self, original: Message, copy: Message) -> list[Breach]:
        was, now = original.fields, copy.fields
        for name in ("MsgType", *sorted((was.keys() | now.keys()) - self._header)):
            if not self._same(name, was.get(name), now.get(name)):
                expected = Text("wire.as_first_sent", field=name, value=was.get(name, ABSENT))
                return [Breach(Rule.REPLAY, expected, now.get(name, ABSENT))]
        if original.entries != copy.entries:
            return [Breach(Rule.REPLAY, Text("fix.same_group"), Text("fix.other_group"))]
        # One of the two may lack the milliseconds, but they must not disagree on them.
        first, given = was.get("SendingTime", ""), now.get("OrigSendingTime", "").removesuffix(".000")
        if not (first.startswith(given) or given.startswith(first)):
            expected = Text("fix.original_time", time=first)
            return [Breach(Rule.REPLAY, expected, now["OrigSendingTime"])]
        return []

    def _same(self, name: str, was: str | None, now: str | None) -> bool:
        if was and now and was != now and self._dictionary.fields[name].type in ("price", "quantity", "int"):
            try:
                return Decimal(was) == Decimal(now)
            except InvalidOperation:
                return False
        return was == now
