"""Adds today's scenario ids, requirements and step phrases to tests/released.txt. Nothing is ever taken off it."""

from pathlib import Path

from mxcert.harness.catalogue.cases import cases_of_every_edition
from mxcert.harness.catalogue.requirements import requirements
from mxcert.harness.trial.phrases import PHRASES
from mxcert.steps.loader import load_steps

RELEASED = Path(__file__).parent.parent / "released.txt"


def current():
    load_steps()
    rules = {f"@req:{name}" for name in requirements()}
    return {case.id for case in cases_of_every_edition()} | rules | {phrase.text for phrase in PHRASES}


def released():
    return set(RELEASED.read_text("utf-8").splitlines())


if __name__ == "__main__":
    RELEASED.touch()
    RELEASED.write_text("".join(f"{line}\n" for line in sorted(released() | current())), "utf-8")
