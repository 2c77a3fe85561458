"""The client's own reading of MX circular 011-2005. It shares nothing with the code that judges it."""

from datetime import datetime, time

from mxcert.clients.reference.commands import Decline, Json

# The delay after a request for quote, and the minimum quantity.
OPTIONS = {"equity": (30, 100), "index": (15, 50), "bond": (15, 50)}
BLOCK_MINIMUMS = {"BAX": 5000, "ONX": 1000, "CGB": 1000, "CGZ": 3000, "OBX": 2000}
_QUARTERS = ("03", "06", "09", "12")


def futures_delay(instrument: Json, quantity: int, listed: dict[str, Json]) -> int | None:
    """Seconds between the two orders. None if the product may not be crossed."""
    root, outright = instrument["root"], instrument["kind"] != "strategy"
    months = sorted(
        each["expiry"] for each in listed.values() if each["kind"] == "future" and each["root"] == root
    )
    match root:
        case "BAX":
            front = [month for month in months if month[5:7] in _QUARTERS][:4]
            return 5 if outright and instrument["expiry"] in front else 15
        case "ONX":
            return 5 if outright and instrument["expiry"] == months[0] else 15
        case "CGB" | "CGZ" | "CGF" | "LGB":
            return 5
        case "SXF":
            return 0 if outright and quantity >= 100 else 5
        case "OBX":
            return 15
    return None


def table_rows(tables: Json, instrument: Json, listed: dict[str, Json]) -> list[Json]:
    """The rows of a supplied table of crosses that cover this outright."""
    root = instrument["root"]
    months = sorted(
        {each["expiry"] for each in listed.values() if each["root"] == root and not each.get("legs")}
    )

    def covers(row: Json) -> bool:
        counted = [month for month in months if month[5:7] in _QUARTERS or not row["quarterly"]]
        return not row.get("front_months") or instrument.get("expiry") in counted[: row["front_months"]]

    return [row for row in tables["crosses"].values() if root in row["products"] and covers(row)]


def rates_are_trading(moment: datetime) -> bool:
    """Every product that may trade as a block keeps these hours (circular 106-14)."""
    return moment.weekday() < 5 and time(6) <= moment.time() < time(16)


def require_consent(tickets: list[Json]) -> None:
    if any(each["account_type"] != "firm" and not each["consent"] for each in tickets):
        raise Decline("refused", "a client has not consented to pre-negotiation")
