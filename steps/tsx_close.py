"""The close since 2021: the freeze, pegged orders, the ten-field imbalance and the market's states."""

from decimal import Decimal
from typing import Annotated

from mxcert.harness.contract.feed import FeedState
from mxcert.harness.errors import HarnessError
from mxcert.harness.trial.client import Comparison
from mxcert.harness.trial.phrases import Label, Symbol, check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.tsx.running_imbalance import RunningImbalance
from mxcert.protocols.vocabulary import MarketState, Side
from mxcert.steps.tsx_feed import once_read, shows
from mxcert.steps.tsx_market import shows_price_given, tsx
from mxcert.wording.text import Text

_STATES = {
    "in its pre-open": MarketState.PRE_OPEN,
    "trading continuously": MarketState.OPEN,
    "in its imbalance period": MarketState.IMBALANCE,
    "in its freeze": MarketState.FREEZE,
    "closing": MarketState.CLOSING,
    "in an extension": MarketState.EXTENSION,
    "taking only cancels": MarketState.CANCELS_ONLY,
    "trading at the last sale": MarketState.LAST_SALE_TRADING,
    "closed for the day": MarketState.CLOSED,
}
State = Annotated[MarketState, one_of(_STATES)]


def _closing(world: World) -> RunningImbalance:
    closing = tsx(world).closing
    if not isinstance(closing, RunningImbalance):
        raise HarnessError("this step is for the close of the current edition")
    return closing


@step("the freeze will begin {seconds} second[s] late", assumes="tsx.freeze_start")
def freeze_late(world: World, seconds: int) -> None:
    """Current edition. Give it before the freeze is due."""
    _closing(world).freeze_delay = seconds


@step(
    "the exchange reports each new price of a pegged limit-on-close order", assumes="tsx.pegged_loc_reported"
)
def reports_repricing(world: World) -> None:
    """Current edition."""
    _closing(world).reports_repricing = True


@check("the client shows that order {label} is pegged at {price}")
def pegged_at(world: World, label: Label, price: Decimal) -> None:
    """Once the exchange has reported that price."""
    shows_price_given(world, label, price, "CLOSE-PEG-PRICE")


@check("the client shows a paired volume of {quantity} in {symbol}")
def paired(world: World, quantity: int, symbol: Symbol) -> None:
    """Current edition, as are the other fields of the ten-field imbalance."""
    shows(world, symbol, {"paired_quantity": quantity}, "CLOSE-PAIRED")


@check("the client shows a market order imbalance of {quantity}[ to {side}] in {symbol}")
def market_orders(world: World, quantity: int, symbol: Symbol, side: Side | None = None) -> None:
    shows(world, symbol, {"market_order_side": side, "market_order_quantity": quantity}, "CLOSE-INDICATION")


@check("the client shows a near price of {near} in {symbol}, {percent}% from the reference")
def near_price(world: World, near: Decimal, symbol: Symbol, percent: Decimal) -> None:
    shows(world, symbol, {"near_price": near, "price_variation": percent}, "CLOSE-INDICATION")


@check("the client shows no far price in {symbol}")
@check("the client shows a far price of {far} in {symbol}")
def far_price(world: World, symbol: Symbol, far: Decimal | None = None) -> None:
    shows(world, symbol, {"far_price": far}, "CLOSE-INDICATION")


@check("the client shows the market as {state}")
def market_state(world: World, state: State) -> None:
    """Current edition. The feed announces a state only when it changes."""
    announced = _closing(world).announced
    if announced is not state:
        raise HarnessError(f"the last market state that the exchange announced is {announced}, not {state}")

    def compare(shown: FeedState) -> Comparison:
        return Comparison(shown.market_state is state, state, shown.market_state)

    once_read(world, Text("feed.shows_market_state"), compare, "CLOSE-STATES")
