"""The sessions that only listen: the feed's events in every state and through every failure, and Drop Copy's
amendments and two channels."""

from collections.abc import Iterator
from itertools import cycle, permutations, product

from mxcert.harness.families.absences import ABSENCES
from mxcert.harness.families.point_words import MISHAPS, ORDINALS
from mxcert.harness.families.rows import Row
from mxcert.mock_exchange.gateways.mishaps import Mishap

_HALT, _RESUME = "trading in ABC is halted", "trading in ABC resumes"
_NO_DARK = "ABC stops accepting dark orders"
_IMBALANCE = "the exchange publishes an imbalance of 1,000 to buy in ABC"
_DELAY = "the close of ABC is extended because its price would move to 10.80"
_CLOSE = "a third participant sells 1,000 ABC at 10.10, on close", "ABC closes at 10.10"
_CUT = "the feed's connection is cut"
_ELSEWHERE = "two other participants trade 100 BIG at 120.00"


def _in_turn(*steps: str) -> str:
    return steps[0] if len(steps) == 1 else f"in turn, {'; '.join(steps)}"


def stock_states() -> Iterator[Row]:
    """How the stock comes to each state, and how it leaves it."""
    states = {
        "halted": ("halted", "arrêté", "phases", [_HALT], [_RESUME]),
        "resumed": ("trading again", "de nouveau négocié", "phases", [_HALT, _RESUME], [_HALT]),
        "no-dark": ("refusing dark orders", "fermé aux ordres non affichés", "dark", [_NO_DARK], [_HALT]),
        "imbalance": ("awaiting its close", "en attente de sa clôture", "moc", [_IMBALANCE], [_DELAY]),
        "delayed": ("delayed at the close", "retardé à la clôture", "moc", [_DELAY], [*_CLOSE]),
        "closed": ("closed", "clôturé", "moc", [_DELAY, *_CLOSE], [_HALT]),
        "halted-imbalance": (
            *("halted before its imbalance", "arrêté avant son déséquilibre", "moc"),
            *([_HALT, _IMBALANCE], [_RESUME]),
        ),
        "halted-delay": (
            *("halted during its delay", "arrêté pendant son retard", "moc"),
            *([_DELAY, _HALT], [_RESUME]),
        ),
        "halted-close": (
            *("halted through the close", "arrêté pendant la clôture", "moc"),
            *([_HALT, "the market time reaches 16:00:00"], [_RESUME]),
        ),
    }
    for name, (english, french, topic, enters, leaves) in states.items():
        columns = {"enters": _in_turn(*enters), "leaves": _in_turn(*leaves)}
        yield Row(name, {"state": english, "state_fr": french, **columns}, (str(topic),))


def failures() -> Iterator[Row]:
    """Nothing says that a feed's figures must outlive a restart, so there is none here."""
    places = (
        ("whole", 1, 0, "a whole message", "un message entier"),
        ("first", 3, 0, "a first piece", "un premier morceau"),
        ("middle", 3, 1, "a middle piece", "un morceau du milieu"),
        ("last", 3, 2, "a last piece", "un dernier morceau"),
    )
    for (name, pieces, place, english, french), (mishap, words) in product(places, MISHAPS.items()):
        if mishap is not Mishap.RESTART:
            columns = {
                "what": f"{english} is {words.en}",
                "what_fr": f"{french}, {words.fr}",
                "pieces": f"{pieces} piece{'s' * (pieces > 1)}",
                "failure": f"the exchange's {ORDINALS[place]} report will be {words.en}",
            }
            yield Row(f"{name}-{words.case}", columns)
    for name, step, english, french in (
        ("outage", _CUT, "the client is away", "le logiciel est absent"),
        ("dead", "the line goes dead", "the line is dead", "la ligne est muette"),
    ):
        yield Row(name, {"what": english, "what_fr": french, "pieces": "2 pieces", "failure": step})


def failed_closes() -> Iterator[Row]:
    """Every failure of a whole message, and one of each piece."""
    pieces = "first-then-cut", "middle-lost", "last-half"
    return (row for row in failures() if row.values["pieces"] != "3 pieces" or row.case in pieces)


def overtaken() -> Iterator[Row]:
    lost, second_lost = (f"the exchange's {each} report will be lost" for each in ORDINALS[:2])
    ways = {
        "lost": ("the first is lost", "le premier est perdu", lost, _ELSEWHERE, _ELSEWHERE),
        "both-lost": ("both are lost", "les deux sont perdus", lost, lost, _ELSEWHERE),
        "two-gaps": (
            *("each is lost by itself", "chacun est perdu séparément"),
            *(lost, _in_turn(second_lost, _ELSEWHERE), _ELSEWHERE),
        ),
        "outage": ("both fall in an outage", "les deux tombent dans une panne", _CUT, _ELSEWHERE, _ELSEWHERE),
        "repeated": (
            *("the first comes again afterwards", "le premier revient ensuite", _ELSEWHERE),
            *("the exchange keeps a copy of that report", "the exchange sends its copy of that early report"),
        ),
    }
    for name, values in ways.items():
        yield Row(name, dict(zip(("how", "how_fr", "before", "between", "after"), values, strict=True)))


