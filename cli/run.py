"""mxcert run"""

import re
import secrets
import shlex
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import click

from mxcert.cli import terminal
from mxcert.cli._evidence import conclude, key_option, lang_option, out_option, signer, url_option
from mxcert.cli.options import client_option, config_option, program, rerun_command, seed_option, tags_option
from mxcert.evidence.folder import RunFolder, read_run
from mxcert.evidence.premises import ClientInfo, Premises
from mxcert.evidence.record import Run, Shard, Status, Verdict
from mxcert.evidence.shards import take_shard
from mxcert.evidence.verdict import exit_code
from mxcert.evidence.waivers import load_waivers, waive
from mxcert.harness.catalogue.cases import Case, all_cases
from mxcert.harness.catalogue.selection import case_filter
from mxcert.harness.config.file import load_config
from mxcert.harness.guided.guide import COMMAND, SKIPPED, Guide, for_a_person
from mxcert.harness.guided.resume import check_same_premises, paused_run
from mxcert.harness.run.plan import Plan
from mxcert.harness.run.premises import client_info, premises_of
from mxcert.harness.run.preparation import blank_run, greet, launch
from mxcert.harness.run.runner import check_ports, run_plan
from mxcert.inputs.textfile import InputError
from mxcert.steps.loader import check_steps, load_steps
from mxcert.wording.phrasebook import Language

# Some scenarios wait on real heartbeats, so more workers than cores pays. A vendor's client gets one.
DEMONSTRATION_JOBS = 5
WORTH_SHARING = 40
# Shards can be merged only if they share a seed, so theirs is not drawn at random.
SHARD_SEED = 1


@dataclass(frozen=True)
class Options:
    config_path: Path | None
    client: str | None
    out: Path | None
    tags: str | None
    only: tuple[str, ...]
    features: tuple[Path, ...]
    seed: int | None
    jobs: int | None
    strict: bool
    fail_fast: bool
    keep_going: bool
    manual: bool
    resume: Path | None
    lang: Language | None
    key: Path | None
    report_url: str | None
    waivers: Path | None
    rerun_failed: Path | None
    shard: Shard | None


def _shard(context: click.Context, parameter: click.Parameter, text: str | None) -> Shard | None:
    if text is None:
        return None
    match = re.fullmatch(r"([0-9]{1,4})/([0-9]{1,4})", text)
    if not match or not 1 <= int(match[1]) <= int(match[2]):
        raise click.BadParameter("expected I/N with I from 1 to N, as in 2/4")
    return Shard(index=int(match[1]), count=int(match[2]))


@click.command("run")
@config_option
@client_option
@out_option
@tags_option
@click.option("--only", multiple=True, metavar="ID", help="Only this scenario. May be repeated.")
@click.option(
    "--features", multiple=True, type=Path, metavar="PATH", help="Add your own .feature file or folder."
)
@seed_option
@click.option("--jobs", type=click.IntRange(1, 256), metavar="N", help="Run N copies of the client at once.")
@click.option("--strict", is_flag=True, help="Fail, not warn, on checks that rest on an assumption.")
@click.option("--fail-fast", is_flag=True, help="Stop at the first failure.")
@click.option("--keep-going", is_flag=True, help="Do not give up on a client that keeps timing out.")
@click.option("--manual", is_flag=True, help="No adapter: a local page guides a person who works the client.")
@click.option("--resume", type=Path, metavar="DIR", help="Carry on with a guided run after a break.")
@lang_option
@key_option
@url_option
@click.option(
    "--waivers", type=Path, metavar="FILE", help="Known failures, each with a reason and an expiry."
)
@click.option("--rerun-failed", type=Path, metavar="DIR", help="Only what failed in that run, with its seed.")
@click.option("--shard", metavar="I/N", callback=_shard, help="Run one share of N, for `mxcert merge`.")
def command(**given: Any) -> int:
    """Certify a client: run the scenarios against the mock exchange, and write the evidence.

    Exits with 0 when ready or partial, 1 when not ready, 2 on bad usage, and 3 when incomplete.
    """
    options = Options(**given)
    with TemporaryDirectory(prefix="mxcert-") as scratch:
        certification = Certification(options, Path(scratch))
        return certification.guided() if options.manual or options.resume else certification.automatic()


