"""The wire logs as one pcapng file, for Wireshark.

The frames and their times are the logged ones. The TCP and IP around them are made up, and are packed
by hand because dpkt's objects take seconds over a whole run.
"""

from collections.abc import Iterable, Iterator, Sequence
from struct import Struct, pack

from mxcert.protocols.traffic import CLIENT_LEFT, WireEntry
from mxcert.protocols.vocabulary import SESSION_KINDS
from mxcert.wording.phrasebook import english

# Wireshark gives none of these ports to another protocol, so it is free to recognise FIX.
EXCHANGE_PORTS = {kind: 61001 + number for number, kind in enumerate(SESSION_KINDS)}
_CLIENT_PORTS = range(62000, 64000)
_EXCHANGE, _FIRST_CLIENT = 0x7F000001, 0x7F010001  # 127.0.0.1, and 127.1.0.1 upwards: one for each scenario
_SEGMENT = 60_000
_FIN, _SYN, _PUSH, _ACK = 1, 2, 8, 16
_RAW_IP = 101
# A packet block's header, and then IP's and TCP's, which have the other byte order.
_PACKET, _HEADERS = Struct("<7I"), Struct("!HHIHHIIHHIIHHHH")
_IP_START, _IP_UNSPLIT, _IP_TCP, _TCP_START, _WINDOW = 0x4500, 0x4000, 0x4006, 0x5000, 0xFFFF
_ZEROS = [bytes(-size % 4) for size in range(4)]


class _Connection:
    def __init__(self, client: int, entry: WireEntry, label: str) -> None:
        port = _CLIENT_PORTS[entry.connection % len(_CLIENT_PORTS)]
        theirs = EXCHANGE_PORTS[entry.kind]
        # Both are indexed by whether the client is the sender.
        self._ends = (_EXCHANGE, client, theirs, port), (client, _EXCHANGE, port, theirs)
        self._next = [0, 0]
        self._ip_sum = _IP_START + _IP_UNSPLIT + _IP_TCP + client + _EXCHANGE
        self._tcp_sum = client + _EXCHANGE + 6 + 20 + port + theirs + _TCP_START
        self._label = label
        self._plain_comment = _comment(label)
        self._client_closed: bool | None = None

    def packets(self, entry: WireEntry, last: bool) -> Iterator[bytes]:
        if entry.what == "connected":
            for from_client, flags in ((True, _SYN), (False, _SYN | _ACK), (True, _ACK)):
                yield self._packet(entry, from_client, flags)
        elif entry.what == "closed":
            self._client_closed = entry.note == CLIENT_LEFT
            yield self._packet(entry, self._client_closed, _FIN | _ACK)
        for start in range(0, len(entry.raw), _SEGMENT):
            yield self._packet(
                entry, entry.what == "from-client", _PUSH | _ACK, entry.raw[start : start + _SEGMENT]
            )
        if last and self._client_closed is not None:  # the client may write on after the exchange hangs up
            yield self._packet(entry, not self._client_closed, _FIN | _ACK)
            yield self._packet(entry, self._client_closed, _ACK)

    def _packet(self, entry: WireEntry, from_client: bool, flags: int, data: bytes = b"") -> bytes:
        count, sent, heard = len(data), self._next[from_client], self._next[not from_client]
        self._next[from_client] += count + bool(flags & (_SYN | _FIN))
        size, data = _HEADERS.size + count, data + _ZEROS[count % 4]
        # The ones' complement sum of 16-bit words is the whole number's remainder by 0xFFFF.
        ip = _IP_START, size, _IP_UNSPLIT, _IP_TCP, -(self._ip_sum + size) % 0xFFFF
        tcp_sum = -(int.from_bytes(data) + self._tcp_sum + count + sent + heard + flags) % 0xFFFF
        headers = _HEADERS.pack(
            *ip, *self._ends[from_client], sent, heard, _TCP_START | flags, _WINDOW, tcp_sum, 0
        )
        comment = _comment(f"{self._label}: {english(entry.note)}") if entry.note else self._plain_comment
        whole = _PACKET.size + _HEADERS.size + len(data) + len(comment) + 4
        start = _PACKET.pack(6, whole, 0, *divmod(int(entry.time * 1e6), 1 << 32), size, size)
        return b"".join((start, headers, data, comment, start[4:8]))


def capture(logs: Iterable[tuple[str, Sequence[WireEntry]]]) -> bytes:
    """Each packet's comment is its scenario's id."""
    blocks = [_block(0x0A0D0D0A, pack("<IHHq", 0x1A2B3C4D, 1, 0, -1)), _block(1, pack("<HHI", _RAW_IP, 0, 0))]
    for number, (scenario, wire) in enumerate(logs):
        connections: dict[int, _Connection] = {}
        last = {entry.connection: entry for entry in wire if entry.what != "note"}
        for entry in wire:
            if entry.connection not in connections:
                connections[entry.connection] = _Connection(_FIRST_CLIENT + number, entry, scenario)
            blocks += connections[entry.connection].packets(entry, entry is last.get(entry.connection))
    return b"".join(blocks)


def _comment(text: str) -> bytes:
    """As a block's only option."""
    data = text.encode()[:1000]
    return pack("<HH", 1, len(data)) + data + _ZEROS[len(data) % 4] + bytes(4)


def _block(kind: int, body: bytes) -> bytes:
    size = pack("<I", len(body) + 12)
    return pack("<I", kind) + size + body + size
