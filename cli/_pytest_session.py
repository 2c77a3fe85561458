"""A certification under the user's own pytest. `pytest_mxcert` loads this only when mxcert is asked for."""

import shlex
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import date, datetime
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pytest

from mxcert.cli import terminal
from mxcert.cli._certification import Certification, Options, recorder
from mxcert.cli._evidence import seal
from mxcert.cli.main import is_posix
from mxcert.evidence.folder import RunFolder
from mxcert.evidence.record import Run, Status, Verdict
from mxcert.evidence.traffic import Traffic
from mxcert.evidence.verdict import exit_code, settle
from mxcert.harness.catalogue.cases import feature_files
from mxcert.harness.config.file import load_config
from mxcert.harness.run.collection import Catalogue
from mxcert.harness.run.outcome import pytest_flags
from mxcert.harness.run.plan import load_plan
from mxcert.harness.run.plugin import Scenario, Scenarios
from mxcert.harness.run.preparation import check_ports
from mxcert.harness.run.relay import Relay, scenario_id
from mxcert.inputs.textfile import InputError, printable
from mxcert.wording.text import Text

_SCRATCH = "mxcert_scratch"  # in xdist's input to a worker
_DAY = "mxcert_trade_date"  # likewise, since a worker may start after midnight
_FAILED_SEED = "mxcert/failed-seed"  # in pytest's cache
_FAILED_DAY = "mxcert/failed-trade-date"
_NONE_SELECTED = (
    "No scenario was selected, so nothing was tested. The whole suite is `--pyargs mxcert.features`."
)


def activate(config: pytest.Config, paths: Sequence[Path], suites: Collection[Path]) -> None:
    """`paths` are what pytest will collect, and `suites` the copies of our features/ among them."""
    given, worker_input = config.option, getattr(config, "workerinput", None)
    options = Options(
        config_path=_path(given.mxcert_config),
        client=given.mxcert_client,
        out=_path(given.mxcert_out),
        seed=given.mxcert_seed,
        edition=given.mxcert_edition,
        trade_date=_day(given.mxcert_trade_date),
        today=_day(worker_input.get(_DAY)) if worker_input else _failed_day(config),
        strict=bool(given.mxcert_strict),
        keep_going=bool(given.mxcert_keep_going),
    )
    certification = None
    with _usage_errors():
        # With our options in its ini file, a project should not pay for the catalogue on each unit test.
        if suites or _reaches(
            paths,
            feature_files(
                load_config(
                    options.config_path, edition=options.edition, trade_date=options.trade_date
                ).features
            ),
        ):
            scratch = TemporaryDirectory(prefix="mxcert-")
            config.add_cleanup(scratch.cleanup)
            certification = Certification(options, Path(scratch.name))
            config.pluginmanager.register(Catalogue(config, certification.cases, suites))
            Scenarios(
                config, partial(load_plan, Path(worker_input[_SCRATCH] if worker_input else scratch.name))
            )
    if not worker_input:
        config.pluginmanager.register(_Session(config, certification))


