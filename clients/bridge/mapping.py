"""bridge.yaml: where the product listens, and how it wants to be told things."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from ipaddress import ip_address
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from mxcert.clients.bridge.language import CHOICES, FLAGS, KINDS, NAME_PARTS, VALUES, Language
from mxcert.clients.bridge.tags import TagReader, Tags, merged
from mxcert.inputs.datafile import REMOVE
from mxcert.inputs.userfile import UserFile, UserModel, suggestion
from mxcert.inputs.useryaml import Place
from mxcert.protocols.masking import Passwords
from mxcert.protocols.vocabulary import Phase, Reason

_DEFAULTS = Path(__file__).with_name("defaults.yaml")
_ONE_OR_MORE = BeforeValidator(lambda value: [value] if isinstance(value, str) else value)
Kind = Literal["mx-fix", "mx-sail", "mx-stamp", "tsx-fix", "tsx-stamp"]
Capability = Literal[
    "strategies",
    "short-sales",
    "short-marking-exempt",
    "client-identifiers",
    "pegs",
    "interaction-size",
    "dark-only",
]


class Section(UserModel):
    """What may differ between the venues."""

    order_tags: Any = {}
    cancel_tags: Any = {}
    instruments: dict[str, Any] = {}
    symbols: dict[str, Any] = {}
    terms: dict[str, Any] = {}
    reasons: dict[str, Any] = {}


class Sections(Section):
    mx: Section = Section()
    tsx: Section = Section()


class Settings(Sections):
    name: str = Field(min_length=1)
    version: str = Field(min_length=1)
    sessions: Annotated[list[Kind], _ONE_OR_MORE, Field(min_length=1)]
    capabilities: Annotated[list[Capability], _ONE_OR_MORE] = []
    fix: Literal["4.2", "4.4"]
    host: str = "127.0.0.1"
    allow_remote: bool = False
    port: int = Field(ge=1, le=65535)
    sender_comp_id: str
    target_comp_id: str
    username: str | None = None
    password: str | None = Field(None, repr=False)
    logon_tags: Any = Field({}, repr=False)
    header_tags: Any = {}
    heartbeat: int = Field(30, ge=1, le=3600)
    reset: bool = True
    next_number: int = Field(1, ge=1, le=999_999_999)
    wait: float = Field(8, gt=0, le=3600)
    send_order_id: bool = False
    phases: dict[str, Any] = {}


@dataclass(frozen=True)
class Mapping:
    settings: Settings
    comp_ids: tuple[str, str]  # the bridge's, then the product's
    logon: Tags
    header: Tags
    languages: dict[str, Language]  # by venue
    phases: dict[str, Tags]
    passwords: Passwords

    @property
    def reasons(self) -> list[str]:
        """Those that the user says the product gives."""
        sections = self.settings, self.settings.mx, self.settings.tsx
        return sorted({name for each in sections for name, tags in each.reasons.items() if tags != REMOVE})


def load_mapping(path: Path) -> Mapping:
    passwords = Passwords()
    bundled, own = (TagReader(UserFile(each), passwords) for each in (_DEFAULTS, path))
    defaults, settings = bundled.file.validated(Sections), own.file.validated(Settings)
    _check_host(own.file, settings)
    languages = {"mx": Language(), "tsx": Language()}
    for venue, language in languages.items():
        for reader, sections in ((bundled, defaults), (own, settings)):
            _apply(language, reader, (), sections)
            _apply(language, reader, (venue,), getattr(sections, venue))
            language.usual = language.usual or dict(language.instruments)
    _check_capabilities(own.file, settings, languages)
    credentials = (
        (tag, own.text((key,), value, secret=key == "password"))
        for tag, key in ((553, "username"), (554, "password"))
        if (value := getattr(settings, key)) is not None
    )
    phases: dict[str, Tags] = {}
    _replace(phases, own, ("phases",), settings.phases, [*Phase])
    return Mapping(
        settings,
        (
            own.text(("sender_comp_id",), settings.sender_comp_id),
            own.text(("target_comp_id",), settings.target_comp_id),
        ),
        merged((*credentials,), own.tags(("logon_tags",), settings.logon_tags)),
        own.tags(("header_tags",), settings.header_tags),
        languages,
        phases,
        passwords,
    )


def _check_host(file: UserFile, settings: Settings) -> None:
    try:
        local = ip_address(settings.host).is_loopback
    except ValueError:
        local = settings.host == "localhost"
        labels = settings.host.split(".")
        if not all(len(each) < 64 and each.replace("-", "").replace("_", "").isalnum() for each in labels):
            raise file.error(
                ("host",), "expected a host name or an address alone; the port goes in `port`"
            ) from None
    if not (local or settings.allow_remote):
        cause = "the bridge would send orders to another machine; add 'allow_remote: yes' to mean it"
        raise file.error(("host",), cause)


def _check_capabilities(file: UserFile, settings: Settings, languages: dict[str, Language]) -> None:
    venues = {kind.partition("-")[0] for kind in settings.sessions}
    mx, tsx = languages["mx"], languages["tsx"]
    needs = {
        "strategies": (
            "mx" in venues and "strategy" in mx.instruments,
            "an MX session and instruments.strategy",
        ),
        "short-sales": ("tsx" in venues and "short" in tsx.flags, "a TSX session and terms.short"),
        "short-marking-exempt": (
            "tsx" in venues and "short_marking_exempt" in tsx.flags,
            "a TSX session and terms.short_marking_exempt",
        ),
        "client-identifiers": (
            "tsx" in venues and "customer_account" in tsx.values,
            "a TSX session and terms.customer_account",
        ),
        "pegs": ("tsx" in venues and "dark" in tsx.choices, "a TSX session and terms.dark"),
        "interaction-size": (
            "tsx" in venues and "interaction_size" in tsx.values,
            "a TSX session and terms.interaction_size",
        ),
        "dark-only": ("tsx" in venues and "dark_only" in tsx.choices, "a TSX session and terms.dark_only"),
    }
    for name in settings.capabilities:
        if not needs[name][0]:
            raise file.error(("capabilities",), f"{name} needs {needs[name][1]}")


def _apply(language: Language, reader: TagReader, under: Place, section: Section) -> None:
    language.order_tags = merged(language.order_tags, reader.tags((*under, "order_tags"), section.order_tags))
    language.cancel_tags = merged(
        language.cancel_tags, reader.tags((*under, "cancel_tags"), section.cancel_tags)
    )
    _replace(language.instruments, reader, (*under, "instruments"), section.instruments, KINDS, NAME_PARTS)
    _replace(language.reasons, reader, (*under, "reasons"), section.reasons, [*Reason])
    for symbol, given in section.symbols.items():
        tags = {"55": given} if isinstance(given, str) else given
        language.symbols[symbol] = () if given == REMOVE else reader.tags((*under, "symbols", symbol), tags)
    place = (*under, "terms")
    _check_names(reader.file, place, section.terms, [*CHOICES, *VALUES, *FLAGS])
    for term, given in section.terms.items():
        if term in FLAGS:
            _replace(language.flags, reader, place, {term: given}, FLAGS)
        elif given == REMOVE:
            language.choices.pop(term, None)
            language.values.pop(term, None)
        elif term in VALUES:
            language.values[term] = reader.number((*place, term), given)
        elif isinstance(given, dict):
            _replace(language.choices.setdefault(term, {}), reader, (*place, term), given, [*CHOICES[term]])
        else:
            example = f"{{{next(iter(CHOICES[term]))}: {{8001: A}}}}"
            raise reader.file.error((*place, term), f"expected the tags for each value, as in {example}")


def _replace(
    table: dict[str, Tags],
    reader: TagReader,
    place: Place,
    given: dict[str, Any],
    known: Collection[str],
    parts: Collection[str] = (),
) -> None:
    _check_names(reader.file, place, given, known)
    for name, tags in given.items():
        if tags == REMOVE:
            table.pop(name, None)
        else:
            table[name] = reader.tags((*place, name), tags, parts)


def _check_names(file: UserFile, place: Place, names: Iterable[str], known: Collection[str]) -> None:
    for name in names:
        if name not in known:
            raise file.error((*place, name), f"unknown name; {suggestion(name, map(str, known))}")
