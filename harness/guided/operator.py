"""A person in place of an adapter: commands become instructions, and queries become forms."""

from collections.abc import Callable, Iterator
from typing import Any, cast

from pydantic import ValidationError

from mxcert.harness.contract.base import Command, Declined, Done, Reply, Shape
from mxcert.harness.contract.blocks import BlockDecision, EarlyClose, ReportBlock
from mxcert.harness.contract.crosses import CrossOrders, GuaranteeDecision
from mxcert.harness.contract.feed import FeedState, ReadFeed
from mxcert.harness.contract.orders import ClientState, EnterOrder, State
from mxcert.harness.contract.records import ReceiveOrder
from mxcert.harness.contract.sail import CancelQuotesOnDisconnection
from mxcert.harness.contract.sessions import Begin, Clock, Connect, Disconnect, End, Identity, Restart
from mxcert.harness.guided.console import SUBMIT, WATCHING, Console, Prompt
from mxcert.harness.guided.forms import Reading
from mxcert.harness.guided.prompts import Desk, instruction
from mxcert.harness.guided.questions import Positions, question
from mxcert.harness.guided.server import Json
from mxcert.harness.guided.totals import Totals
from mxcert.harness.guided.typed import Mistyped, Spellings
from mxcert.harness.trial.sessions import SessionsOnly
from mxcert.harness.trial.world import World
from mxcert.mock_exchange.gateways.stamp.feed import FeedGateway
from mxcert.mock_exchange.tsx.running_imbalance import RunningImbalance
from mxcert.wording.text import Text

DONE = "done"
WAYS_OUT = ["retry", "skip", "break"]
_DECLINES = ["refused", "unsupported", "failed"]
# No business message shows these, so the person says when they are done.
_OFF_THE_WIRE = (
    Restart,
    Clock,
    ReceiveOrder,
    ReportBlock,
    EarlyClose,
    BlockDecision,
    CancelQuotesOnDisconnection,
)
_IN_STAGES = CrossOrders, GuaranteeDecision  # the first message is not the end of the work
_TROUBLES_SHOWN = 3


class WayOut(BaseException):
    """Not an Exception, so that no scenario takes it for a result."""


