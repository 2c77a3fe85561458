"""The mock's side of the FIX session. Expected answers follow the FIX 4.2 specification."""

import socket

import pytest
from fix_peer import ORDER, FixPeer, now, pick, wrap

from mxcert.mock_exchange.gateways import base, line
from mxcert.mock_exchange.gateways.faults import Fault


@pytest.fixture
def peer(exchange):
    peer = FixPeer(exchange)
    assert pick(peer.log_on(), 35, 34, 49, 56, 108) == ("A", "1", "MX", "CLIENT", "30")
    return peer


def test_test_request_and_logout(peer):
    peer.send("1", "112=hello")
    assert pick(peer.read(), 35, 112) == ("0", "hello")
    peer.send("5")
    assert peer.read()[35] == "5"
    assert peer.read() is None


@pytest.mark.parametrize(
    ("first", "text"),
    [
        (f"35=D|49=CLIENT|56=MX|34=1|52=NOW|11=A|{ORDER}|54=1|38=1|44=98|", "must be Logon"),
        ("35=A|49=WRONG|56=MX|34=1|52=NOW|98=0|108=30|", "SenderCompID WRONG"),
        ("35=A|49=CLIENT|56=MX|34=1|52=20010101-00:00:00|98=0|108=30|", "SendingTime"),
        ("35=A|49=CLIENT|56=MX|34=1|52=NOW|98=0|", "HeartBtInt"),
    ],
)
def test_a_stranger_is_turned_away_without_using_numbers(exchange, first, text):
    stranger = FixPeer(exchange)
    stranger.socket.sendall(wrap(first.replace("NOW", now())))
    assert text in stranger.read()[58]
    assert stranger.read() is None
    assert not exchange.venue("mx").orders
    assert FixPeer(exchange).log_on()[34] == "1"


def test_a_second_logon_does_not_disturb_the_first(exchange, peer):
    assert "another connection" in FixPeer(exchange).log_on("|141=Y")[58]
    assert pick(peer.order("A"), 34, 39) == ("2", "0")


def test_numbers_continue_and_a_low_logon_is_refused(peer):
    peer.order("A")
    peer.socket.close()
    peer.connect()
    peer.send("A", "98=0|108=30", number=1)
    assert peer.read()[58] == "MsgSeqNum too low, expecting 3 but received 1"
    peer.connect()
    assert pick(peer.log_on(), 35, 34) == ("A", "4")


def test_a_reset_keeps_reports_that_never_arrived(peer):
    peer.gateway.faults.next_reports.append(Fault.WITHHOLD)
    peer.send("D", f"11=A|{ORDER}|54=1|38=1|44=98.7")
    peer.send("5")
    assert pick(peer.read(), 35, 34) == ("5", "3")
    peer.connect()
    peer.number = 1
    assert pick(peer.log_on("|141=Y"), 34, 141) == ("1", "Y")
    assert pick(peer.read(), 34, 11, 39) == ("2", "A", "0")


def test_a_gap_is_asked_for_once_and_later_messages_wait(peer):
    peer.number = 4
    peer.send("D", f"11=LATE|{ORDER}|54=1|38=1|44=98.7")
    peer.send("1", "112=after")
    assert pick(peer.read(), 35, 7, 16) == ("2", "2", "0")
    peer.send("D", f"43=Y|122={now()}|11=EARLY|{ORDER}|54=1|38=1|44=98.7", number=2)
    peer.send("4", "43=Y|123=Y|36=4", number=3)
    assert [peer.read()[11], peer.read()[11], peer.read()[112]] == ["EARLY", "LATE", "after"]


def test_a_resend_gap_fills_session_messages_and_stops_at_the_end(peer):
    original = peer.order("A")
    for _ in range(2):
        peer.send("1", "112=x")
        peer.read()
    peer.send("2", "7=1|16=99")
    replay = [peer.read() for _ in range(3)]
    assert [pick(each, 35, 34, 43, 36) for each in replay] == [
        ("4", "1", "Y", "2"),
        ("8", "2", "Y", None),
        ("4", "3", "Y", "5"),
    ]
    assert pick(replay[1], 122, 17) == pick(original, 52, 17)


def test_their_resend_request_is_served_before_ours_is_sent(peer):
    peer.send("2", "7=1|16=0", number=5)
    assert [peer.read()[35], peer.read()[35]] == ["4", "2"]


def test_duplicates(peer):
    body = f"11=A|{ORDER}|54=1|38=10|44=98.750"
    peer.order("A")
    peer.send("D", f"43=Y|122={now()}|{body}", number=2)
    peer.send("D", f"97=Y|{body}")
    assert pick(peer.read(), 20, 39) == ("3", "0")
    assert pick(peer.order("A"), 39, 103) == ("8", "6")
    assert len(peer.exchange.venue("mx").orders) == 1
    peer.send("0", number=2)
    assert "too low" in peer.read()[58]


