import json
import shutil
import subprocess
from collections import Counter
from io import BytesIO
from xml.etree import ElementTree

import dpkt
import jsonschema
import pytest
from markdown_it import MarkdownIt
from saved_runs import FAILED, FIXTURE, MARKUP, PASSED, hostile, passing_run, published, scenario
from traffic_samples import sail

from mxcert.evidence.capture import capture
from mxcert.evidence.causes import fixes
from mxcert.evidence.folder import RunFolder, read_run
from mxcert.evidence.record import Note, Status
from mxcert.evidence.schema import results_schema
from mxcert.evidence.trace import traces
from mxcert.evidence.traffic import Traffic


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    return hostile(tmp_path_factory.mktemp("hostile"))


def test_the_schema_fits_old_and_new_runs(out):
    validator = jsonschema.Draft202012Validator(json.loads(results_schema()))
    old, new = (json.loads((folder / "results.json").read_bytes()) for folder in (FIXTURE, out))
    assert [validator.is_valid(each) for each in (old, new, new | {"verdict": "fine"})] == [True, True, False]
    assert old.keys() <= new.keys()
    assert old["scenarios"][0].keys() <= new["scenarios"][0].keys()


def test_junit(out):
    root = ElementTree.parse(out / "junit.xml").getroot()
    assert [root.get(name) for name in ("tests", "failures", "errors")] == ["6", "1", "0"]
    assert sum(int(suite.get("skipped")) for suite in root) == 3
    failure = root.find(".//failure")
    assert "Expected eliminated on disconnection" in failure.get("message")
    assert f"{MARKUP} \\x00\\x1b[2J\\u202e\\uffff" in failure.text


def test_allure_results(out):
    folder = out / "allure-results"
    results = {
        each["fullName"]: each for each in (json.loads(p.read_bytes()) for p in folder.glob("*-result.json"))
    }
    assert Counter(each["status"] for each in results.values()) == {"passed": 2, "failed": 1, "skipped": 1}
    failed = results[FAILED]
    assert [step["status"] for step in failed["steps"]] == ["passed"] * 5 + ["failed", "skipped"]
    assert failed["steps"][2]["name"] == "When the line drops"
    assert [link["name"] for link in failed["links"]] == ["WC-DROP", "WC-NOTICE", "WC-STATUS"]
    assert "exchange> Execution report" in (folder / failed["attachments"][0]["source"]).read_text("utf-8")


def test_the_clients_text_stays_text_in_markdown(out):
    tokens = MarkdownIt().enable("table").parse((out / "summary.md").read_text("utf-8"))
    inline = [child for token in tokens for child in token.children or ()]
    assert {child.type for child in inline if "onerror" in child.content} == {"code_inline"}
    assert not [token for token in (*tokens, *inline) if token.type.startswith(("html", "link", "image"))]


@pytest.mark.parametrize("name", ["report.html", "certificate.html", "summary.md", "junit.xml"])
def test_no_control_byte_is_passed_on(out, name):
    text = (out / name).read_text("utf-8")
    assert "\\x1b" in text
    assert not set(text) & set("\x00\x1b\u202e")


def test_traceability():
    run = read_run(FIXTURE)
    results = {trace.requirement.id: trace.result for trace in traces(run)}
    expected = {
        "WC-ENTRY": "passed",
        "WC-DROP": "failed",
        "WC-STATUS": "failed",
        "WC-LOGOFF": "waived",
        "WC-MODIFY": "not-run",
        "WC-PROFILE": "not-applicable",
        "CORE-LOGON": "passed",
        "CORE-REPLAY": "no-breach",
    }
    assert {name: results[name] for name in expected} == expected
    scenario(run, PASSED).status = Status.NOT_RUN
    next(each for each in run.requirements if each.id == "WC-PROFILE").attestation = True
    results = {trace.requirement.id: trace.result for trace in traces(run)}
    assert (results["WC-ENTRY"], results["WC-PROFILE"]) == ("partly-run", "attestation")


def test_the_check_behind_most_failures_is_the_first_to_fix():
    run = read_run(FIXTURE)
    for each in run.scenarios:
        if each.started:
            each.status = Status.FAILED
    scenario(run, PASSED).checks[0].status = "failed"
    assert [(fix.example.id, fix.scenarios) for fix in fixes(run)] == [(FAILED, 2), (PASSED, 1)]


def test_a_long_log_is_abridged_but_never_around_a_fault(tmp_path):
    run = read_run(FIXTURE)
    result = scenario(run, FAILED)
    result.fault.message = 500
    folder = RunFolder(published(tmp_path, run, {FAILED: RunFolder(FIXTURE).load_wire(FAILED) * 50}))
    shown = [index for index, _ in Traffic(folder).shown(result)]
    assert shown == [*range(100), *range(475, 526), *range(900, 1000)]
    assert len(list(Traffic(folder, abridged=False).shown(result))) == 1000


