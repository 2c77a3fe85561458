import pytest

from mxcert.mock_exchange.exchange import Exchange
from mxcert.mock_exchange.loop import Loop
from mxcert.mock_exchange.setup import Setup

_SETUP = Setup()


@pytest.fixture
def exchange():
    loop = Loop()
    exchange = Exchange(_SETUP, loop, seed=1)
    yield exchange
    exchange.close()
    loop.close()
