"""What a run rests on. Two runs with the same premises put the same questions to the same client."""

from datetime import date
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field

from mxcert.inputs.userfile import UserModel
from mxcert.protocols.vocabulary import EditionName

Seconds = Annotated[float, Field(gt=0, le=86_400, allow_inf_nan=False)]


class _Fixed(BaseModel):
    model_config = ConfigDict(frozen=True)


class Timeouts(UserModel):
    start: Seconds = 30  # for the answer to hello
    command: Seconds = 10  # for any other answer from the adapter
    wire: Seconds = 10  # for an expected message
    settle: Seconds = 2  # how long reported state may lag behind the wire
    reconnect: Seconds | None = None  # added to `wire`, for a client that comes back on a timer of its own


class BridgeInfo(_Fixed):
    protocol: str  # of the client's port for its customers
    reasons: tuple[str, ...] = ()  # for a cancellation, which it must give them


class ClientInfo(_Fixed):
    name: str
    version: str
    command: str
    sessions: tuple[str, ...]
    capabilities: tuple[str, ...]
    reference: bool = False  # the bundled client: the run is a demonstration
    guided: bool = False  # a person worked it
    bridge: BridgeInfo | None = None  # its understanding was read from what it told a customer


class EditionUsed(_Fixed):
    """Which rules, on which day, as which mxcert gives them."""

    name: EditionName = "notices"
    trade_date: date = date(2015, 1, 12)
    newest_source: date = date(2014, 11, 24)
    untested: tuple[
        str, ...
    ] = ()  # session kinds that it leaves out, and topics whose tables nobody supplied
    version: str
    digest: str  # of the bundled scenarios, requirements, dialects and reference data


class Overlays(_Fixed):
    """The user's changes to the bundled rules, whole. Ports, names and passwords are not among them."""

    dialects: dict[str, Any] = {}
    reference_data: dict[str, Any] = {}
    assumptions: dict[str, str] = {}
    symbols: dict[str, str] = {}  # the user's own, by ours


class OwnFile(_Fixed):
    name: str  # with no folder, which may differ between machines
    sha256: str


class Premises(_Fixed):
    client: ClientInfo
    require: tuple[str, ...] = ()  # topics, session kinds and capabilities
    strict: bool = False
    continuous: bool = False  # the client stayed up from one scenario to the next
    seed: int
    edition: EditionUsed
    overlays: Overlays = Overlays()
    step_files: tuple[OwnFile, ...] = ()
    feature_files: tuple[OwnFile, ...] = ()
    timeouts: Timeouts = Timeouts()
    heartbeat: int = 30
