from decimal import Decimal
from pathlib import Path
from random import Random

import pytest
from fix_peer import FixPeer
from sail_peer import SailPeer, pick

from mxcert.harness.config.file import load_config
from mxcert.mock_exchange.exchange import Exchange
from mxcert.mock_exchange.loop import Loop


@pytest.fixture
def join(exchange):
    peers = []

    def join(session="mx-sail", **logon):
        peers.append(SailPeer(exchange, session))
        assert peers[-1].log_on(**logon)["type"] == "TK"
        return peers[-1]

    yield join
    for peer in peers:
        peer.close()


def types(peer):
    return [message["type"] for message in peer.drain()]


def quote(peer, *prices):
    group = peer.named()["group"]
    peer.send("BD", group=group, account_type="pro", open_close="open")
    quote_id = peer.read()["quote_id"]
    entry = peer.named() | {"quote_group": group, "quantity_sign": "replace", "quantity": 5}
    sides = zip(("buy", "sell"), map(Decimal, prices), strict=False)
    entries = [entry | {"side": side, "price": price} for side, price in sides]
    peer.send("QG", group=group, quote_id=quote_id, quotes=entries)
    return peer.read()


def test_an_order_is_modified_by_each_sign_and_cancelled(join):
    peer = join()
    order = peer.order(memo="mine", hedge_spec="hedger")
    assert pick(order, "status", "memo", "hedge_spec") == ("KE", "booked", "mine", "hedger")
    join("mx-sail-2").order(side="sell", quantity=4)
    assert pick(peer.read(), "reference_id", "quantity", "user_seq") == ("NT", order["order_id"], 4, 0)
    changes = [("add", 3), ("subtract", 1), ("replace", 20)]
    answers = [peer.order("OM", order_id=order["order_id"], quantity_sign=s, quantity=q) for s, q in changes]
    assert [answer["quantity"] for answer in answers] == [9, 8, 20]
    peer.send("XE", **peer.named("BAXM15"), order_id=order["order_id"])
    peer.send("XE", **peer.named(), order_id=order["order_id"])
    assert [pick(each, "status") for each in peer.drain()] == [("ER", None), ("KZ", "requested")]


def test_the_acknowledgement_gives_an_orders_fate_on_entry(join):
    peer, other = join(), join("mx-sail-2")
    assert peer.order(duration="fill_and_kill")["status"] == "system"
    other.order(side="sell", quantity=4)
    assert peer.order(duration="fill_and_kill")["status"] == "filled"
    assert types(peer) == ["NT"]


def test_nobody_acts_for_another_firm_or_on_another_connections_order(join):
    peer, other = join(), join("mx-sail-2")
    assert pick(peer.order(trader_id="0202TRD1"), "error_code") == ("ER", 1003)
    other.send("XE", **peer.named(), order_id=peer.order()["order_id"])
    other.send("GZ", trader_id="0202", cancel_type="all")
    assert types(other) == ["ER", "ER"]
    assert len(peer.gateway.venue.live) == 1


def test_an_older_version_gets_no_risk_tools(join):
    peer = join(protocol="A3")
    assert pick(peer.order(duration="while_connected"), "error_code") == ("ER", 1007)
    peer.send("GZ", cancel_type="all")
    assert pick(peer.read(), "error_code") == ("ER", 1007)
    peer.order()
    join("mx-sail-2").send("GZ", trader_id="0101", cancel_type="all")
    assert pick(peer.read(), "status") == ("NZ", "system")


@pytest.mark.parametrize(
    "body",
    [b"RP%bBAA", b"CR%bN001N001TRD1", b"ML%b???????" + b" " * 72, b"MK%bN001TRD1BA??????" + b" " * 64],
)
def test_risk_limits_get_an_honest_refusal(join, body):
    peer = join()
    peer.send_body(body % b"1000000101TRD100000001")
    assert "does not act on it" in peer.read()["error_text"]


@pytest.mark.parametrize("terms", [{"price_type": "committed"}, {"duration": "pre_opening"}])
def test_terms_that_the_mock_lacks_are_refused_not_approximated(join, terms):
    assert "does not have" in join().order(**terms)["error_text"]


def test_live_orders_are_listed(join):
    peer = join()
    mine = peer.order()
    peer.order(trader_id="0101TRD2")
    peer.send("AF")
    assert [pick(each, "order_id") for each in peer.drain()] == [("KO", None), ("AE", mine["order_id"])]


def test_quotes_are_refused_singly_filled_by_quote_id_and_cancelled(join):
    peer = join()
    answer = quote(peer, "98.745", "98.752")
    assert answer["quote_errors"] == [{"quote_number": 2, "error_code": 110}]
    join("mx-sail-2").order(side="sell", quantity=2, price="98.745")
    assert pick(peer.read(), "reference_id") == ("NT", answer["quote_id"])
    peer.send("GC", group=answer["group"], cancel_type="quotes")
    assert types(peer) == ["KG"]


@pytest.mark.parametrize(("active", "notices"), [("yes", [("NP", "disconnection")]), ("no", [])])
def test_a_disconnection_instruction(join, active, notices):
    peer = join()
    peer.send("TA", instructions=[{"trader_id": "0101TRD1", "cancel_type": "quotes", "active": active}])
    assert peer.read()["type"] == "TM"
    quote(peer, "98.745")
    peer.connect()
    peer.log_on()
    assert [pick(each, "cancel_reason") for each in peer.drain()] == notices


