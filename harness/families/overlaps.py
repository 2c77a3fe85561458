"""Two pieces of a desk's work at once, one flaw in a list, and ordinary trading afterwards."""

from collections.abc import Iterator

from mxcert.harness.families.absences import ABSENCES
from mxcert.harness.families.rows import Row

_PLACES = {"first": "premier", "second": "deuxième", "third": "troisième"}


def _row(case: str, what: str, what_fr: str, *tags: str, **columns: object) -> Row:
    return Row(case, {"what": what, "what_fr": what_fr, **columns}, tags)


def _away(*names: str) -> Iterator[Row]:
    for name in names:
        away = ABSENCES[name]
        yield _row(name, away.en, away.fr, *away.tags, leaves=away.leaves, returns=away.returns)


def absences() -> Iterator[Row]:
    return _away("outage", "restart")


def two_crosses() -> Iterator[Row]:
    """The second starts two seconds into the delay of the first."""
    short, long = "10 BAXH15 at 98.745", "20 BAXH16 at 98.58"
    options = "50 SXOH15C830 at 20.00", "60 OGBH15C140.00 at 0.850"
    spread = "5 BAXH15-BAXM15 at 0"
    for case, what, what_fr, first, second, *tags in (
        ("alike", "equal delays", "des délais égaux", short, "30 CGBH15 at 140.00"),
        ("instrument", "one instrument", "un seul instrument", short, "7 BAXH15 at 98.755"),
        ("shorter", "the second ends first", "la seconde finit la première", long, short),
        ("none", "the second has no delay", "la seconde n’a pas de délai", short, "100 SXFH15 at 830.00"),
        ("options", "two requests for quote", "deux demandes de cotation", *options, "optional"),
        ("zero", "a spread at zero", "un écart à prix nul", long, spread, "needs:strategies"),
    ):
        yield _row(case, what, what_fr, *tags, first=first, second=second)


def unlike_sides() -> Iterator[Row]:
    """One side closes a position and the other opens one, in one message and in two."""
    delayed = ", no sooner than 5 seconds after the originating order"
    for way, en, fr, order, ending in (
        ("at-once", "with no delay", "sans délai", "100 SXFH15 at 830.00", ""),
        ("delayed", "after a delay", "après un délai", "10 BAXH15 at 98.750", delayed),
    ):
        for side, other, who, who_fr in (
            ("buy", "sell", "buyer", "l’acheteur"),
            ("sell", "buy", "seller", "le vendeur"),
        ):
            yield _row(
                f"{way}-{side}",
                f"the {who} alone closes a position, {en}",
                f"seul {who_fr} ferme une position, {fr}",
                first=f"{side} {order}, client account, to close",
                second=f"{other} {order}, firm account, to open",
                ending=f"completes the cross{ending}",
            )


def alike_legs() -> Iterator[Row]:
    """The first leg is a call. The second has the same month and size."""
    for case, what, what_fr, strategy, second in (
        (
            "strike",
            "another strike",
            "un autre prix de levée",
            "vertical spread",
            "sell 5,000 OBXH15C98.875 at 0.080",
        ),
        (
            "put",
            "a call and a put",
            "une option d’achat et une option de vente",
            "straddle",
            "buy 5,000 OBXH15P98.750 at 0.150",
        ),
        (
            "future",
            "an option and its future",
            "une option et son contrat à terme",
            "inter-commodity spread",
            "sell 5,000 BAXH15 at 98.750",
        ),
    ):
        yield _row(case, what, what_fr, strategy=strategy, second=second)


def crossed_messages() -> Iterator[Row]:
    """Each answer bears a request number, which is stale by the time that it arrives."""
    quoting = "needs:quotes", "optional"
    for case, what, what_fr, first, *tags in (
        (
            *("instruction", "the answer to a disconnection instruction"),
            "la réponse à une instruction de déconnexion",
            *("the client tells the exchange to keep its quotes on disconnection", *quoting),
        ),
        (
            *("quote-data", "the answer to quote data", "la réponse aux données de cotation"),
            *("the client sets its quote data for the group of CGBH15", *quoting),
        ),
    ):
        yield _row(case, what, what_fr, *tags, first=first)


