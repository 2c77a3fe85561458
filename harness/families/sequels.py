"""Sessions, days and trades that follow one another."""

from collections.abc import Iterator

from mxcert.harness.families.absences import ABSENCES, FIX, MX, TSX
from mxcert.harness.families.point_words import MISHAPS
from mxcert.harness.families.rows import Row
from mxcert.mock_exchange.gateways.mishaps import Mishap

_BUYS = {MX: "buy 90 BAXH15 at 98.700", TSX: "buy 9000 ABC at 9.90"}
_SELLS = {MX: "sell 80 BAXH15 at 98.800", TSX: "sell 8000 ABC at 10.10"}
_FAR_SELLS = {MX: "sell 70 BAXH15 at 98.850", TSX: "sell 7000 ABC at 10.20"}


def endings() -> Iterator[Row]:
    quiet, ours = "the market is quiet", "the STAMP session follows mxcert's own rules"
    confirms = "the client confirms when the exchange logs it off"
    yield Row("fix", {"protocol": "FIX", "rules": quiet, "ends": confirms}, FIX)
    ends = "the client goes offline when the exchange ends the session"
    yield Row("sail", {"protocol": "SAIL", "rules": quiet, "ends": ends}, ("mx-sail",))
    yield Row("stamp", {"protocol": "STAMP", "rules": ours, "ends": confirms}, ("mx-stamp", "tsx-stamp"))


def troubled_logoffs() -> Iterator[Row]:
    for case, en, fr, message, mishap in (
        ("gap", "a fill", "une exécution", "the exchange's next report", Mishap.LOSE),
        ("cut", "the logoff", "la fermeture de session", "the client's next logoff", Mishap.CUT),
    ):
        words = MISHAPS[mishap]
        values = {"point": en, "message": message, "mishap": words.en, "point_fr": fr, "mishap_fr": words.fr}
        yield Row(case, values, (*MX, *TSX))


def nights() -> Iterator[Row]:
    for kinds in (MX, TSX):
        orders = {"first": _BUYS[kinds], "second": _SELLS[kinds], "third": _FAR_SELLS[kinds]}
        for name in ("logoff", "restart"):
            yield Row(name, ABSENCES[name].columns | orders, (*ABSENCES[name].tags, *kinds))


def own_trades() -> Iterator[Row]:
    def row(case: str, en: str, fr: str, order: str, way: str, *tags: str) -> Row:
        absence = ABSENCES[way]
        values = {
            "what": en,
            "what_fr": fr,
            "order": order,
            "leaves": absence.leaves,
            "returns": absence.returns,
        }
        return Row(case, values, (*absence.tags, *tags))

    for kinds in (MX, TSX):
        yield row("buy", "a resting purchase", "un achat passif", _BUYS[kinds], "outage", "orders", *kinds)
        yield row("sell", "a resting sale", "une vente passive", _SELLS[kinds], "restart", "orders", *kinds)
    managed = f"{_SELLS[TSX]}, manage with key KEY1"
    yield row(
        "managed", "a managed self-trade", "une autonégociation gérée", managed, "logoff", "self-trade", *TSX
    )
