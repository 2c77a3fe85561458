"""The `sessions` key of mxcert.yaml: a short way to overlay the bundled participants."""

import os
import re
from collections.abc import Mapping
from typing import Any

from pydantic import Field

from mxcert.inputs.datafile import Data
from mxcert.inputs.userfile import UserFile, UserModel, suggestion
from mxcert.mock_exchange.edition import Edition
from mxcert.mock_exchange.participants import Participants
from mxcert.mock_exchange.setup import Setup

_VARIABLE = re.compile(r"\$\{([A-Za-z_]\w*)\}")
_SETTINGS = {"sender_comp_id", "target_comp_id", "user_id", "password", "channel"}


class SessionChanges(UserModel):
    port: int | None = Field(None, ge=1, le=65535)
    trader: str | None = Field(None, pattern=r"^[A-Za-z0-9]{8}$")
    profile: str | None = None
    cancel_on_disconnect: bool | None = None
    sender_comp_id: str | None = None
    target_comp_id: str | None = None
    user_id: str | None = None
    password: str | None = Field(None, repr=False)
    channel: str | None = None
    settings: dict[str, str] = {}  # anything else that the adapter wants to find in `begin`

    def typed_settings(self) -> dict[str, str]:
        return self.settings | self.model_dump(include=_SETTINGS, exclude_none=True)


def _expanded(value: str) -> str:
    return _VARIABLE.sub(lambda variable: os.environ[variable[1]], value)


def _participants(reference_data: Data, edition: Edition) -> Participants:
    return Setup(reference_data=reference_data, edition=edition).participants


def traders_overlay(
    sessions: Mapping[str, SessionChanges], reference_data: Data, edition: Edition
) -> dict[str, Any]:
    """A trader and its firm are renamed everywhere, so that Drop Copy still sees their orders."""
    if not sessions:
        return {}
    base = _participants(reference_data, edition)
    new_names = {
        base.sessions[name].trader: change.trader for name, change in sessions.items() if change.trader
    }
    new_names = {old: new for old, new in new_names.items() if new not in base.firms[old[:4]].traders}
    new_firms = {old[:4]: new[:4] for old, new in new_names.items()}

    def renamed(trader: str) -> str:
        return new_names.get(trader, new_firms.get(trader[:4], trader[:4]) + trader[4:])

    traders = {name: renamed(session.trader) for name, session in base.sessions.items()}
    traders |= {name: change.trader for name, change in sessions.items() if change.trader}
    firms: dict[str, Any] = {}
    for old, new in new_firms.items():
        listed = [renamed(trader) for trader in base.firms[old].traders]
        listed += [trader for trader in traders.values() if trader[:4] == new]
        firms[new] = base.firms[old].model_dump() | {"traders": list(dict.fromkeys(listed))}
    renames = {name: {"trader": trader} for name, trader in traders.items()}
    return {"participants": {"firms": firms, "sessions": renames}}


def sessions_overlay(sessions: Mapping[str, SessionChanges]) -> dict[str, Any]:
    """Everything but the traders."""
    changes = {
        name: change.model_dump(include={"port", "profile", "cancel_on_disconnect"}, exclude_none=True)
        | {"settings": {key: _expanded(value) for key, value in change.typed_settings().items()}}
        for name, change in sessions.items()
    }
    return {"participants": {"sessions": changes}} if changes else {}


def _check_settings(file: UserFile, name: str, change: SessionChanges, known: Mapping[str, str]) -> None:
    for key, value in change.typed_settings().items():
        place = ("sessions", name, "settings", key) if key in change.settings else ("sessions", name, key)
        if key in _SETTINGS and key not in known:
            raise file.error(place, f"this session has no such setting; {suggestion('', known)}")
        if key in ("name", "kind", "host", "port", "firm", "trader", "broker", "heartbeat"):
            raise file.error(place, "`begin` already uses this name; choose another")
        if "${" in _VARIABLE.sub("", value):
            raise file.error(place, "write an environment variable as ${NAME}")
        for variable in _VARIABLE.findall(value):
            if not os.environ.get(variable):
                raise file.error(place, f"the environment variable {variable} is not set; export it first")
        if key in _SETTINGS and not re.fullmatch(r"[!-~]([ -~]*[!-~])?", _expanded(value)):
            raise file.error(place, "expected printable ASCII, with no space or line break at either end")


def check_sessions(
    file: UserFile, sessions: Mapping[str, SessionChanges], reference_data: Data, edition: Edition
) -> None:
    base = _participants(reference_data, edition)
    ports: dict[int, str] = {}
    firms: dict[str, str] = {}
    for name, change in sessions.items():
        if name not in base.sessions:
            raise file.error(("sessions", name), f"unknown session; {suggestion(name, base.sessions)}")
        session = base.sessions[name]
        _check_settings(file, name, change, session.settings)
        if change.port and ports.setdefault(change.port, name) != name:
            cause = f"{ports[change.port]} already has port {change.port}; each session needs its own"
            raise file.error(("sessions", name, "port"), cause)
        if change.profile and change.profile not in base.profiles:
            cause = f"unknown profile; {suggestion(change.profile, base.profiles)}"
            raise file.error(("sessions", name, "profile"), cause)
        if change.cancel_on_disconnect and session.kind != "tsx-fix":
            raise file.error(("sessions", name, "cancel_on_disconnect"), "only a tsx-fix session can have it")
        if change.trader:
            firm, place = change.trader[:4], ("sessions", name, "trader")
            if firms.setdefault(session.firm, firm) != firm:
                raise file.error(
                    place, f"the same firm is {firms[session.firm]} above; start its traders alike"
                )
            if firm != session.firm and (firm in base.firms or list(firms.values()).count(firm) > 1):
                raise file.error(place, f"firm {firm} plays another participant here; choose another")
