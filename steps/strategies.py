"""The client has the exchange list a strategy. Tag the scenario @needs:strategies."""

from collections.abc import Iterable
from functools import partial
from typing import Annotated

from mxcert.harness.contract.sessions import LegDetails
from mxcert.harness.contract.strategies import DefineStrategy, ListStrategies, Strategies
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.describe import commas
from mxcert.harness.trial.instructions import Instruction
from mxcert.harness.trial.phrases import Symbol, Table, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.events import Refused, StrategyCreated
from mxcert.mock_exchange.instruments import Leg
from mxcert.mock_exchange.requests import CreateStrategy
from mxcert.steps.instructing import as_instructed
from mxcert.steps.tables import LegTable
from mxcert.wording.phrasebook import english
from mxcert.wording.text import Text, Value

Creates = Annotated[bool, one_of({"creates": False, "tries to create": True})]


class Asked(dict[str, Instruction[CreateStrategy] | None]):
    """By symbol. None if the client refused."""


def _read(table: Table) -> list[LegDetails]:
    return [LegDetails.model_validate(row) for row in table]


def _describe(legs: Iterable[Leg | LegDetails]) -> Value:
    """Their order carries no meaning."""
    described = [
        Text("terms.unpriced", side=leg.side, quantity=leg.ratio, instrument=leg.instrument)
        for leg in sorted(legs, key=lambda leg: leg.instrument)
    ]
    return commas(*described) if described else Text("strategy.no_legs")


def _answer(world: World, symbol: str) -> object:
    asked = world.kept(Asked)
    if symbol not in asked:
        raise HarnessError(f"no earlier step has asked for the strategy {symbol}")
    instruction = asked[symbol]
    return instruction and instruction.answer


def _answered(symbol: str, reply: Strategies) -> Comparison:
    return Comparison(all(each.status != "pending" for each in reply.strategies if each.symbol == symbol))


def _judge(world: World, symbol: str, expected: Text, *also_right: Text) -> None:
    def compare(reply: Strategies) -> Comparison:
        shown = next((each for each in reply.strategies if each.symbol == symbol), None)
        if shown is None:
            actual = Text("value.not_listed")
        elif shown.status == "accepted":
            actual = Text("strategy.accepted", legs=_describe(shown.legs))
        else:
            actual = Text("strategy.pending") if shown.status == "pending" else Text("strategy.rejected")
        return Comparison(actual in (expected, *also_right), expected, actual)

    world.books.reports(ListStrategies(), Text("strategy.fate_known", strategy=symbol), compare)


@step("the client {may_refuse} the strategy {symbol}:")
def creates(world: World, may_refuse: Creates, symbol: Symbol, table: LegTable) -> None:
    """Columns: side, ratio, instrument. The symbol is the one that the exchange will give it."""
    command = DefineStrategy(session=world.market.session, symbol=symbol, legs=_read(table))
    gateway = world.market.gateway
    behind_another = gateway.faults.held_unless_awaited and bool(world.kept(Asked))
    instruction = world.client.instruct(command, CreateStrategy, may_refuse=may_refuse or behind_another)
    if behind_another and not instruction:  # it may take one at a time
        gateway.release_frames()
        world.sync()
        for earlier in world.kept(Asked):
            world.client.poll(ListStrategies(), partial(_answered, earlier))
        instruction = world.client.instruct(command, CreateStrategy, may_refuse=may_refuse)
    world.kept(Asked)[symbol] = instruction
    if instruction:
        sent = world.client.sent(instruction, Text("strategy.named", strategy=symbol)).legs
        # A client may put the legs in the exchange's standard form itself.
        answer = instruction.answer
        same = isinstance(answer, StrategyCreated) and answer.instrument.symbol == symbol
        as_instructed(
            world,
            Text("strategy.legs", strategy=symbol),
            _describe(sent if same else command.legs),
            _describe(sent),
        )


@check("the client shows the strategy {symbol} with these legs:")
def shows_legs(world: World, symbol: Symbol, table: LegTable) -> None:
    answer, legs = _answer(world, symbol), _describe(_read(table))
    listed = answer.instrument if isinstance(answer, StrategyCreated) else None
    if listed is None or (listed.symbol, _describe(listed.legs)) != (symbol, legs):
        raise HarnessError(f"the exchange has not listed {symbol} as {english(legs)}")
    _judge(world, symbol, Text("strategy.accepted", legs=legs))


@check("the client shows the strategy {symbol} as rejected")
def shows_rejected(world: World, symbol: Symbol) -> None:
    """It also holds if the client refused to send it."""
    answer = _answer(world, symbol)
    if answer and not isinstance(answer, Refused):
        raise HarnessError(f"the exchange did not refuse the strategy {symbol}")
    _judge(world, symbol, Text("strategy.rejected"), *([] if answer else [Text("value.not_listed")]))
