"""FIX numbers that jump, go back, come again or start afresh."""

from collections.abc import Callable
from time import time
from typing import Annotated

from mxcert.harness.contract.sessions import Disconnect
from mxcert.harness.trial.phrases import check, one_of, step
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.fix.tampering import Changes, changed, value
from mxcert.protocols.fix.parser import split_fields
from mxcert.protocols.fix.sender import timestamp
from mxcert.protocols.wording import NONE
from mxcert.steps.fix_invalid import is_not_logged_on
from mxcert.steps.fix_traffic import (
    USUAL_ANSWERS,
    Forgery,
    altered,
    carries_on,
    fix,
    forge,
    from_client,
    stays,
    tamper,
    tamper_by,
)
from mxcert.wording.text import Text

# Given the number that the client expects next.
Numbered = Callable[[int], Changes]


def _duplicate(seconds_ahead: int = -1) -> dict[int, object]:
    return {43: "Y", 122: timestamp(time() + seconds_ahead)}


_REUSED: dict[str, Numbered] = {
    "a heartbeat": lambda due: {34: due - 1},
    "a heartbeat that starts again from 1": lambda due: {34: 1},
    "a gap fill": lambda due: {35: "4", 34: due - 1, 123: "Y", 36: due + 5},
    "a heartbeat that says it is no duplicate": lambda due: {34: due - 1, 43: "N"},
    "a heartbeat marked only as a possible resend": lambda due: {34: due - 1, 97: "Y"},
}
_REPEATED: dict[str, Numbered] = {
    "an old heartbeat": lambda due: {34: due - 1, **_duplicate()},
    "an old gap fill": lambda due: {35: "4", 34: 1, **_duplicate(), 123: "Y", 36: 2},
    "an old gap fill that ends where the client is": lambda due: {
        35: "4",
        34: 1,
        **_duplicate(),
        123: "Y",
        36: due,
    },
}
_FORWARD: dict[str, Numbered] = {
    "in a message with an old number": lambda due: {34: 1, 36: due + 70},
    "in a message that is itself beyond a gap": lambda due: {34: due + 9, 36: due + 70},
    "in a message that says it is no gap fill": lambda due: {123: "N", 34: due + 9, 36: due + 70},
    "in a message marked as a duplicate": lambda due: {34: 1, **_duplicate(), 36: due + 70},
    "to the number that is due anyway": lambda due: {34: due, 36: due},
    "with a gap fill that nobody asked for": lambda due: {123: "Y", 36: due + 70},
}
_FIRST_TIMES: dict[str, Callable[[], Changes]] = {
    "without the time of its first sending": lambda: {43: "Y"},
    "with a first sending that is later than the second": lambda: _duplicate(60),
}
_MARKS: dict[str, Callable[[], Changes]] = {
    "a possible duplicate": _duplicate,
    "a possible resend": lambda: {97: "Y"},
}


def _due(world: World) -> int:
    world.sync()
    return fix(world).session.next_out


@step("the exchange reuses a message number on {message}")
def reuses_number(world: World, message: Annotated[Numbered, one_of(_REUSED)]) -> None:
    forge(world, message(_due(world)), counted=False)


@step("the exchange repeats {message}, marked as a duplicate")
def repeats(world: World, message: Annotated[Numbered, one_of(_REPEATED)]) -> None:
    forge(world, message(_due(world)), counted=False)


@step("the exchange repeats its last report as a duplicate, {flaw}")
def repeats_badly(world: World, flaw: Annotated[Callable[[], Changes], one_of(_FIRST_TIMES)]) -> None:
    world.sync()
    report = fix(world).last_report
    body = {int(tag): text for tag, text in split_fields(report) if tag != "52"}
    forge(world, {34: value(report, 34), **flaw()}, body, counted=False)


@check("the client ignores a sound duplicate of the exchange's last report")
def ignores_duplicate(world: World) -> None:
    world.sync()
    mark = len(world.watch.log)
    fix(world).repeat_last_report()
    world.sync()
    rejects = from_client(world, mark, "Reject")
    expected, actual = (Text("fix_numbers.rejects", count=each) for each in (0, len(rejects)))
    world.judge.check(not rejects, Text("fix_numbers.ignores_duplicate"), expected, actual)


@step("the client takes that in, or leaves")
def stays_or_leaves(world: World) -> None:
    """A barrier, where FIX allows either."""
    stays(world)


@step("the next report is marked as {mark}, though it is new")
def marks_new_report(world: World, mark: Annotated[Callable[[], Changes], one_of(_MARKS)]) -> None:
    world.sync()
    tamper(world, "8", mark())


@step("the exchange sends its first report again under a new number, marked as a possible resend")
def resends_first(world: World) -> None:
    world.sync()
    session = fix(world).session
    own = (each for number, each in session.sent.items() if number > fix(world).before.sent)
    name, body, _, _ = next(each for each in own if each[0] == "ExecutionReport")
    session.send(name, body, time(), "97=Y\x01")


