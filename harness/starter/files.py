"""The files that `mxcert init` writes."""

import json
from collections.abc import Sequence
from functools import cache
from inspect import getdoc
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from mxcert.evidence.record import ScenarioResult
from mxcert.evidence.words import topic_order
from mxcert.harness.catalogue.cases import cases_of_every_edition
from mxcert.harness.config.file import DEFAULT_NAME
from mxcert.harness.contract.schemas import commands
from mxcert.mock_exchange.setup import Setup

EDITIONS = {
    "notices": "The five notices of 2005 to 2014",
    "current": "Today's rules, as far as they are public",
}
SESSIONS = {
    "mx-fix": "MX order entry over FIX 4.2",
    "mx-sail": "MX order entry and quoting over SAIL",
    "mx-dropcopy": "MX Drop Copy",
    "mx-stamp": "MX order entry over STAMP",
    "tsx-fix": "TSX and TSX Venture order entry over FIX 4.2",
    "tsx-stamp": "TSX and TSX Venture order entry over STAMP",
    "tsx-feed": "The public feed of TSX and TSX Venture",
}
_MX_ORDERS = ("mx-fix", "mx-sail", "mx-stamp")
# Each capability, what it asks of the client, and the sessions that it can apply to.
ROLES = {
    "restart": ("Recovers its orders after a restart", tuple(SESSIONS)),
    "multi-session": ("Runs several sessions at once", tuple(SESSIONS)),
    "global-cancel": ("Sends a supervisor's User Global Cancel", ("mx-sail", "mx-dropcopy")),
    "quotes": ("Makes markets with bulk quotes", ("mx-sail",)),
    "strategies": ("Trades strategies, and books their legs", ("mx-fix", "mx-sail")),
    "crosses": ("Enters crosses and pre-arranged trades", ("mx-fix", "mx-sail")),
    "blocks": ("Reports block trades", ("mx-fix", "mx-sail")),
    "records": ("Exports its order records", ("mx-fix", "mx-sail")),
    "short-sales": ("Marks short sales", ("tsx-fix", "tsx-stamp")),
    "short-marking-exempt": ("Marks short-marking exempt orders (current edition)", ("tsx-fix",)),
    "client-identifiers": ("Gives each order its client identifiers (current edition)", ("tsx-fix",)),
    "pegs": ("Sends primary, market and minimum-improvement pegs (current edition)", ("tsx-fix",)),
    "interaction-size": ("Gives a dark order a minimum interaction size (current edition)", ("tsx-fix",)),
    "dark-only": ("Sends seek dark and provide dark orders (current edition)", ("tsx-fix",)),
    "simulated-clock": ("Can take the time from the harness", _MX_ORDERS),
}
LISTENERS = {"mx-dropcopy", "tsx-feed"}  # sessions that enter no orders
_HERE = Path(__file__).parent


def roles_for(sessions: Sequence[str]) -> dict[str, str]:
    return {role: meaning for role, (meaning, kinds) in ROLES.items() if set(kinds) & set(sessions)}


@cache
def _scenarios(edition: str) -> list[ScenarioResult]:
    """Less those that wait for the user's tables."""
    cases = (case for case in cases_of_every_edition() if case.edition in (None, edition))
    return [case.blank for case in cases if "tables" not in case.blank.tags]


def _testable(roles: Sequence[str], sessions: Sequence[str], edition: str) -> list[str]:
    """To require a capability that no scenario tests over these sessions would fail every run."""
    needed = {need for each in _scenarios(edition) if each.session in sessions for need in each.needs}
    return [role for role in roles if role in needed]


def _topics(sessions: Sequence[str], edition: str) -> list[str]:
    return sorted({each.topic for each in _scenarios(edition) if each.session in sessions}, key=topic_order)


def starter_files(
    sessions: Sequence[str],
    roles: Sequence[str],
    client: str | None,
    bridge: bool = False,
    edition: str = "notices",
) -> dict[str, str]:
    """Text by file name. With a command for an adapter that exists, only the configuration."""
    templates = Environment(
        loader=FileSystemLoader(_HERE),
        undefined=StrictUndefined,
        trim_blocks=True,
        keep_trailing_newline=True,
    )
    bundled = Setup().participants.sessions
    configuration = templates.get_template("mxcert.yaml.jinja").render(
        client=json.dumps(client, ensure_ascii=False) if client else "python3 adapter.py",
        sessions={kind: bundled[kind] for kind in sessions},
        # Behind the bridge, a role's scenarios that need a logoff cannot run, so it is never wholly shown.
        require=", ".join([*sessions, *_testable(() if bridge else roles, sessions, edition)]),
        topics=", ".join(_topics(sessions, edition)),
        edition=edition,
        bridge=bridge,
    )
    if bridge:
        mapping = templates.get_template("bridge.yaml.jinja").render(
            sessions=", ".join(sessions),
            roles=", ".join(roles),
            venues={kind.partition("-")[0] for kind in sessions},
        )
        return {DEFAULT_NAME: configuration, "bridge.yaml": mapping}
    if client:
        return {DEFAULT_NAME: configuration}
    wanted = [f"`{role}`" for role in roles] + [f"`{kind}`" for kind in sessions]
    described = {name: getdoc(command) or "" for name, command in commands().items()}
    adapter = templates.get_template("adapter.py.jinja").render(
        sessions=json.dumps(list(sessions)),
        roles=json.dumps(list(roles)),
        enters_orders=not LISTENERS.issuperset(sessions),
        commands={
            name.replace("-", "_"): text.splitlines()[0]
            for name, text in described.items()
            if any(word in text for word in wanted)
        },
    )
    helper = (_HERE.parents[1] / "clients" / "adapter.py").read_text("utf-8")
    return {DEFAULT_NAME: configuration, "adapter.py": adapter, "mxcert_adapter.py": helper}
