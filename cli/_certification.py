"""What `mxcert run` and plain pytest share: from the user's options to a plan, and from results to a record."""

import secrets
import shlex
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime
from pathlib import Path

from mxcert.cli._evidence import signer
from mxcert.cli.options import rerun_command
from mxcert.evidence.folder import RESULTS, RunFolder, read_run
from mxcert.evidence.premises import ClientInfo, Premises
from mxcert.evidence.record import Run, ScenarioResult, Shard, Status
from mxcert.evidence.shards import take_shard
from mxcert.evidence.waivers import covered_by, load_waivers, waive
from mxcert.harness.catalogue.cases import Case, cases_with
from mxcert.harness.catalogue.selection import case_filter, of_other_edition
from mxcert.harness.config.file import Config, load_config
from mxcert.harness.run.plan import Plan
from mxcert.harness.run.premises import client_info, premises_of
from mxcert.harness.run.preparation import Launch, blank_run, check_bridge, greet, launch
from mxcert.harness.run.remarks import remarks
from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange.edition import NOTICES
from mxcert.protocols.vocabulary import EditionName
from mxcert.steps.loader import load_steps
from mxcert.steps.proofing import Proofreader, check_phrases
from mxcert.wording.phrasebook import Language, english
from mxcert.wording.text import Text

# Shards can be merged only if they share a seed, so theirs is not drawn at random.
SHARD_SEED = 1


@dataclass(frozen=True)
class Options:
    config_path: Path | None = None
    client: str | None = None
    out: Path | None = None
    tags: str | None = None
    require: tuple[str, ...] = ()
    edition: EditionName | None = None
    trade_date: date | None = None
    only: tuple[str, ...] = ()
    features: tuple[Path, ...] = ()
    seed: int | None = None
    jobs: int | None = None
    strict: bool = False
    continuous: bool | None = None
    fail_fast: bool = False
    keep_going: bool = False
    manual: bool = False
    resume: Path | None = None
    lang: Language | None = None
    key: Path | None = None
    report_url: str | None = None
    waivers: Path | None = None
    rerun_failed: Path | None = None
    shard: Shard | None = None
    today: date | None = None  # stands in for the real day


