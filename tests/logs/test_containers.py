import base64
import bz2
import gzip
import lzma
import struct
import subprocess

import pytest
from traffic_samples import SESSIONS, fix_order, lines, packets, pcap, records, run
from wrappers import tarred, workbook, zipped

from mxcert.inputs.textfile import InputError
from mxcert.logs import containers

FRAMES = [frame for _, frame in SESSIONS["mx-fix"]]
LOG = lines(FRAMES)
TYPES = ["A", "A", "D", "8", "D", "8"]


def decoded(data):
    return [(each["file"].removeprefix("standard input"), each["type"]) for each in records("decode", data)]


@pytest.mark.parametrize(
    ("data", "name"),
    [
        (bz2.compress(LOG), ""),
        (lzma.compress(gzip.compress(LOG.decode().encode("utf-16"))), ""),
        (base64.encodebytes(gzip.compress(pcap(packets(SESSIONS["mx-fix"])))), ""),
        (zipped({"logs/": b"", "logs/a.log": LOG, "__MACOSX/logs/._a.log": b"\0\5"}), "/logs/a.log"),
        (gzip.compress(tarred({"./b.zip": zipped({"a.gz": gzip.compress(LOG)})})), "/b.zip/a.gz"),
    ],
    ids=range(5),
)
def test_one_container_inside_another(data, name):
    assert decoded(data) == [(name, each) for each in TYPES]


def test_a_log_in_a_workbook():
    rows = [["_raw"], *([frame.decode().replace("\x01", "_x0001_")] for frame in FRAMES)]
    entries = records("decode", workbook({"Export": rows}))
    assert [(each["line"], each["type"]) for each in entries] == list(enumerate(TYPES, 2))


def test_each_log_in_an_archive_is_read_and_the_rest_are_named():
    result = run(
        "decode",
        zipped({"b.log": LOG, "a.log": LOG, "guide.pdf": b"%PDF-1.7", "README": b"Hello"}),
        "--brief",
    )
    assert [line for line in result.stdout.splitlines() if line.endswith(":")] == [
        "standard input/a.log:",
        "standard input/b.log:",
    ]
    readme, guide = result.stderr.splitlines()
    assert "README: found no FIX" in readme
    assert "guide.pdf" in guide and "a PDF document" in guide


def nested(depth):
    return gzip.compress(nested(depth - 1)) if depth else LOG


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"%PDF-1.7\n" + LOG, "a PDF document"),
        (b"\x89PNG\r\n\x1a\n", "a PNG image"),
        (b"7z\xbc\xaf'\x1c\0\4", "a 7z archive; unpack it"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "an old Excel"),
        (b"SQLite format 3\0" + LOG, "an SQLite database"),
        (zipped({"word/document.xml": b"<w/>"}), "a Word document"),
        (zipped({"xl/workbook.xml": b"<w"}), "a damaged workbook"),
        (bytes(range(256)) * 4, "binary data"),
        (b'{"level": "info"}\n', "seems to be JSON"),
        (b"BeginString = FIX.4.2\nMsgType = D\n", "rewritten with field names"),
        (b" \n", "it is empty"),
        (pcap(packets([(True, b"\x16\x03\x01\x02\0")])), "may be encrypted"),
        (zipped({"README": b"Hello"}), "no message in anything that it holds"),
        (zipped({"a.log": LOG})[:-30], "a damaged zip file"),
        (tarred({"a.log": LOG})[:700], "a damaged tar file"),
        (tarred({"a.log": LOG, "b.log": LOG}).replace(b"b.log", b"c.log"), "a damaged tar file"),
        (zipped({"a.log": LOG}).replace(b"\x14\0\0\0\x08", b"\x14\0\1\0\x08"), "it has a password"),
        (nested(9), "deeper than the limit of 8"),
    ],
    ids=range(18),
)
def test_a_refusal_says_what_the_file_seems_to_be(data, cause):
    with pytest.raises(InputError, match=cause):
        run("decode", data)


def test_the_limits_on_unpacking(monkeypatch):
    assert len(decoded(nested(8))) == 6
    monkeypatch.setattr(containers, "MAX_UNPACKED", 1 << 18)
    monkeypatch.setattr(containers, "MAX_MEMBERS", 2)
    with pytest.raises(InputError, match="unpacks to more than the limit of 262,144"):
        run("decode", gzip.compress(gzip.compress(b" " * (1 << 20))))
    with pytest.raises(InputError, match="more than the limit of 2 files"):
        run("decode", zipped(dict.fromkeys("abc", LOG)))


MACS = bytes.fromhex("00005e005301 00005e005302")


def ethernet(kind, data):
    return MACS + bytes.fromhex(kind) + data


def ip4(protocol, data, fragment=0, name=0):
    return (
        struct.pack(">2B3H2BH", 0x45, 0, 20 + len(data), name, fragment, 64, protocol, 0)
        + b"\x7f\0\0\2\x7f\0\0\3"
        + data
    )


def ip6(protocol, data):
    return struct.pack(">IH2B", 6 << 28, len(data), protocol, 64) + (bytes(15) + b"\1") * 2 + data


def tunnel(protocol, header, data):
    return ethernet("0800", ip4(protocol, bytes.fromhex(header) + data))


def udp(port, header, data):
    body = bytes.fromhex(header) + data
    return tunnel(17, "", struct.pack(">4H", 40000, port, 8 + len(body), 0) + body)


def before(header):
    return lambda ip: bytes.fromhex(header) + ip