class Operator:
    attended = True

    def __init__(self, console: Console, identity: Identity) -> None:
        self._console = console
        self._identity = identity
        self.totals = Totals()
        self.way_out = ""  # once the person has taken one, they are asked nothing more until it is cleared
        self._desk = Desk()
        self._own = False  # the world is a scenario's
        self._answers: dict[str, tuple[int, Shape]] = {}  # the latest to each query, and when it was given
        self._typed: dict[str, Json] = {}  # the same, as it stood in the form

    def attend(self, world: World) -> None:
        """Call with each world before it gives a command: a scenario's, or one that comes between two."""
        self._world, self._desk = world, Desk(keeps_records="records" in world.judge.result.needs)
        self._answers.clear()
        self._typed.clear()
        self._own = bool(world.judge.result.steps)
        if self._own and world.market.shared:
            self._take_stock()
        elif self._own:
            self.totals = Totals()

    def start(self) -> Identity:
        return self._identity

    def take_stderr(self) -> str:
        return ""

    def stop(self) -> None:
        """There is no process."""

    def call(self, command: Command[Reply]) -> Reply | Declined:
        if isinstance(command, End):
            return cast(Reply, Done())
        try:
            return _declined("failed") if self.way_out else cast(Reply | Declined, self._put(command))
        except WayOut:
            if (
                self._own and not self._world.judge.result.steps
            ):  # the book is being cleared, and the result stands
                return _declined("failed")
            raise

    def _survey(self) -> None:
        market, desk = self._world.market, self._desk
        desk.instruments, desk.stays_up = market.venue.instruments, market.shared
        desk.sessions = [*market.exchange.gateways]
        desk.copies_firm = any(each.copies_firm for each in market.exchange.gateways.values())
        desk.running_imbalance = isinstance(getattr(market.venue, "closing", None), RunningImbalance)

    def _put(self, command: Command[Any]) -> Shape:
        self._survey()
        desk = self._desk
        if isinstance(command, Begin):
            self.totals = Totals()
            self._ask(instruction(command, desk), ["ready"])
            return Done()
        return self._instruct(command) if command.reply is Done else self._query(command)

    def _take_stock(self) -> None:
        """A screen shows totals for the whole day, so a scenario must know what they were as it began."""
        market = self._world.market
        if self._world.kind == "tsx-feed":
            self._survey()
            shown = self._answer(ReadFeed(session=market.session), Text("guide.ask.feed_before"))
            self.totals.feed = shown if isinstance(shown, FeedState) else None
        elif self.totals.positions is None:
            self.totals.positions = cast(ClientState, self._answer(Positions())).positions
        self.totals.begin()

    def _ask(
        self, prompt: Prompt, buttons: list[str], until: Callable[[], object] = lambda: False, **how: Any
    ) -> tuple[str, Any]:
        def each_turn() -> object:
            for note_time in self._world.waits.while_typing:
                note_time()
            return until()

        clearing = self._own and not self._world.judge.result.steps
        prompt.buttons = [*buttons, *(["break"] if clearing else WAYS_OUT)]
        action, typed = self._console.ask(prompt, each_turn, **how)
        if action in WAYS_OUT:
            self.way_out = action
            raise WayOut
        return action, typed

    def _instruct(self, command: Command[Any]) -> Shape:
        prompt, seen = instruction(command, self._desk), self._seen(command)
        self._desk.given.append(command)
        prompt.primary = seen is None
        if seen and not isinstance(command, Connect):
            prompt.text = Text("guide.by_wire", how=prompt.text)
        if isinstance(command, Connect):
            prompt.trouble = self._refusals(command.session)
        stays = Prompt(prompt.title, Text("guide.carry_on"), prompt.lines, prompt.facts)
        # DONE is offered even where the wire should tell, so that no page is ever a dead end.
        action, _ = self._ask(
            prompt,
            [DONE, *_DECLINES],
            seen or (lambda: False),
            then=stays if isinstance(command, _IN_STAGES) else WATCHING,
        )
        if action in _DECLINES:
            return _declined(action)
        self._desk.taken.append(command)
        if isinstance(command, CrossOrders):
            self._desk.sent |= {each.ref for each in (*command.originating, *command.opposite)}
        elif isinstance(command, EnterOrder):
            self._desk.sent.add(command.ref)
        return Done()

    def _seen(self, command: Command[Any]) -> Callable[[], object] | None:
        """How the wire shows that the person has done it, if it can."""
        world = self._world
        if isinstance(command, Connect | Disconnect):
            gateway = world.market.exchange.gateways[command.session]
            if isinstance(command, Connect):
                return lambda: gateway.line is not None or world.sessions.logon_sign()
            return lambda: gateway.line is None
        seeks_leave = isinstance(command, CrossOrders) and command.guarantee
        if isinstance(command, _OFF_THE_WIRE) or seeks_leave or world.market.gateway.line is None:
            return None
        mark = len(world.watch.log)
        return lambda: world.watch.business("from-client", mark) or world.watch.breached()

    def _refusals(self, session: str) -> Callable[[], list[Text]]:
        """Why the exchange has hung up on the person's attempts, so that they can mend their settings."""
        log = self._world.watch.log
        mark = len(log)

        def refusals() -> list[Text]:
            notes = (each.note for each in log[mark:] if (each.what, each.session) == ("closed", session))
            return [Text("guide.hung_up", why=why) for why in dict.fromkeys(notes) if why][-_TROUBLES_SHOWN:]

        return refusals

    def _moment(self) -> int:
        """One answer serves until the exchange or the page has said something new."""
        return self._world.watch.business("to-client") + len(self._desk.given)

    def _query(self, query: Command[Any]) -> Shape:
        if isinstance(query, SessionsOnly):
            return self._answer(query)
        asked, moment = repr(query), self._moment()
        when, earlier = self._answers.get(asked, (-1, None))
        if earlier and when == moment:
            return earlier
        answer = self._answer(query)
        if not isinstance(answer, Declined):
            answer = self.totals.since(answer, self._world.market.venue)
            self._answers[asked] = moment, answer
        return answer

    def _answer(self, query: Command[Any], title: Text | None = None) -> Shape:
        asked = repr(query)
        prompt = question(query, self._desk, self._typed.get(asked, {}) | self.totals.rows)
        assert prompt.form
        prompt.title, reading = title or prompt.title, Reading(prompt.form, Spellings(self._names()))

        def read(values: Any) -> Shape:
            try:
                answer = query.reply.model_validate(self._unseen(query) | reading(values))
            except ValidationError:  # the form has seen to every box, so this is a rule between boxes
                raise Mistyped(Text("guide.typed.one_of")) from None
            typed = values if isinstance(values, dict) else {}
            self._typed[asked] = (prompt.values or {}) | typed
            self.totals.note(typed)
            return answer

        buttons = [SUBMIT, *_DECLINES * (not isinstance(query, State))]
        action, answer = self._ask(prompt, buttons, read=read)
        return _declined(action) if action in _DECLINES else cast(Shape, answer)

    def _unseen(self, query: Command[Any]) -> Json:
        """What only tells the harness when a program has caught up. No screen shows it, and no check rests on it."""
        if isinstance(query, ReadFeed) and isinstance(gateway := self._world.market.gateway, FeedGateway):
            return {"last_packet": gateway.last_number}
        return {name: [] for name in ClientState.model_fields} if isinstance(query, State) else {}

    def _names(self) -> Iterator[str]:
        venue = self._world.market.venue
        for each in venue.instruments.values():
            yield from (each.symbol, each.root, each.group)
        yield from (order.id for order in venue.orders.values())
        for command in self._desk.given:
            yield from _strings(command.model_dump())


def _strings(value: object) -> Iterator[str]:
    if type(value) is str:
        yield value
    elif isinstance(value, dict | list):
        for each in value.values() if isinstance(value, dict) else value:
            yield from _strings(each)


def _declined(error: str) -> Declined:
    return Declined.model_validate({"error": error})
