"""Each folder may import only those below it, and no modules import each other in a circle."""

import ast
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
BASE = {"inputs", "wording", "protocols"}
MAY_IMPORT = {
    "inputs": set(),
    "wording": {"inputs"},
    "protocols": BASE,
    "clients": BASE,
    "evidence": BASE,
    "mock_exchange": BASE,
    "logs": BASE | {"mock_exchange"},
    "harness": BASE | {"mock_exchange", "evidence", "features"},
    "steps": BASE | {"mock_exchange", "evidence", "harness"},
    "cli": BASE | {"mock_exchange", "evidence", "logs", "harness", "steps", "clients"},
}


def imports(folder):
    """Those under TYPE_CHECKING and inside functions too."""
    for path in (ROOT / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((path, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert node.level == 0, f"{path}: relative import"
                yield from ((path, f"{node.module}.{alias.name}") for alias in node.names)


def module_file(name):
    path = ROOT.joinpath(*name.split(".")[1:])
    return next((each for each in (path.with_suffix(".py"), path / "__init__.py") if each.is_file()), None)


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_imports_point_one_way(folder):
    ours = [(path, name) for path, name in imports(folder) if name.startswith("mxcert.")]
    assert ours
    assert [each for each in ours if each[1].split(".")[1] not in {folder, *MAY_IMPORT[folder]}] == []


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_no_import_circle(folder):
    graph = TopologicalSorter()
    for path, name in imports(folder):
        if name.startswith("mxcert."):
            graph.add(path, module_file(name) or module_file(name.rpartition(".")[0]))
    try:
        graph.prepare()
    except CycleError as error:
        pytest.fail(" <- ".join(str(path.relative_to(ROOT)) for path in error.args[1]))


@pytest.mark.parametrize("folder", ["protocols", "mock_exchange/mx", "mock_exchange/tsx"])
def test_no_sockets_and_no_clock(folder):
    barred = ("socket", "selectors", "asyncio", "time.time", "time.monotonic", "time.sleep")
    assert [each for each in imports(folder) if each[1].startswith(barred)] == []
