from decimal import Decimal
from types import SimpleNamespace

import pytest

from mxcert.mock_exchange.gateways.peg_offsets import PegOffsets
from mxcert.mock_exchange.orders import Origin, Terms
from mxcert.mock_exchange.requests import Enter
from mxcert.protocols.vocabulary import Side


@pytest.mark.parametrize(
    ("orders", "read", "warnings"),
    [
        (["buy 0.02 0.020", "sell -0.01 -0.01"], ["0.02", "-0.01"], 0),
        (
            ["buy 0.02 4", "sell -0.01 2", "sell 0.01 -2"],
            ["0.02", "-0.01", "0.01"],
            3,
        ),  # in ticks, aggressive first
        (["buy -0.02 -2"], ["-0.02"], 1),  # in cents
        (["buy 0.02 0.02", "buy -0.01 0.01"], ["0.02", "0.01"], 0),  # no one convention gives both
        (["buy 0.02 0.03"], ["0.03"], 0),
    ],
)
def test_an_offset_is_read_as_meant_while_one_convention_explains_it(orders, read, warnings):
    breaches, found = [], []
    offsets = PegOffsets(SimpleNamespace(judge=breaches.append))
    for side, meant, sent in map(str.split, orders):
        told = Terms("PNY", Side(side), 500, peg_offset=Decimal(meant))
        request = Enter(Origin("", "", ""), told._replace(peg_offset=Decimal(sent)))
        found.append(offsets.as_meant(request, told, Decimal("0.005")).terms.peg_offset)
    assert found == [Decimal(each) for each in read]
    assert [each.assumption for each in breaches] == ["tsx.peg_offset"] * warnings
