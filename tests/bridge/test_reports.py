"""`state` is what the product told its customer: every lawful way of saying it, and no mistake put right."""

from decimal import Decimal

import pytest
from bridged import change, order

from mxcert.clients.adapter import Unsupported


class Desk:
    def __init__(self, bridge, product, **terms):
        self.bridge, self.product = bridge, product
        bridge.enter(order(**terms))
        self.id = product.request()[11]
        self.tell("17=E0|150=0|39=0|14=0|151=10")
        assert self.order == ("open", 0, 10)

    def tell(self, text, kind="8"):
        """The first of a repeated tag counts."""
        self.product.send(kind, f"{text}|11={self.id}|37=P1|54=1")

    def ask(self, **changes):
        self.bridge.modify(change(**changes)) if changes else self.bridge.cancel("A")
        return self.product.request()

    @property
    def order(self):
        (shown,) = self.bridge.state().orders
        return shown.status, shown.filled, shown.remaining

    @property
    def fills(self):
        return [
            (each.instrument, each.side, each.quantity, str(each.price)) for each in self.bridge.state().fills
        ]


@pytest.fixture
def desk(begun, product):
    return Desk(begun(), product)


FILL = "17=E1|150=F|39=1|32=4|31=98.75|14=4|151=6"
BOOKED = ("BAXH15", "buy", 4, "98.75")


@pytest.mark.parametrize(
    ("fix", "fill", "correction", "bust"),
    [("4.2", "20=0|150=1", "20=2|150=1", "20=1|150=0"), ("4.4", "150=F", "150=G", "150=H")],
)
@pytest.mark.parametrize("busted", ["E1", "E2"])
def test_a_fill_is_corrected_and_then_busted(begun, product, fix, fill, correction, bust, busted):
    desk = Desk(begun(fix=fix), product)
    desk.tell(f"17=E1|{fill}|39=1|32=4.00|31=98.75|14=4|151=6")
    assert (desk.order, desk.fills) == (("partially_filled", 4, 6), [BOOKED])
    desk.tell(f"17=E2|19=E1|{correction}|39=1|32=3|31=98.70|14=3|151=6|38=9")
    assert (desk.fills, desk.bridge.state().positions) == ([("BAXH15", "buy", 3, "98.70")], {"BAXH15": 3})
    desk.tell(f"17=E3|19={busted}|{bust}|39=0|32=3|31=98.70|14=0|151=6|38=6")
    assert (desk.order, desk.fills) == (("open", 0, 6), [])
    assert desk.ask(price=Decimal("98.5"))[38] == "6"
    assert product.version == f"FIX.{fix}"


@pytest.mark.parametrize(
    ("second", "fills"),
    [
        (FILL, [BOOKED, BOOKED]),
        (f"97=Y|{FILL}", [BOOKED]),
        (f"43=Y|{FILL}", [BOOKED]),
        (f"97=Y|17=E2|{FILL}", [BOOKED, BOOKED]),
        (f"150=I|{FILL}", [BOOKED]),
        (f"20=3|150=1|{FILL}", [BOOKED]),
        (f"150=D|17=E2|{FILL}", [BOOKED]),
        (f"150=H|17=E2|19=E9|{FILL}", [BOOKED]),
        (f"17=E2|54=2|{FILL}", [BOOKED, ("BAXH15", "sell", 4, "98.75")]),
        (f"17=E2|55=BAX|200=201506|{FILL}", [BOOKED, ("BAXM15", "buy", 4, "98.75")]),
        (f"17=E2|55=CGB|{FILL}", [BOOKED, ("CGB", "buy", 4, "98.75")]),
        (f"17=E2|11=THEIRS|{FILL}", [BOOKED, BOOKED]),
        (f"17=E2|11=THEIRS|37=P2|55=ABC|{FILL}", [BOOKED, ("ABC", "buy", 4, "98.75")]),
        (f"17=E2|11=MXC0000001|37=P2|{FILL}", [BOOKED]),  # an earlier run's
    ],
)
def test_only_a_marked_repeat_or_a_report_that_is_no_trade_books_nothing(desk, second, fills):
    desk.tell(FILL)
    desk.tell(second)
    assert desk.fills == fills


@pytest.mark.parametrize(
    ("report", "shown"),
    [
        (f"14=7|{FILL}", ("partially_filled", 7, 6)),
        (f"39=2|{FILL}", ("filled", 4, 6)),
        (f"14=4.5|{FILL}", ("open", 0, 10)),
        ("150=4|39=4|14=0|151=10", ("cancelled", 0, 0)),
        ("150=4|39=5|14=4|151=0", ("cancelled", 4, 0)),
        ("150=3|39=3|14=4|151=0", ("cancelled", 4, 0)),
        ("150=6|39=6|14=0|151=10", ("pending_cancel", 0, 10)),
        ("150=D|39=0|14=0|151=7|38=7", ("open", 0, 7)),
        ("150=4|39=?|14=0|151=0", ("open", 0, 10)),
    ],
)
def test_an_order_is_as_the_last_report_has_it(desk, report, shown):
    desk.tell(f"17=E1|{report}")
    assert desk.order == shown


