"""What the monitor makes of duplicates and replays."""

import pytest
from traffic_samples import LOGON, ORDER, fix

from mxcert.protocols.dialects import load_dialect

DIALECT = load_dialect("mx-fix")
AGAIN = "43=Y|122=20150112-15:00:00|"


def order(number, flags=""):
    return True, fix("D", number, f"{flags}11=A{number}|{ORDER}")


def gap_fill(number, following):
    return True, fix("4", number, f"{AGAIN}123=Y|36={following}|")


def request(first, last):
    return False, fix("2", 9, f"7={first}|16={last}|", client=False)


HISTORY = [(True, fix("A", 1, LOGON)), order(2), (True, fix("0", 3)), (True, fix("0", 4)), order(5)]


@pytest.mark.parametrize(
    ("traffic", "rules"),
    [
        ([order(5, AGAIN)], []),
        ([order(6, AGAIN)], ["numbering"]),
        ([order(9, AGAIN)], ["numbering"]),
        ([order(5, AGAIN), order(7, AGAIN)], ["numbering"]),
        ([gap_fill(8, 9)], ["numbering"]),
        ([request(5, 0), order(5, AGAIN), order(6, AGAIN), order(7)], []),
        ([request(2, 3), order(2, AGAIN), gap_fill(3, 4)], []),
        ([request(2, 3), order(2, AGAIN), gap_fill(3, 5)], []),
        ([request(2, 3), order(2, AGAIN), gap_fill(3, 6)], ["replay"]),
        ([request(2, 3), order(2, AGAIN), gap_fill(3, 5), order(5, AGAIN)], ["replay"]),
        ([request(2, 3), request(2, 0), order(2, AGAIN), gap_fill(3, 5), order(5, AGAIN)], []),
    ],
)
def test_duplicates_and_ranges(traffic, rules):
    monitor, found = DIALECT.monitor(), []
    for from_client, frame in HISTORY + traffic:
        found += (monitor.from_client if from_client else monitor.from_exchange)(frame) or []
    assert [(each.rule, each.assumption) for each in found] == [(rule, None) for rule in rules]
