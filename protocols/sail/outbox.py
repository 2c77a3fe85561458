"""The exchange's side of numbering: message ids, the gap sequence, and the day's messages for replay."""

from bisect import bisect_left
from string import ascii_uppercase, digits

from mxcert.protocols.sail.codec import Codec
from mxcert.protocols.sail.layout import Message

_ALPHABET = digits + ascii_uppercase


class Outbox:
    def __init__(self, codec: Codec) -> None:
        self._codec = codec
        self._width = codec.width("ER", "exchange_msg_id")
        self._gap = codec.types["ER"].layout.span("gap_seq")
        self._gap_width = codec.width("ER", "gap_seq")
        self._decimal_ids: int = 10**self._width
        self._gaps: int = 10**self._gap_width
        self._frames: list[bytes] = []
        self._skipped = 0
        self.next_gap = 0
        self.last_id = "0" * self._width

    def number(self, code: str, values: Message, replayable: bool) -> bytes:
        message_id = self._id(len(self._frames)) if replayable else ""
        values["exchange_msg_id"], values["gap_seq"] = message_id, self.next_gap
        frame = self._codec.encode(code, values)
        self._step()
        if replayable:
            self._frames.append(frame)
            self.last_id = message_id
        return frame

    def skip_to_letters(self) -> None:
        """Go on as if the day had used up all but two of the decimal ids."""
        self.start_at(self._decimal_ids - 2)

    def start_at(self, number: int) -> None:
        """Only before the first message."""
        if not self._frames:
            self._skipped = number - 1

    def pass_over(self, message_id: str) -> None:
        """Go on from beyond an id that was given before this exchange began."""
        if not self._frames and message_id.isdecimal() and int(message_id) > self._skipped:
            self._skipped, self.last_id = int(message_id), message_id.zfill(self._width)

    def forget(self) -> None:
        """What has been sent can no longer be replayed. The ids carry on."""
        self._skipped += len(self._frames)
        self._frames = []
        self.last_id = "0" * self._width

    def again(self, frame: bytes) -> bytes:
        """Under its old id, but with the next gap number: that counts transmissions."""
        gap = b"%0*d" % (self._gap_width, self.next_gap)
        self._step()
        return frame[: 4 + self._gap.start] + gap + frame[4 + self._gap.stop :]

    def since(self, start: str) -> list[bytes]:
        """From the message with that id, or the next. Zeros ask for everything, blanks for nothing."""
        if not start:
            return []
        return self._frames[bisect_left(range(len(self._frames)), start.zfill(self._width), key=self._id) :]

    def _step(self) -> None:
        self.next_gap = (self.next_gap + 1) % self._gaps

    def _id(self, index: int) -> str:
        """Decimal from 1. When the digits run out, base 36 from A00000, which still sorts in order."""
        index += self._skipped
        beyond = index + 1 - self._decimal_ids
        if beyond < 0:
            return str(index + 1).zfill(self._width)
        number = beyond + 10 * 36 ** (self._width - 1)
        return "".join(_ALPHABET[number // 36**place % 36] for place in reversed(range(self._width)))