class Certification:
    def __init__(self, options: Options, scratch: Path) -> None:
        self.options = options
        self.scratch = scratch
        self.config = load_config(options.config_path)
        self.setup = self.config.setup()
        self.cases = all_cases([*self.config.features, *options.features], scratch)
        self.signer = signer(options.key)
        waivers = options.waivers or self.config.waivers
        self.waivers = load_waivers(waivers) if waivers else []
        self.earlier = read_run(options.rerun_failed) if options.rerun_failed else None
        self.keep = case_filter(self.cases, options.tags, options.only)
        if self.earlier:
            failed, by_filter = _failures(self.earlier, self.cases), self.keep
            self.keep = lambda case: case.id in failed and by_filter(case)
        load_steps(self.config.steps)
        check_steps([case for case in self.cases if self.keep(case)])

    def automatic(self) -> int:
        how = launch(self.config, self.options.client)
        premises = self._premises(client_info(greet(how, self.config), how.shown))
        run, chosen = self._blank(premises)
        jobs = self._jobs(run, len(chosen))
        check_ports(self.config, run.client.sessions)
        folder = self._create_folder(run)
        plan = self._plan(premises, chosen, folder, how.command, how.directory)
        with self._recording(run, folder, len(chosen)) as on_saved:
            for problem in run_plan(plan, jobs, self.scratch, on_saved):
                run.add_problem(problem)
        return self._conclude(run, folder)

    def guided(self) -> int:
        options = self.options
        if options.client or (options.resume and (options.out or options.tags or options.only)):
            raise InputError("a guided run takes no --client, and --resume takes no --out, --tags or --only")
        self.config = for_a_person(self.config)
        paused = paused_run(options.resume, self.cases) if options.resume else None
        premises = self._resumed(paused[0]) if paused else None
        guide = Guide()
        terminal.say(f"Open this page, which will tell you what to do: {guide.url}", bold=True)
        needs = {need for case in self.cases for need in case.needs}
        premises = premises or self._premises(client_info(guide.identify(needs), COMMAND, guided=True))
        run, chosen = paused or self._blank(premises)
        check_ports(self.config, run.client.sessions)
        folder = RunFolder(options.resume) if options.resume else self._create_folder(run)
        configured = ["--config", str(options.config_path)] if options.config_path else []
        configured += [word for path in options.features for word in ("--features", str(path))]
        resume = shlex.join([program(), "run", *configured, "--resume", str(folder.path)])
        terminal.say(f"After a break, or Ctrl-C, carry on with: {resume}")
        with self._recording(run, folder, len(chosen)) as on_saved:
            finished = guide.conduct(self._plan(premises, chosen, folder, COMMAND, None), on_saved)
        if not finished:
            guide.close("Paused", f"What you have finished is saved. Carry on with: {resume}")
            return exit_code(Verdict.INCOMPLETE)
        for each in run.scenarios:
            each.left_out |= each.cause == SKIPPED
        code = self._conclude(run, folder)
        guide.close(f"Verdict: {run.verdict}", f"The report is {folder.path / 'report.html'}")
        return code

    def _premises(self, client: ClientInfo) -> Premises:
        strict = self.options.strict or bool(self.earlier and self.earlier.strict)
        return premises_of(self.config, client, self._seed(), strict, self.options.features)

    def _resumed(self, paused: Run) -> Premises:
        """The client, seed and strictness carry over. All else must be as it was."""
        options = self.options
        seed = paused.seed if options.seed is None else options.seed
        premises = premises_of(
            self.config, paused.client, seed, paused.strict or options.strict, options.features
        )
        check_same_premises(paused, blank_run([], self.keep, premises, self.setup)[0], options.resume)
        return premises

    def _blank(self, premises: Premises) -> tuple[Run, list[Case]]:
        options, earlier = self.options, self.earlier
        run, chosen = blank_run(self.cases, self.keep, premises, self.setup)
        if earlier and run.client.reference and not earlier.client.reference:
            raise InputError(
                f"{options.rerun_failed} is a run of another client: give its --client or --config"
            )
        if not chosen:
            raise InputError(
                f"nothing to run: no selected scenario applies to {', '.join(run.client.sessions)}"
            )
        if options.shard:
            share = take_shard(run, options.shard)
            chosen = [case for case in chosen if case.id in share]
        run.lang = options.lang or "en"
        run.waivers = self.waivers
        run.selection = " ".join(
            filter(None, ("--rerun-failed" * bool(earlier), options.tags, *options.only))
        )
        run.rerun = rerun_command(options.config_path, options.client, run.seed, run.strict)
        run.rerun += "".join(f" --features {shlex.quote(str(path))}" for path in options.features)
        run.rerun += " --manual" * options.manual
        return run, chosen

    def _seed(self) -> int:
        if self.options.seed is not None:
            return self.options.seed
        if self.earlier:
            return self.earlier.seed
        return SHARD_SEED if self.options.shard else secrets.randbelow(1_000_000)

    def _jobs(self, run: Run, count: int) -> int:
        jobs = self.options.jobs or self.config.jobs
        if self.config.fixed_ports:
            if jobs and jobs > 1:
                raise InputError("fixed ports allow only one exchange at a time: use --jobs 1")
            return 1
        return min(
            jobs or (DEMONSTRATION_JOBS if run.client.reference and count > WORTH_SHARING else 1), count
        )

    def _create_folder(self, run: Run) -> RunFolder:
        paths = {case.blank.file: case.path for case in self.cases}
        sources = {name: path.read_text("utf-8") for name, path in paths.items()}
        dialects = {each.kind: self.setup.dialect(each.kind).data for each in run.dialects}
        return RunFolder.create(self.options.out, run, sources, dialects)

    def _plan(
        self,
        premises: Premises,
        chosen: Sequence[Case],
        folder: RunFolder,
        command: str,
        directory: Path | None,
    ) -> Plan:
        return Plan(
            cases=list(chosen),
            premises=premises,
            site=self.config.site(),
            command=command,
            directory=directory,
            folder=folder.path,
            step_loader="mxcert.steps.loader:load_steps",
            keep_going=self.options.keep_going,
        )

    @contextmanager
    def _recording(self, run: Run, folder: RunFolder, count: int) -> Iterator[Callable[[str], bool]]:
        folder.claim()
        places = {each.id: index for index, each in enumerate(run.scenarios)}
        terminal.announce(run, count)
        with terminal.progress(count) as advance:

            def on_saved(scenario: str) -> bool:
                result = run.scenarios[places[scenario]] = folder.load_scenario(scenario)
                waive(run, result)
                advance(result)
                folder.checkpoint(run)
                return not (self.options.fail_fast and result.status is Status.FAILED)

            yield on_saved

    def _conclude(self, run: Run, folder: RunFolder) -> int:
        run.finished = datetime.now(UTC)
        run.lang = self.options.lang or run.lang
        run.report_url = self.options.report_url or ""
        folder.gather(run)
        return conclude(run, folder, self.signer)


def _failures(earlier: Run, cases: Sequence[Case]) -> set[str]:
    failed = {each.id for each in earlier.scenarios if each.status in (Status.FAILED, Status.ERROR)}
    if not failed:
        raise InputError("--rerun-failed: no scenario failed in that run, so there is nothing to run")
    if unknown := sorted(failed - {case.id for case in cases}):
        raise InputError(f"--rerun-failed: there is no scenario {unknown[0]}; give that run's --features")
    return failed
