"""The form that stands for each query of the contract, with a row ready for each thing that the person was given."""

from collections.abc import Iterator, Sequence
from typing import Any

from mxcert.harness.contract import blocks, crosses, global_cancel, quotes, strategies
from mxcert.harness.contract.base import Command
from mxcert.harness.contract.feed import INDICATION, ReadFeed
from mxcert.harness.contract.orders import State
from mxcert.harness.contract.records import ExportRecords
from mxcert.harness.guided.console import Prompt
from mxcert.harness.guided.forms import Box, Options, form_for
from mxcert.harness.guided.prompts import STRATEGY_TYPES, Desk, strategy_type
from mxcert.harness.guided.server import Json
from mxcert.harness.trial.sessions import SessionsOnly
from mxcert.wording.phrasebook import phrasebook
from mxcert.wording.text import Text

# For each query: the list in its answer, the box that names a row, and the command that gave the name.
_NAMED_BY: dict[type, tuple[str, str, type]] = {
    global_cancel.ListGlobalCancels: ("requests", "ref", global_cancel.SendGlobalCancel),
    strategies.ListStrategies: ("strategies", "symbol", strategies.DefineStrategy),
    crosses.ListGuaranteeRequests: ("requests", "ref", crosses.CrossOrders),
    blocks.ListBlockReports: ("reports", "ref", blocks.ReportBlock),
}


class Positions(State):
    """Only the positions, before a scenario."""

    cmd = "positions"


def question(query: Command[Any], desk: Desk, earlier: Json) -> Prompt:
    """`earlier` is what the person last typed, so that they need change only what has changed."""
    form, values = form_for(query.reply), dict(earlier)
    if isinstance(query, Positions):
        form.without("orders", "fills", "sessions")
    elif isinstance(query, SessionsOnly):
        form.without("orders", "fills", "positions")["sessions"]["name"].offer({n: n for n in desk.sessions})
        values = {"sessions": [{"name": name} for name in desk.sessions]}
    elif isinstance(query, State):
        _state(form, values, desk)
    elif isinstance(query, ReadFeed):
        form.without("last_packet")
        if not desk.running_imbalance:
            form.without("market_state")["stocks"]["imbalance"].without(*INDICATION)
        values.setdefault("stocks", [{"instrument": symbol} for symbol in desk.instruments])
    elif isinstance(query, ExportRecords):
        form["text"].kind, form["path"].reader = "long", str
    elif isinstance(query, quotes.ListQuotes):
        sides = (side for each in desk.taken if isinstance(each, quotes.SendQuotes) for side in each.sides)
        _add_rows(
            values, "quotes", [{"instrument": each.instrument, "side": each.side.value} for each in sides]
        )
    elif type(query) in _NAMED_BY:
        rows, key, source = _NAMED_BY[type(query)]
        form[rows][key].offer({name: name for name in _names(desk.given, source, key)})
        _add_rows(values, rows, [{key: name} for name in _names(desk.taken, source, key)])
    if isinstance(query, blocks.ListBlockReports):
        types = (*STRATEGY_TYPES, *filter(None, _names(desk.given, blocks.ReportBlock, "strategy")))
        box = form["reports"]["lines"]["strategy"]
        box.kind, box.options = "choice", {name: strategy_type(name) for name in types}
    kind = f"guide.ask.{'sessions' if isinstance(query, SessionsOnly) else query.cmd}"
    if kind not in phrasebook():  # a query of the user's own
        return Prompt(query.cmd, type(query).__doc__ or "", form=form, values=values)
    return Prompt(Text(kind), Text(f"{kind}.how"), form=form, values=values)


def _state(form: Box, values: Json, desk: Desk) -> None:
    form.without("sessions")
    form["fills"].without("ref", "order_id")
    if desk.orders and not desk.strategies:
        form["fills"].without("leg")
    own: Options = desk.orders
    if not own:  # on Drop Copy, an order has no name but the exchange's
        form["orders"].without("ref")["order_id"].required = True
        return
    form["orders"]["ref"].offer(own)
    form["orders"]["ref"].required = not desk.copies_firm
    form["orders"].without(*["order_id"] * (not desk.copies_firm))
    _add_rows(values, "orders", [{"ref": ref} for ref in own if ref in desk.sent])


def _names(commands: Sequence[Command[Any]], source: type, key: str) -> Iterator[str]:
    return (getattr(each, key) for each in commands if isinstance(each, source))


def _add_rows(values: Json, name: str, due: Sequence[Json]) -> None:
    """A row that the person has removed stays away."""
    offered = values[f"{name} offered"] = [*values.get(f"{name} offered", [])]
    rows = values[name] = [row for row in values.get(name, []) if isinstance(row, dict)]
    for row in due:
        if row not in offered:
            offered.append(row)
            rows += [row] * all(not row.items() <= each.items() for each in rows)
