"""Which rules the exchange keeps: those of the five notices, or today's."""

from dataclasses import dataclass
from datetime import date, datetime, time
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from mxcert.inputs.datafile import Data, combined, load_bundled, overlaid
from mxcert.protocols import dialects
from mxcert.protocols.vocabulary import EditionName

DATA = Path(__file__).parent / "data"
_DIALECTS = Path(dialects.__file__).parent


class Extent(BaseModel, frozen=True, extra="forbid"):
    newest_source: date
    first_date: date | None = None  # of those that the user may choose
    last_date: date | None = None
    without_sessions: tuple[str, ...] = ()


@cache
def extents() -> dict[str, Extent]:
    """By edition."""
    return {name: Extent(**each) for name, each in load_bundled(DATA / "editions" / "extent.yaml").items()}


@dataclass(frozen=True)
class Edition:
    """Its files are overlays on those of the notices, in folders that bear its name."""

    name: EditionName
    trade_date: date

    @property
    def start(self) -> datetime:
        """An hour at which every market is open."""
        return datetime.combine(self.trade_date, time(10))

    @property
    def extent(self) -> Extent:
        return extents()[self.name]

    def has(self, only_in: str | None) -> bool:
        """Whether something that may belong to one edition alone belongs to this one."""
        return only_in in (None, self.name)

    def reference_data(self, name: str) -> Data:
        data: Data = load_bundled(DATA / f"{name}.yaml")
        for path in _files(DATA / self.name, name):
            data = overlaid(data, load_bundled(path))
        return data

    def dialect_overlays(self) -> dict[str, Any]:
        overlays: dict[str, Any] = {}
        for path in _files(_DIALECTS / self.name, "*"):
            overlays = combined(overlays, {path.name.partition(".")[0]: load_bundled(path)})
        return overlays


def _files(folder: Path, name: str) -> list[Path]:
    """NAME.yaml, and then NAME.TOPIC.yaml for each topic that has a file of its own."""
    return [*dict.fromkeys([*sorted(folder.glob(f"{name}.yaml")), *sorted(folder.glob(f"{name}.*.yaml"))])]


# The first day on which all five notices were in force.
NOTICES = Edition("notices", date(2015, 1, 12))