@step("the exchange resets its numbering {how}")
def resets_forward(world: World, how: Annotated[Numbered, one_of(_FORWARD)]) -> None:
    changes = how(_due(world))
    forge(world, {35: "4", **changes})
    fix(world).session.next_out = int(str(changes[36]))


@step("the exchange tries to move its numbering back with a {gap_fill}")
def resets_back(
    world: World, gap_fill: Annotated[bool, one_of({"gap fill": True, "sequence reset": False})]
) -> None:
    world.sync()
    forge(world, {35: "4", 123: "Y", 36: 2} if gap_fill else {35: "4", 36: 2}, counted=gap_fill)


@check("the client asks for nothing that it already has")
def keeps_its_place(world: World) -> None:
    """Since the exchange's last unusual message."""
    forgery = world.kept(Forgery)
    firsts = [int(each.fields["BeginSeqNo"]) for each in from_client(world, forgery.mark, "ResendRequest")]
    expected = Text("fix_numbers.nothing_before", number=forgery.due)
    actual = Text("fix_numbers.request_from", number=min(firsts)) if firsts else NONE
    world.judge.check(
        min(firsts, default=forgery.due) >= forgery.due, Text("fix_numbers.keeps_place"), expected, actual
    )


@step("the exchange sends a gap fill from beyond the gap")
def early_gap_fill(world: World) -> None:
    """While a report is missing."""
    following = fix(world).session.next_out + 3
    forge(world, {35: "4", **_duplicate(), 123: "Y", 36: following})
    fix(world).session.next_out = following


@check("the client does not take it for a logon when the exchange answers with a number that it has used")
def low_logon(world: World) -> None:
    """After an earlier logon. If the client resets the numbering, the answer is numbered 0."""
    tamper_by(
        world,
        "A",
        lambda frame: [changed(frame, {34: min(int(value(frame, 34)) - 1, 1)})],
        altered(world, {34: 1}),
    )
    is_not_logged_on(world)


@check("the client confirms when the exchange logs it off at once")
def confirms_early_logout(world: World) -> None:
    """While a report is missing, so the logout is numbered too high. The client may ask for the report first."""
    gateway, mark = fix(world), len(world.watch.log)
    before, description = gateway.logoffs, Text("connection.confirms_logoff")
    world.market.exchange.admit(gateway.name, False)
    gateway.log_off(Text("line.end_of_session"))
    world.waits.until(
        lambda: gateway.logoffs > before or from_client(world, mark, "ResendRequest"),
        description,
        Text("session.logoff"),
    )
    if gateway.line:  # the replay may have gap-filled the first
        gateway.log_off(Text("line.end_of_session"))
    world.sessions.confirm_log_off(before, description)


@check("the client logs off at once")
def logs_off_at_once(world: World) -> None:
    """With no barrier first, so a report that is missing or late still is."""
    gateway = fix(world)
    before = gateway.logoffs
    world.market.exchange.admit(gateway.name, False)
    world.client.ask(Disconnect(session=gateway.name))
    world.sessions.confirm_log_off(before, Text("session.logs_off"), "CORE-LOGOFF")


@step("the next report comes only after the client's logout, just before the exchange's")
def report_between_logouts(world: World) -> None:
    world.sync()
    late: list[bytes] = []

    def keep_back(frame: bytes) -> list[bytes]:
        late.append(frame)
        return []

    tamper_by(world, "8", keep_back, "")
    tamper_by(world, "5", lambda frame: [*late, frame], "")


@step("the exchange logs the client off with a number that it has used")
def low_logout(world: World) -> None:
    tamper(world, "5", {34: _due(world) - 1})
    fix(world).log_off(Text("line.end_of_session"))
    fix(world).session.next_out -= 1


@check("the client starts its numbering again when the exchange asks it to")
def obeys_reset(world: World) -> None:
    """In mid-session, by a logon with the reset flag."""
    world.sync()
    mark = len(world.watch.log)
    fix(world).session.ask_for_reset(time())
    description = Text("fix_numbers.obeys_reset")
    expected = Text("fix_session.reset_numbers", flag="Y", numbers=[1])
    logon = world.waits.until(lambda: from_client(world, mark, "Logon"), description, expected)[0].fields
    flag, number = logon.get("ResetSeqNumFlag", "N"), int(logon["MsgSeqNum"])
    actual = Text("fix_session.reset_numbers", flag=flag, numbers=[number])
    world.judge.check(actual == expected, description, expected, actual)


@check("the client follows when the exchange answers its next logon with a reset that it did not ask for")
def follows_reset(world: World) -> None:
    """Ending the session only warns. Carrying on with the old numbers fails the always-on check."""
    gateway = fix(world)
    logons, gateway.session.resets_next_logon = gateway.logons, True
    world.sessions.await_line_down(gateway)
    world.sessions.connect(gateway, lambda: gateway.logons > logons)
    carries_on(world, USUAL_ANSWERS)
