"""TCP segments from a pcap or pcapng file."""

import io
import struct
from collections.abc import Callable, Iterator
from ipaddress import ip_address
from itertools import count
from typing import NamedTuple

import dpkt

from mxcert.inputs.textfile import InputError
from mxcert.logs.layers import LINK_TYPES, Unwrapper
from mxcert.logs.source import ChunkFile

MAX_BLOCK = 1 << 20
MAX_INTERFACES = 1024

_TCP = struct.Struct(">HHIIBB")
_PCAPNG = b"\n\r\r\n"
# By magic number: the byte order, and the clock's ticks in a second.
_PCAP = {
    b"\xd4\xc3\xb2\xa1": ("<", 10**6),
    b"\xa1\xb2\xc3\xd4": (">", 10**6),
    b"\x4d\x3c\xb2\xa1": ("<", 10**9),
    b"\xa1\xb2\x3c\x4d": (">", 10**9),
}

Packets = Iterator[tuple[int, float | None, bytes]]  # each with its link type and time


class Segment(NamedTuple):
    packet: int  # numbered from 1, as Wireshark does
    time: float | None
    source: tuple[bytes, int]
    destination: tuple[bytes, int]
    flags: int
    sequence: int
    acknowledged: int
    data: bytes
    missing: int  # bytes beyond the capture's snap length


class _Damaged(Exception):
    pass


def is_capture(start: bytes) -> bool:
    return start[:4] in _PCAP or start.startswith(_PCAPNG)


def endpoint(address: tuple[bytes, int]) -> str:
    host = ip_address(address[0])
    return f"[{host}]:{address[1]}" if host.version == 6 else f"{host}:{address[1]}"


def _read(file: io.BufferedIOBase, size: int) -> bytes:
    if not 0 <= size <= MAX_BLOCK:
        raise _Damaged(f"it claims {size:,} bytes, and the limit is {MAX_BLOCK:,}")
    data = file.read(size)
    if len(data) < size:
        raise EOFError
    return data


# dpkt's own file readers trust a packet's stated size, and know only a pcapng's first interface.
def _pcap(file: io.BufferedIOBase) -> Iterator[tuple[int, float, bytes]]:
    header = _read(file, 24)
    order, ticks = _PCAP[header[:4]]
    link_type = struct.unpack_from(f"{order}I", header, 20)[0] & 0xFFFF
    while True:
        seconds, fraction, size, _ = struct.unpack(f"{order}4I", _read(file, 16))
        yield link_type, seconds + fraction / ticks, _read(file, size)


def _interface(block: bytes, order: str) -> tuple[int, int]:
    name = "InterfaceDescriptionBlockLE" if order == "<" else "InterfaceDescriptionBlock"
    described = getattr(dpkt.pcapng, name)(block)
    resolution = next((option.data[0] for option in described.opts if option.code == 9 and option.data), 6)
    return described.linktype, 2 ** (resolution & 127) if resolution & 128 else 10**resolution


def _pcapng(file: io.BufferedIOBase) -> Iterator[tuple[int, float, bytes]]:
    order = "<"
    interfaces: list[tuple[int, int]] = []
    while True:
        block = _read(file, 12)
        if block.startswith(_PCAPNG):
            order, interfaces = "<" if block[8] == 0x4D else ">", []
        kind, length = struct.unpack_from(f"{order}2I", block)
        block += _read(file, length - 12)
        if kind == 1 and len(interfaces) < MAX_INTERFACES:
            interfaces.append(_interface(block, order))
        elif kind in (2, 3, 6):
            simple = (0, 0, 0, min(struct.unpack_from(f"{order}I", block, 8)[0], length - 16))
            layout = f"{order}4I" if kind == 6 else f"{order}H2x3I"
            index, high, low, size = simple if kind == 3 else struct.unpack_from(layout, block, 8)
            if index >= len(interfaces):
                raise _Damaged(f"there is no interface {index}")
            link_type, ticks = interfaces[index]
            yield link_type, (high << 32 | low) / ticks, block[12 if kind == 3 else 28 :][:size]


def read_packets(chunks: Iterator[bytes]) -> Packets:
    file = io.BufferedReader(ChunkFile(chunks))
    return _pcapng(file) if file.peek(4).startswith(_PCAPNG) else _pcap(file)


def read_segments(
    packets: Packets, name: str, passed_over: Callable[[int, bytes], None]
) -> Iterator[Segment]:
    """`passed_over` is given the number of each packet that is not TCP, and what it holds."""
    unwrapper, unknown, any_tcp = Unwrapper(), None, False
    for number in count(1):
        try:
            link_type, time, packet = next(packets)
        except (EOFError, StopIteration):  # a capture that was stopped mid-write is good up to there
            break
        except (_Damaged, struct.error, dpkt.Error, UnicodeError) as error:
            raise InputError(f"{name}, packet {number}: the capture is damaged ({error})") from None
        if link_type not in LINK_TYPES:
            unknown = unknown or f"{name}, packet {number}: link type {link_type} is not one that can be read"
        ip = unwrapper.tcp(link_type, packet)
        if isinstance(ip, bytes):
            passed_over(number, ip)
        elif len(ip.data) >= _TCP.size:
            source, destination, sequence, acknowledged, words, flags = _TCP.unpack_from(ip.data)
            ends, size = ((ip.source, source), (ip.destination, destination)), 4 * (words >> 4)
            missing = max(ip.missing - max(size - len(ip.data), 0), 0)
            any_tcp = True
            yield Segment(number, time, *ends, flags, sequence, acknowledged, ip.data[size:], missing)
    if unknown and not any_tcp:
        raise InputError(f"{unknown}; capture on an Ethernet interface, or on `any`")