def late_joins() -> Iterator[Row]:
    trade = "two other participants trade 100 ABC at 10.00"
    for name, english, french, topic, enters, leaves in (
        ("trading", "trading", "négocié", "session", _in_turn(_HALT, _RESUME), trade),
        ("halted", "halted", "arrêté", "phases", _HALT, _RESUME),
        ("no-dark", "refusing dark orders", "fermé aux ordres non affichés", "dark", _NO_DARK, trade),
    ):
        yield Row(name, {"state": english, "state_fr": french, "enters": enters, "leaves": leaves}, (topic,))


_CHANNELS = {"orders": ("orders", "des ordres"), "quotes": ("orders and quotes", "des ordres et des cotes")}


def amended_copies() -> Iterator[Row]:
    """Each kind of trade on each channel. The absences take turns."""
    quotes = "a market maker of the firm quotes BAXH15 at {} and {}".format
    quoted, moved = quotes("98.745", "98.755"), quotes("98.740", "98.760")
    order = "another trader of the firm enters order B: buy 20 BAXH15 at 98.745"
    marked = _in_turn("the exchange marks each trade in a different way", order)
    hit, lift = "another participant sells 6 BAXH15 at 98.745", "another participant buys 6 BAXH15 at 98.755"
    own = "the client's trader, by another connection, sells 6 BAXH15 at 98.745"
    pulled, cancel = "a supervisor of the firm cancels all its quotes", "its trader cancels order B"
    trades = {
        "bid": ("a bid that stands", "une cote acheteur maintenue", quoted, hit, hit),
        "offer": ("an offer that is replaced", "une cote vendeur remplacée", quoted, lift, moved),
        "pulled": ("a quote that is cancelled", "une cote annulée", quoted, hit, pulled),
        "own-quote": ("the firm's order and quote", "un ordre et une cote de la firme", quoted, own, moved),
        "own-orders": ("two of the firm's orders", "deux ordres de la firme", order, own, cancel),
        "marked": ("trades with markers", "des opérations marquées", marked, hit, hit),
    }
    absences = cycle(ABSENCES[name] for name in ("outage", "logoff", "restart"))
    for (name, (english, french, rests, trade, then)), channel in product(trades.items(), _CHANNELS):
        absence, on_quotes = next(absences), channel == "quotes"
        columns = {
            "what": f"{english}, on the {_CHANNELS[channel][0]} channel",
            "what_fr": f"{french}, sur le canal {_CHANNELS[channel][1]}",
            "on": "logged on" + " to the orders and quotes channel" * on_quotes,
            "rests": rests,
            "trade": trade,
            "then": then,
            "leaves": absence.leaves,
            "returns": absence.returns,
        }
        yield Row(f"{name}-{channel}", columns, absence.tags + ("needs:quotes",) * on_quotes)


def uneven_channels() -> Iterator[Row]:
    drops, behind, level = (
        f"the {{}} channel {each}".format for each in ("drops", "falls behind", "catches up")
    )
    joins = "the client logs on to the {} channel".format
    for first, second in permutations(_CHANNELS):
        (one, one_fr), (other, _) = _CHANNELS[first], _CHANNELS[second]
        both = [joins(one), joins(other)]
        ways = {
            "twice": ("drops twice", "tombe deux fois", [drops(one)], [joins(one), drops(one)], [joins(one)]),
            "turns": (
                *("drops, and then the other", "tombe, puis l’autre"),
                *([drops(one)], [joins(one), drops(other)], [joins(other)]),
            ),
            "both": (
                *("is first to drop and to return", "tombe et revient le premier"),
                *([drops(one)], [drops(other)], both),
            ),
            "behind": (
                *("falls behind, and then the other", "prend du retard, puis l’autre"),
                *([behind(one)], [level(one), behind(other)], [level(other)]),
            ),
            "late": (
                *("is opened late", "est ouvert en retard"),
                *([behind(other)], [joins(one)], [level(other)]),
            ),
            "restart": (
                *("is down when the client restarts", "est en panne au redémarrage du logiciel"),
                *([drops(one)], [drops(other), "the client restarts"], both),
            ),
        }
        for name, (english, french, *turns) in ways.items():
            on = (
                f"the {other} channel, and not yet to the other"
                if name == "late"
                else "both Drop Copy channels"
            )
            columns = {
                "how": f"the {one} channel {english}",
                "how_fr": f"le canal {one_fr} {french}",
                "on": on,
            }
            columns |= {
                key: _in_turn(*each) for key, each in zip(("first", "next", "last"), turns, strict=True)
            }
            yield Row(f"{first}-{name}", columns, ("needs:restart",) * (name == "restart"))
