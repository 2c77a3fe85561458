"""The client has the exchange list a strategy. Tag the scenario @needs:strategies."""

from collections.abc import Iterable
from typing import Annotated

from mxcert.harness.contract.sessions import LegDetails
from mxcert.harness.contract.strategies import DefineStrategy, ListStrategies, Strategies
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.instructions import Instruction
from mxcert.harness.trial.phrases import Symbol, Table, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.events import Refused, StrategyCreated
from mxcert.mock_exchange.instruments import Leg
from mxcert.mock_exchange.requests import CreateStrategy
from mxcert.steps.instructing import as_instructed

Creates = Annotated[bool, one_of({"creates": False, "tries to create": True})]


class Asked(dict[str, Instruction[CreateStrategy] | None]):
    """By symbol. None if the client refused."""


def _read(table: Table) -> list[LegDetails]:
    return [LegDetails.model_validate(row) for row in table]


def _describe(legs: Iterable[Leg | LegDetails]) -> str:
    """Their order carries no meaning."""
    ordered = sorted(legs, key=lambda leg: leg.instrument)
    return ", ".join(f"{leg.side} {leg.ratio} {leg.instrument}" for leg in ordered)


def _answer(world: World, symbol: str) -> object:
    asked = world.kept(Asked)
    if symbol not in asked:
        raise HarnessError(f"no earlier step has asked for the strategy {symbol}")
    instruction = asked[symbol]
    return instruction and instruction.answer


def _judge(world: World, symbol: str, expected: str, *also_right: str) -> None:
    def compare(reply: Strategies) -> Comparison:
        shown = next((each for each in reply.strategies if each.symbol == symbol), None)
        actual: str = "not listed" if shown is None else shown.status
        if shown and shown.status == "accepted":
            actual += f": {_describe(shown.legs)}"
        return Comparison(actual in (expected, *also_right), expected, actual)

    world.books.reports(ListStrategies(), f"The client knows what became of the strategy {symbol}", compare)


@step("the client {may_refuse} the strategy {symbol}:")
def creates(world: World, may_refuse: Creates, symbol: Symbol, table: Table) -> None:
    """Columns: side, ratio, instrument. The symbol is the one that the exchange will give it."""
    command = DefineStrategy(session=world.market.session, symbol=symbol, legs=_read(table))
    instruction = world.client.instruct(command, CreateStrategy, may_refuse=may_refuse)
    world.kept(Asked)[symbol] = instruction
    if instruction:
        sent = world.client.sent(instruction, "the strategy").legs
        # A client may put the legs in the exchange's standard form itself.
        answer = instruction.answer
        same = isinstance(answer, StrategyCreated) and answer.instrument.symbol == symbol
        as_instructed(
            world, "the strategy's legs", _describe(sent if same else command.legs), _describe(sent)
        )


@check("the client shows the strategy {symbol} with these legs:")
def shows_legs(world: World, symbol: Symbol, table: Table) -> None:
    answer, legs = _answer(world, symbol), _describe(_read(table))
    listed = answer.instrument if isinstance(answer, StrategyCreated) else None
    if listed is None or (listed.symbol, _describe(listed.legs)) != (symbol, legs):
        raise HarnessError(f"the exchange has not listed {symbol} as {legs}")
    _judge(world, symbol, f"accepted: {legs}")


@check("the client shows the strategy {symbol} as rejected")
def shows_rejected(world: World, symbol: Symbol) -> None:
    """It also holds if the client refused to send it."""
    answer = _answer(world, symbol)
    if answer and not isinstance(answer, Refused):
        raise HarnessError(f"the exchange did not refuse the strategy {symbol}")
    _judge(world, symbol, "rejected", *([] if answer else ["not listed"]))
