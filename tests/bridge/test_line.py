"""The bridge's own session with the product."""

import pytest
from bridged import order
from running import eventually

from mxcert.clients.adapter import Failed

FILL = "17=E1|150=F|39=1|54=1|32=4|31=98.75|14=4|151=6"


def entered(bridge, product):
    bridge.enter(order())
    return product.request()[11]


def filled(bridge):
    return sum(each.quantity for each in bridge.state().fills)


def test_it_waits_for_a_product_that_is_not_up_yet(begun, product, capsys):
    bridge = begun(start=False)
    eventually(lambda: "refused" in capsys.readouterr().err)
    product.start()
    assert entered(bridge, product)


def test_a_product_that_never_comes_is_named(begun, product):
    with pytest.raises(Failed, match=f"no session with the product at 127.0.0.1, port {product.port}"):
        begun(start=False, wait=0.05).enter(order())


def test_a_lost_report_is_asked_for_and_booked_once(begun, product):
    bridge = begun()
    report = f"11={entered(bridge, product)}|{FILL}"
    product.send("8", report, lost=True)
    assert eventually(lambda: filled(bridge)) == 4
    product.send("8", f"43=Y|17=E2|{report}", number=2)
    assert filled(bridge) == 4


def test_what_was_reported_while_the_line_was_down_is_recovered(begun, product):
    bridge = begun()
    product.send("8", f"11={entered(bridge, product)}|{FILL}", lost=True)
    product.hang_up()
    assert eventually(lambda: filled(bridge)) == 4
    assert [product.logons.get(timeout=30).get(141) for _ in range(2)] == ["Y", None]


def test_a_product_that_restarts_from_one_is_sent_no_old_order(begun, product):
    bridge = begun()
    client_id = entered(bridge, product)
    product.logons.get(timeout=30)
    product.number = 1
    product.hang_up()
    product.logons.get(timeout=30)
    product.send("2", "7=1|16=0")
    assert product.others.get(timeout=30)[123] == "Y"
    product.send("8", f"11={client_id}|{FILL}")
    assert (filled(bridge), product.requests.empty()) == (4, True)


def test_it_resends_an_order_and_answers_a_test_request(begun, product):
    client_id = entered(begun(), product)
    product.send("2", "7=2|16=0")
    again = product.request()
    assert (again[11], again[43]) == (client_id, "Y")
    product.send("1", "112=there?")
    assert product.others.get(timeout=30)[112] == "there?"


def test_it_takes_up_the_number_that_the_product_expects(begun, product):
    product.number = 700
    product.refusal = lambda logon: int(logon[34]) < 500 and "MsgSeqNum too low, expecting 500 but received 1"
    bridge = begun("reset: no")
    product.send("8", f"11={entered(bridge, product)}|{FILL}")
    assert filled(bridge) == 4
    assert [product.logons.get(timeout=30)[34] for _ in range(2)] == ["1", "500"]


def test_credentials_are_sent_once_and_never_shown(begun, product, monkeypatch, capsys):
    monkeypatch.setenv("KEY", "from-the-environment")
    product.refusal = lambda logon: f"bad {logon[554]} {logon[96]} {logon[8000]}"
    bridge = begun(
        'username: u\npassword: hush-1\nlogon_tags: {96: hush-2, 8000: "${KEY}"}\nheader_tags: {50: D}'
    )
    with pytest.raises(Failed, match="refused the logon: bad") as failure:
        bridge.enter(order())
    logon = product.logons.get(timeout=30)
    assert [logon[tag] for tag in (50, 553, 554, 95, 8000)] == [
        "D",
        "u",
        "hush-1",
        "6",
        "from-the-environment",
    ]
    shown = str(failure.value) + capsys.readouterr().err
    assert ("hush" in shown, "environment" in shown, product.logons.empty()) == (False, False, True)