@pytest.mark.parametrize("name", ["55=BAXH5", "55=BAX|200=201503", "55=BAXH15"])
def test_a_report_may_use_the_products_symbol_or_the_exchanges(begun, product, name):
    desk = Desk(begun('instruments: {future: {55: "{root}{month_code}{y}"}}'), product)
    desk.tell(f"{name}|{FILL}")
    assert desk.fills == [BOOKED]


@pytest.mark.parametrize(("strike", "named"), [("098.7500", "OBXH15P98.750"), ("98.7", "OBX P 98.7")])
def test_a_strike_in_a_symbol_is_a_number(begun, product, strike, named):
    bridge = begun('instruments: {option: {55: "{root} {put_call_letter} {strike}"}}')
    desk = Desk(bridge, product, instrument="OBXH15P98.750")
    desk.tell(f"55=OBX P {strike}|{FILL}")
    assert desk.fills[0][0] == named


def test_a_good_till_order_outlasts_done_for_day(begun, product):
    desk = Desk(begun(), product, duration="good_till_cancel")
    desk.tell("17=E1|150=3|39=3|14=4|151=0")
    assert desk.order == ("partially_filled", 4, 6)


def test_requests_chain_and_a_refused_one_drops_out(desk):
    first, second = desk.ask(price=Decimal("98.5")), desk.ask(quantity=12)
    assert (first[41], second[41], second[44], second[38]) == (desk.id, first[11], "98.5", "12")
    desk.tell(f"11={first[11]}|17=E1|150=E|39=E|14=0|151=10|44=98.5")
    assert (desk.order[0], desk.bridge.state().orders[0].price) == ("pending_modify", Decimal("98.75"))
    desk.tell(f"11={first[11]}|17=E2|150=5|39=5|14=0|151=10")
    assert desk.order[0] == "pending_modify"
    desk.tell(f"11={second[11]}|39=0|434=2|58=too big", "9")
    assert (desk.order, desk.bridge.state().orders[0].price) == (("open", 0, 10), Decimal("98.5"))
    assert desk.bridge.on_outcome({"ref": "A"}) == {"answer": "refused", "message": "too big"}
    cancel = desk.ask()
    assert (cancel[35], cancel[41], cancel[38], desk.order[0]) == ("F", first[11], "10", "pending_cancel")


@pytest.mark.parametrize(
    ("kind", "text", "status"),
    [
        ("3", "45={34}", "open"),
        ("j", "379={11}|380=0", "open"),
        ("8", "11={11}|17=E1|150=8|39=8|14=0|151=0", "rejected"),
        ("8", "11={11}|17=E1|150=8|39=0|14=0|151=10", "open"),
        ("9", "11={11}|39=8|102=2", "open"),
        ("9", "11={11}|39=8|102=1", "rejected"),
        ("9", "11={11}|39=4|102=0", "cancelled"),
        ("9", "11={11}|39=6|102=2", "pending_cancel"),
        ("9", "434=1|39=0", "open"),
        ("3", "45=999", "pending_cancel"),
    ],
)
def test_each_way_of_refusing_a_cancel(desk, kind, text, status):
    cancel = desk.ask()
    desk.tell(text.replace("{34}", cancel[34]).replace("{11}", cancel[11]), kind)
    assert desk.order[0] == status


def test_a_session_reject_ends_a_new_order(begun, product):
    bridge = begun()
    bridge.enter(order())
    product.send("3", f"45={product.request()[34]}|371=47|58=Invalid tag number")
    assert [(each.status, each.remaining) for each in bridge.state().orders] == [("rejected", 0)]
    assert bridge.on_outcome({"ref": "A"})["message"] == "Invalid tag number (tag 47)"


@pytest.mark.parametrize(
    ("text", "reason"),
    [("39=4|58=By the SUPERVISOR on duty", "supervisor"), ("39=I", "disconnection"), ("39=4", None)],
)
def test_reasons(begun, product, text, reason):
    desk = Desk(begun("reasons: {supervisor: {58: supervisor}}"), product)
    desk.tell(f"17=E1|150=4|14=0|151=0|{text}")
    assert desk.bridge.state().orders[0].reason == reason
    assert desk.bridge.on_hello({})["bridge"] == {"protocol": "FIX 4.4", "reasons": ["supervisor"]}


def test_legs_count_in_positions_and_not_in_the_order(begun, product):
    desk = Desk(begun(), product, instrument="SPREAD")
    desk.tell(f"442=3|55=SPREAD|{FILL}")
    desk.tell(f"442=2|55=BAX|200=201503|14=99|{FILL}")
    desk.tell(f"442=2|55=BAX|200=201506|54=2|{FILL}")
    assert (desk.order, desk.bridge.state().positions) == (
        ("partially_filled", 4, 6),
        {"BAXH15": 4, "BAXM15": -4},
    )
    desk.tell(f"150=H|17=E2|19=E1|442=2|55=BAX|200=201503|{FILL}")
    assert [each[0] for each in desk.fills] == ["SPREAD", "BAXM15"]


def test_phases_are_carried_only_if_mapped(desk):
    desk.product.send("h", "336=01|340=1")
    with pytest.raises(Unsupported):
        desk.bridge.on_phases({})


def test_a_mapped_phase(begun, product):
    desk = Desk(begun("phases: {halted: {340: 1}}"), product)
    product.send("h", "336=01|340=1")
    assert desk.bridge.on_phases({}) == {"groups": [{"group": "01", "phase": "halted"}]}
