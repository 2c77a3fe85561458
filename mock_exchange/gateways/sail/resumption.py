"""Where a new SAIL connection takes up from the last: its first gap number, and its replay."""

from mxcert.mock_exchange.assumptions import Assumptions
from mxcert.protocols.sail.codec import Codec
from mxcert.protocols.sail.layout import Malformed
from mxcert.protocols.sail.outbox import Outbox

GAP_SEQUENCE, FIRST_GAP, COPY_REPLAY = "sail.gap_sequence", "sail.first_gap_number", "dropcopy.replay"


class Resumption:
    def __init__(self, assumptions: Assumptions, codec: Codec, outbox: Outbox, copies_firm: bool) -> None:
        self._codec = codec
        self._outbox = outbox
        self._resumes_gap = assumptions.text(GAP_SEQUENCE) == "resumes"
        self._replays_unasked = copies_firm and assumptions.text(COPY_REPLAY) == "automatic"
        outbox.next_gap = self._gap_due = assumptions.integer(FIRST_GAP)
        self._id_delivered = self._id_confirmed = ""
        self.usual_restart = outbox.next_gap if assumptions.text(GAP_SEQUENCE) == "restarts" else None
        self.restarts_gap_at = self.usual_restart

    def delivered(self, frame: bytes) -> None:
        """It has crossed the line, and nothing before it is missing."""
        if (self._resumes_gap or self._replays_unasked) and frame[4:5] != b"T":
            try:
                message = self._codec.decode(frame, lenient=True)
            except Malformed:  # cut short on purpose
                return
            self._gap_due = (message["gap_seq"] + 1) % 10 ** self._codec.width("ER", "gap_seq")
            self._id_delivered = message["exchange_msg_id"] or self._id_delivered

    def confirmed(self, message_id: str) -> None:
        """The last id that the client says it has read."""
        self._id_confirmed = message_id if message_id.strip("0") else ""

    def client_left(self) -> None:
        """It may not have read all that crossed the line."""
        self._id_delivered = self._id_confirmed

    def resume(self, start: str) -> list[bytes]:
        """Set the gap counter for a logon that names this message id, and give what is to be replayed."""
        outbox = self._outbox
        if self.restarts_gap_at is not None:
            outbox.next_gap = self.restarts_gap_at
        elif self._resumes_gap:
            outbox.next_gap = self._gap_due
        if start or not self._replays_unasked:
            return outbox.since(start)
        return outbox.since(self._id_delivered)[1:] if self._id_delivered else outbox.since("0")
