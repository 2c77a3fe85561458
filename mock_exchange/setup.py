"""Everything that stays the same from one exchange to the next, read once."""

from collections.abc import Mapping
from copy import copy
from functools import cached_property
from typing import Any, TypeVar

from pydantic import BaseModel

from mxcert.inputs.datafile import Data, combined, overlaid
from mxcert.mock_exchange.assumptions import Assumptions
from mxcert.mock_exchange.edition import NOTICES, Edition
from mxcert.mock_exchange.participants import Participants
from mxcert.protocols.dialects import load_dialect
from mxcert.protocols.masking import Passwords
from mxcert.protocols.wire import Dialect

Model = TypeVar("Model", bound=BaseModel)


def with_unusual(data: Data) -> Data:
    """A venue's data with its unusual instruments listed. A name or group that the user has taken stays theirs."""
    unusual, listed = data.get("unusual", {}), dict(data)
    for key, more in unusual.items():
        listed[key] = [*data[key], *more] if isinstance(more, list) else data[key] | more | data[key]
    taken = {each["group"] for each in data.get("products", {}).values()}
    for root, product in unusual.get("products", {}).items():
        if root not in data["products"] and product["group"] in taken:
            listed["products"][root] = product | {"group": root[0].lower() + product["group"][0]}
    return listed


class Setup:
    def __init__(
        self,
        dialects: Data | None = None,
        reference_data: Data | None = None,
        assumptions: Mapping[str, str] | None = None,
        edition: Edition = NOTICES,
    ) -> None:
        """The first three overlay the edition's own, and the first two are keyed by file name."""
        self.edition = edition
        self.data_overlays = reference_data or {}
        self.assumptions = Assumptions(assumptions)
        self.dialect_overlays = combined(
            combined(edition.dialect_overlays(), self.assumptions.dialect_overlays()), dialects or {}
        )
        self._dialects: dict[str, Dialect] = {}
        self._parsed: dict[str, Any] = {}
        self._unusual = False

    @cached_property
    def with_unusual_instruments(self) -> "Setup":
        wider = copy(self)
        wider._parsed, wider._unusual = {}, True
        return wider

    def dialect(self, kind: str) -> Dialect:
        if kind not in self._dialects:
            self._dialects[kind] = load_dialect(kind, self.dialect_overlays)
        return self._dialects[kind]

    def reference_data(self, name: str, model: type[Model]) -> Model:
        """data/NAME.yaml. Every scenario shares the result, so treat it as read-only."""
        if name not in self._parsed:
            own = self.edition.adapted(name, self.data_overlays.get(name, {}))
            data = overlaid(self.edition.reference_data(name), own)
            self._parsed[name] = model.model_validate(with_unusual(data) if self._unusual else data)
        parsed: Model = self._parsed[name]
        return parsed

    @cached_property
    def passwords(self) -> Passwords:
        return Passwords(each.settings.get("password") for each in self.participants.sessions.values())

    @property
    def participants(self) -> Participants:
        return self.reference_data("participants", Participants)
