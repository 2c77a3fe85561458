"""mxcert.yaml: what it may hold, and the exchange that it describes."""

import os
import re
from datetime import date
from ipaddress import ip_address
from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, PrivateAttr

from mxcert.evidence.premises import Overlays, Timeouts
from mxcert.evidence.required import read_names
from mxcert.harness.config.edition import edition_on, fault_in_date
from mxcert.harness.config.instruments import Naming, check_instruments, with_instruments
from mxcert.harness.config.overlays import check_assumptions, check_dialects, check_reference_data
from mxcert.harness.config.records import RecordLayout, check_layout
from mxcert.harness.config.sessions import SessionChanges, check_sessions, sessions_overlay, traders_overlay
from mxcert.harness.config.site import Site, split_connections
from mxcert.inputs.datafile import combined
from mxcert.inputs.textfile import InputError
from mxcert.inputs.userfile import Day, UserFile, UserModel
from mxcert.inputs.useryaml import Place
from mxcert.mock_exchange.edition import NOTICES, Edition
from mxcert.mock_exchange.setup import Setup
from mxcert.protocols.vocabulary import EditionName

DEFAULT_NAME = "mxcert.yaml"
USUAL_RECONNECT = 30.0  # seconds, as in most FIX engines

Paths = Annotated[list[Path], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)]
Names = Annotated[
    tuple[str, ...],
    BeforeValidator(lambda value: [value] if isinstance(value, str) else value),
    AfterValidator(read_names),
]
ByFile = dict[str, dict[str, Any]]


class Config(UserModel):
    """`${NAME}` stays as typed in here, so a dump of it holds no secret from the environment."""

    client: str | None = Field(None, min_length=1)
    require: Names = ()
    edition: EditionName = "notices"
    trade_date: Day | None = None  # of the current edition; `load_config` fills it in
    continuous: bool = False
    timeouts: Timeouts = Timeouts()
    heartbeat: int = Field(30, ge=1, le=3600)
    jobs: int | None = Field(None, ge=1, le=256)
    bind: str = "127.0.0.1"
    allow_remote: bool = False
    advertise: str = ""  # the host that the client is told; `load_config` fills it in
    features: Paths = []
    steps: Paths = []
    waivers: Path | None = None
    sessions: dict[str, SessionChanges] = {}
    instruments: dict[str, Naming] = {}
    records: RecordLayout = RecordLayout()
    dialects: ByFile = {}
    reference_data: ByFile = {}
    assumptions: dict[str, str] = {}

    _path: Path | None = PrivateAttr(None)
    _overruled: bool = PrivateAttr(False)  # the file names another edition

    @property
    def path(self) -> Path | None:
        """The file that this came from."""
        return self._path

    @property
    def rules(self) -> Edition:
        return edition_on(self.edition, self.trade_date)

    @property
    def edition_flags(self) -> list[str]:
        """What a command needs besides this file to have the same rules on any later day."""
        dated = ["--trade-date", str(self.trade_date)] if self.trade_date else []
        return ["--edition", self.edition, *dated] if dated or self._overruled else []

    @property
    def client_directory(self) -> Path:
        return self._path.parent if self._path else Path.cwd()

    @property
    def fixed_ports(self) -> bool:
        """If so, only one exchange can listen at a time."""
        return any(session.port for session in self.setup().participants.sessions.values())

    @property
    def secrets(self) -> tuple[str, ...]:
        """The user's passwords, to be kept out of everything that is shown or saved."""
        given = self._data_overlays().get("participants", {}).get("sessions", {}).values()
        passwords = (entry.get("settings", {}).get("password") for entry in given if isinstance(entry, dict))
        return tuple(sorted({password for password in passwords if password}, key=len, reverse=True))

    def kept_up(self) -> "Config":
        """For a continuous run, whose client may reconnect on a timer of its own."""
        timeouts = self.timeouts.model_copy(update={"reconnect": self.timeouts.reconnect or USUAL_RECONNECT})
        return self.model_copy(update={"continuous": True, "timeouts": timeouts})

    def overlays(self) -> Overlays:
        """What changes the rules, and so belongs in the evidence."""
        rules, _ = split_connections(self._data_overlays())
        symbols = {ours: naming.symbol for ours, naming in self.instruments.items() if naming.symbol}
        return Overlays(
            dialects=self.dialects, reference_data=rules, assumptions=self.assumptions, symbols=symbols
        )

    def site(self) -> Site:
        _, connections = split_connections(self._data_overlays())
        renames = traders_overlay(self.sessions, self.reference_data, self.rules)
        return Site(
            self.bind,
            self.advertise,
            self.client_directory,
            combined(connections, renames),
            (*self.steps,),
            self.records,
        )

    def setup(self) -> Setup:
        return self.site().setup(self.overlays(), self.rules)

    def _data_overlays(self) -> dict[str, Any]:
        data = with_instruments(self.reference_data, self.instruments, self.rules)
        return combined(data, sessions_overlay(self.sessions))


