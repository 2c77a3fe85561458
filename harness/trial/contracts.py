"""Which of MX's contracts a command is about. A client need not trade them all."""

from collections.abc import Iterator
from typing import Any

from mxcert.harness.contract.base import Command
from mxcert.harness.contract.orders import EnterOrder
from mxcert.harness.trial.market import Market
from mxcert.mock_exchange.instruments import Instrument
from mxcert.mock_exchange.orders import Terms
from mxcert.protocols.vocabulary import Side

# For a scenario that names no instrument, in turn, if the client does not trade the usual future.
STAND_INS = {"mx": ("OBXH15C98.750", "ABCH15C10")}


def contracts_named(market: Market, command: Command[Any]) -> list[Instrument]:
    """A strategy counts as its legs, and a group as its first contract."""
    if market.venue_name != "mx" or market.gateway.copies_firm:
        return []
    listed, given = market.venue.instruments, command.model_dump()
    named = [listed[symbol] for symbol in symbols_in(given) if symbol in listed]
    named = named or [each for each in listed.values() if each.group == given.get("group")][:1]
    outright = (each for whole in named for each in [listed[leg.instrument] for leg in whole.legs] or [whole])
    return [*dict.fromkeys(outright)]


def plain_order(market: Market, contract: Instrument) -> EnterOrder:
    terms = Terms(contract.symbol, Side.BUY, contract.lot, contract.reference_price)
    ref = f"PLAIN-{contract.symbol}"
    return enter_command(terms, market.session, market.new_ref(ref) if market.shared else ref)


def enter_command(terms: Terms, session: str, ref: str | None) -> EnterOrder:
    given = {name: value for name, value in terms._asdict().items() if value != "" and value is not False}
    return EnterOrder.model_validate(given | {"session": session, "ref": ref})


def symbols_in(given: object) -> Iterator[str]:
    if isinstance(given, dict):
        if isinstance(symbol := given.get("instrument"), str):
            yield symbol
        given = [*given.values()]
    if isinstance(given, list):
        for each in given:
            yield from symbols_in(each)
