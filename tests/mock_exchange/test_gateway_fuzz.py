"""Well-framed nonsense must not crash a gateway, since one crash would end every session. See `make fuzz`."""

import os
import random
import re
import socket

import pytest

from mxcert.harness.catalogue.cases import bundled_cases
from mxcert.harness.config.file import Config
from mxcert.harness.driver.adapter import AdapterDriver
from mxcert.harness.run.premises import client_info, premises_of
from mxcert.harness.run.preparation import launch
from mxcert.harness.trial.bench import Bench
from mxcert.harness.trial.trial import Trial
from mxcert.mock_exchange.exchange import Exchange
from mxcert.mock_exchange.loop import Loop
from mxcert.protocols.fix.framer import frame
from mxcert.protocols.sail.framing import body_of, framed
from mxcert.protocols.stamp.framer import unpack
from mxcert.steps.loader import load_steps

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "40")) * 10
SEED = int(os.environ.get("FUZZ_SEED", "1"))
CONFIG = Config(advertise="127.0.0.1")
VALUES = [
    b"",
    b"0",
    b"1",
    b"2",
    b"4",
    b"-1",
    b"0.0001",
    b"9" * 18,
    b"9" * 15,
    b"Y",
    b"M",
    b"W",
    b"20150230",
    b"\xe9\xb2",
]


@pytest.fixture(scope="module")
def conversations():
    """What the reference client sends in a sample of scenarios, by session."""
    load_steps()
    loop, setup, found = Loop(), CONFIG.setup(), []
    adapter = AdapterDriver(launch(CONFIG, None).command, None, CONFIG.timeouts, loop)
    bench = Bench(
        premises_of(CONFIG, client_info(adapter.start(), ""), 1, False), CONFIG.site(), loop, adapter
    )
    cases = [
        case for case in bundled_cases() if "slow" not in case.blank.tags or case.blank.topic == "crosses"
    ]
    for case in random.Random(SEED).sample(cases, min(ROUNDS // 8, len(cases))):
        trial = Trial(bench, case.blank)
        trial.run()
        session, log = trial.world.market.session, trial.world.watch.log
        sent = [each for each in log if each.what == "from-client" and each.session == session]
        if len(sent) > 1 and case.blank.session != "tsx-feed":
            found.append((session, [each.raw.replace(b"*" * 8, b"demo1234") for each in sent[:40]]))
    adapter.stop()
    return setup, found


def with_a_field_changed(body, separator, rng):
    fields = body.split(separator)
    place = rng.randrange(1, len(fields) - 1)
    tag = fields[place].partition(b"=")[0]
    value = rng.choice([*VALUES, rng.choice(fields).partition(b"=")[2]])
    added = b"%d=%b" % (
        rng.choice([35, 39, 44, 59, 99, 110, 111, 210, 226, 432, 494, 597, 604, 7723, 7726]),
        value,
    )
    fields[place : place + 1] = rng.choice([[tag + b"=" + value]] * 4 + [[], [fields[place], added]])
    return separator.join(fields)


def damaged(raw, protocol, rng):
    if protocol == "fix":
        body = re.fullmatch(rb"(?s)8=FIX.4.2\x019=\d+\x01(.*)10=\d+\x01", raw)[1]
        return frame("FIX.4.2", with_a_field_changed(body, b"\x01", rng).decode("latin-1"))
    if protocol == "stamp":
        packet = unpack(raw)
        return packet._replace(content=with_a_field_changed(packet.content, b"\x1e", rng)).frame()
    body, filling = body_of(raw), bytes([rng.choice(b" 0129ABCDEMSWQ+-=")]) * rng.choice([1, 1, 1, 2, 4, 8])
    place = rng.randrange(2, min(len(body), 110))
    return framed((body[:place] + filling + body[place + len(filling) :])[: len(body)])


def test_no_message_crashes_a_gateway(conversations):
    setup, found = conversations
    rng, accepted = random.Random(SEED), 0
    for _ in range(ROUNDS):
        session, frames = rng.choice(found)
        loop = Loop()
        exchange = Exchange(setup, loop, 1)
        gateway = exchange.open(session)
        if session != "mx-dropcopy":
            exchange.open("mx-dropcopy")
        ours, theirs = socket.socketpair()
        gateway.accept(theirs, 1)
        for index, raw in enumerate(frames):
            ours.sendall(damaged(raw, gateway.dialect.protocol, rng) if index and rng.random() < 0.4 else raw)
            loop.turn(0)
            if not gateway.line:
                break
        accepted += len(gateway.venue.orders)
        exchange.gateways["mx-dropcopy"].catch_up()
        exchange.close()
        ours.close()
        loop.close()
    assert accepted > ROUNDS // 4  # or the damage never got as far as the venues
