"""Each legal form of the exchange's messages, on each session kind that has it."""

from collections.abc import Collection, Iterable, Iterator

from mxcert.harness.families import values
from mxcert.harness.families.probes import COPY, ENTRY, FEED, KINDS, STRATEGIES, STRATEGY_KINDS, figure, rows
from mxcert.harness.families.rows import Row
from mxcert.mock_exchange.forms import TEXTS, Form
from mxcert.mock_exchange.ids import ID_FORMS
from mxcert.wording.figures import french_figure

# Other scenarios, with more trades or an outage, are what show the rest.
_IN_A_LIFE = set(Form) - {Form.MARKERS, Form.MESSAGE_IDS}
# They reach the session's own fields, or decide whether a replayed report is recognised.
_IN_RECOVERY = (Form.MESSAGE_IDS, Form.PADDED_NUMBERS, Form.SECONDS, Form.REVERSED, Form.FULL, Form.UNORDERED)
# They reach the strike that names a leg, a price's sign, or the fields that mark a leg.
_IN_LEGS = (
    *(Form.TRIMMED, Form.LONG_PRICES, Form.PADDED_PRICES, Form.BARE_POINT, Form.FRACTIONS),
    *(Form.SPARSE, Form.FULL, Form.UNORDERED),
)
# Among them a whole price, one with trailing zeros, and where the market has one, a price under 1.
_LIVES = {
    "mx": ("BAXH15", "98.740", "98.750", "99.000", "98.995"),
    "tsx": ("PNY", "0.390", "0.395", "0.400", "1.00"),
}

# Within each group, one form would undo or hide another.
_AT_ODDS = (
    ID_FORMS,
    {Form.TRIMMED, Form.LONG_PRICES, Form.PADDED_PRICES, Form.BARE_POINT, Form.PADDED},
    {Form.FRACTIONS, Form.PADDED_NUMBERS},
    {Form.MILLISECONDS, Form.MICROSECONDS, Form.PADDED, Form.SECONDS, Form.SPARSE},
    {Form.IMPLICIT_INDEX, Form.EXPLICIT_INDEX},
    {Form.SPARSE, Form.FULL, Form.EMPTY, Form.NO_CONTRAS, Form.CONTRAS},
    {Form.SPARSE, *TEXTS},
    {Form.FULL, *TEXTS},
)
_FRENCH = {
    Form.LETTERS: "des identifiants qui contiennent des lettres",
    Form.CASE: "des identifiants qui ne diffèrent que par la casse",
    Form.SAME_START: "de longs identifiants qui ne diffèrent qu’à la fin",
    Form.SAME_END: "de longs identifiants qui ne diffèrent qu’au début",
    Form.NESTED: "des identifiants qui commencent chacun par le précédent",
    Form.ZEROS: "des identifiants précédés de zéros",
    Form.UNORDERED: "des identifiants dans le désordre",
    Form.LOW_BITS: "des identifiants aux mêmes bits de poids faible",
    Form.HUGE: "des identifiants qui sont de très grands nombres",
    Form.PUNCTUATED: "des identifiants avec espaces et ponctuation",
    Form.NEW_IDS: "un nouvel identifiant d’ordre à chaque modification",
    Form.MESSAGE_IDS: "des identifiants de message qui contiennent des lettres",
    Form.TRIMMED: "des prix sans zéros à la fin",
    Form.LONG_PRICES: "des prix suivis de nombreux zéros",
    Form.PADDED_PRICES: "des prix précédés de zéros",
    Form.BARE_POINT: "des prix qui commencent ou finissent par le point",
    Form.DECIMALS: "un nombre de décimales différent chaque fois",
    Form.FRACTIONS: "des quantités avec un point décimal",
    Form.PADDED_NUMBERS: "des nombres précédés de zéros",
    Form.PADDED: "des prix complétés de zéros et des heures en nanosecondes",
    Form.SECONDS: "des heures en secondes entières",
    Form.MILLISECONDS: "des heures en millisecondes",
    Form.MICROSECONDS: "des heures en microsecondes",
    Form.REVERSED: "les champs en ordre inverse",
    Form.TRAILER: "un octet de fin",
    Form.IMPLICIT_INDEX: "l’indice 0 omis",
    Form.EXPLICIT_INDEX: "l’indice 0 écrit partout",
    Form.UNKNOWN_TAGS: "des balises que le logiciel ne connaît pas",
    Form.SPARSE: "les champs facultatifs omis",
    Form.FULL: "des champs facultatifs qui ne changent rien",
    Form.EMPTY: "des champs vides qui valent leur valeur par défaut",
    Form.NO_CONTRAS: "une liste vide de courtiers de contrepartie",
    Form.CONTRAS: "une liste de plusieurs courtiers de contrepartie",
    Form.FIELD_TEXT: "un texte qui ressemble à des champs",
    Form.AWKWARD_TEXT: "un texte plein de guillemets et de parenthèses",
    Form.LONG_TEXT: "un très long texte",
}


