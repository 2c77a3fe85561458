"""Works out the premises of a run from its configuration and its client."""

from collections.abc import Iterable, Sequence
from functools import cache
from hashlib import sha256
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from mxcert.evidence.premises import ClientInfo, EditionUsed, OwnFile, Premises
from mxcert.harness.catalogue.cases import feature_files
from mxcert.harness.catalogue.requirements import FEATURES
from mxcert.harness.config.file import Config
from mxcert.harness.contract.sessions import Identity
from mxcert.inputs.strays import is_stray
from mxcert.inputs.textfile import read_text
from mxcert.mock_exchange.duties.reference import circular
from mxcert.mock_exchange.edition import DATA, NOTICES, Edition
from mxcert.mock_exchange.mx.strategies import Catalogue
from mxcert.protocols import dialects

REFERENCE_NAME = "mxcert reference client"


def client_info(identity: Identity, command: str, guided: bool = False) -> ClientInfo:
    reference = identity.name == REFERENCE_NAME
    return ClientInfo(**identity.model_dump(), command=command, reference=reference, guided=guided)


def premises_of(
    config: Config,
    client: ClientInfo,
    seed: int,
    strict: bool,
    features: Sequence[Path] = (),
    require: Sequence[str] = (),
) -> Premises:
    """`features` and `require` add to those of the configuration."""
    return Premises(
        client=client,
        require=(*dict.fromkeys([*config.require, *require]),),
        strict=strict,
        continuous=config.continuous,
        seed=seed,
        edition=edition_used(config.rules, untested(config)),
        overlays=config.overlays(),
        step_files=_own(step_files(config.steps)),
        feature_files=_own(feature_files([*config.features, *features])),
        timeouts=config.timeouts,
        heartbeat=config.heartbeat,
    )


def step_files(paths: Sequence[Path]) -> list[Path]:
    found = (each for path in paths for each in (sorted(path.glob("*.py")) if path.is_dir() else [path]))
    return [each for each in found if each.name != "conftest.py" and not is_stray(each.name)]


def untested(config: Config) -> tuple[str, ...]:
    """What its edition cannot test, whatever the client. A table counts if it names a listed product."""
    if config.rules == NOTICES:  # its tables are bundled, and it has every session kind
        return ()
    setup = config.setup()
    tables, listed = circular(setup), setup.reference_data("mx", Catalogue).products
    crossed = {root for row in tables.crosses.values() for root in row.products}
    lacking = [
        name
        for name, roots in (("crosses", crossed), ("blocks", {*tables.blocks}))
        if roots.isdisjoint(listed)
    ]
    return (*setup.edition.extent.without_sessions, *lacking)


@cache
def edition_used(rules: Edition, untested: tuple[str, ...]) -> EditionUsed:
    folders = FEATURES, DATA, Path(dialects.__file__).parent
    files = (path for folder in folders for path in sorted(folder.rglob("*"), key=Path.as_posix))
    digests = "".join(_digest(path) for path in files if path.suffix in (".feature", ".yaml"))
    try:
        release = version("mxcert")
    except PackageNotFoundError:
        release = "unknown"
    return EditionUsed(
        name=rules.name,
        trade_date=rules.trade_date,
        newest_source=rules.extent.newest_source,
        untested=untested,
        version=release,
        digest=sha256(digests.encode()).hexdigest(),
    )


def _own(files: Iterable[Path]) -> tuple[OwnFile, ...]:
    return (*(OwnFile(name=file.name, sha256=_digest(file)) for file in files),)


def _digest(path: Path) -> str:
    """Of the text, so that a checkout with other line endings counts as the same."""
    return sha256(read_text(path).encode()).hexdigest()
