"""The client's side of a SAIL session: logon, numbering, gaps and replay."""

import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from time import monotonic

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.session import Session, SessionHost
from mxcert.protocols.dialects import dialect_data
from mxcert.protocols.sail.dialect import SailDialect
from mxcert.protocols.sail.framing import body_of
from mxcert.protocols.sail.layout import Malformed, Message, Unwritable

MISSED_HEARTBEATS = 3


@dataclass(eq=False)
class Request:
    """A business message that has gone out."""

    code: str
    values: Message
    orders: Sequence[Order] = ()
    changes: Json = field(default_factory=dict)
    status: str = "pending"  # then "accepted", or "rejected" if it was refused or never arrived


@lru_cache(maxsize=4)
def _dialect(kind: str, overlays: str) -> SailDialect:
    return SailDialect(kind, dialect_data(kind, json.loads(overlays)))


class SailLink(Session):
    def __init__(self, client: SessionHost, details: Json) -> None:
        super().__init__(client, details)
        self.dialect = _dialect(self.kind, json.dumps(client.dialect_overlays))
        self.codec = self.dialect.codec
        self.framer = self.dialect.framer()
        self.last_number = 0
        self.last_id = "0" * self.codec.width("TC", "exchange_msg_id")  # zeros ask for the whole day
        self.seen_ids: set[str] = set()
        self.next_gap: int | None = None
        self.gap_modulus = 10 ** self.codec.width("ER", "gap_seq")
        self.unanswered: dict[int, Request] = {}
        # Desks hear each new business message here, with the request that it is the first answer to.
        self.listeners: list[Callable[[Message, Request | None], None]] = []

    def on_business(self, message: Message, request: Request | None) -> None:
        raise NotImplementedError

    def on_refused(self, request: Request) -> None:
        """The exchange refused it, or never received it."""
        request.status = "rejected"

    def wanted_types(self) -> list[str]:
        types = self.codec.types.values()
        return [each.code for each in types if each.sender == "exchange" and not each.technical]

    def logon_values(self) -> Message:
        values = {
            "protocol": self.dialect.file.version,
            "user_id": self.details["user_id"],
            "time": self.client.now,
            "exchange_msg_id": self.last_id,
            "inactivity_interval": MISSED_HEARTBEATS,
            "wanted_types": [{"wanted_type": code} for code in self.wanted_types()],
        }
        time = body_of(self.encode("TC", values))[self.codec.types["TC"].layout.span("time")]
        return values | {
            "password": self.dialect.password_recipes[0](self.details["password"], time.decode())
        }

    def log_on(self, reset: bool) -> None:
        self.framer, self.next_gap = self.dialect.framer(), None
        self.say("TC", self.logon_values())

    def begin_day(self) -> None:
        self.last_id, self.seen_ids = "0" * len(self.last_id), set()

    def log_off(self) -> None:
        self.say("TD", {"user_id": self.details["user_id"]})

    def tick(self) -> None:
        if self.socket and self.line_is_dead():
            self.hang_up()

    def line_is_dead(self) -> bool:
        seconds: int = MISSED_HEARTBEATS * self.details["heartbeat"]
        return monotonic() - self.last_heard > seconds

    def encode(self, code: str, values: Message) -> bytes:
        try:
            return self.codec.encode(code, values)
        except Unwritable as error:
            raise Decline("refused", str(error)) from None

    def say(self, code: str, values: Message) -> None:
        """Send a technical message."""
        self.write(self.encode(code, values))

    def send(self, request: Request) -> Request:
        self.require_logon()
        header = {
            "time": self.client.now,
            "trader_id": self.details["trader"],
            "user_seq": self.last_number + 1,
        }
        frame = self.encode(request.code, header | request.values)
        self.last_number += 1
        self.unanswered[self.last_number] = request
        self.write(frame)
        return request

    def global_cancel(
        self,
        cancel_type: str,
        trader: str = "",
        group: str = "",
        code: str = "",
        account_types: Sequence[str] = (),
    ) -> Request:
        """GZ, answered by KO or ER. With no trader it covers the whole firm. Words are the contract's."""
        values = {"trader_id": trader or self.details["firm"], "group": group, "instrument": code}
        return self.send(Request("GZ", values | {"cancel_type": cancel_type, "account_types": account_types}))

    def received(self, data: bytes) -> None:
        line = self.socket
        for frame in self.framer.feed(data):
            if self.socket is not line:
                return
            if not isinstance(frame, bytes):
                self.hang_up()
                return
            try:
                message = self.decode(frame)
            except Malformed:
                continue  # if it mattered, the next message shows a gap
            if self.codec.types[message["type"]].technical:
                self.on_technical(message)
            else:
                self.on_numbered(message)

    def decode(self, frame: bytes) -> Message:
        return self.codec.decode(frame, lenient=True)

    def on_technical(self, message: Message) -> None:
        match message["type"]:
            case "TK":
                self.logged_on = True
                self.resume_after(message["last_user_seq"])
            case "TH":
                values = {"user_seq": self.last_number + 1, "last_exchange_msg_id": self.last_id}
                self.say("TI", values | {"time": self.client.now})
            case "TE" if self.logged_on and message["received_type"][:1] not in ("", "T"):
                self.resume_after(message["previous_user_seq"])
            case "TL" | "TT" | "TO":
                self.hang_up()

    def resume_after(self, number: int) -> None:
        """Later requests never counted. They are given up, since the market may have moved."""
        self.last_number = number
        for lost in [each for each in self.unanswered if each > number]:
            self.on_refused(self.unanswered.pop(lost))

    def on_numbered(self, message: Message) -> None:
        if self.is_gap(message):
            self.recover()
            return
        self.next_gap = (message["gap_seq"] + 1) % self.gap_modulus
        if message_id := message["exchange_msg_id"]:
            if self.is_replay(message_id):
                return
            self.seen_ids.add(message_id)
            self.last_id = message_id
        request = self.answered(message)
        if request and message["type"] == "ER":
            self.on_refused(request)
        elif request:
            request.status = "accepted"
        self.on_business(message, request)
        for listener in self.listeners:
            listener(message, request)

    def is_gap(self, message: Message) -> bool:
        return self.next_gap not in (None, message["gap_seq"])

    def recover(self) -> None:
        self.hang_up()
        if self.wanted:
            self.connect()

    def is_replay(self, message_id: str) -> bool:
        return message_id in self.seen_ids

    def answered(self, message: Message) -> Request | None:
        return self.unanswered.pop(message["user_seq"], None)
