"""What ties a session's messages together, whatever the protocol: numbers, logons, questions and answers."""

from collections.abc import Hashable
from typing import NamedTuple

from mxcert.protocols.conduct import Message

LOGON, LOGOFF = "logon", "logoff"
Keys = tuple[Hashable, ...]


class Counted(NamedTuple):
    """Where a message of the exchange's stands in its numbering."""

    number: int
    following: int
    copy: bool = False
    afresh: bool = False  # it may start anywhere


def _whole(text: object) -> int | None:
    return int(text) if isinstance(text, str) and text.isdecimal() and len(text) < 19 else None


class Sequencing:
    """As for a feed, in which nothing answers anything."""

    logon = welcome = ""
    restarts: frozenset[str] = frozenset()  # after which the very same message may rightly come again
    unnumbered: frozenset[str] = frozenset()  # so two of them may be alike
    session_messages: frozenset[str] = frozenset()  # that take a number, and that logs often leave out
    modulus = 0  # of the exchange's numbers, if they wrap

    def number(self, message: Message) -> int | None:
        """Of a client's message."""
        return None

    def counted(self, message: Message) -> Counted | None:
        return None

    def asks(self, message: Message) -> Keys:
        """What an answer to this message of the client's may quote."""
        return ()

    def answers(self, message: Message) -> Keys:
        return ()

    def missing_from(self, message: Message) -> int | None:
        """The first number that its sender lacks, if it says so. Zero stands for whatever was missed."""
        return None

    def user(self, message: Message, from_client: bool) -> tuple[str, ...]:
        """What tells this session from others between the same two parties."""
        return ()


class FixSequencing(Sequencing):
    logon = welcome = "Logon"
    restarts = frozenset(("Logon",))
    session_messages = frozenset(
        ("Logon", "Logout", "Heartbeat", "TestRequest", "ResendRequest", "SequenceReset")
    )

    def number(self, message: Message) -> int | None:
        return _whole(message.fields.get("MsgSeqNum"))

    def counted(self, message: Message) -> Counted | None:
        name, fields, number = message.name, message.fields, self.number(message)
        if number is None:
            return None
        following = (_whole(fields.get("NewSeqNo")) if name == "SequenceReset" else None) or number + 1
        reset = name == "SequenceReset" and fields.get("GapFillFlag") != "Y"
        afresh = reset or (number == 1 and name in ("Logon", "Logout"))
        return Counted(number, following, fields.get("PossDupFlag") == "Y" and not reset, afresh)

    def asks(self, message: Message) -> Keys:
        get = message.fields.get
        named = {"Logon": LOGON, "Logout": LOGOFF}.get(message.name)
        probe = get("TestReqID") if message.name == "TestRequest" else None
        number = None if get("PossDupFlag") == "Y" else self.number(message)
        return (*filter(None, (named, get("ClOrdID"), probe, number)),)

    def answers(self, message: Message) -> Keys:
        get = message.fields.get
        named = {"Logon": LOGON, "Logout": LOGOFF}.get(message.name)
        probe = get("TestReqID") if message.name == "Heartbeat" else None
        last = _whole(get("EndSeqNo")) or _whole(get("BeginSeqNo"))
        return (*filter(None, (named, get("ClOrdID"), probe, _whole(get("RefSeqNum")), last)),)

    def missing_from(self, message: Message) -> int | None:
        return _whole(message.fields.get("BeginSeqNo")) if message.name == "ResendRequest" else None

    def user(self, message: Message, from_client: bool) -> tuple[str, ...]:
        own, other = ("Sender", "Target") if from_client else ("Target", "Sender")
        return (
            *(message.fields.get(each, "") for each in (f"{own}SubID", f"{own}LocationID", f"{other}SubID")),
        )


class SailSequencing(Sequencing):
    logon, welcome = "TC", "TK"
    restarts = frozenset(("TC", "TE", "TO"))
    unnumbered = frozenset(("TC", "TA", "TI", "TD", "TK", "TM", "TL", "TH", "TO", "TE", "TT"))
    modulus = 100

    def number(self, message: Message) -> int | None:
        return None if message.name in self.unnumbered else message.fields.get("user_seq")

    def counted(self, message: Message) -> Counted | None:
        number = message.fields.get("gap_seq")
        return None if number is None else Counted(number, (number + 1) % self.modulus)

    def asks(self, message: Message) -> Keys:
        return (*filter(None, ({"TC": LOGON, "TD": LOGOFF}.get(message.name), self.number(message))),)

    def answers(self, message: Message) -> Keys:
        name, get = message.name, message.fields.get
        number = {
            "TH": get("user_seq", 1) - 1,
            "TO": get("received_user_seq"),
            "TE": get("previous_user_seq", 0) + 1,
        }.get(name, get("user_seq"))
        return (*filter(None, ({"TK": LOGON, "TL": LOGOFF}.get(name), number)),)

    def missing_from(self, message: Message) -> int | None:
        return 0 if message.name in ("TC", "TD") else message.fields.get("expected_user_seq")

    def user(self, message: Message, from_client: bool) -> tuple[str, ...]:
        return (message.fields["user_id"],) if message.name == "TC" else ()


class StampSequencing(Sequencing):
    logon, welcome = "SignOn", "SignOnResp"
    restarts = frozenset(("SignOn",))
    unnumbered = frozenset(
        ("SignOn", "SignOnResp", "SignOff", "SignOffResp", "Heartbeat", "Probe", "RetransRequest")
    )

    def number(self, message: Message) -> int | None:
        return _whole(message.fields.get("SequenceNumber"))

    def counted(self, message: Message) -> Counted | None:
        number = self.number(message)
        return None if number is None else Counted(number, number + 1, message.fields.get("Retrans") == "Y")

    def asks(self, message: Message) -> Keys:
        named = {"SignOn": LOGON, "SignOff": LOGOFF}.get(message.name)
        return (*filter(None, (named, message.fields.get("UserOrderId"), self.number(message))),)

    def answers(self, message: Message) -> Keys:
        get = message.fields.get
        named = {"SignOnResp": LOGON, "SignOffResp": LOGOFF}.get(message.name)
        number = _whole(get("RefSequenceNumber") or get("LastSequenceReceived"))
        if message.name == "RetransRequest":
            number = (number or 0) + 1
        return (named,) if named else (*filter(None, (get("UserOrderId"), number)),)

    def missing_from(self, message: Message) -> int | None:
        if message.name not in ("RetransRequest", "SignOn"):
            return None
        return (_whole(message.fields.get("LastSequenceReceived")) or 0) + 1

    def user(self, message: Message, from_client: bool) -> tuple[str, ...]:
        return (message.fields.get("UserId", ""),) if message.name == "SignOn" else ()


def sequencing(kind: str, protocol: str) -> Sequencing:
    known = {"fix": FixSequencing, "sail": SailSequencing, "stamp": StampSequencing}
    return Sequencing() if kind == "tsx-feed" else known[protocol]()