def test_a_strategy_is_created_and_trades_by_its_legs(join):
    peer = join()
    legs = [
        {
            f"leg_{name}": value
            for name, value in (peer.named(symbol) | {"side": side, "ratio": ratio}).items()
        }
        for symbol, side, ratio in (("BAXH15", "buy", 1), ("BAXM15", "sell", 2))
    ]
    peer.send("ON", legs=legs)
    created = peer.read()
    named = {"group": created["strategy_group"], "instrument": created["strategy_instrument"]}
    peer.order(**named, side="sell", quantity=3, price="-98.7")
    join("mx-sail-2").order(**named, quantity=3, price="-98.7")
    assert [pick(each, "side", "quantity") for each in peer.drain()] == [
        ("NT", "sell", 3), ("NL", "sell", 3), ("NL", "buy", 6)
    ]  # fmt: skip


def test_requests_for_quote_and_crosses(join):
    peer = join()
    peer.send("RQ", **peer.named(), quantity=5)
    peer.send("QS", **peer.named(), quantity=5, market_side="both")
    assert [pick(each, "original_type") for each in peer.drain()] == [("KO", "RQ"), ("QW", None)]
    sides = {f"{side}_{name}": value for side in ("buy", "sell") for name, value in
             (("account_type", "client"), ("open_close", "open"), ("memo", side))}  # fmt: skip
    peer.send("OX", **peer.named("SXFH15"), quantity=500, price=Decimal(830), **sides)
    assert [pick(each, "memo", "special_trade") for each in peer.drain() if each["type"] != "KE"] == [
        ("KO", None, None), ("NT", "buy", "cross"), ("NT", "sell", "cross")
    ]  # fmt: skip


def test_drop_copy_carries_the_firm_by_any_protocol_and_no_other_firm(exchange, join):
    copy = join("mx-dropcopy")
    join().order(quantity=1)
    for session, side, quantity in (("mx-fix", 1, 2), ("mx-fix-other-firm", 2, 3)):
        fix = FixPeer(exchange, session)
        fix.log_on()
        fix.order("A", side, quantity)
        fix.socket.close()
    assert [pick(each, "trader_id", "quantity", "remaining_quantity", "user_seq") for each in copy.drain()] == [
        ("KE", "0101TRD1", 1, 1, 0), ("KE", "0101TRD1", 2, 2, 0),
        ("NT", "0101TRD1", 1, 0, 0), ("NT", "0101TRD1", 2, 0, 0),
    ]  # fmt: skip


def test_only_one_channel_carries_quotes_and_neither_carries_answers(join):
    orders, both, peer = join("mx-dropcopy"), join("mx-dropcopy-quotes"), join()
    peer.send("GC", group=quote(peer, "98.745")["group"], cancel_type="quotes")
    peer.read()
    peer.order(quantity=0)
    assert (types(orders), types(both)) == ([], ["JP", "KG", "NP"])


def test_drop_copy_takes_a_global_cancel_and_nothing_else(join):
    copy, peer = join("mx-dropcopy"), join()
    assert copy.order()["type"] == "ER"
    peer.order()
    copy.send("GZ", trader_id="0101", cancel_type="all")
    assert sorted(set(types(copy))) == ["KE", "KO", "NZ"]
    assert pick(peer.drain()[-1], "status") == ("NZ", "supervisor")


def test_drop_copy_needs_a4(exchange):
    peer = SailPeer(exchange, "mx-dropcopy")
    assert pick(peer.log_on(protocol="A3"), "error_code") == ("TE", 2)
    peer.close()


def test_the_example_overlay_changes_the_wire():
    setup = load_config(Path(__file__).parents[2] / "examples/overlay/mxcert.yaml").setup()
    loop = Loop()
    exchange = Exchange(setup, loop, seed=1)
    peer = SailPeer(exchange)
    assert peer.log_on()["type"] == "TE"
    peer.connect()
    assert peer.log_on(protocol="Z9")["type"] == "TK"
    peer.order(side="sell")
    peer.order()
    assert pick(peer.read(), "liquidity", "clearing_fee") == ("NT", "maker", Decimal("0.16"))
    # Six more digits in each time, and the new fields.
    assert [2 + peer.codec.types[code].layout.size for code in ("OE", "NT")] == [183 + 6 + 11, 220 + 12 + 7]
    peer.close()
    exchange.close()
    loop.close()


def test_no_readable_message_upsets_a_gateway(join):
    random = Random(3)

    def values(slots, peer):
        named = peer.named(random.choice(["BAXH15", "BAXM15", "BAXH15-BAXM15"]))
        texts = {
            "trader_id": "0101TRD1",
            "order_id": random.choice([*peer.gateway.venue.orders, "?"]),
        } | named
        choices = {"number": [0, 1, 7], "price": [None, Decimal(0), Decimal(-1), Decimal(99)]}
        chosen = {}
        for slot in slots:
            if slot.members:
                chosen[slot.name] = [values(slot.members, peer) for _ in range(slot.least + 1)]
            elif slot.kind == "enum":
                blank = [None] * 3 if slot.optional else []
                chosen[slot.name] = random.choice([*blank, *slot.values])
            elif slot.kind in choices and slot.name != "user_seq":
                chosen[slot.name] = random.choice(choices[slot.kind])
            elif (name := slot.name.removeprefix("leg_").removeprefix("quote_")) in texts:
                chosen[slot.name] = texts[name]
        return chosen

    for peer in (join(), join("mx-dropcopy-quotes")):
        requests = [
            each for each in peer.codec.types.values() if each.sender == "client" and not each.technical
        ]
        for request in requests * 8:
            peer.send(request.code, **values(request.slots, peer))
            assert peer.number in [answer["user_seq"] for answer in peer.drain()], request.code
