"""An order's other fields: accounts, account types, self-trade keys and expiry dates."""

from collections.abc import Iterator
from datetime import date, timedelta
from itertools import cycle

from mxcert.harness.families import values
from mxcert.harness.families.probes import COPY, ENTRY, KINDS, both_sides, rows
from mxcert.harness.families.rows import Row
from mxcert.harness.trial.describe import plain
from mxcert.mock_exchange.edition import NOTICES
from mxcert.protocols.vocabulary import AccountType, OpenClose

_OPTIONAL = ("orders", "optional")
_WHAT = {
    "widths": (
        "as long as the field, and of one character",
        "de la largeur du champ, et d’un seul caractère",
    ),
    "digits": ("that looks like a number", "qui ressemble à un nombre"),
    "characters": ("of unusual characters", "aux caractères inhabituels"),
    "long": ("longer than SAIL has room for", "trop long pour SAIL"),
}


def accounts() -> Iterator[Row]:
    for case, chosen in values.accounts().items():
        kinds = (*ENTRY["mx"], *ENTRY["tsx"], *[COPY] * (case != "long"))
        orders = both_sides(f', account "{account}"' for account in chosen)
        yield from rows(kinds, case, _WHAT[case], all(chosen.values()), orders=orders)


def keys() -> Iterator[Row]:
    for kinds, topic in ((("mx-sail",), "orders"), (ENTRY["tsx"], "self-trade")):
        for case, chosen in values.keys(kinds[0]).items():
            instructions = cycle(("cancel newest", "cancel oldest"))
            orders = both_sides(f", {next(instructions)} with key {key}" for key in chosen)
            yield from rows(
                kinds, case, _WHAT[case], all(chosen.values()), (topic, "optional"), orders=orders
            )


def account_types() -> Iterator[Row]:
    """Only MX marks an order as opening or closing, and its FIX dialect has no code for an insider."""
    regulated = [each for each in AccountType if each.startswith(("insider", "shareholder"))]
    usual = [each for each in AccountType if each not in regulated]
    for venue, kinds in KINDS.items():
        marks = [f", to {each}" for each in OpenClose] if venue == "mx" else [""]
        orders = both_sides(f", {plain(each)} account{mark}" for mark in marks for each in usual)
        yield from rows(
            kinds, "plain", ("ordinary accounts", "comptes ordinaires"), True, _OPTIONAL, orders=orders
        )
        orders = both_sides(
            f", {plain(each)} account{marks[n // 2 % len(marks)]}" for n, each in enumerate(regulated)
        )
        what = "insiders and shareholders", "initiés et actionnaires"
        yield from rows(
            [each for each in kinds if each != "mx-fix"], "regulated", what, True, _OPTIONAL, orders=orders
        )


def dates() -> Iterator[Row]:
    today = NOTICES.trade_date
    # Tomorrow, a month's last and first weekdays, and the day after the clocks change.
    near = [today + timedelta(1), date(2015, 1, 30), date(2015, 4, 1), date(2015, 3, 9)]
    # Today, a month of two digits, days whose week belongs to another year, and a leap day.
    far = [today, date(2015, 11, 10), date(2015, 12, 31), date(2016, 1, 1), date(2016, 2, 29)]
    beyond = [date(2038, 1, 20), date(2070, 1, 2)]  # 32 bits of seconds, and a year of two digits
    for venue, symbol in (("mx", "BAXH16"), ("tsx", "ABC")):
        for case, days, kinds, what in (
            ("near", near, KINDS[venue], ("within three months", "dans les trois mois")),
            (
                "far",
                far,
                KINDS[venue],
                (
                    "today, at the year’s end and at the end of February",
                    "le jour même, en fin d’année et à la fin de février",
                ),
            ),
            ("beyond", beyond, ENTRY[venue], ("decades ahead", "dans plusieurs décennies")),
        ):
            orders = both_sides(f"{symbol}, good till {day}" for day in days)
            yield from rows(kinds, case, what, case == "near", _OPTIONAL, orders=orders)