def _pairs(forms: list[Form]) -> Iterator[tuple[Form, Form]]:
    """Two to a case, and never two that change the same thing. A form that is left over is met twice."""
    left = sorted(forms, key=lambda form: form not in ID_FORMS)
    while left:
        first = left.pop(0)
        second = next(each for each in (*left, *forms) if _concerns(each).isdisjoint(_concerns(first)))
        left = [each for each in left if each is not second]
        yield first, second


def _concerns(form: Form) -> set[object]:
    return {form, *(number for number, group in enumerate(_AT_ODDS) if form in group)}


def _rows(
    kinds: Iterable[str], wanted: Collection[Form], tags: tuple[str, ...] = ("orders",), **columns: object
) -> Iterator[Row]:
    for kind in kinds:
        for first, second in _pairs([form for form in values.forms(kind) if form in wanted]):
            forms = {
                "form": first,
                "other form": second,
                "forms_fr": f"{_FRENCH[first]}, et {_FRENCH[second]}",
            }
            case = f"{first.name} {second.name}".lower()
            yield Row(case, forms | columns, (kind, *(("drop-copy",) if kind == COPY else tags)))


def order_entry() -> Iterator[Row]:
    lots = {"size": 30, "part": 8, "left": 6, "filled": 24, "less": 10, "position": 14}
    for venue, (symbol, bid, better, offer, corrected) in _LIVES.items():
        columns = {name: f"{count * values.listed(venue)[symbol].lot:,}" for name, count in lots.items()}
        columns |= {
            "instrument": symbol,
            "bid": bid,
            "better": better,
            "offer": offer,
            "corrected": corrected,
        }
        yield from _rows(ENTRY[venue], _IN_A_LIFE, ("orders",), **columns)


def drop_copy() -> Iterator[Row]:
    return _rows([COPY], _IN_A_LIFE)


def feed() -> Iterator[Row]:
    return _rows([FEED], _IN_A_LIFE)


def recovery() -> Iterator[Row]:
    return _rows((*ENTRY["mx"], *ENTRY["tsx"]), _IN_RECOVERY, ("session",))


def copied_recovery() -> Iterator[Row]:
    return _rows([COPY], _IN_RECOVERY)


def legs() -> Iterator[Row]:
    return _rows(STRATEGY_KINDS, _IN_LEGS, STRATEGIES)


def in_turn() -> Iterator[Row]:
    """Each order trades often enough for the exchange to go through every spelling."""
    markers = "every marker of a trade", "chaque marqueur d’opération"
    yield from rows(
        STRATEGY_KINDS, "markers", markers, form=Form.MARKERS.value, order="buy 20 BAXH15", times=13
    )
    for case, symbol, price, what in (
        ("whole", "CGBH15", "140", ("a whole price", "un prix entier")),
        ("small", "OBXH15C98.750", "0.1", ("a price under 1", "un prix inférieur à 1")),
        ("negative", "BAXH15-BAXM15", "-0.1", ("a negative price", "un prix négatif")),
        ("negative-whole", "CGBH15-3CGZH15", "-186", ("a negative whole price", "un prix entier négatif")),
    ):
        tags = STRATEGIES if "-" in symbol else ("orders",)
        order = f"sell 20 {symbol} at {price}"
        yield from rows(
            ("mx-sail", COPY), case, what, True, tags, form=Form.DECIMALS.value, order=order, times=9
        )


def times() -> Iterator[Row]:
    """Parts with a leading zero that are not octal, and an hour past noon."""
    for time in ("09:38:09.008", "15:39:59.999"):
        yield from rows((*KINDS["mx"], *KINDS["tsx"]), time[:5], (time, french_figure(time)))


def risk_limits() -> Iterator[Row]:
    """One, as many as put the end-of-message byte in the frame's length, and the most."""
    for count in (1, 27, 350):
        yield Row(str(count), {"count": count, "count_fr": figure(count)[1]})


def message_numbers() -> Iterator[Row]:
    """A reader refuses nothing, so two are enough. FIX sets no limit, but many engines stop at 31 bits."""
    for edge in (2**16, 2**24):
        yield Row(
            str(edge), {"edge": figure(edge)[0], "edge_fr": figure(edge)[1], "start": figure(edge - 3)[0]}
        )
