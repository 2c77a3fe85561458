"""Seeded fuzzing of everything that reads bytes from outside. `make fuzz` runs it for longer."""

import gzip
import lzma
import os
import quopri
import random
import tracemalloc
from contextlib import suppress
from itertools import chain, pairwise, repeat

import pytest
from traffic_samples import SESSIONS, fix, fix_order, lines, packet, packets, pcap, pcapng, sail, stamp, xxd
from wrappers import tarred, wrapped, zipped

from mxcert.harness.config.file import load_config
from mxcert.inputs.textfile import InputError
from mxcert.logs.audit import Audit
from mxcert.logs.links import Sides, open_logs
from mxcert.logs.recognition import Recogniser
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import SESSION_KINDS
from mxcert.wording.phrasebook import Wording, english

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "40"))
SEED = int(os.environ.get("FUZZ_SEED", "1"))
SETUP = Setup()
TOKENS = [
    *(
        b"\0",
        b"\1",
        b"\2",
        b"\3",
        b"\x1c",
        b"\x1e",
        b"\xff\xff\xff\xff",
        b"\xb2",
        b"\n",
        b"\r",
        b"|",
        b"=",
        b" ",
    ),
    *(
        b"-",
        b".",
        b"0",
        b"9" * 30,
        b"9" * 5000,
        b"8=FIX.4.2\x019=5\x01",
        b"\x0110=",
        b"43=Y\x01",
        b"*\n",
        b"SEQN",
    ),
]
FILES = {
    "raw": lambda session: b"".join(frame for _, frame in session),
    "lines": lambda session: lines(frame for _, frame in session).replace(b"\x01", b"|"),
    "e-mail": lambda session: quopri.encodestring(FILES["lines"](session)),
    "xxd": lambda session: xxd(FILES["raw"](session)),
    "plain hex": lambda session: FILES["raw"](session).hex("\n", -30).encode(),
    "utf-16": lambda session: FILES["xxd"](session).decode().encode("utf-16"),
    "pcap": lambda session: pcap(packets(session, 60)),
    "pcapng": lambda session: pcapng(packets(session, 60)),
    "tunnel": lambda session: pcap(map(mirrored, packets(session, 60))),
    "gson": lambda session: wrapped([frame for _, frame in session], "gson"),
    "layers": lambda session: wrapped([frame for _, frame in session], "python", "csv", "xml"),
    "journald": lambda session: wrapped([frame for _, frame in session], "journald"),
    "cloudwatch": lambda session: wrapped([frame for _, frame in session], "cloudwatch"),
    "zip": lambda session: zipped(
        {"a.tar": tarred({"a.xz": lzma.compress(FILES["raw"](session), preset=0)})}
    ),
    "tar": lambda session: tarred({"a.gz": gzip.compress(FILES["gson"](session), mtime=0)})[:2048],
}
CASES = [
    (kind, form) for kind in SESSIONS for form in FILES if form not in ("lines", "e-mail") or kind == "mx-fix"
]


def mirrored(packet):
    """By ERSPAN, on a VLAN."""
    start = f"{'02' * 12} 8100 0001 0800 4500 {len(packet) + 36:04x} 00000000 402f0000 7f000002 7f000003"
    return bytes.fromhex(f"{start} 1000 88be 00000001 1001000100000000") + packet


