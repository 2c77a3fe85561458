"""Traffic written out by hand, and the files that tools would save it in. None of it uses our encoders."""

import json
import struct

import dpkt
from click.testing import CliRunner

from mxcert.cli import audit, decode

ORDER = "167=FUT|55=BAX|200=201503|54=1|38=10|40=2|44=98.750|47=C|77=O|"
LOGON = "98=0|108=30|"


def fix(kind, number, body="", client=True, time="20150112-15:00:00"):
    parties = "49=FIRM|56=MX" if client else "49=MX|56=FIRM"
    body = f"35={kind}|{parties}|34={number}|52={time}|{body}".replace("|", "\x01").replace("¦", "|")
    start = f"8=FIX.4.2\x019={len(body)}\x01{body}".encode("latin-1")
    return start + b"10=%03d\x01" % (sum(start) % 256)


def fix_order(number, more=""):
    return fix("D", number, f"11=A{number}|{ORDER}{more}")


def fix_ack(number):
    body = f"37=X{number}|11=A{number}|17=E{number}|20=0|150=0|39=0|54=1|151=10|14=0|6=0|{ORDER[:26]}"
    return fix("8", number, body, client=False)


def sail(body):
    frame = struct.pack("<I", len(body)) + body.encode() + b"\x03"
    return frame + b" " * (-len(frame) % 4)


def sail_cancel(number):
    return sail(f"XE1000000101TRD1{number:08}01AB12{number:08}")


def stamp(number, control, business):
    content = f"\x01|56=2015011210000000{control}\x1c{business}".replace("|", "\x1e")
    sequence = f"{number:09}" if number else " " * 9
    return f"\x02{len(content) + 22:04}{sequence}OE100  M {content}\x03".encode()


def stamp_cancel(number):
    business = f"|6=OrderCancel|5=Buy|55=BAXH15|81=C{number}|62=STMP0101|70=101|40=7"
    return stamp(number, f"|50={number}", business)


# Each is a list of (from the client?, frame).
SESSIONS = {
    "mx-fix": [
        (True, fix("A", 1, LOGON)),
        (False, fix("A", 1, LOGON, client=False)),
        (True, fix_order(2)),
        (False, fix_ack(2)),
        (True, fix_order(3)),
        (False, fix_ack(3)),
    ],
    "mx-sail": [
        (True, sail("TCA4SAIL0101hush1234    100000      0301KE")),
        (False, sail("TK000100000000")),
        (True, sail_cancel(1)),
        (False, sail("TH00000002      100001")),
        (True, sail_cancel(2)),
        (True, sail_cancel(3)),
    ],
    "mx-stamp": [
        (True, stamp(0, "|15=0", "|6=SignOn|62=STMP0101|9001=hush1234|9002=30")),
        (False, stamp(0, "|15=0", "|6=SignOnResp")),
        (True, stamp_cancel(1)),
        (False, stamp(1, "|50=1", "|6=Reject|9005=1|9006=unknown_order|160=No such order")),
        (True, stamp_cancel(2)),
        (True, stamp_cancel(3)),
    ],
}


def lines(frames):
    return b"".join(b"20150112-15:00:00.000 : %b\n" % frame for frame in frames)


def xxd(data):
    rows = [(at, data[at : at + 16]) for at in range(0, len(data), 16)]
    shown = bytes(byte if 32 <= byte < 127 else 46 for byte in range(256))
    return "".join(
        f"{at:08x}: {row.hex(' ', -2):39}  {row.translate(shown).decode()}\n" for at, row in rows
    ).encode()


def packet(client, sequence, acknowledged, data=b"", flags=dpkt.tcp.TH_ACK, port=50000):
    ports = (port, 4001) if client else (4001, port)
    numbers = {"seq": sequence % 2**32, "ack": acknowledged % 2**32}
    tcp = dpkt.tcp.TCP(sport=ports[0], dport=ports[1], flags=flags, data=data, sum=1, **numbers)
    ip = dpkt.ip.IP(src=b"\x7f\0\0\1", dst=b"\x7f\0\0\1", p=6, sum=1, len=20 + len(tcp), data=tcp)
    return bytes(dpkt.ethernet.Ethernet(data=ip))


def packets(session, size=1400, port=50000):
    """A handshake, then the data. The client's numbers wrap on the way."""
    sent = {True: 2**32 - 100, False: 7000}
    found = [packet(True, sent[True] - 1, 0, flags=2, port=port)]
    found.append(packet(False, sent[False] - 1, sent[True], flags=18, port=port))
    for client, frame in session:
        for at in range(0, len(frame), size):
            found.append(packet(client, sent[client], sent[not client], frame[at : at + size], port=port))
            sent[client] += len(frame[at : at + size])
    return found


def pcap(found, link_type=1, order="<"):
    header = struct.pack(f"{order}IHHiIII", 0xA1B2C3D4, 2, 4, 0, 0, 65535, link_type)
    return header + b"".join(struct.pack(f"{order}4I", 1421074800, 0, len(p), len(p)) + p for p in found)


def pcapng(found):
    """The traffic is on the second interface, whose link type differs from the first's."""

    def block(kind, body):
        body += bytes(-len(body) % 4)
        return struct.pack("<II", kind, len(body) + 12) + body + struct.pack("<I", len(body) + 12)

    blocks = [block(0x0A0D0D0A, struct.pack("<IHHq", 0x1A2B3C4D, 1, 0, -1))]
    blocks += [block(1, struct.pack("<HHI", link_type, 0, 0)) for link_type in (101, 1)]
    time = divmod(1421074800 * 10**6, 2**32)
    return b"".join(blocks + [block(6, struct.pack("<5I", 1, *time, len(p), len(p)) + p) for p in found])


def run(name, data, *flags):
    command = {"audit": audit, "decode": decode}[name].command
    return CliRunner().invoke(command, ["-", *flags], input=data, catch_exceptions=False)


def records(name, data, *flags):
    return [json.loads(line) for line in run(name, data, "--json", *flags).output.splitlines()]
