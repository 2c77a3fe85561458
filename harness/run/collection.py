"""Under plain pytest: feature files as collectors, and tags as markers. A project's other features are left alone."""

import re
from collections.abc import Collection, Generator, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import pytest

from mxcert.harness.catalogue.cases import Case
from mxcert.harness.catalogue.requirements import FEATURES
from mxcert.harness.run.plugin import Scenario
from mxcert.inputs.textfile import InputError, read_text


class Catalogue:
    """`suites` are the copies of mxcert's features/ that the command line names or leads into."""

    def __init__(self, config: pytest.Config, cases: Sequence[Case], suites: Collection[Path]) -> None:
        by_copy: dict[Path, list[Case]] = {}
        for case in cases:
            by_copy.setdefault(case.path, []).append(case)
        bundled = {
            path.relative_to(FEATURES): each for path, each in by_copy.items() if FEATURES in path.parents
        }
        self._own = {
            Path(each[0].origin).resolve(): each
            for path, each in by_copy.items()
            if FEATURES not in path.parents
        }
        self._suites = suites
        self._files = dict(self._own)
        for suite in suites:
            _check_same(suite)
            self._files |= {suite / name: each for name, each in bundled.items()}
        self._names = {path.name for path in self._files}
        self._marks = _marks(config, cases)

    @pytest.hookimpl(tryfirst=True)
    def pytest_collect_directory(self, path: Path, parent: pytest.Collector) -> pytest.Collector | None:
        # As a package, pytest would import it as `features`, and put our other folders on sys.path.
        return pytest.Dir.from_parent(parent, path=path) if self._is_suite(path) else None

    @pytest.hookimpl(wrapper=True)
    def pytest_make_collect_report(
        self, collector: pytest.Collector
    ) -> Generator[None, pytest.CollectReport, pytest.CollectReport]:
        """The whole suite takes in the user's own features, as it does in `mxcert run`."""
        report = yield
        if isinstance(collector, pytest.Dir) and self._is_suite(collector.path):
            report.result += [self._feature(collector, path, cases) for path, cases in self._own.items()]
        return report

    def pytest_collect_file(self, file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
        known = file_path.suffix == ".feature" or file_path.name in self._names
        cases = self._files.get(file_path.resolve()) if known else None
        return self._feature(parent, file_path, cases) if cases else None

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        """An own file may be reached both through the suite and by its path, and a scenario has one result."""
        items[:] = {item.name if isinstance(item, Scenario) else item: item for item in items}.values()

    def _is_suite(self, path: Path) -> bool:
        return path.name == "features" and path.resolve() in self._suites

    def _feature(self, parent: pytest.Collector, path: Path, cases: Sequence[Case]) -> "Feature":
        # Outside the root, pytest's own id would depend on how the file was named, and may be empty.
        root = parent.config.rootpath
        node_id = path.relative_to(root).as_posix() if root in path.parents else cases[0].blank.file
        return Feature.from_parent(
            parent, name=path.name, path=path, nodeid=node_id, cases=cases, marks=self._marks
        )


class Feature(pytest.Collector):
    """As a pytest.File outside the root, --lf would pass over it whenever a file inside had a failure too."""

    def __init__(
        self, *, cases: Sequence[Case], marks: Mapping[str, pytest.MarkDecorator], **node: Any
    ) -> None:
        super().__init__(**node)
        self._cases = cases
        self._marks = marks

    def collect(self) -> Iterator[pytest.Item]:
        for case in self._cases:
            item = Scenario.from_parent(self, name=case.id, case=case)
            item.extra_keyword_matches.add(case.blank.name)
            for tag in (*case.blank.tags, *case.blank.requirements):
                item.add_marker(self._marks[tag])
            yield item


def _marks(config: pytest.Config, cases: Sequence[Case]) -> dict[str, pytest.MarkDecorator]:
    tags = sorted({tag for case in cases for tag in (*case.blank.tags, *case.blank.requirements)})
    # A marker's name ends at a colon, and cannot start with an underscore.
    names = {tag: re.sub(r"^_|[^\w.-]", "-", tag) for tag in tags}
    for tag, name in names.items():
        if not (config.option.markers and name.isupper()):  # hundreds of ids would swamp the list
            config.addinivalue_line("markers", f"{name}: mxcert's scenarios with the tag @{tag}")
    return {} if config.option.markers else {tag: getattr(pytest.mark, name) for tag, name in names.items()}


def _check_same(suite: Path) -> None:
    """The steps and requirements come from the installed mxcert, so the scenarios must be its own."""
    if suite == FEATURES.resolve():
        return
    here, installed = (
        {path.relative_to(top): read_text(path) for path in top.glob("*/*.feature")}
        for top in (suite, FEATURES)
    )
    if here != installed:
        mend = f"Run `pip install -e {suite.parent}`, or `pytest --pyargs mxcert.features`."
        raise InputError(f"{suite} differs from the scenarios of the mxcert that is installed. {mend}")
