"""A verdict says what it is ready for, and no more than was tested."""

import re
from datetime import UTC, datetime

import pytest
from saved_runs import FIXTURE, invoke, passing_run, published

from mxcert.cli import verify
from mxcert.evidence.claim import claim, claim_text
from mxcert.evidence.premises import ClientInfo, EditionUsed, Premises
from mxcert.evidence.record import Check, Requirement, Run, ScenarioResult, Step
from mxcert.evidence.required import not_shown, read_names, unmet
from mxcert.evidence.topics import topic_results
from mxcert.evidence.trace import traces
from mxcert.evidence.verdict import verdict
from mxcert.evidence.words import Words
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text

RULE = Requirement(id="R", en="", fr="", source="", section="", basis="notice")


def check(kind, status, step=None):
    texts = dict.fromkeys(("description", "expected", "actual"), "")
    return Check(requirement="R", kind=kind, basis="notice", status=status, step=step, **texts)


WIRE_WARNING, BOOKS_AGREE = check("wire", "warned", 0), check("reported", "passed")
ENDINGS = {
    "passed": {"status": "passed"},
    "failed": {"status": "failed"},
    "waived": {"status": "waived"},
    "unsupported": {"status": "not-applicable", "cause": Text("cause.unsupported", answer="no")},
    "no-restart": {"status": "not-applicable", "tags": ["needs:restart"]},
    "no-blocks": {"status": "not-applicable", "tags": ["needs:blocks"]},
    "filtered": {"left_out": True, "cause": Text("cause.filter")},
    "sharded": {"left_out": True, "cause": Text("cause.shard")},
    "harmless": {"status": "warned", "checks": [WIRE_WARNING, BOOKS_AGREE]},
    "books-differ": {"status": "warned", "checks": [check("reported", "warned"), BOOKS_AGREE]},
    "books-unseen": {"status": "warned", "checks": [WIRE_WARNING]},
    "cut-short": {
        "status": "warned",
        "checks": [WIRE_WARNING, BOOKS_AGREE],
        "steps": [Step(keyword="", text="")],
    },
}


def run_of(endings, topic="dark", require=(), demanded=()):
    """One topic on tsx-fix, beside a passed scenario of another, and one over a kind that is not spoken."""
    client = ClientInfo(name="", version="", command="", sessions=["tsx-fix"], capabilities=["multi-session"])
    usual = {"name": "", "session": "tsx-fix", "topic": topic, "tags": [], "requirements": ["R"]}
    changes = [ENDINGS[each] for each in endings.split()]
    changes.append({"status": "passed", "topic": "orders", "requirements": []})
    changes.append({"status": "not-applicable", "session": "tsx-stamp"})
    return Run(
        premises=Premises(client=client, seed=1, edition=EditionUsed(version="", digest=""), require=require),
        demanded=[*demanded],
        seed=1,
        client=client,
        mxcert="",
        started=datetime.now(UTC),
        requirements=[RULE],
        scenarios=[ScenarioResult(id=f"S-{index}", **usual | each) for index, each in enumerate(changes)],
    )


@pytest.mark.parametrize(
    ("endings", "result", "requirement", "alone", "required"),
    [
        ("passed passed", "ready", "passed", "ready", "ready"),
        ("passed harmless", "ready", "warned", "ready", "ready"),
        ("passed no-restart", "ready", "partly-run", "ready", "ready"),
        ("passed unsupported", "partly-supported", "partly-run", "ready", "not-ready"),
        ("unsupported unsupported", "not-supported", "not-applicable", "ready", "not-ready"),
        ("no-restart", "not-supported", "not-applicable", "ready", "not-ready"),
        ("passed books-differ", "unproven", "warned", "partial", "partial"),
        ("passed books-unseen", "unproven", "warned", "partial", "partial"),
        ("passed cut-short", "unproven", "warned", "partial", "partial"),
        ("passed filtered", "not-run", "partly-run", "partial", "partial"),
        ("filtered", "not-run", "not-run", "partial", "partial"),
        ("passed waived", "not-ready", "waived", "partial", "partial"),
        ("failed unsupported", "not-ready", "failed", "not-ready", "not-ready"),
    ],
)
def test_a_topic_its_requirement_and_the_verdict(endings, result, requirement, alone, required):
    run = run_of(endings)
    assert {each.topic: each.result for each in topic_results(run)} == {"orders": "ready", "dark": result}
    assert traces(run)[0].result == requirement
    assert (verdict(run), verdict(run_of(endings, require=["dark"]))) == (alone, required)
    assert bool(not_shown(run, ["dark"])) == (result != "ready")
    assert ("Dark orders" in claim_text(run).split(":\n")[1]) == (result == "ready")


def test_a_topics_own_capability_is_part_of_it():
    assert topic_results(run_of("passed no-blocks", "blocks"))[1].result == "partly-supported"


@pytest.mark.parametrize(
    ("name", "why"),
    [
        ("tsx-stamp", "does not speak tsx-stamp"),
        ("restart", "does not declare the capability restart"),
        ("multi-session", "no scenario tests it over tsx-fix"),
        ("drop-copy", "no scenario tests it over tsx-fix"),
    ],
)
def test_what_is_required_and_absent(name, why):
    (lack,) = unmet(run_of("passed", require=[name, "tsx-fix"]))
    assert why in english(lack)


def test_a_filter_may_not_leave_out_what_the_flag_requires_but_a_shard_may():
    assert verdict(run_of("passed filtered", demanded=["dark"])) == "not-ready"
    assert verdict(run_of("passed filtered", demanded=["tsx-fix"])) == "partial"
    assert verdict(run_of("passed sharded", demanded=["dark"])) == "partial"


def test_names():
    assert read_names(["Dark, mx-fix", "dark"]) == ("dark", "mx-fix")
    with pytest.raises(ValueError, match="did you mean while-connected"):
        read_names(["while-conected"])


def test_every_output_sets_ready_for_beside_not_tested(tmp_path):
    published(tmp_path, passing_run())
    texts = [(tmp_path / name).read_text("utf-8") for name in ("summary.md", "report.html", "junit.xml")]
    for text in (*texts, invoke(verify, tmp_path)[1]):
        bare = re.sub("</?a\\b.*?>", "", text).lower()  # the report names the kinds, and links its terms
        for words in (
            "ready for",
            "mx.fix: while connected orders",
            "not tested",
            "tsx.feed",
            "2005 to 2014",
        ):
            assert re.search(words, bare)


def test_what_was_left_out_of_a_failing_topic_is_not_tested_either():
    parts = {part.key: part.lines for part in claim(run_of("failed filtered filtered"), Words("en"))}
    assert "2 scenarios were not run in the topics that are not ready or are unproven" in parts["not-tested"]


def test_what_verify_can_demand(tmp_path):
    run = passing_run()
    ours = published(tmp_path / "a", run)
    run.client = run.client.model_copy(update={"reference": True})
    run.altered = ["dialects.mx-fix"]
    demonstration = published(tmp_path / "b", run)
    for folder, flags, code, words in [
        (ours, "--require-ready --require while-connected,mx-fix", 0, "Ready for"),
        (ours, "--require dark", 1, "dark is required, but"),
        (ours, "--require-ready --strict", 1, "without --strict"),
        (demonstration, "--require-ready", 1, "this is a demonstration"),
        (demonstration, "", 0, "altered the bundled rules: dialects.mx-fix"),
        (FIXTURE, "--require while-connected", 1, "while-connected is required"),
    ]:
        outcome, said = invoke(verify, folder, *flags.split())
        assert (outcome, words in said) == (code, True), said
