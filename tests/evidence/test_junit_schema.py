"""junit.xml against what junit-10.xsd, the schema of Jenkins's xUnit plug-in, permits.

The schema has had several editions. These are the facts of the stricter kind, for the elements that we may write.
"""

import re
from xml.etree import ElementTree

import pytest
from saved_runs import FIXTURE, hostile, passing_run

from mxcert.evidence.folder import read_run
from mxcert.evidence.junit import junit
from mxcert.evidence.record import Status
from mxcert.wording.text import Text

OUTPUT = "system-out system-err"
# Required attributes, optional attributes, and children.
PERMITTED = {
    "testsuites": ("", "name time tests failures errors", "testsuite"),
    "testsuite": (
        "name tests failures errors",
        "time skipped timestamp hostname id package file log url",
        f"testsuite properties testcase {OUTPUT}",
    ),
    "properties": ("", "", "property"),
    "property": ("name value", "", ""),
    "testcase": ("name", "time classname group", f"skipped error failure {OUTPUT}"),
    **dict.fromkeys(("skipped", "error", "failure"), ("", "type message", "")),
    **dict.fromkeys(OUTPUT.split(), ("", "", "")),
}
HOLD_TEXT = {"skipped", "error", "failure", *OUTPUT.split()}


def breaches(xml):
    root = ElementTree.fromstring(xml)
    assert root.tag == "testsuites"
    for element in root.iter():
        required, optional, children = (set(names.split()) for names in PERMITTED[element.tag])
        found = [f"no {name}" for name in required - element.attrib.keys()]
        found += element.attrib.keys() - required - optional
        found += [f"<{child.tag}>" for child in element if child.tag not in children]
        if not re.fullmatch(r"\d+(\.\d{0,3})?", element.get("time", "0")):
            found.append("a malformed time")
        if element.tag not in HOLD_TEXT and (element.text or "").strip():
            found.append("text")
        yield from (f"{element.tag}: {each}" for each in found)


def test_every_element_that_we_write_is_permitted(tmp_path):
    run = read_run(hostile(tmp_path))
    failed = next(each for each in run.scenarios if each.status is Status.FAILED)
    run.scenarios += [failed.model_copy(update={"status": status, "seconds": 4000 / 3}) for status in Status]
    run.add_problem(Text("cause.killed"))
    xml = junit(run)
    assert {each.tag for each in ElementTree.fromstring(xml).iter()} == PERMITTED.keys()
    assert list(breaches(xml)) == []


@pytest.mark.parametrize("kept", [0, None])
def test_empty_and_passing_runs_are_permitted(kept):
    run = passing_run()
    run.scenarios = run.scenarios[:kept]
    assert list(breaches(junit(run))) == []


def test_a_breach_is_seen():
    assert list(breaches((FIXTURE / "junit.xml").read_bytes())) == ["testsuites: skipped"]