class _Session:
    """In the process that keeps the record. The client is first started when collection has ended."""

    def __init__(self, config: pytest.Config, certification: Certification | None) -> None:
        self._config = config
        self._certification = certification
        self._going: tuple[Run, RunFolder, Relay] | None = None
        self._workers = self._collected = 0
        self._summary: list[terminal.Line] = []

    @pytest.hookimpl(optionalhook=True)
    def pytest_xdist_setupnodes(self, specs: Sequence[object]) -> None:
        self._workers = len(specs)

    @pytest.hookimpl(optionalhook=True)
    def pytest_configure_node(self, node: Any) -> None:
        day = self._certification and self._certification.config.trade_date
        node.workerinput[_DAY] = day and day.isoformat()
        if self._certification:
            node.workerinput[_SCRATCH] = str(self._certification.scratch)

    @pytest.hookimpl(optionalhook=True)
    def pytest_xdist_node_collection_finished(self, ids: Sequence[str]) -> None:
        # Not before the last: a worker that found the evidence folder there could choose another root.
        self._collected += 1
        if self._collected == self._workers:
            self._begin({scenario_id(each) for each in ids})

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session: pytest.Session) -> None:
        option = self._config.option
        stops = option.collectonly or (session.testsfailed and not option.continue_on_collection_errors)
        if not self._workers and not stops:
            self._begin({item.name for item in session.items if isinstance(item, Scenario)})

    @pytest.hookimpl(trylast=True)
    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        if not (self._going and self._certification):
            return
        (run, folder, relay), out = self._going, self._certification.options.out
        self._certification.finish(run, folder)
        for problem in relay.problems:
            run.add_problem(problem)
        for index, each in enumerate(run.scenarios):
            if each.id in relay.skipped:
                run.scenarios[index] = each.because(Text("cause.filter"), left_out=True)
        if not run.selection and relay.skipped:
            run.selection = self._selection()
        settle(run)
        if out:
            run.remarks.append(Text("remark.unsealed"))
        report = seal(run, Traffic(folder), None) if out else ""
        if not out and _all_skipped(run):
            self._summary = [
                terminal.Line("Every selected scenario was skipped, so nothing was tested.", "yellow")
            ]
            return
        # Someone who reruns one test needs no list of every topic. Such a run is never ready.
        whole = not any(each.status is Status.NOT_RUN for each in run.scenarios)
        self._summary = [*terminal.demonstration(run), *terminal.closing(run, report, whole or bool(out))]
        # A stale waiver, or a run that gave up, may leave pytest with no failed test to count.
        if exit_code(run.verdict) and session.exitstatus == pytest.ExitCode.OK:
            session.exitstatus = pytest.ExitCode.TESTS_FAILED
        if session.testsfailed and (cache := getattr(self._config, "cache", None)):
            cache.set(_FAILED_SEED, run.seed)
            day = self._certification.config.trade_date
            cache.set(_FAILED_DAY, day and day.isoformat())

    def pytest_terminal_summary(self, terminalreporter: pytest.TerminalReporter) -> None:
        if self._summary:
            terminalreporter.section("mxcert")
            self._write(self._summary)

    def _begin(self, ids: Collection[str]) -> None:
        certification = self._certification
        with _usage_errors():
            if certification and any(case.id in ids for case in certification.cases):
                self._start(certification, ids)
            elif self._config.option.mxcert_out:
                raise InputError(_NONE_SELECTED)
            else:
                self._summary = [terminal.Line(_NONE_SELECTED, "yellow")]

    def _start(self, certification: Certification, ids: Collection[str]) -> None:
        self._check_machine(certification)
        options = certification.options = replace(certification.options, seed=self._seed())
        certification.keep = lambda case: case.id in ids
        certification.check_steps()
        how, premises = certification.meet_client()
        run, chosen = certification.blank(premises, may_be_empty=not options.out)
        if any(each.left_out for each in run.scenarios):
            run.selection = self._selection()
        check_ports(certification.config, run.client.sessions)
        folder = certification.create_folder(run, options.out or certification.scratch / "run")
        # Each process has collected the cases for itself.
        certification.plan(premises, run, [], folder, how).save(certification.scratch)
        record = recorder(run, folder)
        relay = Relay({case.id for case in chosen}, lambda scenario: bool(record(scenario)))
        self._config.pluginmanager.register(relay)
        self._going = run, folder, relay
        self._write(terminal.opening(run, len(chosen)))

    def _check_machine(self, certification: Certification) -> None:
        if not is_posix():
            raise InputError("the scenarios need a POSIX system. On Windows, run pytest inside WSL")
        if certification.config.continuous:
            cause = "a continuous run chooses the order of its scenarios, which pytest would not keep"
            raise InputError(f"{cause}: use `mxcert run`, or take `continuous: yes` out of the configuration")
        if self._workers > 1 and certification.config.fixed_ports:
            raise InputError("fixed ports allow only one exchange at a time: leave out -n")
        if self._workers > 1 and self._config.option.dist == "each":
            raise InputError("--dist each would give each scenario several results: use --dist load")

    def _seed(self) -> int | None:
        """As `mxcert run --rerun-failed` does, --lf repeats the values that failed."""
        seed: int | None = self._config.option.mxcert_seed
        if seed is None and self._config.getoption("lf", False):
            cached = self._config.cache.get(_FAILED_SEED, None)
            return cached if isinstance(cached, int) else None
        return seed

    def _selection(self) -> str:
        option = self._config.option
        words = ["pytest", *self._config.args, *["--lf"] * self._config.getoption("lf", False)]
        for flag, values in (
            ("-k", [option.keyword]),
            ("-m", [option.markexpr]),
            ("--deselect", option.deselect),
        ):
            words += [word for value in values or () if value for word in (flag, value)]
        return shlex.join(words)

    def _write(self, lines: Sequence[terminal.Line]) -> None:
        if reporter := self._config.pluginmanager.get_plugin("terminalreporter"):
            for text, colour, bold in lines:
                markup = {"purple" if colour == "magenta" else colour: True} if colour else {}
                reporter.write_line(printable(pytest_flags(text)), bold=bold, **markup)


def _path(text: str | None) -> Path | None:
    return None if text is None else Path(text)


def _day(text: str | None) -> date | None:
    try:
        return None if text is None else datetime.strptime(text, "%Y-%m-%d").date()
    except ValueError:
        raise pytest.UsageError(f"mxcert: --mxcert-trade-date: expected YYYY-MM-DD, not {text!r}") from None


def _failed_day(config: pytest.Config) -> date | None:
    """--lf repeats the trade date, as it does the seed."""
    cached = config.getoption("lf", False) and config.cache.get(_FAILED_DAY, None)
    return _day(cached) if isinstance(cached, str) else None


def _reaches(paths: Sequence[Path], files: Sequence[Path]) -> bool:
    return any(file.resolve().is_relative_to(path) for file in files for path in paths)


def _all_skipped(run: Run) -> bool:
    """Like any other tests that were skipped, these do not fail pytest."""
    idle = all(each.status is Status.NOT_APPLICABLE or each.left_out for each in run.scenarios)
    return idle and not run.problems and run.verdict is not Verdict.NOT_READY


@contextmanager
def _usage_errors() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise pytest.UsageError(f"mxcert: {pytest_flags(str(error))}") from None
