import pytest
from sail_peer import SailPeer, pick


@pytest.fixture
def peer(exchange):
    peer = SailPeer(exchange)
    yield peer
    peer.close()


def test_logon_and_logoff(peer):
    assert pick(peer.log_on(), "session_id", "last_user_seq") == ("TK", "0001", 0)
    peer.order()
    peer.send("TD", user_id="SAIL0101")
    assert pick(peer.read(), "last_user_seq") == ("TL", 1)
    assert peer.read() is None


def test_the_recalled_password_recipe(peer):
    # printf 093005demo1234 | openssl md5 -binary | tail -c 8 | base64 | cut -c1-8
    peer.send_body(b"TCA4SAIL0101sHfss72K    093005      0001KE")
    assert peer.read()["type"] == "TK"


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"password": "guess"}, 1),
        ({"user_id": "COPY0101"}, 1),
        ({"protocol": "B3"}, 2),
        ({"session_id": "0009"}, 4),
        ({"wanted": ["OE"]}, 6),
    ],
)
def test_a_refused_logon_is_told_why_and_never_echoes_the_password(peer, changes, code):
    refusal = peer.log_on(**changes)
    assert pick(refusal, "received_type", "error_code") == ("TE", "TC", code)
    assert set(refusal["message_start"][4:]) == {"*"}
    assert peer.read() is None


def test_on_trial_an_unknown_password_recipe_only_warns(exchange, peer):
    findings = []
    exchange.judges.append(findings.append)
    assert peer.log_on(password="Zm9vYmFy")["type"] == "TK"
    assert [finding.assumption for finding in findings] == ["sail.password"]


def test_the_password_policy_can_be_made_strict(exchange, peer, monkeypatch):
    exchange.judges.append(print)
    monkeypatch.setitem(exchange.setup.assumptions.values, "sail.password", "refuse")
    assert peer.log_on(password="Zm9vYmFy")["type"] == "TE"


def test_nobody_trades_without_logging_on(peer):
    assert pick(peer.order(), "error_code") == ("TE", 12)
    assert peer.read() is None
    assert not peer.gateway.venue.orders


def test_a_second_logon_leaves_the_first_alone(exchange, peer):
    peer.log_on()
    second = SailPeer(exchange)
    assert second.log_on()["type"] == "TE"
    assert peer.order()["type"] == "KE"
    second.close()


def test_a_big_endian_length_is_named(peer):
    peer.socket.sendall(b"\0\0\0\x2aTCA4SAIL0101demo1234    093005      0001KE\3 ")
    error = peer.read()
    assert "big-endian" in error["error_text"]
    assert "demo" not in error["message_start"]
    assert peer.read() is None


def test_a_wrong_number_is_dropped_with_the_line(peer):
    peer.log_on()
    assert pick(peer.order(user_seq=2), "received_user_seq", "expected_user_seq") == ("TO", 2, 1)
    assert peer.read() is None
    assert not peer.gateway.venue.orders


def test_a_refusal_uses_up_its_number_and_a_technical_error_does_not(peer):
    peer.log_on()
    assert pick(peer.order(price="98.752"), "user_seq", "error_code") == ("ER", 1, 110)
    peer.send_body(b"XE1000000101TRD10000000X" + b" " * 14)
    assert pick(peer.read(), "previous_user_seq", "error_code", "error_position") == ("TE", 1, 14, 17)
    assert pick(peer.order(), "user_seq") == ("KE", 2)


@pytest.mark.parametrize(
    ("start", "replayed"),
    [("000000", ["000001", "000002", "000003"]), ("000002", ["000002", "000003"]), ("", [])],
)
def test_replay_resumes_at_the_id_given(peer, start, replayed):
    peer.log_on()
    assert [peer.order()["gap_seq"] for _ in range(3)] == [0, 1, 2]
    peer.connect()
    assert peer.log_on(exchange_msg_id=start)["last_user_seq"] == 3
    assert [(each["exchange_msg_id"], each["gap_seq"]) for each in peer.drain()] == [
        (message_id, gap) for gap, message_id in enumerate(replayed, 3)
    ]


def test_only_wanted_types_are_sent_but_refusals_always(peer):
    peer.log_on(wanted=["NT"])
    peer.send("AF")
    assert pick(peer.order(quantity=0), "user_seq", "exchange_msg_id") == ("ER", 2, "000001")


def test_a_client_that_misses_its_heartbeats_is_cut_off(peer):
    peer.log_on(inactivity_interval=2)
    peer.gateway.heartbeat_seconds = 0
    peer.gateway.tick()
    peer.gateway.tick()
    peer.gateway.tick()
    assert [pick(peer.read(), "error_code") for _ in range(3)] == [("TH", None), ("TH", None), ("TE", 11)]
    assert peer.read() is None


def test_an_answered_heartbeat_passes_the_barrier_but_a_stale_answer_does_not(peer):
    peer.log_on()
    peer.order()
    passed = peer.gateway.probe()
    assert not passed()
    assert pick(peer.read(), "user_seq", "last_exchange_msg_id") == ("TH", 2, "000001")
    peer.send("TI", last_exchange_msg_id="000000")
    peer.drain()
    assert not passed()
    peer.send("TI", last_exchange_msg_id="000001")
    peer.drain()
    assert passed()


def test_a_client_that_never_answers_passes_the_barrier_by_being_quiet(peer, monkeypatch):
    now = [0.0]
    monkeypatch.setattr("mxcert.mock_exchange.gateways.sail.barrier.monotonic", lambda: now[0])
    peer.log_on()
    for early, late in ((0.9, 0.2), (0.05, 0.1)):
        passed = peer.gateway.probe()
        passed()
        peer.read()
        now[0] += early
        assert not passed()
        now[0] += late
        assert passed()
