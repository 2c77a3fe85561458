"""Which rules the exchange keeps: those of the five notices, or today's."""

from dataclasses import dataclass
from datetime import date, datetime, time
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from mxcert.inputs.datafile import Data, combined, load_bundled, overlaid
from mxcert.mock_exchange.contract_months import Listed, listed_on
from mxcert.mock_exchange.stand_ins import NOTICES_DAY, StandIns
from mxcert.mock_exchange.trading_days import TradingDays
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
    trade_date: date  # a weekend or a holiday becomes the next trading day

    def __post_init__(self) -> None:
        object.__setattr__(self, "trade_date", self.days.on_or_after(self.trade_date))

    @property
    def days(self) -> TradingDays:
        return TradingDays(_calendar(self.name).get("holidays", "none"))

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
        return _listed(self).data if name == "mx" and _calendar(self.name) else _written(self.name, name)

    def stand_ins(self, bundled: bool = False) -> StandIns | None:
        """None if scenarios are written in its own names. A `bundled` one may name a day for being a month's last."""
        return _stand_ins(self, bundled) if _calendar(self.name) else None

    def words(self, text: str) -> str:
        """With this edition's contracts and days in place of those that scenarios name."""
        names = self.stand_ins()
        return names.words(text) if names else text

    def adapted(self, name: str, overlay: Data) -> Data:
        """A user's overlay in this edition's names, less what it says of products and schedules that are gone."""
        if name != "mx" or not overlay or not (names := self.stand_ins()):
            return overlay
        before, now, kept = NOTICES.reference_data(name), self.reference_data(name), dict(overlay)
        for part in ("products", "schedules"):
            if isinstance(entries := overlay.get(part), dict):
                gone = before[part].keys() - now[part].keys()
                kept[part] = {key: each for key, each in entries.items() if key not in gone}
        adapted: Data = names.throughout(kept)
        return adapted

    def dialect_overlays(self) -> dict[str, Any]:
        overlays: dict[str, Any] = {}
        for path in _files(_DIALECTS / self.name, "*"):
            overlays = combined(overlays, {path.name.partition(".")[0]: load_bundled(path)})
        return overlays


@cache
def _calendar(edition: str) -> Data:
    """An edition that has none lists fixed contracts."""
    path = DATA / edition / "calendar.yaml"
    return load_bundled(path) if path.exists() else {}


def _written(edition: str, name: str) -> Data:
    data: Data = load_bundled(DATA / f"{name}.yaml")
    for path in _files(DATA / edition, name):
        data = overlaid(data, load_bundled(path))
    return data


@cache
def _listed(edition: Edition) -> Listed:
    notices, own = (_written(name, "mx") for name in (NOTICES.name, edition.name))
    return listed_on(edition.trade_date, edition.days, _calendar(edition.name), notices, own)


@cache
def _stand_ins(edition: Edition, bundled: bool) -> StandIns:
    dates = _calendar(edition.name)["dates"] if bundled else {}
    return StandIns(_listed(edition).names, edition.days, edition.trade_date, dates)


def _files(folder: Path, name: str) -> list[Path]:
    """NAME.yaml, and then NAME.TOPIC.yaml for each topic that has a file of its own."""
    return [*dict.fromkeys([*sorted(folder.glob(f"{name}.yaml")), *sorted(folder.glob(f"{name}.*.yaml"))])]


NOTICES = Edition("notices", NOTICES_DAY)
