"""The essential script: what is in it, and what a run of it says."""

from collections import Counter

from running import mxcert, results

from mxcert.evidence.essential import PARTS, by_part, in_script
from mxcert.harness.catalogue.cases import TOPICS, bundled_cases, cases_of_every_edition
from mxcert.harness.catalogue.essential import script_entries
from mxcert.wording.phrasebook import phrasebook

SCRIPT = [case.blank for case in bundled_cases() if in_script(case.blank)]
FEED = "mxcert reference-client --sessions tsx-feed"


def test_each_entry_names_a_scenario_on_each_of_its_kinds():
    every = [case.blank for case in cases_of_every_edition() if in_script(case.blank)]
    found = {(each.id.replace(f".{each.session}", "", 1), each.session) for each in every}
    assert {name for name, _ in found} == set(script_entries())
    assert {(name, kind) for name, (_, kinds) in script_entries().items() for kind in kinds} <= found
    assert [*by_part(SCRIPT)] == [*PARTS]
    assert all(f"script.{part}" in phrasebook() for part in PARTS)


def test_it_is_short_and_has_every_topic_of_each_kind():
    sizes = Counter(each.session for each in SCRIPT)
    listening = [sizes.pop("mx-dropcopy"), sizes.pop("tsx-feed")]
    assert (len(sizes), min(sizes.values()) >= 25, max(sizes.values()) <= 60) == (5, True, True), sizes
    assert all(5 <= size < 25 for size in listening), listening
    assert {each.topic for each in SCRIPT} == set(TOPICS)
    assert [each.id for each in SCRIPT if {"bulk", "automatic"} & {*each.tags}] == []


def test_it_is_as_short_under_the_current_edition():
    cases = [case.blank for case in cases_of_every_edition() if case.edition != "notices"]
    sizes = Counter(each.session for each in cases if in_script(each))
    assert (25 <= sizes["tsx-fix"] <= 60, 5 <= sizes["tsx-feed"] < 25) == (True, True), sizes


def test_every_output_says_that_the_script_passed_and_the_rest_was_not_run(tmp_path):
    done = mxcert(
        tmp_path, "run", "--client", FEED, "--tags", "essential", "--require", "essential", "--out", "out"
    )
    assert (done.returncode, results(tmp_path / "out")["verdict"]) == (0, "partial")
    files = [
        (tmp_path / "out" / name).read_text("utf-8") for name in ("report.html", "summary.md", "junit.xml")
    ]
    for text in (done.stdout, *files):
        assert "The essential script passed" in text
        assert "The full suite was not run" in text
    assert "run in part (" in files[1]


def test_a_failure_or_a_part_of_the_script_is_not_called_a_pass(tmp_path):
    faulty = ["--client", f"{FEED} --defect feed-exact-last-sale", "--tags", "essential", "--out", "faulty"]
    failed = mxcert(tmp_path, "run", *faulty, config="timeouts: {wire: 1, settle: 0.02}")
    assert (failed.returncode, "The essential script did not pass" in failed.stdout) == (1, True)
    assert ("Source:" in failed.stdout, "\\xa0" in failed.stdout) == (True, False)
    some = ["--client", FEED, "--tags", "script:features", "--require", "essential", "--out", "some"]
    cut = mxcert(tmp_path, "run", *some)
    assert (cut.returncode, "essential is required, but" in cut.stdout) == (1, True)
    assert "script passed" not in failed.stdout + cut.stdout