def _checked_hosts(file: UserFile, config: Config) -> dict[str, str]:
    try:
        address = ip_address("127.0.0.1" if config.bind == "localhost" else config.bind)
    except ValueError:
        raise file.error(("bind",), "expected an IP address of this machine, such as 127.0.0.1") from None
    if not address.is_loopback and not config.allow_remote:
        cause = f"{address} lets other machines reach the mock exchange; add 'allow_remote: yes' to mean it"
        raise file.error(("bind",), cause)
    if not re.fullmatch(r"[\w.-]*|[0-9a-fA-F.]*:[0-9a-fA-F.]*:[0-9a-fA-F.:]*", config.advertise):
        raise file.error(("advertise",), "expected a host name or an address alone; ports go under sessions")
    loopback = "::1" if address.version == 6 else "127.0.0.1"
    reachable = loopback if address.is_unspecified else str(address)
    return {"bind": str(address), "advertise": config.advertise or reachable}


def _existing(file: UserFile, place: Place, path: Path) -> Path:
    folder = file.path.absolute().parent
    # The second spelling lets a file written on Windows work elsewhere.
    for spelling in (str(path), str(path).replace("\\", "/")):
        found = folder / os.path.expanduser(spelling)
        if os.path.exists(found):
            return found
    raise file.error(place, f"{path} does not exist; paths start from {folder}")


def _with_edition(config: Config, name: EditionName | None, day: date | None, today: date | None) -> Config:
    """The date is fixed here, once, so that a run may go past midnight."""
    name = name or config.edition
    if day and (fault := fault_in_date(name, day)):
        raise InputError(f"--trade-date: {fault}")
    day = None if name == NOTICES.name else edition_on(name, day or config.trade_date or today).trade_date
    chosen = config.model_copy(update={"edition": name, "trade_date": day})
    chosen._overruled = name != config.edition
    return chosen


def load_config(
    path: Path | None,
    for_sessions: bool = True,
    edition: EditionName | None = None,
    trade_date: date | None = None,
    today: date | None = None,
) -> Config:
    """With no path: ./mxcert.yaml if there is one, or else the defaults.

    A command that opens no session leaves `sessions` out, and so needs no password in the environment.
    `edition` and `trade_date` come from flags, and overrule the file. `today` stands in for the real day.
    """
    if path is None and not os.path.lexists(DEFAULT_NAME):
        for near in ("mxcert.yml", f"{DEFAULT_NAME}.txt"):
            if os.path.lexists(near):
                raise InputError(
                    f"{near} would be ignored: rename it {DEFAULT_NAME}, or pass --config {near}"
                )
        return _with_edition(Config(advertise="127.0.0.1"), edition, trade_date, today)
    file = UserFile(path or Path(DEFAULT_NAME))
    config = file.validated(Config)
    # A flag may choose the edition that the date is for.
    meant = edition if edition and config.edition == NOTICES.name != edition else config.edition
    if config.trade_date and (fault := fault_in_date(meant, config.trade_date)):
        raise file.error(("trade_date",), fault)
    config = _with_edition(config, edition, trade_date, today)
    rules = config.rules
    resolved: dict[str, Any] = _checked_hosts(file, config)
    for key, paths in (("features", config.features), ("steps", config.steps)):
        resolved[key] = [_existing(file, (key, index), entry) for index, entry in enumerate(paths)]
    if config.waivers:
        resolved["waivers"] = _existing(file, ("waivers",), config.waivers)
    check_assumptions(file, config.assumptions, rules)
    check_dialects(file, config.dialects, rules)
    check_reference_data(file, config.reference_data, rules)
    check_instruments(file, config.instruments, config.reference_data, rules)
    check_layout(file, config.records)
    if for_sessions:
        check_sessions(file, config.sessions, config.reference_data, rules)
    else:
        resolved["sessions"] = {}
    config = config.model_copy(update=resolved)
    config._path = file.path.absolute()
    return config
