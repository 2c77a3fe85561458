"""junit.xml: a suite for each topic, and a test case for each scenario."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from mxcert.evidence.claim import claim, claim_text, grid
from mxcert.evidence.facts import edition_fact
from mxcert.evidence.overview import by_topic, run_faults
from mxcert.evidence.plain import explanation, headline, visible
from mxcert.evidence.record import Run, ScenarioResult, Status
from mxcert.evidence.words import Words
from mxcert.wording.phrasebook import english

_ELEMENTS = {
    Status.FAILED: "failure",
    Status.ERROR: "error",
    Status.NOT_APPLICABLE: "skipped",
    Status.WAIVED: "skipped",
    Status.NOT_RUN: "skipped",
}


def junit(run: Run) -> bytes:
    root = Element("testsuites", name=visible(f"mxcert: {run.client.name} {run.client.version}"))
    facts = {
        "verdict": run.verdict.value,
        "seed": str(run.seed),
        "edition": run.edition.name,
        "trade-date": str(run.edition.trade_date),
        "demonstration": str(run.client.reference).lower(),
    }
    facts |= {part.key: visible(" | ".join(part.lines)) for part in claim(run, Words("en"))}
    cells, stated = (
        grid(run),
        visible(f"Verdict: {run.verdict}\nEdition: {english(edition_fact(run))}\n{claim_text(run)}"),
    )
    for topic, results in by_topic(run.scenarios).items():
        suite = SubElement(root, "testsuite", name=topic, timestamp=f"{run.started:%Y-%m-%dT%H:%M:%S}")
        properties = SubElement(suite, "properties")
        standings = {f"result.{kind}": cell.result.value for kind, cell in cells.get(topic, {}).items()}
        for name, value in (facts | standings).items():
            SubElement(properties, "property", name=name, value=value)
        suite.extend([_case(run, result) for result in results])
        SubElement(suite, "system-out").text = stated
    if faults := run_faults(run):
        case = SubElement(SubElement(root, "testsuite", name="run"), "testcase", classname="run", time="0")
        case.set("name", "The run as a whole")
        SubElement(case, _ELEMENTS[faults.status], message=visible(faults.text))
    for element in (root, *root):
        cases = list(element.iter("testcase"))
        element.set("tests", str(len(cases)))
        for total, tag in (("failures", "failure"), ("errors", "error"), ("skipped", "skipped")):
            element.set(total, str(len(list(element.iter(tag)))))
        element.set("time", f"{sum(float(case.attrib['time']) for case in cases):.3f}")
    del root.attrib["skipped"]  # Jenkins's schema allows it only on each suite
    indent(root)
    xml: bytes = tostring(root, "utf-8", xml_declaration=True)
    return xml


def _case(run: Run, result: ScenarioResult) -> Element:
    case = Element("testcase", classname=f"{result.topic}.{result.session}", time=f"{result.seconds:.3f}")
    case.set("name", visible(f"{result.id}: {result.name}"))
    tag = _ELEMENTS.get(result.status)
    if tag == "skipped":
        SubElement(case, tag, message=f"{result.status}: {headline(result)}")
    elif tag:
        SubElement(case, tag, message=headline(result)).text = explanation(run, result)
    if result.status in (Status.WARNED, Status.WAIVED):
        SubElement(case, "system-out").text = explanation(run, result)
    if result.stderr and result.status is not Status.PASSED:
        SubElement(case, "system-err").text = visible(result.stderr)
    return case
