from stamp_wire import administrative, framed, numbered

from mxcert.protocols.dialects import load_dialect
from mxcert.wording.phrasebook import english

MX = load_dialect("mx-stamp")
ORDER = "6=NewOrder|5=Buy|55=BAXH15|64=10|41=98.750|81=A1|62=0101TRD1|70=101|2=CL"
SIGN_ON = administrative("6=SignOn|62=U|9001=p|9002=30")


def judged(monitor, *frames):
    findings = [finding for frame in frames for finding in monitor.from_client(frame)]
    assert all(finding.assumption for finding in findings), "a breach of our own session only warns"
    return [(english(finding.expected), english(finding.actual)) for finding in findings]


def signed_on(monitor=None, exchange_has=0):
    monitor = monitor or MX.monitor()
    monitor.connected()
    assert judged(monitor, SIGN_ON) == []
    monitor.from_exchange(administrative("6=SignOnResp", exchange_has))
    return monitor


def test_a_skipped_or_repeated_number():
    assert judged(signed_on(), numbered(1, ORDER), numbered(3, ORDER), numbered(3, ORDER)) == [
        ("message number 2", "message number 3"),
        ("message number 4", "message number 3"),
    ]


def test_a_log_may_begin_mid_session_and_show_one_side():
    heartbeat = administrative("6=Heartbeat|9003=41", received=99)
    assert judged(MX.monitor(), numbered(41, ORDER), heartbeat, SIGN_ON, numbered(41, ORDER)) == []


def test_a_copy_must_say_the_same():
    copies = [numbered(1, ORDER.replace("98.750", price), "|97=Y") for price in ("98.75", "98.755")]
    assert judged(signed_on(), numbered(1, ORDER), *copies) == [("Price as first sent: 98.750", "98.755")]


def test_only_numbers_that_never_arrived_may_be_used_again():
    for reused, expected in ((2, []), (1, [("message number 3", "message number 1")])):
        monitor = signed_on()
        judged(monitor, numbered(1, ORDER), numbered(2, ORDER))
        assert judged(signed_on(monitor, exchange_has=1), numbered(reused, ORDER)) == expected


def test_the_first_message_is_a_sign_on():
    monitor = MX.monitor()
    monitor.connected()
    assert judged(monitor, numbered(1, ORDER)) == [("a sign-on as the first message", "NewOrder")]


def test_the_frame_and_the_header_agree():
    assert judged(signed_on(), framed(f"^|50=2|56=2015011210000000~|{ORDER}", 1), administrative(ORDER)) == [
        ("SequenceNumber 1, as in the frame", "2"),
        ("a number in the frame of NewOrder", "none"),
    ]


def test_a_client_cannot_have_received_what_was_never_sent():
    monitor = signed_on()
    monitor.from_exchange(numbered(1, "6=Reject"))
    assert judged(monitor, administrative("6=RetransRequest", 2)) == [
        ("LastSequenceReceived of at most 1", "2")
    ]


def test_a_feed_client_sends_only_requests_for_retransmission():
    monitor = load_dialect("tsx-feed").monitor()
    assert monitor.from_client(b"SEQN000000002000000002") == []
    assert [
        len(monitor.from_client(bad)) for bad in (b"SEQN000000003000000002", b"SEQN        1        2")
    ] == [1, 1]
