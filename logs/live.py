"""Judges the mock exchange's traffic as it passes, as an audit would judge its capture."""

from mxcert.logs.hearing import Hearing, Remark
from mxcert.logs.pieces import Content, Link, Mark, Piece
from mxcert.logs.session import Terms
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.traffic import CLIENT_LEFT, WireEntry
from mxcert.protocols.wire import Breach, Garbled, Rule
from mxcert.wording.text import Text

_CLIENT, _EXCHANGE = 0, 1


class Live:
    def __init__(self, setup: Setup, patience: float) -> None:
        self.hearing = Hearing("the mock exchange", Terms(setup, patience))
        self.entries = 0  # a remark's place is an entry's number, from 1
        self._setup = setup
        self._links: dict[int, Link] = {}

    def see(self, entry: WireEntry) -> None:
        self.entries += 1
        if entry.what == "connected":
            dialect = self._setup.dialect(entry.kind)
            ends = "client", entry.session
            self._links[entry.connection] = Link(dialect.protocol, ends, True, True, _CLIENT, dialect, True)
        link = self._links.get(entry.connection)
        if link is None:  # the client may write on after the exchange has hung up
            return
        if entry.what == "closed":
            del self._links[entry.connection]
            self._take(link, _CLIENT if entry.note == CLIENT_LEFT else _EXCHANGE, Mark.HUNG_UP, entry)
            self._take(link, None, Mark.CLOSED, entry)
        elif entry.what == "to-client":
            self._take(link, _EXCHANGE, entry.raw, entry)
        elif entry.what == "from-client" and (content := _content(entry)):
            self._take(link, _CLIENT, content, entry)

    def remarks(self) -> list[Remark]:
        """Those that are new."""
        remarks, self.hearing.remarks = self.hearing.remarks, []
        return remarks

    def _take(self, link: Link, end: int | None, content: Content | Mark, entry: WireEntry) -> None:
        self.hearing.take(Piece(self.entries, link, end, content, entry.time))


def _content(entry: WireEntry) -> Content | None:
    """The gateway notes what is wrong with a garbled frame. One that the line cut short is nobody's fault."""
    note = entry.note
    if not note:
        return entry.raw
    if not (isinstance(note, Text) and note.kind == "line.mismatch"):
        return None
    expected, actual = note.values["expected"], note.values["actual"]
    summed = isinstance(expected, Text) and expected.kind == "fix.true_checksum"
    return Garbled(entry.raw, Breach(Rule.CHECKSUM if summed else Rule.FRAMING, expected, actual))
