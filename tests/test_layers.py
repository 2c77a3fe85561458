"""Each folder may import only those below it."""

import ast
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
MAY_IMPORT = {
    "protocols": set(),
    "clients": {"protocols"},
    "evidence": {"protocols"},
    "mock_exchange": {"protocols"},
    "harness": {"protocols", "mock_exchange", "evidence", "features"},
    "steps": {"protocols", "mock_exchange", "evidence", "harness"},
    "cli": {"protocols", "mock_exchange", "evidence", "harness", "steps", "clients"},
}


def imports(folder):
    for path in (ROOT / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((path, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert node.level == 0, f"{path}: relative import"
                yield from ((path, f"{node.module}.{alias.name}") for alias in node.names)


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_imports_point_one_way(folder):
    ours = [(path, name) for path, name in imports(folder) if name.startswith("mxcert.")]
    assert ours
    assert [each for each in ours if each[1].split(".")[1] not in {folder, *MAY_IMPORT[folder]}] == []


@pytest.mark.parametrize("folder", ["protocols", "mock_exchange/mx", "mock_exchange/tsx"])
def test_no_sockets_and_no_clock(folder):
    barred = ("socket", "selectors", "asyncio", "time.time", "time.monotonic", "time.sleep")
    assert [each for each in imports(folder) if each[1].startswith(barred)] == []
