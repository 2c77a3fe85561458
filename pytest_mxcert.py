"""pytest's entry point: mxcert's options, and nothing more until they are used or its scenarios are named.

It stands outside the `mxcert` namespace. Otherwise pytest would take our folders' names, such as `steps` and
`logs`, for top-level packages, and rewrite any module of those names in every project.
"""

import os
from importlib.util import find_spec
from pathlib import Path

import pytest

_PACKAGE = "mxcert.features"


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("mxcert", f"certifying a trading client (pytest --pyargs {_PACKAGE})")
    add = group.addoption
    add("--mxcert-client", metavar="CMD", help="The command that starts your adapter.")
    add("--mxcert-config", metavar="FILE", help="The configuration [default: ./mxcert.yaml].")
    add("--mxcert-out", metavar="DIR", help="A new folder for the evidence [default: none is written].")
    add("--mxcert-seed", metavar="N", type=int, help="Repeat a run's values [default: random].")
    add("--mxcert-edition", choices=("notices", "current"), help="The rules of the five notices, or today's.")
    add("--mxcert-trade-date", metavar="YYYY-MM-DD", help="Of the current edition [default: today].")
    for name, text in (
        ("--mxcert-strict", "Fail, not warn, on checks that rest on an assumption."),
        ("--mxcert-keep-going", "Do not give up on a client that keeps timing out."),
    ):
        add(name, action="store_true", default=None, help=text)


def pytest_configure(config: pytest.Config) -> None:
    if config.option.help:
        return
    paths = [_path(config, argument) for argument in config.args]
    suites = {
        folder for path in paths for folder in (path / "features", path, *path.parents) if _is_ours(folder)
    }
    if suites or any(
        value is not None for name, value in vars(config.option).items() if name.startswith("mxcert_")
    ):
        from mxcert.cli._pytest_session import activate

        activate(config, paths, suites)


def _path(config: pytest.Config, argument: str) -> Path:
    name = argument.partition("::")[0]
    if config.option.pyargs and name == _PACKAGE and (spec := find_spec(name)) and spec.origin:
        return Path(spec.origin).parent.resolve()
    return Path(os.path.realpath(config.invocation_params.dir / name))


def _is_ours(folder: Path) -> bool:
    """By its contents, since a clone's features/ need not be the copy that is installed."""
    return folder.name == "features" and os.path.isfile(folder / "requirements" / "while-connected.yaml")