def test_rejects_use_up_the_number(peer):
    peer.send("D", f"11=A|{ORDER}|54=1")
    assert pick(peer.read(), 35, 45, 371, 373) == ("3", "2", "38", "1")
    peer.send("h", "336=BA|340=2")
    assert pick(peer.read(), 35, 45, 380) == ("j", "3", "3")
    peer.send("4", "36=1", number=4)
    assert pick(peer.read(), 35, 373) == ("3", "5")
    assert peer.order("A")[39] == "0"


def test_a_garbled_message_is_ignored_until_the_gap_shows(peer):
    peer.socket.sendall(peer.frame("0").replace(b"35=0", b"35=1"))
    peer.send("0")
    assert pick(peer.read(), 35, 7) == ("2", "2")


def test_heartbeat_then_test_request_then_logout(peer):
    session = peer.gateway.session
    start = session._last_received
    for seconds in (31, 38, 71):
        session.tick(start + seconds, silent=False)
    assert [peer.read()[35] for _ in range(3)] == ["0", "1", "5"]
    assert peer.read() is None


def test_idle_strangers_cannot_lock_the_client_out(exchange, peer):
    idle = [socket.create_connection(("127.0.0.1", peer.details["port"])) for _ in range(base.MAX_LINES + 8)]
    for _ in idle:
        exchange.loop.turn(0)
    assert len(peer.gateway.lines) == base.MAX_LINES
    assert peer.order("A")[39] == "0"


def test_a_peer_that_never_reads_is_cut_off_and_harms_nobody(exchange, peer, monkeypatch):
    monkeypatch.setattr(line, "MAX_UNSENT", 1 << 20)
    other = FixPeer(exchange, "mx-fix-other-firm")
    other.log_on()
    for _ in range(2000):
        if peer.gateway.line is None:
            break
        peer.send("1", "112=" + "x" * 30_000)
        exchange.loop.turn(0)
    assert peer.gateway.line is None
    assert other.order("A")[39] == "0"


def test_a_half_closed_peer_still_gets_its_answers(exchange, peer):
    peer.send("D", f"11=A|{ORDER}|54=1|38=1|44=98.7|59=W")
    peer.socket.shutdown(socket.SHUT_WR)
    assert peer.read()[39] == "0"
    assert peer.read() is None
    assert not exchange.venue("mx").live


def test_a_flood_of_junk_holds_no_memory_and_harms_nobody(exchange, peer):
    other = FixPeer(exchange, "mx-fix-other-firm")
    other.log_on()
    for _ in range(100):
        peer.socket.sendall(b"x" * 30_000)
        exchange.loop.turn(0)
    assert other.order("A")[39] == "0"
    assert len(peer.gateway.line.framer.finish().raw) < 1 << 16


@pytest.mark.parametrize(("kind", "answer"), [("8", "3"), ("E", "j"), ("U7", "j"), ("*", "3"), ("ZZ", "3")])
def test_a_type_that_fix_has_draws_a_business_reject(peer, kind, answer):
    peer.send(kind, "115=DESK|66=L1" if kind != "8" else "115=DESK")
    reject = peer.read()
    assert pick(reject, 35, 45, 372, 128) == (answer, "2", kind, "DESK")
    assert pick(reject, 380, 373) == (("3", None) if answer == "j" else (None, "1" if kind == "8" else "11"))
    assert peer.order("A")[39] == "0"


def test_an_old_duplicate_without_its_first_time_is_rejected(peer):
    peer.order("A")
    peer.send("D", f"43=Y|11=A|{ORDER}|54=1|38=10|44=98.750", number=2)
    assert pick(peer.read(), 35, 45, 371, 373) == ("3", "2", "122", "1")
    assert peer.order("B")[39] == "0"


def test_another_version_draws_only_a_logout(peer):
    peer.socket.sendall(wrap(f"35=1|49=CLIENT|56=MX|34=2|52={now()}|112=x|", "FIX.4.1"))
    assert pick(peer.read(), 35, 58) == ("5", "expected FIX.4.2, got FIX.4.1")
    assert peer.read() is None


def test_a_barrier_is_passed_whatever_other_answer_comes_with_its_own(peer):
    answered = peer.gateway.probe()
    assert not answered()
    peer.socket.sendall(peer.frame("0", f"112={peer.read()[112]}") + peer.frame("0", "112=another"))
    assert peer.exchange.loop.run_until(answered, 10)


def test_status_requests_are_served_and_reach_no_observer(exchange, peer):
    peer.order("A")
    peer.order("B")
    seen = []
    exchange.observers.append(seen.append)
    peer.send("H", "11=A|55=BAX|54=1")
    assert pick(peer.read(), 11, 17, 20, 39, 151) == ("A", "0", "3", "0", "10")
    peer.send("H", "11=NEVER|55=BAX|54=1")
    assert pick(peer.read(), 11, 20, 39, 103) == ("NEVER", "3", "8", "5")
    peer.send("AF", "584=M1|585=7")
    assert [pick(peer.read(), 11, 20, 584) for _ in "AB"] == [("A", "3", "M1"), ("B", "3", "M1")]
    assert seen == []
