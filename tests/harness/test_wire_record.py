"""The wire log and the capture hold what the client's own sockets saw, and nothing else."""

import re
import shlex
import socket
import sys
from collections import defaultdict
from io import BytesIO
from pathlib import Path

import dpkt
import pytest

from mxcert.evidence.capture import EXCHANGE_PORTS, capture
from mxcert.evidence.record import Status, Step
from mxcert.harness.catalogue.cases import bundled_cases
from mxcert.harness.config.file import Config
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.run.premises import client_info, premises_of
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.trial import Trial
from mxcert.mock_exchange.exchange import GATEWAYS, Exchange
from mxcert.mock_exchange.gateways.faults import Fault
from mxcert.mock_exchange.loop import Loop
from mxcert.mock_exchange.setup import Setup
from mxcert.steps.loader import load_steps
from mxcert.wording.phrasebook import english

CONFIG = Config(advertise="127.0.0.1")
RECORDER = Path(__file__).parents[1] / "support" / "recording_client.py"
PASSWORD = re.compile(rb"demo1234|(?<=TCA4SAIL0101).{8}")
TRADE = "part of order A trades 2 times"
OUTAGE = ["the line drops", "the client logs on again"]
FAULTS = {
    "lost": ["the next report is lost", TRADE],
    "twice": ["the next report is sent twice", TRADE],
    "released": ["the exchange's reports are delayed", TRADE, "the delayed reports arrive all at once"],
    "held and dropped": ["the exchange's reports are delayed", TRADE, *OUTAGE],
    "split and dropped": ["the next report is delivered a byte at a time", TRADE, *OUTAGE],
    "paced and dropped": ["the exchange sends one report every 2 milliseconds", TRADE, *OUTAGE],
}


@pytest.fixture(scope="module")
def recorded(tmp_path_factory):
    folder, loop = tmp_path_factory.mktemp("sockets"), Loop()
    load_steps()
    command = shlex.join([sys.executable, str(RECORDER), str(folder), "reference-client"])
    adapter = AdapterDriver(command, None, CONFIG.timeouts, loop)
    premises = premises_of(CONFIG, client_info(adapter.start(), ""), 1, False)
    yield Bench(premises, CONFIG.site(), loop, adapter), folder
    adapter.stop()
    loop.close()


def logged(log, what):
    streams = defaultdict(bytes)
    for entry in log:
        if entry.what == what:
            streams[entry.connection] += entry.raw
    return [*streams.values()]


def captured(log, what):
    streams = defaultdict(bytes)
    for _, data in dpkt.pcapng.Reader(BytesIO(capture([("case", log)]))):
        tcp = dpkt.ip.IP(data).tcp
        if (tcp.dport in EXCHANGE_PORTS.values()) == (what == "from-client"):
            streams[tcp.sport + tcp.dport] += tcp.data
    return [*streams.values()]


@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.parametrize("kind", ["mx-fix", "mx-sail", "tsx-stamp"])
def test_a_scenarios_record_is_what_the_client_saw(recorded, kind, fault):
    bench, folder = recorded
    for path in folder.iterdir():
        path.unlink()
    blank = next(case.blank for case in bundled_cases() if case.id == f"REC-004.{kind}")
    texts = ["the client is logged on", "the client has order A in the book", *FAULTS[fault]]
    trial = Trial(bench, blank.model_copy(update={"steps": [Step(keyword="*", text=each) for each in texts]}))
    assert trial.run().status is Status.PASSED
    log = trial.world.watch.log
    for what in ("to-client", "from-client"):
        seen = [PASSWORD.sub(b"*" * 8, path.read_bytes()) for path in sorted(folder.glob(f"*.{what}"))]
        assert logged(log, what) == captured(log, what) == seen


class Bare:
    """A line that counts as logged on, whatever the protocol."""

    def __init__(self, kind):
        self.exchange = Exchange(Setup(), Loop(), seed=1)
        self.log = []
        self.exchange.taps.append(self.log.append)
        self.gateway = self.exchange.open(kind)
        port = self.exchange.session_details(kind, "", 0)["port"]
        self.socket = socket.create_connection(("127.0.0.1", port), 10)
        self.until(lambda: self.gateway.lines)
        self.gateway.tick = lambda: None  # it has had no logon to time heartbeats by
        self.gateway.line = self.gateway.lines[0]

    def until(self, condition):
        assert self.exchange.loop.run_until(condition, 10)

    def notes(self):
        return [english(entry.note) for entry in self.log if entry.note]

    def drop_and_compare(self):
        self.gateway.drop()
        seen = b"".join(iter(lambda: self.socket.recv(1 << 16), b""))
        assert b"".join(logged(self.log, "to-client")) == seen
        return seen


@pytest.fixture(params=GATEWAYS)
def bare(request):
    bare = Bare(request.param)
    yield bare
    bare.socket.close()
    bare.exchange.close()
    bare.exchange.loop.close()


def test_a_message_that_is_cut_is_recorded_as_far_as_it_went(bare):
    bare.gateway.faults.next_reports.append(Fault.SPLIT)
    bare.gateway.transmit(b"0123456789" * 9000)
    bare.gateway.transmit(b"behind it")
    bare.until(lambda: bare.gateway.line._begun > 3)
    assert b"0123" in bare.drop_and_compare()
    assert "only this much" in bare.notes()[0]
    assert "1 message was lost with the line, and never sent" in bare.notes()[1]


def test_a_silent_exchanges_heartbeat_is_not_recorded_as_sent(bare):
    bare.gateway.faults.held_frames = []
    bare.gateway.transmit(b"heartbeat", business=False)
    assert b"heartbeat" not in bare.drop_and_compare()
    assert bare.gateway.faults.held_frames == []


def test_what_the_client_writes_after_the_hang_up_is_recorded():
    bare = Bare("mx-fix")
    late = b"8=FIX.4.2\x019=5\x0135=0\x0110=161\x01"
    bare.socket.sendall(late[:9])
    bare.until(bare.gateway.line.read)
    bare.gateway.drop()
    bare.socket.sendall(late[9:] + late)
    bare.until(lambda: bare.log[-1].raw == late)
    assert (
        logged(bare.log, "from-client")
        == captured(bare.log, "from-client")
        == [late[:9].ljust(len(late), b"*") + late]
    )
    bare.exchange.close()