def test_the_sealed_capture_holds_sail_bytes_beyond_ascii(tmp_path):
    name, frames = "MX-WC-001.mx-sail", [sail("x" * size) for size in range(128, 256)]  # lengths are binary
    first = RunFolder(FIXTURE).load_wire(name)[0]
    wire = [first._replace(what="from-client", raw=frame) for frame in frames]
    with (published(tmp_path, passing_run(), {name: wire}) / "traffic.pcapng").open("rb") as file:
        segments = [dpkt.ip.IP(data).tcp for _, data in dpkt.pcapng.Reader(file)]
    assert [each.data for each in segments if each.dport == 61002] == frames


def test_the_capture_holds_every_byte_in_order():
    wire = RunFolder(FIXTURE).load_wire(FAILED)
    wire.append(wire[-1]._replace(raw=b"x" * 150_001))
    streams = {True: b"", False: b""}
    for _, data in dpkt.pcapng.Reader(BytesIO(capture([(FAILED, wire)]))):
        packet = dpkt.ip.IP(data)
        streams[packet.tcp.dport == 61001] += packet.tcp.data
        packet.sum = packet.tcp.sum = 0  # so that dpkt works them out
        assert bytes(packet) == data
    for from_client, what in ((True, "from-client"), (False, "to-client")):
        assert streams[from_client] == b"".join(entry.raw for entry in wire if entry.what == what)


@pytest.mark.tools
def test_tshark_decodes_the_fix(tmp_path):
    path = published(tmp_path, read_run(FIXTURE)) / "traffic.pcapng"

    def tshark(shown, field):
        command = [
            "tshark",
            "-n",
            "-r",
            path,
            "-o",
            "tcp.check_checksum:TRUE",
            "-Y",
            shown,
            "-Tfields",
            "-e",
            field,
        ]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()

    ours = f'frame.comment contains "{FAILED}"'
    assert "".join(tshark(f"fix && {ours}", "fix.MsgType")) == "AA10D810D810AA810"
    assert tshark(f"fix.OrdStatus && {ours}", "fix.OrdStatus") == ["0", "0", "I"]
    assert tshark("tcp.analysis.flags || _ws.expert.severity >= warning", "frame.number") == []


@pytest.mark.tools
def test_the_allure_generator_renders_steps_attachments_and_links(tmp_path):
    assert shutil.which("allure"), "run `make test-tools`, which installs it"
    run = passing_run().model_copy(update={"report_url": "http://127.0.0.1/report.html"})
    results = published(tmp_path / "run", run) / "allure-results"
    subprocess.run(
        ["allure", "generate", results, "-o", "site"], cwd=tmp_path, capture_output=True, check=True
    )
    data = tmp_path / "site" / "data"
    pages = [json.loads(path.read_bytes()) for path in (data / "test-results").iterdir()]
    (page,) = [each for each in pages if each["fullName"] == PASSED]
    assert (page["status"], page["steps"][0]["name"]) == ("passed", "Given the client is logged on")
    assert page["links"][0]["url"] == "http://127.0.0.1/report.html#req-WC-ENTRY"
    attached = page["attachments"][0]["link"]
    assert "New order" in (data / "attachments" / f"{attached['id']}{attached['ext']}").read_text("utf-8")


def test_the_first_releases_own_rules_are_not_called_published(out):
    run = read_run(FIXTURE)
    assert '"basis": "own"' not in (FIXTURE / "results.json").read_text("utf-8")
    bases = {each.id: each.basis for each in run.requirements}
    assert (bases["CORE-RECONCILE"], bases["CORE-CHECKSUM"]) == ("own", "published")
    checks = [check for each in run.scenarios for check in each.checks]
    assert {check.basis for check in checks if check.requirement == "CORE-RECONCILE"} == {"own"}
    assert "<code>CORE-LOGON</code> · A rule of mxcert" in (out / "report.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("lang", "words"),
    [("en", ("Not testable", "Nobody can see it")), ("fr", ("Non vérifiable", "Invisible"))],
)
def test_what_is_not_testable_never_reads_passed(tmp_path, lang, words):
    run = passing_run()
    run.lang = lang
    rules = {each.id: each for each in run.requirements}
    for name in ("WC-ENTRY", "WC-PROFILE", "WC-ENGINE"):
        rules[name].untestable = Note(en="Nobody can see it", fr="Invisible")
    # One is cited outright, one is the tag of a scenario that ran, and one of a scenario that does not apply.
    for each in run.scenarios:
        each.requirements = [name for name in each.requirements if name not in ("WC-PROFILE", "WC-ENGINE")]
    scenario(run, PASSED).tags.append("WC-PROFILE")
    next(each for each in run.scenarios if each.status is Status.NOT_APPLICABLE).tags.append("WC-ENGINE")
    results = {trace.requirement.id: trace.result for trace in traces(run) if trace.requirement.untestable}
    assert results == {"WC-ENTRY": "not-testable", "WC-PROFILE": "not-testable"}
    page = (published(tmp_path, run) / "report.html").read_text("utf-8")
    row = page.partition('<tr id="req-WC-PROFILE">')[2].partition("</tr>")[0]
    assert f'<span class="mark not-testable">{words[0]}</span>' in row
    assert words[1] in row