class Certification:
    def __init__(self, options: Options, scratch: Path) -> None:
        self.options = options
        self.scratch = scratch
        self.earlier = read_run(options.rerun_failed) if options.rerun_failed else None
        self.config = _configured(
            options, read_run(options.resume / RESULTS) if options.resume else self.earlier
        )
        self.setup = self.config.setup()
        every = cases_with([*self.config.features, *options.features], scratch, self.config.rules)
        self.cases = [case for case in every if self.setup.edition.has(case.edition)]
        self.others = [case for case in every if not self.setup.edition.has(case.edition)]
        self.signer = signer(options.key)
        waivers = options.waivers or self.config.waivers
        self.waivers = load_waivers(waivers) if waivers else []
        as_earlier = self.earlier and self.earlier.premises and self.earlier.premises.continuous
        if options.continuous is False:
            self.config = self.config.model_copy(update={"continuous": False})
        elif options.continuous or self.config.continuous or as_earlier:
            self.config = self.config.kept_up()
        self.keep = case_filter(self.cases, options.tags, options.only, self.others)
        if self.earlier:
            failed, by_filter = _failures(self.earlier, self.cases, self.others), self.keep
            self.keep = lambda case: case.id in failed and by_filter(case)

    def check_steps(self) -> None:
        load_steps(self.config.steps)
        kept = [case for case in self.cases if self.keep(case)]
        if own := [case for case in kept if case.blank.file.startswith("own/")]:
            Proofreader(self.setup).check(own)
        if self.config.steps:  # one of theirs may overlap one of ours
            check_phrases(kept)

    def meet_client(self) -> tuple[Launch, Premises]:
        how = launch(self.config, self.options.client)
        client = client_info(greet(how, self.config), how.shown)
        check_bridge(client, self.config)
        return how, self.premises(client)

    def premises(self, client: ClientInfo) -> Premises:
        strict = self.options.strict or bool(self.earlier and self.earlier.strict)
        return premises_of(
            self.config, client, self._seed(), strict, self.options.features, self.options.require
        )

    def blank(self, premises: Premises, may_be_empty: bool = False) -> tuple[Run, list[Case]]:
        """The record with nothing run yet, and the cases that are to run."""
        options, earlier = self.options, self.earlier
        run, chosen = blank_run(self.cases, self.keep, premises, self.setup)
        if earlier and run.client.reference and not earlier.client.reference:
            raise InputError(
                f"{options.rerun_failed} is a run of another client: give its --client or --config"
            )
        if not chosen and not may_be_empty:
            raise InputError(f"nothing to run: {self._why_nothing(run)}")
        if options.shard:
            share = take_shard(run, options.shard)
            chosen = [case for case in chosen if case.id in share]
        run.lang = options.lang or "en"
        run.demanded = [*options.require]
        run.remarks = [*remarks(self.cases, run.client, [*self.config.features, *options.features])]
        self._add_waivers(run)
        run.selection = " ".join(
            filter(None, ("--rerun-failed" * bool(earlier), options.tags, *options.only))
        )
        run.rerun = rerun_command(
            options.config_path, options.client, run.seed, run.strict, self.config.edition_flags
        )
        run.rerun += "".join(f" --features {shlex.quote(str(path))}" for path in options.features)
        run.rerun += " --manual" if options.manual else " --continuous" * premises.continuous
        run.rerun += " --no-continuous" * (options.continuous is False)
        return run, chosen

    def create_folder(self, run: Run, out: Path | None) -> RunFolder:
        paths = {case.blank.file: case.path for case in self.cases}
        sources = {name: path.read_text("utf-8") for name, path in paths.items()}
        dialects = {each.kind: self.setup.dialect(each.kind).data for each in run.dialects}
        return RunFolder.create(out, run, sources, dialects)

    def plan(
        self, premises: Premises, run: Run, chosen: Sequence[Case], folder: RunFolder, how: Launch
    ) -> Plan:
        kept = {case.id for case in self.cases if self.keep(case)}
        known = [each for each in run.scenarios if each.status is not Status.NOT_RUN and each.id in kept]
        return Plan(
            cases=list(chosen),
            catalogue=[case.id for case in self.cases],
            premises=premises,
            record=run.model_copy(update={"scenarios": known}),
            site=self.config.site(),
            command=how.command,
            directory=how.directory,
            folder=folder.path,
            step_loader="mxcert.steps.loader:load_steps",
            keep_going=self.options.keep_going,
        )

    def finish(self, run: Run, folder: RunFolder) -> None:
        run.finished = datetime.now(UTC)
        run.lang = self.options.lang or run.lang
        run.report_url = self.options.report_url or ""
        folder.gather(run)

    def _why_nothing(self, run: Run) -> str:
        wanted = {name for case in self.cases if self.keep(case) for name in case.needs}
        for name in run.edition.untested:
            if name in (wanted if run.kinds else run.client.sessions):
                return f"{english(Text(f'untested.{name}'))}; see docs/editions.md"
        return f"no selected scenario applies to {', '.join(run.client.sessions)}"

    def _add_waivers(self, run: Run) -> None:
        """One file may serve both editions, so a waiver for the other is set aside and not held to be stale."""
        for waiver in self.waivers:
            other = next((case for case in self.others if covered_by(waiver, [case.blank])), None)
            if other and not covered_by(waiver, run.scenarios):
                edition = Text(f"edition.name.{other.edition}")
                run.remarks.append(Text("remark.other_edition", waiver=waiver.scenario, edition=edition))
            else:
                run.waivers.append(waiver)

    def _seed(self) -> int:
        if self.options.seed is not None:
            return self.options.seed
        if self.earlier:
            return self.earlier.seed
        return SHARD_SEED if self.options.shard else secrets.randbelow(1_000_000)


def _configured(options: Options, earlier: Run | None) -> Config:
    """A run that repeats or resumes another keeps its edition and trade date, unless a flag says otherwise."""
    name, day = options.edition, options.trade_date
    if earlier and name in (None, earlier.edition.name):
        name = earlier.edition.name
        day = day or (None if name == NOTICES.name else earlier.edition.trade_date)
    return load_config(options.config_path, edition=name, trade_date=day, today=options.today)


def recorder(run: Run, folder: RunFolder) -> Callable[[str], ScenarioResult]:
    """Claims the folder. The function takes a scenario that a worker has saved there into the record."""
    folder.claim()
    places = {each.id: index for index, each in enumerate(run.scenarios)}

    def record(scenario: str) -> ScenarioResult:
        result = run.scenarios[places[scenario]] = folder.load_scenario(scenario)
        waive(run, result)
        folder.checkpoint(run)
        return result

    return record


def _failures(earlier: Run, cases: Sequence[Case], others: Sequence[Case]) -> set[str]:
    failed = {each.id for each in earlier.scenarios if each.status in (Status.FAILED, Status.ERROR)}
    if not failed:
        raise InputError("--rerun-failed: no scenario failed in that run, so there is nothing to run")
    if unknown := sorted(failed - {case.id for case in cases}):
        for other in (case for case in others if case.id == unknown[0]):
            raise InputError(f"--rerun-failed: {of_other_edition(other.id, other)}")
        raise InputError(f"--rerun-failed: there is no scenario {unknown[0]}; give that run's --features")
    return failed