def rounds(share=1):
    """A failure's captured output ends with the seed that repeats it."""
    for seed in range(SEED, SEED + max(ROUNDS // share, 1)):
        print(f"\rFUZZ_SEED={seed}", end="")
        yield random.Random(seed)


def session_of(kind):
    return next(
        s for name, s in SESSIONS.items() if SETUP.dialect(name).protocol == SETUP.dialect(kind).protocol
    )


def mutated(data, rng):
    data = bytearray(data)
    for _ in range(rng.choice((1, 1, 2, 8))):
        at, other, size = rng.randint(0, len(data)), rng.randint(0, len(data)), rng.choice((1, 1, 2, 4, 40))
        new = rng.choice((b"", rng.randbytes(size), rng.choice(TOKENS), data[other : other + size]))
        data[at : at + rng.choice((0, size, len(new)))] = new
    return bytes(data)


def reframed(frame, rng):
    """Wrong inside, but well framed, so that it reaches the parsers and monitors."""
    if frame.startswith(b"8=FIX"):
        body = mutated(frame[frame.index(b"35=") : -7], rng)
        start = b"8=FIX.4.2\x019=%d\x01%b" % (len(body), body)
        return start + b"10=%03d\x01" % (sum(start) % 256)
    if frame.startswith(b"\x02"):
        rest = mutated(frame[5:-1], rng)[:9000]
        return b"\x02%04d%b\x03" % (len(rest) + 4, rest)
    body = mutated(frame[4 : frame.rindex(b"\x03")], rng)
    return len(body).to_bytes(4, "little") + body + b"\x03" + b" " * (-(len(body) + 1) % 4)


def split(data, rng):
    cuts = sorted(rng.sample(range(1, len(data)), rng.choice((1, 5, len(data) // 8, len(data) - 1))))
    return [data[start:stop] for start, stop in pairwise([0, *cuts, len(data)])]


def opened(chunks):
    return next(open_logs(iter(chunks), "fuzz", Sides(Recogniser(SETUP), (), ()), print))


@pytest.mark.parametrize("kind", SESSION_KINDS)
def test_any_split_of_a_valid_stream_frames_alike(kind):
    frames = [frame for _, frame in session_of(kind)]
    for rng in rounds():
        framer = SETUP.dialect(kind).framer()
        assert [frame for part in split(b"".join(frames), rng) for frame in framer.feed(part)] == frames
        assert framer.finish() is None


@pytest.mark.parametrize("kind", SESSION_KINDS)
def test_a_damaged_stream_is_framed_judged_and_described_without_a_crash(kind):
    dialect = SETUP.dialect(kind)
    for rng in rounds():
        frames = [reframed(frame, rng) if rng.random() < 0.6 else frame for _, frame in session_of(kind) * 2]
        data = mutated(b"".join(frames), rng) if rng.random() < 0.5 else b"".join(frames)
        framer, monitor = dialect.framer(), dialect.monitor()
        found = [frame for part in split(data, rng) for frame in framer.feed(part)]
        for frame in filter(None, [*found, framer.finish()]):
            raw = frame if isinstance(frame, bytes) else frame.raw
            assert raw in data
            assert len(dialect.mask(raw)) == len(raw)
            assert dialect.describe(raw).name
            if isinstance(frame, bytes):
                monitor.from_exchange(frame)
            for breach in monitor.from_client(frame) if isinstance(frame, bytes) else [frame.breach]:
                both = breach.expected, breach.actual
                assert english(both)
                assert Wording("fr").value(both)


@pytest.mark.parametrize(("kind", "form"), CASES)
def test_any_split_of_a_valid_file_reads_alike(kind, form):
    for rng in rounds(share=10):
        pieces = opened(split(FILES[form](SESSIONS[kind]), rng)).pieces
        assert [(p.end == p.link.client, p.content) for p in pieces if p.raw] == SESSIONS[kind]


@pytest.mark.parametrize(("kind", "form"), CASES)
def test_a_damaged_file_is_audited_or_refused(kind, form):
    for rng in rounds(share=4):
        session = [(client, reframed(f, rng) if rng.random() < 0.2 else f) for client, f in SESSIONS[kind]]
        with suppress(InputError):
            audit = Audit(opened([mutated(FILES[form](session), rng)]))
            levels = [remark.level for remark in audit.remarks()]
            assert (audit.outcome == "failed") == ("failed" in levels)


def test_a_damaged_configuration_is_loaded_or_refused_by_name(tmp_path):
    text = b"""client: './adapter --fast'\nadvertise: localhost\nsteps: [.]\ntimeouts: {wire: 2.5}\nsessions:
  mx-fix: &a {port: 4001, trader: 0777ABCD}\n  mx-sail:\n    <<: *a\n    port: 4002\n    password: "a b"\n"""
    for rng in rounds():
        (tmp_path / "mxcert.yaml").write_bytes(mutated(text, rng))
        try:
            load_config(tmp_path / "mxcert.yaml").setup().participants  # noqa: B018
        except InputError as error:
            assert "mxcert.yaml" in str(error)


def peak_memory(work):
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


ENDLESS = b"z." * 2**15


@pytest.mark.parametrize("kind", ["mx-fix", "mx-sail", "mx-stamp", "tsx-feed"])
def test_a_frame_that_never_ends_is_not_buffered(kind):
    framer = SETUP.dialect(kind).framer()
    chunks = chain([session_of(kind)[0][1][:-8]], repeat(ENDLESS, 64))
    assert peak_memory(lambda: sum(len(framer.feed(chunk)) for chunk in chunks)) < 2**20


@pytest.mark.parametrize(
    "start",
    [fix_order(1)[:-8], fix("0", 1), sail("TK000100000000"), stamp(1, "", "")[:-1], b"", pcap([])],
    ids=range(6),
)
def test_a_file_that_never_ends_is_not_buffered(start):
    def audit():
        with suppress(InputError):
            sum(1 for _ in Audit(opened(chain([start], repeat(ENDLESS, 256)))).remarks())

    assert peak_memory(audit) < 12 * 2**20


def test_frames_that_never_end_are_each_named():
    assert len([*opened([b'["' + b"\\u00020099000000001" * 2000 + b'"]\n']).pieces]) == 2000


def test_segments_behind_a_hole_that_is_never_filled_are_let_go():
    later = (pcap([packet(True, 10**4 + 60_000 * n, 0, ENDLESS[:60_000])])[24:] for n in range(600))
    chunks = chain([pcap([packet(True, 0, 0, fix_order(1))])], later)
    assert peak_memory(lambda: sum(1 for _ in opened(chunks).pieces)) < 30 * 2**20
