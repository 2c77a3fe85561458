"""Strips a packet's link layer, tags, labels and tunnels, down to its TCP segment."""

import struct
from collections import OrderedDict
from collections.abc import Callable
from typing import NamedTuple

MAX_LAYERS = 32
MAX_FRAGMENTED = 256  # datagrams awaited at once

# Reads one header, and gives the next layer with its bytes. No layer means that it holds no TCP.
Step = tuple["Layer | None", bytes]
Layer = Callable[[bytes], Step]


class Datagram(NamedTuple):
    source: bytes
    destination: bytes
    data: bytes
    missing: int  # bytes beyond the capture's snap length
    protocol: int
    fragment: tuple[bytes, int, bool] | None = None  # its id, its offset, and whether more follow


def _short(data: bytes, at: int) -> int:
    return data[at] << 8 | data[at + 1]


def _ip(data: bytes) -> Step:
    """Marks where `Unwrapper` takes over, since it must keep the addresses."""
    return None, data


def _after(size: int, layer: Layer) -> Layer:
    return lambda data: (layer, data[size:])


def _typed(at: int, size: int | None = None) -> Layer:
    """A header that gives an EtherType, as its last field unless its size says otherwise."""

    def layer(data: bytes) -> Step:
        kind = _short(data, at)
        return _llc if kind <= 1500 else _ETHER_TYPES.get(kind), data[size or at + 2 :]

    return layer


_ethernet = _typed(12)


def _llc(data: bytes) -> Step:
    return _typed(6) if data.startswith(b"\xaa\xaa\x03") else None, data


def _ppp(data: bytes) -> Step:
    data = data.removeprefix(b"\xff\x03")
    if data[0] in (0x0F, 0x8F):  # Cisco's HDLC shares a link type with it
        return _typed(2), data
    size = 1 if data[0] & 1 else 2
    return {0x21: _ip, 0x57: _ip, 0x281: _mpls}.get(int.from_bytes(data[:size])), data[size:]


def _mpls(data: bytes) -> Step:
    """Nothing says what is under the last label: IP, or Ethernet with or without a control word."""
    if not data[2] & 1:
        return _mpls, data[4:]
    data = data[4:]
    version = data[0] >> 4
    stated = _short(data, 2) if version == 4 else _short(data, 4) + 40
    framed = _short(data, 12) in _ETHER_TYPES and not 0 <= len(data) - stated < 32
    if version in (4, 6) and not framed:
        return _ip, data
    return _ethernet, data if version or (framed and _short(data, 16) not in _ETHER_TYPES) else data[4:]


def _gre(data: bytes) -> Step:
    kind, size = _short(data, 2), 4 + 4 * (_short(data, 0) & 0xB080).bit_count()
    if kind == 0x88BE:  # ERSPAN, whose first type has neither a sequence number nor a header
        return _ethernet, data[size + 8 * bool(data[0] & 0x10) :]
    return _ETHER_TYPES.get(kind), data[size:]


def _erspan3(data: bytes) -> Step:
    return _ip if data[10] >> 2 & 31 == 2 else _ethernet, data[12 + 8 * (data[11] & 1) :]


def _macsec(data: bytes) -> Step:
    """Only if it is signed, and not encrypted."""
    return None if data[0] & 8 else _typed(14 if data[0] & 0x20 else 6), data


def _tzsp(data: bytes) -> Step:
    at = 4
    while data[at] != 1:
        at += 2 + data[at + 1] if data[at] else 1
    return _ethernet if _short(data, 2) == 1 else None, data[at + 1 :]


def _gtp(data: bytes) -> Step:
    at = 12 if data[0] & 7 else 8
    while data[0] & 4 and data[at - 1] and data[at]:
        at += 4 * data[at]
    return _ip if data[1] == 255 else None, data[at:]


def _udp(data: bytes) -> Step:
    return _UDP_PORTS.get(_short(data, 2)), data[8:]


def _numbered(at: int, size: Callable[[bytes], int]) -> Layer:
    """VXLAN-GPE and NSH number what they carry alike."""
    return lambda data: ({1: _ip, 2: _ip, 3: _ethernet, 4: _nsh, 5: _mpls}.get(data[at]), data[size(data) :])


_nsh = _numbered(3, lambda data: 4 * (data[1] & 63))


def _wifi(data: bytes) -> Step:
    quality, bridged = bool(data[0] & 0x80), data[1] & 3 == 3
    size = 24 + 6 * bridged + 2 * quality + 4 * (quality and data[1] >= 0x80)
    return _llc if data[0] & 0x0C == 8 and not data[1] & 0x40 else None, data[size:]


def _erf(data: bytes) -> Step:
    at, more = 16, data[8] & 0x80
    while more:
        at, more = at + 8, data[at] & 0x80
    kinds = dict.fromkeys((2, 11, 16, 20), _after(2, _ethernet)) | {1: _ppp, 22: _ip, 23: _ip}
    return kinds.get(data[8] & 0x7F), data[at:]


def _nflog(data: bytes) -> Step:
    at, order = 4, "<" if data[4] else ">"
    while (field := struct.unpack_from(f"{order}2H", data, at))[1] != 9:
        at += max(field[0] + 3 & ~3, 4)
    return _ip, data[at + 4 :]


def _described(length: str, kind: str) -> Layer:
    """A header that gives its own length, and a link type."""
    return lambda data: (
        LINK_TYPES.get(struct.unpack_from(kind, data)[0]),
        data[struct.unpack_from(length, data)[0] :],
    )


