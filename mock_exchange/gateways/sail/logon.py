"""Whether a SAIL logon is in order. Where that is our guess, a client on trial is let in with a warning."""

from collections.abc import Mapping
from hmac import compare_digest

from mxcert.mock_exchange.gateways.host import Host
from mxcert.protocols.sail.dialect import SailDialect
from mxcert.protocols.sail.layout import Message
from mxcert.protocols.wire import Breach, Rule
from mxcert.protocols.wording import either
from mxcert.wording.text import Text


def objection(
    host: Host, dialect: SailDialect, settings: Mapping[str, str], logon: Message, body: bytes
) -> tuple[str, Text] | None:
    """A key of the dialect's error codes, and the text to go with it."""
    file = dialect.file
    if logon["protocol"] not in (file.version, *file.older_versions):
        return "bad_version", Text("sail.wrong_version", version=file.version)
    time = body[dialect.codec.types["TC"].layout.span("time")].decode()
    if logon["user_id"] != settings["user_id"] or not _password_passes(
        host, dialect, settings["password"], logon["password"].encode(), time
    ):
        return "bad_user", Text("sail.wrong_user")
    for code in (entry["wanted_type"] for entry in logon["wanted_types"]):
        wanted = dialect.codec.types.get(code)
        if wanted is None or wanted.sender != "exchange":
            if not host.judges:
                return "unknown_wanted_type", Text("sail.no_such_type", code=code)
            host.judge(Breach(Rule.DIALECT, Text("sail.wants_known_types"), code, "sail.wanted_types"))
    return None


def _password_passes(host: Host, dialect: SailDialect, password: str, given: bytes, time: str) -> bool:
    if any(compare_digest(given, make(password, time).encode()) for make in dialect.password_recipes):
        return True
    # MX's own recipe is not public, so a client on trial must not be shut out for using it.
    policy = host.setup.assumptions.text("sail.password")
    if policy == "refuse" or not given or (policy == "admit_on_trial" and not host.judges):
        return False
    expected = Text("sail.password_by_recipe", recipes=either(dialect.file.password_recipes))
    host.judge(Breach(Rule.DIALECT, expected, Text("sail.other_password"), "sail.password"))
    return True