LINKS = {
    "three VLANs and a trailer": (
        1,
        lambda ip: ethernet("88a8 0001 9100 0002 8100 0003 0800", ip) + b"\xee" * 16,
    ),
    "SNAP": (1, lambda ip: ethernet(f"{len(ip) + 8:04x} aaaa03000000 0800", ip)),
    "cooked, with a VLAN": (113, before("0000 0001 0006 0200000000010000 8100 0005 0800")),
    "cooked 2": (276, before("0800 0000 00000002 0001 00 06 0200000000010000")),
    "null": (0, before("02000000")),
    "loop": (108, before("00000002")),
    "raw IPv6 with options": (229, lambda ip: ip6(60, bytes.fromhex("0600010400000000") + ip[20:])),
    "PPP": (9, before("ff03 0021")),
    "PPP, compressed": (9, before("21")),
    "Cisco HDLC": (104, before("0f00 0800")),
    "PPPoE": (1, lambda ip: ethernet(f"8864 1100 0001 {len(ip) + 2:04x} 0021", ip)),
    "MPLS": (1, lambda ip: ethernet("8847 00010040 00020140", ip)),
    "pseudowire": (1, lambda ip: ethernet("8847 00020140 00000000", ethernet("0800", ip))),
    "backbone bridging": (1, lambda ip: ethernet("88e7 00000001", ethernet("0800", ip))),
    "VN-Tag": (1, lambda ip: ethernet("8926 00000001 0800", ip)),
    "Arista": (1, lambda ip: ethernet("d28b 0001 0010 0000000100000002 0800", ip)),
    "IP in IP": (1, lambda ip: tunnel(4, "", ip)),
    "GRE with a key": (1, lambda ip: tunnel(47, "2000 0800 00000007", ip)),
    "ERSPAN I": (1, lambda ip: tunnel(47, "0000 88be", ethernet("0800", ip))),
    "ERSPAN II": (1, lambda ip: tunnel(47, "1000 88be 00000001 1001000100000000", ethernet("0800", ip))),
    "ERSPAN III": (
        1,
        lambda ip: tunnel(47, "1000 22eb 00000001 200100010000000000000000", ethernet("0800", ip)),
    ),
    "VXLAN": (1, lambda ip: udp(4789, "0800000000000100", ethernet("0800", ip))),
    "Geneve": (1, lambda ip: udp(6081, "0100 6558 00000100 01080100", ethernet("0800", ip))),
    "TZSP": (1, lambda ip: udp(37008, "0100 0001 00 0a01c8 01", ethernet("0800", ip))),
    "GTP": (1, lambda ip: udp(2152, f"30ff {len(ip):04x} 00000001", ip)),
    "Wi-Fi": (127, before("0000080000000000 8801 0000" + "020000000001" * 3 + "0000 0000 aaaa03000000 0800")),
    "NFLOG": (
        239,
        lambda ip: bytes.fromhex("02000000 0800 0100 08000100") + struct.pack("<2H", len(ip) + 4, 9) + ip,
    ),
    "FDDI": (10, before("50" + "020000000001" * 2 + "aaaa03000000 0800")),
    "Token Ring": (6, before("1040" + "020000000001" * 2 + "aaaa03000000 0800")),
    "InfiniBand": (242, before("00" * 40 + "0800 0000")),
    "MACsec": (
        1,
        lambda ip: ethernet("88e5", bytes.fromhex("2000 00000001" + "02" * 8 + "0800") + ip + bytes(16)),
    ),
    "PPI": (192, lambda ip: bytes.fromhex("0000 0800 01000000") + ethernet("0800", ip)),
    "ERF": (
        197,
        lambda ip: (
            bytes(8) + struct.pack(">2B4H", 2, 4, len(ip) + 32, 0, len(ip) + 14, 0) + ethernet("0800", ip)
        ),
    ),
}
DATAGRAMS = [each[14:] for each in packets(SESSIONS["mx-fix"])]


def captured(name):
    link_type, wrap = LINKS[name]
    return pcap(map(wrap, DATAGRAMS), link_type)


@pytest.mark.parametrize("name", LINKS)
def test_each_link_layer_and_tunnel(name):
    assert decoded(captured(name)) == [("", each) for each in TYPES]


@pytest.mark.tools
def test_wireshark_reads_those_samples_alike(tmp_path):
    for number, name in enumerate(LINKS):
        (tmp_path / f"{number:02}").write_bytes(captured(name))
    merged = subprocess.check_output(["mergecap", "-a", "-w", "-", *sorted(tmp_path.iterdir())])
    command = ["tshark", "-r", "-", "-T", "fields", "-e", "tcp.len"]
    sizes = (
        subprocess.run(command, input=merged, capture_output=True, check=True).stdout.decode().splitlines()
    )
    due = [str(len(each) - 40) for each in DATAGRAMS]
    assert [name for n, name in enumerate(LINKS) if sizes[n * len(due) :][: len(due)] != due] == []


def test_fragments_are_joined_in_any_order():
    bodies = [bytes.fromhex("0000 0800") + each for each in DATAGRAMS]
    parts = [(ip4(47, body[24:], 3, n), ip4(47, body[:24], 0x2000, n)) for n, body in enumerate(bodies)]
    assert decoded(pcap([part for pair in parts for part in pair], 101)) == [("", each) for each in TYPES]


def test_messages_outside_tcp_are_not_dropped_in_silence():
    data = pcap([*packets(SESSIONS["mx-fix"]), udp(9, "", fix_order(4))])
    assert (records("decode", data)[-1]["packet"], records("audit", data)[-1]["outcome"]) == (9, "incomplete")
