"""mxcert run"""

import os
import re
import shlex
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import click

from mxcert.cli import terminal
from mxcert.cli._certification import Certification, Options, recorder
from mxcert.cli._continuous import outlook_of
from mxcert.cli._evidence import conclude, key_option, lang_option, out_option, url_option
from mxcert.cli.options import (
    client_option,
    config_option,
    edition_options,
    program,
    require_option,
    seed_option,
    tags_option,
)
from mxcert.evidence.essential import answer, in_script, leave_out_the_rest
from mxcert.evidence.folder import RunFolder
from mxcert.evidence.premises import Premises
from mxcert.evidence.record import Run, Shard, Status, Verdict
from mxcert.evidence.verdict import exit_code
from mxcert.harness.catalogue.cases import Case
from mxcert.harness.guided.console import Console, Prompt
from mxcert.harness.guided.guide import COMMAND, SKIPPED, Ending, Guide, for_a_person
from mxcert.harness.guided.resume import check_same_premises, paused_run
from mxcert.harness.run.premises import client_info, premises_of
from mxcert.harness.run.preparation import Launch, blank_run, check_ports
from mxcert.harness.run.runner import run_plan
from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange.loop import Loop
from mxcert.wording.text import Text

# Some scenarios wait on real heartbeats, so more workers than cores pays. A vendor's client gets one.
DEMONSTRATION_JOBS = 4
WORTH_SHARING = 40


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
@require_option
@edition_options
@click.option("--only", multiple=True, metavar="ID", help="Only this scenario. May be repeated.")
@click.option(
    "--features", multiple=True, type=Path, metavar="PATH", help="Add your own .feature file or folder."
)
@seed_option
@click.option("--jobs", type=click.IntRange(1, 256), metavar="N", help="Run N copies of the client at once.")
@click.option("--strict", is_flag=True, help="Fail, not warn, on checks that rest on an assumption.")
@click.option(
    "--continuous/--no-continuous",
    default=None,
    help="For a client that stays up: one begin, and numbers carry on.",
)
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
        certification.check_steps()
        return _guided(certification) if options.manual or options.resume else _automatic(certification)


def _automatic(certification: Certification) -> int:
    how, premises = certification.meet_client()
    run, chosen = certification.blank(premises)
    jobs = _jobs(certification, run, chosen)
    check_ports(certification.config, run.client.sessions)
    folder = certification.create_folder(run, certification.options.out)
    if run.shard and certification.config.trade_date and not certification.options.trade_date:
        terminal.say(
            f"Note: shards merge only if they share a trade date, as by --trade-date {run.edition.trade_date}.",
            "yellow",
        )
    plan = certification.plan(premises, run, chosen, folder, how)
    outlook = outlook_of(run, chosen, premises) if premises.continuous else []
    with _recording(certification.options, run, folder, len(chosen), outlook) as on_saved:
        for problem in run_plan(plan, jobs, certification.scratch, on_saved):
            run.add_problem(problem)
    certification.finish(run, folder)
    return conclude(run, folder, certification.signer)


def _guided(certification: Certification) -> int:
    options = certification.options
    if options.client or (options.resume and (options.out or options.tags or options.only)):
        raise InputError("a guided run takes no --client, and --resume takes no --out, --tags or --only")
    certification.config = for_a_person(certification.config)
    paused = paused_run(options.resume, certification.cases) if options.resume else None
    premises = _resumed(certification, paused[0]) if paused else None
    console = Console(Loop(), options.lang or (paused[0].lang if paused else None))
    guide = Guide(console)
    terminal.say(f"Open this page, which will tell you what to do: {console.server.url}", bold=True)
    needs = {need for case in certification.cases for need in case.needs}
    premises = premises or certification.premises(client_info(guide.identify(needs), COMMAND, guided=True))
    run, chosen = paused or certification.blank(premises)
    run.lang = console.lang or run.lang
    check_ports(certification.config, run.client.sessions)
    folder = RunFolder(options.resume) if options.resume else certification.create_folder(run, options.out)
    configured = ["--config", str(options.config_path)] if options.config_path else []
    configured += [word for path in options.features for word in ("--features", str(path))]
    resume = shlex.join([program(), "run", *configured, "--resume", str(folder.path)])
    terminal.say(f"After a break, or Ctrl-C, carry on with: {resume}")
    if not run.selection and (script := sum(in_script(case.blank) for case in chosen)):
        terminal.say(
            f"The {script} scenarios of the essential script come first, and you may stop after them."
        )
    plan = certification.plan(premises, run, chosen, folder, Launch(COMMAND, None, COMMAND))
    with _recording(options, run, folder, len(chosen)) as on_saved:
        ending = guide.conduct(plan, on_saved)
    if ending is Ending.PAUSED:
        console.close(Prompt(Text("guide.paused"), Text("guide.paused.how", command=resume)))
        return exit_code(Verdict.INCOMPLETE)
    if ending is Ending.SCRIPT_ONLY:
        leave_out_the_rest(run)
    run.lang = console.lang or run.lang
    for each in run.scenarios:
        each.left_out |= each.cause == SKIPPED
    certification.finish(run, folder)
    code = conclude(run, folder, certification.signer)
    where = Text("guide.verdict.how", answer=answer(run), path=str(folder.path / "report.html"))
    console.close(Prompt(Text("guide.verdict", verdict=Text(f"verdict.{run.verdict}")), where))
    return code


def _resumed(certification: Certification, paused: Run) -> Premises:
    """The client, seed and strictness carry over. All else must be as it was."""
    options = certification.options
    seed = paused.seed if options.seed is None else options.seed
    strict = paused.strict or options.strict
    require = (*paused.demanded, *options.require)
    premises = premises_of(certification.config, paused.client, seed, strict, options.features, require)
    now, _ = blank_run([], certification.keep, premises, certification.setup)
    check_same_premises(paused, now, options.resume)
    return premises


def _jobs(certification: Certification, run: Run, chosen: Sequence[Case]) -> int:
    jobs = certification.options.jobs or certification.config.jobs
    if certification.config.continuous:
        if (certification.options.jobs or 1) > 1:
            raise InputError("a continuous run works one client from start to end: leave out --jobs")
        return 1
    if certification.config.fixed_ports:
        if jobs and jobs > 1:
            raise InputError("fixed ports allow only one exchange at a time: use --jobs 1")
        return 1
    if jobs or not run.client.reference or len(chosen) <= WORTH_SHARING:
        return min(jobs or 1, len(chosen))
    # None of the script's scenarios waits, and a worker takes seconds to start.
    if all(in_script(case.blank) for case in chosen):
        return max(1, min(DEMONSTRATION_JOBS, os.cpu_count() or 1, len(chosen) // (2 * WORTH_SHARING)))
    return DEMONSTRATION_JOBS


@contextmanager
def _recording(
    options: Options, run: Run, folder: RunFolder, count: int, outlook: Sequence[terminal.Line] = ()
) -> Iterator[Callable[[str], bool]]:
    record = recorder(run, folder)
    terminal.show([*terminal.opening(run, count), *outlook])
    with terminal.progress(count) as advance:

        def on_saved(scenario: str) -> bool:
            result = record(scenario)
            advance(result)
            return not (options.fail_fast and result.status is Status.FAILED)

        yield on_saved
