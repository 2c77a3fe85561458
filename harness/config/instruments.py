"""The `instruments` key of mxcert.yaml: the vendor's own names for the instruments in our scenarios."""

from collections.abc import Mapping
from datetime import date
from functools import partial
from typing import Any

from pydantic import Field

from mxcert.harness.config.overlays import build_reference_data, failure
from mxcert.inputs.datafile import REMOVE, Data, combined, overlaid
from mxcert.inputs.userfile import UserFile, UserModel, suggestion
from mxcert.mock_exchange.edition import Edition
from mxcert.mock_exchange.instruments import Instrument
from mxcert.mock_exchange.mx.strategies import Catalogue
from mxcert.mock_exchange.setup import Setup, with_unusual


class Naming(UserModel):
    symbol: str | None = Field(None, pattern=r"^[A-Z][A-Z0-9.]{0,16}$")  # an equity's
    expiry: date | None = None
    group: str | None = Field(None, pattern=r"^[A-Z0-9]{2}$")
    code: str | None = Field(None, pattern=r"^[A-Z0-9]{4}$")


def _listed(reference_data: Data, edition: Edition, unusual: bool = True) -> tuple[Data, dict[str, str]]:
    """The equities, and each MX contract's product."""
    venues = (
        overlaid(edition.reference_data(n), edition.adapted(n, reference_data.get(n, {})))
        for n in ("mx", "tsx")
    )
    mx, tsx = map(with_unusual, venues) if unusual else venues
    roots = {symbol: root for root, product in mx["products"].items() for symbol in product["contracts"]}
    return tsx["symbols"], roots


def _sets_expiry(ours: str, naming: Naming, edition: Edition) -> bool:
    """A date that was meant for a contract of 2015 is not that of its stand-in."""
    return naming.expiry is not None and ("#" in ours or edition.words(ours) == ours)


def with_instruments(reference_data: Data, instruments: Mapping[str, Naming], edition: Edition) -> Data:
    if not instruments:
        return reference_data
    (equities, roots), usual = (
        _listed(reference_data, edition),
        _listed(reference_data, edition, unusual=False),
    )
    for ours, naming in instruments.items():
        change: dict[str, Any] = {}
        listed = edition.words(ours)
        if naming.symbol and naming.symbol != ours:
            change = {"tsx": {"symbols": {ours: REMOVE, naming.symbol: equities[ours]}}}
        elif listed in roots:
            keys = {"expiry", "code"} if _sets_expiry(ours, naming, edition) else {"code"}
            contract = naming.model_dump(mode="json", include=keys, exclude_none=True)
            product = naming.model_dump(include={"group"}, exclude_none=True) | {
                "contracts": {ours: contract}
            }
            change = {"mx": {"products": {roots[listed]: product}}}
        if not any(listed in each for each in usual):
            change = {venue: {"unusual": each} for venue, each in change.items()}
        reference_data = combined(reference_data, change)
    return reference_data


def check_instruments(
    file: UserFile, instruments: Mapping[str, Naming], reference_data: Data, edition: Edition
) -> None:
    if not instruments:
        return
    equities, roots = _listed(reference_data, edition)
    taken, groups = set(_listed(reference_data, edition, unusual=False)[0]), dict[str, str]()
    when = f" in the {edition.name} edition on {edition.trade_date}" * bool(edition.extent.first_date)
    for ours, naming in instruments.items():
        place, listed = ("instruments", ours), edition.words(ours)
        if ours not in equities and listed not in roots:
            raise file.error(place, f"unknown instrument{when}; {suggestion(ours, [*roots, *equities])}")
        allowed = ["symbol"] if ours in equities else ["expiry", "group", "code"]
        for key in sorted(naming.model_fields_set.difference(allowed)):
            raise file.error((*place, key), f"this instrument has no such name; {suggestion('', allowed)}")
        if naming.symbol and naming.symbol != ours and naming.symbol in taken:
            raise file.error((*place, "symbol"), f"{naming.symbol} is another instrument's; choose another")
        taken.add(naming.symbol or ours)
        if naming.group and groups.setdefault(roots[listed], naming.group) != naming.group:
            cause = f"all {roots[listed]} contracts share a group, which is {groups[roots[listed]]} above"
            raise file.error((*place, "group"), cause)
    if cause := failure(
        partial(build_reference_data, edition), with_instruments(reference_data, instruments, edition)
    ):
        raise file.error(("instruments",), cause)
    _check_expiries(file, instruments, reference_data, edition)


def _check_expiries(
    file: UserFile, instruments: Mapping[str, Naming], reference_data: Data, edition: Edition
) -> None:
    before, after = (
        Setup(reference_data=data, edition=edition)
        .with_unusual_instruments.reference_data("mx", Catalogue)
        .instruments
        for data in (reference_data, with_instruments(reference_data, instruments, edition))
    )
    for name in (name for name, naming in instruments.items() if _sets_expiry(name, naming, edition)):
        place, ours = ("instruments", name, "expiry"), edition.words(name)
        if edition.stand_ins() and (after[ours].expiry or date.max) < edition.trade_date:
            raise file.error(place, f"this is before the trade date, {edition.trade_date}")
        for other in after.values():
            if other.symbol != ours and _fix_name(other) == _fix_name(after[ours]):
                raise file.error(
                    place, f"{other.symbol} expires that month, so FIX could not tell them apart"
                )
        # A strategy is named by its legs in order of expiry.
        for lost in sorted(before.keys() - after.keys()):
            if any(leg.instrument == ours for leg in before[lost].legs):
                raise file.error(place, f"this turns the strategy {lost} round; move its other legs too")


def _fix_name(instrument: Instrument) -> tuple[object, ...]:
    month = instrument.expiry and instrument.expiry.replace(day=1)
    return instrument.kind, instrument.root, month, instrument.put_call, instrument.strike
