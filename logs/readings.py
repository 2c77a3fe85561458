"""One session's messages in the same terms whatever the protocol: open orders, fills and crosses."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any, NamedTuple, cast

from mxcert.protocols.conduct import Conduct, Message
from mxcert.protocols.fix import parser
from mxcert.protocols.fix.conduct import FixConduct
from mxcert.protocols.fix.dialect import FixDialect
from mxcert.protocols.sail.conduct import SailConduct
from mxcert.protocols.sail.dialect import SailDialect
from mxcert.protocols.sail.layout import Malformed
from mxcert.protocols.stamp.conduct import StampConduct
from mxcert.protocols.stamp.dialect import StampDialect
from mxcert.protocols.stamp.framer import unpack
from mxcert.protocols.wire import Breach, Dialect, Monitor


class _Plain(NamedTuple):
    name: str
    fields: Mapping[str, Any]


@dataclass(slots=True)
class Resting:
    since: Any  # as the wire gives it, since few are ever needed as times
    hidden: bool
    # Kept only where fills do not state them.
    remaining: int = 0
    account: str = ""


class Execution(NamedTuple):
    trade: tuple[Any, ...]  # the same for both sides of one trade
    side: str
    account: str
    order: Resting | None
    fields: Mapping[str, Any]


class Contract(NamedTuple):
    """A product by its root or, in SAIL, by its group."""

    root: str
    group: str
    quantity: int


def _whole(text: str) -> int:
    digits = text.partition(".")[0]
    return int(digits) if digits.isascii() and digits.isdigit() and len(digits) < 19 else 0


def _seconds(stamp: str, layout: str) -> float | None:
    try:
        return (datetime.strptime(stamp, layout) - datetime.min).total_seconds()
    except ValueError:
        return None


class Reading(ABC):
    read: Callable[[bytes], Message]  # never raises; a frame that makes no sense has no name
    crosses: str | None = None  # the message that enters both sides of a trade at once

    def __init__(self) -> None:
        self.open: dict[str, Resting] = {}

    @abstractmethod
    def follow(self, message: Message) -> Execution | None:
        """Take a message from the exchange."""

    @abstractmethod
    def conduct(self, patience: float) -> Conduct: ...

    @abstractmethod
    def contract(self, fill: Execution) -> Contract: ...

    @abstractmethod
    def seconds(self, order: Resting) -> float | None:
        """When the exchange took the order, to the second, from an arbitrary origin."""

    def judge(self, monitor: Monitor, message: Message, frame: bytes) -> list[Breach]:
        return monitor.from_client(frame)

    def cross(self, message: Message) -> Contract | None:
        """Of a message that `crosses` names."""
        return None

    def code(self, field: str, word: str) -> str:
        """How `read` spells a value that the dialect names."""
        return word


class FixReading(Reading):
    crosses = "NewOrderCross"

    def __init__(self, dialect: FixDialect) -> None:
        super().__init__()
        self.read = dialect.parser.parse
        self._codes, self._dictionary = dialect.codes, dialect.dictionary
        self._new = self.code("ExecTransType", "new")
        self._fills = {self.code("ExecType", word) for word in ("partially_filled", "filled")}
        self._entries = {self.code("ExecType", word) for word in ("open", "replaced")}

    def conduct(self, patience: float) -> Conduct:
        return FixConduct(self._dictionary, patience)

    def code(self, field: str, word: str) -> str:
        return self._codes.get(field, {}).get(word, word)

    def judge(self, monitor: Monitor, message: Message, frame: bytes) -> list[Breach]:
        return monitor.judge(message, frame)  # type: ignore[attr-defined, no-any-return]  # a cast costs a call

    def follow(self, message: Message) -> Execution | None:
        fields = message.fields
        if message.name != "ExecutionReport" or "Y" in (fields.get("PossDupFlag"), fields.get("PossResend")):
            return None
        order_id, kind = fields.get("OrderID", ""), fields.get("ExecType")
        if not fields.get("LeavesQty", "").strip("0."):
            order = self.open.pop(order_id, None)
        elif kind in self._entries:
            since = fields.get("TransactTime") or fields.get("SendingTime", "")
            self.open[order_id] = Resting(since, bool(fields.get("MaxShow")))
            return None
        else:
            order = self.open.get(order_id)
        get = fields.get
        if (
            kind not in self._fills
            or get("ExecTransType") != self._new
            or "TransactTime" not in message.fields
        ):
            return None
        # FIX 4.2 gives the two sides of a trade no common id.
        trade = get("TransactTime"), get("Symbol"), get("MaturityMonthYear"), get("StrikePrice")
        terms = get("PutOrCall"), get("LastPx"), get("LastShares")
        return Execution(trade + terms, get("Side", ""), get("Account", ""), order, message.fields)

    def contract(self, fill: Execution) -> Contract:
        return self._contract(fill.fields, fill.fields.get("LastShares", ""))

    def cross(self, message: Message) -> Contract | None:
        sides = cast("parser.Message", message).entries
        return self._contract(message.fields, sides[0].get("OrderQty", "")) if sides else None

    def _contract(self, fields: Mapping[str, str], quantity: str) -> Contract:
        return Contract(fields.get("Symbol", ""), "", _whole(quantity))

    def seconds(self, order: Resting) -> float | None:
        return _seconds(order.since[:17], "%Y%m%d-%H:%M:%S")


class SailReading(Reading):
    crosses = "OX"

    def __init__(self, dialect: SailDialect) -> None:
        super().__init__()
        self._codec, self.read = dialect.codec, self._read
        self._file = dialect.file
        self._spent = ""  # an order that traded on entry, kept only until its fills have come
        self._hidden: dict[int, bool] = {}  # by the number of each request that awaits its answer

    def _read(self, frame: bytes) -> Message:
        try:
            fields = self._codec.decode(frame, lenient=True)
        except Malformed:
            return _Plain("", {})
        return _Plain(fields["type"], fields)

    def conduct(self, patience: float) -> Conduct:
        return SailConduct(self._file, self._codec, patience)

    def judge(self, monitor: Monitor, message: Message, frame: bytes) -> list[Breach]:
        if message.fields.get("quantity_term") == "disclosed":
            if len(self._hidden) > 10_000:  # a log of one direction holds no answers
                self._hidden.clear()
            self._hidden[message.fields.get("user_seq", 0)] = True
        return monitor.from_client(frame)

    def follow(self, message: Message) -> Execution | None:
        get = message.fields.get
        # Order ids are unique only within an instrument.
        instrument = f"{get('group')}{get('instrument')}"
        if message.name in ("KE", "KM", "KZ", "NZ"):
            hidden = self._hidden.pop(get("user_seq", 0), False) or get("quantity_term") == "disclosed"
            key = f"{instrument}{get('original_order_id') or get('order_id')}"
            self.open.pop(key, None)
            if message.name in ("KE", "KM") and get("status") in ("booked", "stop", "filled"):
                self.open[key] = Resting(get("time"), hidden, get("quantity") or 0)
                if get("status") == "filled":
                    self.open.pop(self._spent, None)
                    self._spent = key
        elif message.name == "NT":
            key = f"{instrument}{get('original_reference_id') or get('reference_id')}"
            order = self.open.get(key)
            if order:
                order.remaining -= get("quantity") or 0
                if order.remaining <= 0:
                    del self.open[key]
            trade = instrument, get("trade_number")
            return Execution(trade, get("side", ""), get("account") or "", order, message.fields)
        return None

    def contract(self, fill: Execution) -> Contract:
        return Contract("", fill.fields.get("group", ""), fill.fields.get("quantity") or 0)

    def cross(self, message: Message) -> Contract | None:
        get = message.fields.get
        return Contract("", get("group", ""), get("quantity") or 0)

    def seconds(self, order: Resting) -> float | None:
        return _seconds(str(order.since).replace(":", "")[:6], "%H%M%S")


class StampReading(Reading):
    def __init__(self, dialect: StampDialect) -> None:
        super().__init__()
        self._codec, self.read = dialect.codec, self._read
        self._broadcast = dialect.dictionary.transport.broadcast

    def conduct(self, patience: float) -> Conduct:
        return Conduct(patience) if self._broadcast else StampConduct(patience)

    def _read(self, frame: bytes) -> Message:
        packet = unpack(frame)
        return self._codec.parse(packet.content) if packet else _Plain("", {})

    def code(self, field: str, word: str) -> str:
        return self._codec.codes.get(field, {}).get(word, word)

    def follow(self, message: Message) -> Execution | None:
        fields, get = message.fields, message.fields.get
        if get("Retrans") == "Y":
            return None
        if message.name in ("Confirmation", "CFOResp"):
            self.open.pop(get("CFOdOrderNumber") or get("OrderNumber", ""), None)
            if _whole(get("RemainingVolume", "")):
                since = get("TradingSysTimeStamp") or get("TimeStamp", "")
                self.open[get("NewOrderNumber") or get("OrderNumber", "")] = Resting(
                    since, "TotalVolume" in fields, account=get("AccountId", "")
                )
        elif message.name == "TradeReport" and get("BusinessAction") == self.code("BusinessAction", "trade"):
            side = "" if "RemainingVolume" in fields else ".1"
            if f"RemainingVolume{side}" in fields:
                number = get(f"OrderNumber{side}", "")
                done = not _whole(fields[f"RemainingVolume{side}"])
                order = self.open.pop(number, None) if done else self.open.get(number)
                return Execution(
                    (get("Symbol"), get("TradeNumber")), side, order.account if order else "", order, fields
                )
        return None

    def contract(self, fill: Execution) -> Contract:
        return Contract(fill.fields.get("Symbol", ""), "", _whole(fill.fields.get("Volume", "")))

    def seconds(self, order: Resting) -> float | None:
        return _seconds(order.since[:14], "%Y%m%d%H%M%S")


def reading(dialect: Dialect) -> Reading:
    if isinstance(dialect, FixDialect):
        return FixReading(dialect)
    if isinstance(dialect, SailDialect):
        return SailReading(dialect)
    return StampReading(cast(StampDialect, dialect))