_ETHER_TYPES: dict[int, Layer] = {
    **dict.fromkeys((0x0800, 0x86DD), _ip),
    **dict.fromkeys((0x8100, 0x88A8, 0x9100, 0x9200, 0x9300), _typed(2)),  # VLAN tags
    **dict.fromkeys((0x8847, 0x8848), _mpls),
    0x22EB: _erspan3,
    0x6558: _ethernet,
    0x880B: _ppp,
    0x8864: _after(6, _ppp),  # PPPoE
    0x88E5: _macsec,
    0x88E7: _after(4, _ethernet),  # provider backbone bridging
    0x8909: _typed(6),  # Cisco metadata
    0x8926: _typed(4),  # VN-Tag
    0x893F: _typed(6),  # E-Tag
    0x894F: _nsh,
    0xD28B: lambda data: (_typed(10 if data[3] & 0xF0 == 0x20 else 12), data),  # Arista's time stamp
}
_IP_PROTOCOLS: dict[int, Layer] = {4: _ip, 17: _udp, 41: _ip, 47: _gre, 97: _after(2, _ethernet), 137: _mpls}
_UDP_PORTS: dict[int, Layer] = {
    **dict.fromkeys((4789, 8472), _after(8, _ethernet)),  # VXLAN
    2152: _gtp,
    4754: _gre,
    4790: _numbered(3, lambda _: 8),
    6081: lambda data: (_typed(2, 8 + 4 * (data[0] & 63)), data),  # Geneve
    6635: _mpls,
    37008: _tzsp,
}
LINK_TYPES: dict[int, Layer] = {
    **dict.fromkeys((0, 108), _after(4, _ip)),  # BSD null and loop
    **dict.fromkeys((12, 14, 101, 228, 229), _ip),
    **dict.fromkeys((9, 50), _ppp),
    **dict.fromkeys((149, 258), _described("<I", "<8xI")),  # Apple's PKTAP
    1: _ethernet,
    6: _after(14, _llc),  # Token Ring
    10: _after(13, _llc),  # FDDI
    51: _after(6, _ppp),
    104: _typed(2),  # Cisco HDLC
    105: _wifi,
    113: _typed(14),  # Linux cooked
    117: lambda data: (_ip, data[data[0] + 3 & ~3 :]),  # pflog
    127: lambda data: (_wifi, data[data[2] | data[3] << 8 :]),  # radiotap
    192: _described("<2xH", "<4xI"),  # PPI
    197: _erf,
    204: _after(1, _ppp),
    219: _mpls,
    239: _nflog,
    240: _after(4, _ethernet),  # netANALYZER
    242: _typed(40, 44),  # IP over InfiniBand
    274: _after(8, _ethernet),  # with its preamble
    276: _typed(0, 20),  # Linux cooked, version 2
}


def _ip4(data: bytes) -> Datagram:
    stated, flags = _short(data, 2) or len(data), _short(data, 6)  # no length, if the card was to cut it up
    fragment = (data[4:6], 8 * (flags & 0x1FFF), bool(flags & 0x2000)) if flags & 0x3FFF else None
    body = data[4 * (data[0] & 15) : stated]
    return Datagram(data[12:16], data[16:20], body, max(stated - len(data), 0), data[9], fragment)


def _ip6(data: bytes) -> Datagram:
    stated = _short(data, 4) + 40 if _short(data, 4) else len(data)
    protocol, at, fragment = data[6], 40, None
    while protocol in (0, 43, 44, 60) and not fragment:
        if protocol == 44:
            fragment = data[at + 4 : at + 8], _short(data, at + 2) & ~7, bool(data[at + 3] & 1)
        protocol, at = data[at], at + 8 + 8 * data[at + 1]
    return Datagram(data[8:24], data[24:40], data[at:stated], max(stated - len(data), 0), protocol, fragment)


class Unwrapper:
    def __init__(self) -> None:
        self._fragments: OrderedDict[tuple[object, ...], dict[int, Datagram]] = OrderedDict()

    def tcp(self, link_type: int, data: bytes) -> Datagram | bytes:
        """The innermost datagram or, if that is not TCP, the bytes that were not understood."""
        layer = LINK_TYPES.get(link_type)
        try:
            for _ in range(MAX_LAYERS):
                if layer is None or (layer is _ip and (data[0] >> 4 not in (4, 6) or len(data) < 20)):
                    break
                if layer is not _ip:
                    layer, data = layer(data)
                    continue
                found: Datagram | None = _ip4(data) if data[0] >> 4 == 4 else _ip6(data)
                if found and found.fragment:
                    found = self._joined(found, *found.fragment[:2])
                if found is None:
                    return b""
                if found.protocol == 51:  # authenticated, but not encrypted
                    found = found._replace(protocol=found.data[0], data=found.data[8 + 4 * found.data[1] :])
                if found.protocol == 6:
                    return found
                layer, data = _IP_PROTOCOLS.get(found.protocol), found.data
        except (IndexError, struct.error):  # a mangled packet; TCP's numbers will show the loss
            pass
        return data

    def _joined(self, part: Datagram, name: bytes, offset: int) -> Datagram | None:
        key = part.source, part.destination, part.protocol, name
        parts = self._fragments.setdefault(key, {})
        if sum(len(each.data) + 64 for each in parts.values()) < 1 << 17:  # twice the longest datagram
            parts[offset] = part
        data = b""
        while (each := parts.get(len(data))) and each.fragment and each.data:
            data += each.data
            if not each.fragment[2]:
                del self._fragments[key]
                return each._replace(data=data)
        if len(self._fragments) > MAX_FRAGMENTED:
            self._fragments.popitem(last=False)
        return None
