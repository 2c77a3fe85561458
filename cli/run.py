"""mxcert run"""

import secrets
import shlex
import shutil
import sys
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from mxcert.cli import terminal
from mxcert.cli.options import client_option, config_option, seed_option, tags_option
from mxcert.evidence.folder import RunFolder
from mxcert.evidence.record import Run, Status
from mxcert.evidence.verdict import exit_code, verdict
from mxcert.harness.config import Config, load_config
from mxcert.harness.plan import Plan
from mxcert.harness.preparation import blank_run, greet, launch
from mxcert.harness.runner import run_plan
from mxcert.harness.scenarios import all_cases
from mxcert.harness.selection import case_filter
from mxcert.protocols.textfile import InputError
from mxcert.steps.loader import check_steps, load_steps

# Some scenarios wait on real heartbeats, so more workers than cores pays. A vendor's client gets one.
DEMONSTRATION_JOBS = 3
WORTH_SHARING = 40


@click.command("run")
@config_option
@client_option
@click.option(
    "--out", type=Path, metavar="DIR", help="A new folder for the evidence [default: under reports/]."
)
@tags_option
@click.option("--only", multiple=True, metavar="ID", help="Only this scenario. May be repeated.")
@seed_option
@click.option("--jobs", type=click.IntRange(1, 256), metavar="N", help="Run N copies of the client at once.")
@click.option("--strict", is_flag=True, help="Fail, not warn, on checks that rest on an assumption.")
@click.option("--fail-fast", is_flag=True, help="Stop at the first failure.")
@click.option("--keep-going", is_flag=True, help="Do not give up on a client that keeps timing out.")
def command(
    config_path: Path | None,
    client: str | None,
    out: Path | None,
    tags: str | None,
    only: tuple[str, ...],
    seed: int | None,
    jobs: int | None,
    strict: bool,
    fail_fast: bool,
    keep_going: bool,
) -> int:
    """Certify a client: run the scenarios against the mock exchange, and write the evidence.

    Exits with 0 when ready or partial, 1 when not ready, 2 on bad usage, and 3 when incomplete.
    """
    config = load_config(config_path)
    setup, how = config.setup(), launch(config, client)
    seed = secrets.randbelow(1_000_000) if seed is None else seed
    with TemporaryDirectory(prefix="mxcert-") as scratch:
        cases = all_cases(config.features, Path(scratch))
        keep = case_filter(cases, tags, only)
        load_steps(config.steps)
        check_steps([case for case in cases if keep(case)])
        identity = greet(how, config)
        run, chosen = blank_run(cases, keep, identity, how.shown, setup, seed)
        if not chosen:
            raise InputError(
                f"nothing to run: no selected scenario applies to {', '.join(identity.sessions)}"
            )
        run.strict = strict
        run.selection = " ".join(filter(None, (tags, *only)))
        run.rerun = _rerun(config_path, client, seed, strict)
        jobs = _jobs(jobs, config, run, len(chosen))
        sources = {case.blank.file: case.path for case in cases}
        texts = {name: path.read_text("utf-8") for name, path in sources.items()}
        folder = RunFolder.create(
            out, run, texts, {each.kind: setup.dialect(each.kind).data for each in run.dialects}
        )
        terminal.announce(run, len(chosen))
        plan = Plan(
            cases=chosen,
            config=config,
            command=how.command,
            directory=how.directory,
            capabilities=frozenset(identity.capabilities),
            seed=seed,
            strict=strict,
            folder=folder.path,
            step_loader="mxcert.steps.loader:load_steps",
            keep_going=keep_going,
        )
        run.problems += _carry_out(plan, run, folder, jobs, Path(scratch), fail_fast)
    run.finished = datetime.now(UTC)
    run.verdict = verdict(run, interrupted=bool(run.problems))
    report = str((folder.path / "report.html").absolute())
    try:
        folder.finish(run)
    except OSError as error:
        run.problems.append(f"the evidence could not be written: {folder.path}: {error.strerror}")
        run.verdict, report = verdict(run, interrupted=True), ""
    terminal.explain(run, setup, folder.load_wire)
    terminal.conclude(run, report)
    return exit_code(run.verdict)


def _carry_out(
    plan: Plan, run: Run, folder: RunFolder, jobs: int, scratch: Path, fail_fast: bool
) -> list[str]:
    places = {each.id: index for index, each in enumerate(run.scenarios)}
    with terminal.progress(len(plan.cases)) as advance:

        def on_saved(scenario: str) -> bool:
            result = run.scenarios[places[scenario]] = folder.load_scenario(scenario)
            advance(result)
            folder.checkpoint(run)
            return not (fail_fast and result.status is Status.FAILED)

        return run_plan(plan, jobs, scratch, on_saved)


def _jobs(asked: int | None, config: Config, run: Run, count: int) -> int:
    jobs = asked or config.jobs
    if config.fixed_ports:
        if jobs and jobs > 1:
            raise InputError("fixed ports allow only one exchange at a time: use --jobs 1")
        return 1
    return min(jobs or (DEMONSTRATION_JOBS if run.client.reference and count > WORTH_SHARING else 1), count)


def _rerun(config_path: Path | None, client: str | None, seed: int, strict: bool) -> str:
    words = [_program(), "run"]
    if config_path:
        words += ["--config", str(config_path)]
    if client:
        words += ["--client", client]
    return shlex.join([*words, "--seed", str(seed), *(["--strict"] if strict else [])])


def _program() -> str:
    """How to type this mxcert: under `make` it is not on the PATH."""
    program = Path(sys.argv[0]).absolute()
    if program.name != "mxcert" or shutil.which("mxcert") == str(program):
        return "mxcert"
    return str(program.relative_to(Path.cwd()) if program.is_relative_to(Path.cwd()) else program)
