from dataclasses import replace

import pytest
from traffic_samples import SESSIONS, fix, fix_order, lines, records, sail, stamp

from mxcert.harness.catalogue.requirements import requirements
from mxcert.logs.exercised import signs
from mxcert.logs.recognition import KINDS
from mxcert.mock_exchange.edition import NOTICES
from mxcert.mock_exchange.setup import Setup


def fix_trade(accounts, hidden, apart):
    def report(number, side, second, more):
        body = f"37=X{side}|17=E{number}|20=0|54={side}|55=BAX|1={accounts[side - 1]}|60=20150112-15:00:0{second}|"
        return fix("8", number, f"{body}6=0|14=0|{more}", client=False)

    booked, filled = "150=0|39=0|151=10|", "150=2|39=2|151=0|32=10|31=98.75|"
    first = report(1, 1, 0, booked + ("210=5|" if hidden else ""))
    return lines(
        [first, report(2, 2, apart, booked), report(3, 1, apart, filled), report(4, 2, apart, filled)]
    )


def sail_trade(accounts, hidden, apart):
    def start(code, side, second, status):
        order = f"0000000{side + 1}"
        clearing = f"{accounts[side]:12}1OS     {'':50}"
        gap = side + 2 * (code == "NT")
        head = (
            f"{code}10000{second}{side + 1:08}00000{second}{gap:02}BAAB120101TRD1{order}{status}{'BS'[side]}"
        )
        return f"{head}000000103000098750" + ("" if status else f"10000{second}") + clearing, order

    def booked(side, second, status):
        text, order = start("KE", side, second, status)
        return sail(f"{text}{order}000000")

    def filled(side):
        text, order = start("NT", side, apart, "")
        return sail(f"{text} LF00000000000007{'':50}{order}0101")

    terms = f"LB000000103000098750{'':11}{'D00000005' if hidden else ' 00000000'}J{'':13}"
    entry = sail(f"OE1000000101TRD100000001BAAB12{terms}{'':12}1OS".ljust(183))
    return entry + booked(0, 0, " ") + booked(1, apart, "X") + filled(0) + filled(1)


def stamp_trade(accounts, hidden, apart):
    def booked(side, second, more):
        terms = (
            f"|5={('Buy', 'Sell')[side]}|55=BAXH15|64=10|41=98.75|81=A|62=U|70=101|2=CL|1={accounts[side]}"
        )
        return f"|6=OrderCancelResp{terms}|16=Booked|40={side + 1}|72=10|57=2015011210000{second}00{more}"

    def filled(side):
        return f"|6=TradeReport|5=Trade|55=BAXH15|41=98.75|64=10|220=7|40.{side}={side + 1}|72.{side}=0"

    bodies = [booked(0, 0, "|226=20" if hidden else ""), booked(1, apart, ""), filled(0), filled(1)]
    return b"".join(stamp(number, f"|50={number}", body) for number, body in enumerate(bodies, 1))


@pytest.mark.parametrize("trade", [fix_trade, sail_trade, stamp_trade])
@pytest.mark.parametrize(
    ("accounts", "hidden", "warning"),
    [("AB", False, ""), ("AB", True, "hidden"), ("AA", False, "article 6306")],
)
def test_a_firm_on_both_sides_of_a_trade(trade, accounts, hidden, warning):
    note, *warnings, summary = records("audit", trade(accounts, hidden, 5))
    assert (note["level"], "entered 5 s apart" in note["actual"]) == ("note", True)
    assert [(each["level"], warning in each["actual"]) for each in warnings] == [("warned", True)] * bool(
        warning
    )
    assert summary["sessions"][0]["open_orders"] == 0


@pytest.mark.parametrize("trade", [fix_trade, sail_trade, stamp_trade])
def test_bax_orders_four_seconds_apart_are_too_close(trade):
    warning, _ = records("audit", trade("AB", False, 4))
    assert warning["level"] == "warned"
    assert warning["actual"].endswith("at least 5 s between the orders (CROSS-DELAY)")


@pytest.mark.parametrize(
    ("product", "quantity", "level", "requirement"),
    [
        ("SXF", 99, "warned", "CROSS-DELAY"),
        ("SXF", 100, "note", "CROSS-DELAY"),
        ("CGB", 500, "warned", "CROSS-DELAY"),
        ("SPN", 500, "warned", "CROSS-SPONSORED"),
        ("SXO", 50, "note", "CROSS-RFQ"),
        ("XYZ", 50, "note", "CROSS-ELIGIBLE"),
    ],
)
def test_a_cross_message_is_held_to_the_table(product, quantity, level, requirement):
    sides = f"552=2|54=1|11=A|38={quantity}|47=C|77=O|54=2|11=B|38={quantity}|47=C|77=O|"
    remark, _ = records("audit", fix("s", 1, f"548=1|{sides}167=FUT|55={product}|200=201503|40=2|44=830|"))
    assert (remark["level"], remark["actual"].partition(":")[0]) == (
        level,
        f"a cross of {quantity} {product}",
    )
    assert remark["actual"].endswith(f"({requirement})")


def test_requirements_are_listed_where_they_were_first_exercised():
    frames = [frame for _, frame in SESSIONS["mx-fix"]] + [fix_order(4, "59=W|")]
    (summary,) = records("audit", lines(frames))
    assert summary["exercised"] == {"FIX-LOGON": 1, "ORD-ENTRY": 3, "WC-ENTRY": 7}
    assert summary["sessions"][0]["open_orders"] == 2


@pytest.mark.parametrize("scope", signs())
def test_every_sign_names_a_real_requirement_message_field_and_value(scope):
    kind, _, edition = scope.partition("/")
    setup = Setup(edition=replace(NOTICES, name=edition or "notices"))
    data = setup.dialect(KINDS.get(kind, [kind])[0]).data
    for requirement, texts in signs()[scope].items():
        assert requirement in requirements()
        for name, *conditions in map(str.split, texts):
            assert name in data["messages"]
            for field, _, word in (condition.partition("=") for condition in conditions):
                assert word in ("", "Y", *data["fields"][field].get("values", ()))