def flawed_crosses() -> Iterator[Row]:
    """One side has two orders, and the flaw is in the later one."""
    flaws = {
        "consent": ("no consent", "aucun consentement", "without consent"),
        "owner": ("the other side's owner", "le propriétaire de l’autre côté", "owned by FUND1"),
    }
    for name, (what, what_fr, flaw) in flaws.items():
        whole, parts = "buy 30 BAXH15 at 98.750, owned by FUND1", "sell {} BAXH15 at 98.750"
        split = parts.format(20), f"{parts.format(10)}, {flaw}"
        for side, side_fr, orders in (
            ("originating", "initial", (*split, whole)),
            ("opposite", "opposé", (whole, *split)),
        ):
            words = f"{what}, on the {side} side", f"{what_fr}, du côté {side_fr}"
            yield _row(f"{name}-{side}", *words, **dict(zip(_PLACES, orders, strict=True)))


def flawed_blocks() -> Iterator[Row]:
    legs = "buy 3,000 CGBH15 at 140.00", "sell 3,000 CGZH15 at 108.500", "buy 3,000 CGBM15 at 139.20"
    flaws = {
        "product": ("is not eligible", "n’est pas admissible", "sell 3,000 CGFH15 at 122.00"),
        "size": ("is too small", "est trop petit", "sell 999 ONXG15 at 99.005"),
        "consent": (
            "has no consent",
            "est sans consentement",
            "sell 3,000 ONXG15 at 99.005, without consent",
        ),
    }
    for name, (what, what_fr, flawed) in flaws.items():
        for place, place_fr in _PLACES.items():
            orders = dict(zip(_PLACES, legs, strict=True)) | {place: flawed}
            words = f"the {place} leg {what}", f"le {place_fr} volet {what_fr}"
            yield _row(f"{name}-{place}", *words, **orders)


def two_blocks() -> Iterator[Row]:
    for case, what, what_fr, first, second, name in (
        ("in-turn", "in turn", "dans l’ordre", "A", "B", "outage"),
        ("reversed", "the later one first", "le dernier d’abord", "B", "A", "restart"),
    ):
        away = ABSENCES[name]
        steps = {"leaves": away.leaves, "returns": away.returns}
        yield _row(case, what, what_fr, *away.tags, first=first, second=second, **steps)


def resting_orders() -> Iterator[Row]:
    """What befalls an order before its owner's next ticket meets it."""
    reprice, trade = "the client changes the price of order A to 98.750", "4 of order A trade"
    refusal = "the exchange will refuse the next request"
    bid, offer = "buy 10 BAXH15 at 98.750", "sell 5 BAXH15 at 98.750"
    for case, what, what_fr, order, then, finally_, ticket, *tags in (
        ("raised", "a higher bid", "une hausse du prix", "buy 10 BAXH15 at 98.740", trade, reprice, offer),
        ("lowered", "a lower offer", "une baisse du prix", "sell 10 BAXH15 at 98.760", reprice, trade, bid),
        (
            *("unmoved", "a refused change", "une modification refusée", bid, refusal),
            *("the client changes the price of order A to 98.730", offer),
        ),
        (
            *("kept", "a refused cancel", "une annulation refusée", bid, refusal),
            *("the client cancels order A", offer),
        ),
        (
            *("later", "the owner's later order", "un autre ordre du propriétaire", bid),
            "the client receives order C, and tries to send it: buy 3 BAXH15 at 98.700, owned by FUND1",
            *("the client receives order D: buy 2 CGBH15 at 139.90, owned by FUND1", offer),
        ),
        (
            *("restart", "a restart", "un redémarrage", bid, "the client restarts"),
            *("the client logs on again", offer, "needs:restart"),
        ),
        (
            *("zero", "a move to zero", "un passage à zéro", "buy 10 BAXH15-BAXM15 at -0.010", trade),
            *(
                "the client changes the price of order A to 0",
                "sell 5 BAXH15-BAXM15 at 0",
                "needs:strategies",
            ),
        ),
    ):
        yield _row(case, what, what_fr, *tags, order=order, first=then, second=finally_, ticket=ticket)


def quote_data() -> Iterator[Row]:
    for case, what, what_fr, changed in (
        ("type", "the account type", "le type de compte", "firm account, account MM7, to open"),
        ("account", "the account", "le compte", "pro account, account MM8, to open"),
        ("position", "open or close", "ouverture ou fermeture", "pro account, account MM7, to close"),
    ):
        yield _row(case, what, what_fr, changed=changed)


def global_cancels() -> Iterator[Row]:
    other = "for another trader of the firm"
    for case, what, what_fr, filters in (
        ("firm", "the whole firm", "toute la firme", "everything"),
        ("trader", "another trader", "un autre négociateur", f"everything, {other}"),
        ("instrument", "one instrument", "un instrument", "orders, for the client's trader, in BAXH15"),
        (
            "accounts",
            "some accounts",
            "certains comptes",
            "orders, in the group of CGBH15, for firm accounts",
        ),
    ):
        yield _row(case, what, what_fr, filters=filters)
