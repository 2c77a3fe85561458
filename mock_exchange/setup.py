"""Everything that stays the same from one exchange to the next, read once."""

from collections.abc import Mapping
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel

from mxcert.inputs.datafile import Data, load_bundled, overlaid
from mxcert.mock_exchange.assumptions import Assumptions
from mxcert.mock_exchange.participants import Participants
from mxcert.protocols.dialects import load_dialect
from mxcert.protocols.masking import Passwords
from mxcert.protocols.wire import Dialect

Model = TypeVar("Model", bound=BaseModel)

# The first day on which all five notices were in force, at an hour when every market is open.
DEFAULT_START = datetime(2015, 1, 12, 10, 0)
DATA = Path(__file__).parent / "data"


class Setup:
    def __init__(
        self,
        dialects: Data | None = None,
        reference_data: Data | None = None,
        assumptions: Mapping[str, str] | None = None,
    ) -> None:
        """Each argument overlays what is bundled; the first two are keyed by file name."""
        self.dialect_overlays = dialects or {}
        self.data_overlays = reference_data or {}
        self.assumptions = Assumptions(assumptions)
        self._dialects: dict[str, Dialect] = {}
        self._parsed: dict[str, Any] = {}

    def dialect(self, kind: str) -> Dialect:
        if kind not in self._dialects:
            self._dialects[kind] = load_dialect(kind, self.dialect_overlays)
        return self._dialects[kind]

    def reference_data(self, name: str, model: type[Model]) -> Model:
        """data/NAME.yaml. Every scenario shares the result, so treat it as read-only."""
        if name not in self._parsed:
            data = overlaid(load_bundled(DATA / f"{name}.yaml"), self.data_overlays.get(name, {}))
            self._parsed[name] = model.model_validate(data)
        parsed: Model = self._parsed[name]
        return parsed

    @cached_property
    def passwords(self) -> Passwords:
        return Passwords(each.settings.get("password") for each in self.participants.sessions.values())

    @property
    def participants(self) -> Participants:
        return self.reference_data("participants", Participants)
