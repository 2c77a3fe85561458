"""Runs for the tests of the evidence, all made from the format 1 fixture.

That is a real run of six While Connected scenarios, by the reference client with the defect loses-the-reason.
It stands for the folders that users have filed, so it is never made again.
"""

import re
from html import unescape
from pathlib import Path

from click.testing import CliRunner

from mxcert.evidence.folder import RunFolder, read_run
from mxcert.evidence.publish import publish
from mxcert.evidence.record import Note, Shard, Status, Verdict
from mxcert.evidence.shards import take_shard
from mxcert.evidence.traffic import Traffic
from mxcert.evidence.verdict import settle

FIXTURE = Path(__file__).parents[1] / "evidence" / "format-1"
PASSED, FAILED, WAIVED, LEFT_OUT = (
    "MX-WC-001.mx-fix",
    "MX-WC-003.mx-fix",
    "MX-WC-004.mx-sail",
    "MX-WC-006.mx-fix",
)
MARKUP = '=1+1 </script></noscript></title><img src=x onerror="document.title=1"> `a` ]]> &amp; @all'
HOSTILE = f"{MARKUP} \x00\x1b[2J\u202e\uffff\ud800"


def invoke(module, *arguments):
    given = [str(each) for each in arguments]
    result = CliRunner().invoke(module.command, given, standalone_mode=False, catch_exceptions=False)
    return result.return_value, result.output


def scenario(run, name):
    return next(each for each in run.scenarios if each.id == name)


def passing_run():
    run = read_run(FIXTURE)
    run.scenarios = [each for each in run.scenarios if each.status in (Status.PASSED, Status.NOT_APPLICABLE)]
    run.waivers, run.selection = [], ""
    run.client = run.client.model_copy(update={"reference": False})
    return run


def unfinished(path, run, wires=None):
    """The folder as it stands when the last scenario has ended."""
    source = RunFolder(FIXTURE)
    folder = RunFolder.create(
        path, run.model_copy(update={"verdict": Verdict.INCOMPLETE}), source.sources(), source.dialects()
    )
    for each in run.scenarios:
        if each.started:
            folder.save_scenario(each, (wires or {}).get(each.id) or source.load_wire(each.id))
    return folder


def published(path, run, wires=None, signer=None):
    folder = unfinished(path, run, wires)
    settle(run)
    publish(run, Traffic(folder), signer)
    return path


def shard(path, index, count=2, **changes):
    run = passing_run().model_copy(update=changes)
    done = {each.id: each for each in run.scenarios if each.started}
    blank = {"status": Status.NOT_RUN, "checks": [], "started": None}
    run.scenarios = [each.model_copy(update=blank) if each.started else each for each in run.scenarios]
    own = take_shard(run, Shard(index=index, count=count))
    run.scenarios = [done[each.id] if each.id in own else each for each in run.scenarios]
    return published(path, run)


def hostile(path):
    """Markup and control bytes in every text that a client or a user supplies."""
    run = read_run(FIXTURE)
    said = {"name": HOSTILE, "version": HOSTILE, "command": HOSTILE, "capabilities": (HOSTILE,)}
    run.client = run.client.model_copy(update=said)
    run.selection = run.rerun = run.waivers[0].reason = HOSTILE
    for each in (scenario(run, PASSED), scenario(run, FAILED)):
        each.name = each.stderr = each.steps[0].text = each.checks[-1].actual = HOSTILE
        each.notes = [Note(en=HOSTILE, fr=HOSTILE)]
    wire = RunFolder(FIXTURE).load_wire(FAILED)
    text = f"58={MARKUP}\x1b\x01".encode()
    wire[1] = wire[1]._replace(raw=wire[1].raw.replace(b"98=0", text + b"98=0"), note=HOSTILE[:-1])
    return published(path, run, {FAILED: wire})


def text_of(page):
    """What a reader sees of a page, or of a part of one."""
    bare = re.sub(r"(?s)<(style|script)\b.*?</\1>|</?(a|b|span|code)\b[^>]*>", "", page)
    return " ".join(unescape(re.sub("<[^>]*>", " ", bare)).split())
