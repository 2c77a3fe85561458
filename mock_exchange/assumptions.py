"""Named settings for everything that no notice or public source settles."""

from collections.abc import Mapping
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict, TypeAdapter

from mxcert.inputs.datafile import load_bundled
from mxcert.protocols.vocabulary import EditionName


class Assumption(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    en: str
    fr: str
    origin: str  # where the guess comes from
    edition: EditionName | None = None  # if it belongs to one alone
    value: str = ""
    choices: tuple[str, ...] = ()
    # With no value of its own: the dialect or reference data file that an overlay would change.
    set_in: str = ""


@cache
def bundled_assumptions() -> Mapping[str, Assumption]:
    found: dict[str, Assumption] = {}
    for path in sorted((Path(__file__).parent / "data" / "assumptions").glob("*.yaml")):
        found |= {name: Assumption(**entry) for name, entry in load_bundled(path).items()}
    return found


class Assumptions:
    def __init__(self, overrides: Mapping[str, str] | None = None) -> None:
        self.values = {name: entry.value for name, entry in bundled_assumptions().items()}
        self.values |= overrides or {}

    def text(self, name: str) -> str:
        return self.values[name]

    def has(self, name: str, value: str) -> bool:
        """A flag may be spelt in several ways."""
        if value in ("yes", "no"):
            return self.flag(name) == (value == "yes")
        return self.values[name] == value

    def dialect_overlays(self) -> dict[str, Any]:
        """What the values change in the dialect files, which the client is told of like any overlay."""
        changed = {
            name: text for name, text in self.values.items() if text != bundled_assumptions()[name].value
        }
        overlays: dict[str, Any] = {}
        if quantity := changed.get("sail.reported_quantity"):
            overlays["mx-sail"] = {"reported_quantity": quantity}
        if month := changed.get("mx.cra_maturity"):
            overlays["mx-fix"] = {"cra_maturity": month}
        if codes := changed.get("tsx.self_trade_codes"):
            field = {"NoTradeFeat": {"values": dict(zip(_SELF_TRADES, codes.split(), strict=True))}}
            overlays |= {kind: {"fields": field} for kind in ("tsx-fix", "tsx-stamp")}
        return overlays

    def flag(self, name: str) -> bool:
        return _FLAG.validate_python(self.values[name])

    def integer(self, name: str) -> int:
        return int(self.values[name])

    def decimal(self, name: str) -> Decimal:
        return Decimal(self.values[name])


_SELF_TRADES = ("cancel_newest", "cancel_oldest", "decrement", "manage")
_FLAG = TypeAdapter(bool)
