"""Choosing an edition and a trade date, and what is said of what the current edition does not know."""

import json
from datetime import UTC, date, datetime
from pathlib import Path

import pytest
import trials
from click.testing import CliRunner
from running import mxcert, results
from saved_runs import FIXTURE, invoke, text_of

from mxcert.cli import init, records, verify
from mxcert.cli._certification import Certification, Options
from mxcert.evidence.folder import read_run
from mxcert.evidence.required import unmet
from mxcert.harness.catalogue.requirements import requirements_of
from mxcert.harness.catalogue.selection import selected
from mxcert.harness.config.edition import trading_day
from mxcert.harness.config.file import load_config
from mxcert.inputs.datafile import load_bundled
from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange.edition import Edition
from mxcert.wording.phrasebook import english

DAY = date(2025, 3, 3)
CURRENT = Edition("current", DAY)
TABLES = Path(__file__).parents[2] / "examples" / "current" / "tables.yaml"
SCENARIOS = [f"MX-TB-00{number}.mx-fix" for number in (1, 2, 3, 4)]


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def configured(text, **flags):
    Path("mxcert.yaml").write_text(text)
    return load_config(None, **flags)


@pytest.mark.parametrize(
    ("moment", "day"),
    [
        ("2025-03-04T04:59", "2025-03-03"),
        ("2025-03-04T05:00", "2025-03-04"),
        ("2025-03-08T05:00", "2025-03-10"),
    ],
)
def test_today_is_in_eastern_time_and_never_a_weekend(moment, day):
    assert str(trading_day("current", datetime.fromisoformat(moment).replace(tzinfo=UTC))) == day


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("edition: notices\ntrade_date: 2025-03-03", "always trades on 2015-01-12"),
        ("edition: current\ntrade_date: 2025-03-08", "Saturday.*2025-03-10"),
        ("edition: current\ntrade_date: 2015-01-12", "before 2024-07-02"),
        ("edition: current\ntrade_date: 9999-12-31", "too far away"),
        ("edition: current\ntrade_date: 20250303", "year first"),
        ("edition: current\nreference_data: {duties: {blocks: {BAX: ~remove}}}", "no such key"),
    ],
)
def test_what_does_not_fit_the_edition_is_named_by_its_line(text, complaint):
    with pytest.raises(InputError, match=f"line 2: .*{complaint}"):
        configured(text)


def test_flags_overrule_the_file_and_are_repeated():
    dated = "edition: current\ntrade_date: 2025-03-03"
    assert configured(dated, edition="notices").edition_flags == ["--edition", "notices"]
    assert configured(dated, trade_date=date(2025, 3, 4)).edition_flags[-1] == "2025-03-04"
    assert configured(dated, trade_date=date(2026, 1, 1)).edition_flags[-1] == "2026-01-02"
    assert configured("edition: current", today=DAY).rules == CURRENT
    assert configured("edition: notices").edition_flags == []
    with pytest.raises(InputError, match=r"--trade-date: .*choose the current edition"):
        configured("edition: notices", trade_date=DAY)


def test_a_name_of_the_other_edition_may_be_left_out_but_not_asked_for():
    assert not {each.session for each in selected([], CURRENT, "not mx-stamp")} & {"mx-stamp", "tsx-stamp"}
    with pytest.raises(InputError, match="MX-CR-001 belongs to the notices edition"):
        selected([], CURRENT, "MX-CR-001 or dark")


def test_no_rule_of_2005_and_no_duty_of_2011_is_given_as_todays():
    rules = requirements_of(CURRENT)
    assert {each.basis for each in rules if "011-2005" in each.source} == {"assumed"}
    assert [
        each.id for each in rules if each.attestation and ("2011" in each.source or "2005" in each.source)
    ] == []


@pytest.mark.parametrize(
    ("defect", "failing"),
    [
        ("", []),
        ("cross-by-2005-table", [1, 2]),
        ("cross-a-second-early", [1, 2]),
        ("block-by-2005-table", [3, 4]),
        ("block-minimum-off-by-one", [4]),
        ("block-reported-in-batches", [3]),
    ],
)
def test_supplied_tables_judge_by_their_own_figures(defect, failing):
    with trials.reference(defect and f"--defect {defect}", trade_date=DAY, **load_bundled(TABLES)) as play:
        found = [play(name).status for name in SCENARIOS]
    assert found == ["failed" if number in failing else "passed" for number in (1, 2, 3, 4)]


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    top = tmp_path_factory.mktemp("current")
    (top / "waivers.yaml").write_text("waivers: [{scenario: MX-CR-001, reason: Ours, expires: 2099-01-01}]")
    flags = "--trade-date", str(DAY), "--only", "MX-TB-001", "--only", "MX-WC-003.mx-fix", "--out", "run"
    mxcert(top, "run", *flags, config="edition: current\nwaivers: waivers.yaml")
    return top


