"""Step definitions: one vocabulary for every protocol. These names are public, for users' own steps."""

from mxcert.harness.trial.phrases import Label, Symbol, Table, check, step
from mxcert.harness.trial.world import World

__all__ = ["Label", "Symbol", "Table", "World", "check", "step"]
