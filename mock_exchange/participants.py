"""Firms, their traders, and the sessions and profiles that the exchange has given them."""

from typing import Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from mxcert.mock_exchange.orders import Origin
from mxcert.protocols.vocabulary import SESSION_KINDS


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Firm(_Entry):
    name: str
    broker: str  # its three-digit number on TSX
    traders: tuple[str, ...] = Field(min_length=1)


class Profile(_Entry):
    # While Connected and the global cancel values, which MX enables for FIX and STAMP on request.
    risk_tools: bool


class Session(_Entry):
    kind: str
    trader: str
    profile: str = "risk-tools"
    port: int = Field(0, ge=0, le=65535)  # 0: any free port
    serve_port: int = Field(0, ge=0, le=65535)  # used by `mxcert serve` when port is 0
    cancel_on_disconnect: bool = False  # in `mxcert serve`; a scenario that is about it switches it on
    settings: dict[str, str] = {}  # handed to the client as they are

    @property
    def firm(self) -> str:
        return self.trader[:4]

    @property
    def venue(self) -> str:
        return self.kind.partition("-")[0]


class Participants(_Entry):
    firms: dict[str, Firm]
    profiles: dict[str, Profile]
    sessions: dict[str, Session]

    @model_validator(mode="after")
    def _cross_references(self) -> Self:
        for firm_id, firm in self.firms.items():
            for trader in firm.traders:
                if len(trader) != 8 or trader[:4] != firm_id:
                    raise ValueError(f"trader {trader} must be firm {firm_id}'s 4 characters and 4 more")
        for name, session in self.sessions.items():
            if session.kind not in SESSION_KINDS:
                raise ValueError(f"session {name}: kind must be one of {', '.join(SESSION_KINDS)}")
            if session.firm not in self.firms or session.trader not in self.firms[session.firm].traders:
                raise ValueError(f"session {name}: no firm lists trader {session.trader}")
            if session.profile not in self.profiles:
                raise ValueError(f"session {name}: there is no profile {session.profile}")
        return self

    def origin(self, session: str) -> Origin:
        entry = self.sessions[session]
        return Origin(session, entry.firm, entry.trader)