def test_every_output_gives_the_edition_and_what_is_not_known(made):
    assert results(made / "run")["verdict"] == "partial"
    assert "--edition current --trade-date 2025-03-03" in results(made / "run")["rerun"]
    due = (
        "trade date 2025-03-03",
        "2025-10-28",
        "B4",
        "Crosses are not tested",
        "STAMP order entry is left out",
    )
    for name in ("summary.md", "report.html", "certificate.html", "junit.xml"):
        text = (made / "run" / name).read_text("utf-8")
        text = text_of(text) if name.endswith("html") else text
        assert [each for each in (*due, "belong to the notices edition") if each not in text] == [], name


@pytest.mark.parametrize("name", ["crosses", "blocks", "mx-stamp"])
def test_to_require_what_the_edition_cannot_test_is_not_ready(made, name):
    run = read_run(made / "run")
    run.demanded = [name]
    [lack] = map(english, unmet(run))
    assert "not public" in lack or "left out of the current edition" in lack


def test_a_gate_can_demand_the_edition_on_any_later_day(made):
    Path("dated.yaml").write_text("edition: current\ntrade_date: 2025-03-04")
    for flags, code in (
        ((made / "run", "--edition", "current", "--config", made / "mxcert.yaml"), 0),
        ((made / "run", "--config", "dated.yaml"), 1),
        ((made / "run", "--edition", "notices"), 1),
        ((FIXTURE, "--edition", "notices"), 0),
        ((FIXTURE, "--edition", "current"), 1),
    ):
        assert invoke(verify, *flags)[0] == code, flags


def test_a_rerun_keeps_the_edition_and_the_day(made, tmp_path):
    saved = results(made / "run")
    next(each for each in saved["scenarios"] if each["status"] == "passed")["status"] = "failed"
    Path("results.json").write_text(json.dumps(saved))
    assert Certification(Options(rerun_failed=tmp_path), tmp_path).config.rules == CURRENT
    Path("mxcert.yaml").write_text("edition: current")
    assert Certification(Options(rerun_failed=FIXTURE), tmp_path).config.edition == "notices"


@pytest.mark.parametrize(
    ("flags", "typed", "edition"),
    [
        ([], "mx-fix\ncrosses\n", "notices"),
        ([], "mx-fix\ncrosses\ncurrent\n", "current"),
        (["--sessions", "mx-fix", "--roles", "crosses"], "", "notices"),
        (["--sessions", "mx-fix", "--roles", "crosses", "--edition", "current"], "", "current"),
    ],
)
def test_init_keeps_a_scripts_meaning_and_requires_only_what_can_be_tested(flags, typed, edition):
    assert CliRunner().invoke(init.command, flags, typed).exit_code == 0
    config = load_config(None, today=DAY)
    assert (config.edition, "crosses" in config.require) == (edition, edition == "notices")


def test_records_judges_a_block_only_by_a_supplied_table():
    Path("records.csv").write_text(
        "ref,instrument,side,quantity,received_by,received_at,classification,entered_at,executed_at,"
        "executed_quantity,executed_price,counterparty,marker,consent\n"
        "A,CRAM25,buy,10,desk,2025-03-03 10:00:00,client,2025-03-03 10:01:00,2025-03-03 10:01:00,10,97.5,"
        "0202,block,yes\n"
    )
    flags = "records.csv", "--edition", "current", "--trade-date", DAY
    code, said = invoke(records, *flags)
    assert (code, "held to no minimum: 1" in said, "BLOCK-ELIGIBLE, BLOCK-MINIMUM" in said) == (0, True, True)
    Path("mxcert.yaml").write_text("reference_data: {duties: {blocks: {CRA: {minimum: 11, minutes: 15}}}}")
    code, said = invoke(records, *flags)
    assert (code, "FAILED BLOCK-MINIMUM" in said) == (1, True), said
