"""Imports every step definition: ours, and then the user's own."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from pkgutil import walk_packages
from traceback import extract_tb

from mxcert import steps
from mxcert.harness.run.premises import step_files
from mxcert.inputs.textfile import InputError


def load_steps(own: Sequence[Path] = ()) -> None:
    for module in walk_packages(steps.__path__, f"{steps.__name__}."):
        import_module(module.name)
    for file in step_files(own):
        _load_own(file)


def _load_own(file: Path) -> None:
    name = f"mxcert_own_steps_{abs(hash(file))}"
    if name in sys.modules:
        return
    spec = spec_from_file_location(name, file)
    if spec is None or spec.loader is None:
        raise InputError(f"{file}: steps must be in a .py file")
    module = sys.modules[name] = module_from_spec(spec)
    try:
        spec.loader.exec_module(module)
    except Exception as error:
        lines = [frame.lineno for frame in extract_tb(error.__traceback__) if frame.filename == str(file)]
        line = lines[-1] if lines else getattr(error, "lineno", 1)
        raise InputError(f"{file}, line {line}: {type(error).__name__}: {error}") from None
