"""The router's own FIX dialect for its customers, and each exchange's words for the same things.

Symbol (55) is a stock, a listed strategy, "BAX 201503" or "OBX 201503 C 98.75". ExDestination (100) is XMOD or XTSE.
"""

from datetime import UTC, datetime
from decimal import Decimal

from engine import Fields

MX, TSX = "XMOD", "XTSE"
ACCOUNT_TYPE, INSIDER, WHILE_CONNECTED, ON_CLOSE, REASON = 8101, 8102, 8103, 8104, 8105
ACCOUNT_TYPES = {
    MX: {"CLIENT": "C", "FIRM": "F", "PRO": "P", "NONCLIENT": "N"},
    TSX: {"CLIENT": "CL", "FIRM": "IN", "PRO": "MP", "NONCLIENT": "NC"},
}
# By the exchange's OrdStatus.
REASONS = {"5": "SUPERVISOR", "C": "EXPIRED", "G": "BREAKER", "I": "LINE", "M": "CONTROL", "Z": "WASH"}
_UNCHANGED = {
    MX: (1, 40, 44, 59, 77, 99, 110, 432),
    TSX: (1, 40, 44, 59, 99, 110, 111, 432, 6761, 7713, 7714, 7723, 7726),
}
_DURATIONS = {MX: "0136", TSX: "01346"}


class Unfit(Exception):
    """An order that the exchange has no words for."""


def picked(fields: Fields, *tags: int) -> Fields:
    return {tag: fields[tag] for tag in tags if tag in fields}


def symbol(report: Fields) -> str:
    parts = [report[55], *picked(report, 200).values()]
    if 201 in report:
        parts += ["PC"[int(report[201])], f"{Decimal(report[202]):f}"]
    return " ".join(parts)


def cancel(market: str, trader: str, order: Fields) -> Fields:
    """Every other request has these too."""
    fields = picked(order, 55, 54, 38) | {60: datetime.now(UTC).strftime("%Y%m%d-%H:%M:%S")}
    if market == TSX:
        return fields | {6751: trader}
    match order[55].split():
        case [_]:
            return fields | {167: "STR"}
        case [root, month]:
            return fields | {167: "FUT", 55: root, 200: month}
        case [root, month, "P" | "C" as right, strike]:
            return fields | {167: "OPT", 55: root, 200: month, 201: str("PC".index(right)), 202: strike}
    raise Unfit(f"unknown symbol {order[55]}")


def order(market: str, trader: str, order: Fields) -> Fields:
    """For a new order or a modification."""
    account_type = ACCOUNT_TYPES[market].get(order.get(ACCOUNT_TYPE, ""))
    if account_type is None or 38 not in order:
        raise Unfit(f"an order needs a quantity, and an account type in tag {ACCOUNT_TYPE}")
    if order[40] not in "124" or order.get(59, "0") not in _DURATIONS[market]:
        raise Unfit("the exchange lacks this order type or duration")
    fields = cancel(market, trader, order) | picked(order, *_UNCHANGED[market]) | {21: "1"}
    if market == MX:
        more = {47: account_type, 210: order.get(111), 5255: "S" if order[40] == "4" else None}
        more[59] = "W" if order.get(WHILE_CONNECTED) == "Y" else None
    else:
        more = {6750: account_type, 6763: order.get(INSIDER)}
        more[40] = {"1": "5", "2": "B"}.get(order[40]) if order.get(ON_CLOSE) == "Y" else None
    return fields | {tag: value for tag, value in more.items() if value}
