"""Pairs what reaches the exchange with what the client was told to do."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from mxcert.harness.trial.describe import describe_request
from mxcert.harness.trial.habits import harmless
from mxcert.mock_exchange import events
from mxcert.mock_exchange.exchange import Exchange
from mxcert.mock_exchange.requests import Cancel, GlobalCancel, Request
from mxcert.wording.text import Text

Asked = TypeVar("Asked", bound=Request)

# A cancel that got no clear answer may reasonably be sent again, but not for ever.
MAX_CANCEL_RETRIES = 2


@dataclass(eq=False)
class Instruction(Generic[Asked]):
    kind: type[Asked]
    session: str
    # Tells apart instructions of one kind that are outstanding together.
    fits: Callable[[Asked], bool] | None = None
    request: Asked | None = None
    answer: events.Event | None = None  # the first event that names the request
    retries: int = 0


class Instructions:
    def __init__(self) -> None:
        self._outstanding: list[Instruction[Any]] = []
        self._carried_out: dict[Request, Instruction[Any]] = {}
        self._judged = True
        self.unasked: list[Text] = []
        self.misnamed: list[tuple[str, str]] = []  # the session's trader, and the one that a request named

    def watch(self, exchange: Exchange) -> None:
        exchange.observers.append(lambda request: self._observe(exchange, request))
        exchange.listeners.append(self._listen)

    def overlook(self) -> None:
        self._judged, self.unasked, self.misnamed = False, [], []

    @property
    def count(self) -> int:
        return len(self._carried_out)

    def awaited(self, session: str) -> int:
        return sum(each.session == session for each in self._outstanding)

    def expect(
        self, kind: type[Asked], session: str, fits: Callable[[Asked], bool] | None = None
    ) -> Instruction[Asked]:
        """Allow one request. Call it before giving the command, since the request may beat the answer."""
        instruction = Instruction(kind, session, fits)
        self._outstanding.append(instruction)
        return instruction

    def withdraw(self, instruction: Instruction[Any]) -> None:
        """The client declined, so such a request would now be unasked."""
        if instruction in self._outstanding:
            self._outstanding.remove(instruction)
        elif instruction.request:
            self.unasked.append(Text("unasked.refused", request=describe_request(instruction.request)))

    def _observe(self, exchange: Exchange, request: Request) -> None:
        candidates = [
            each
            for each in self._outstanding
            if each.kind is type(request) and each.session == request.origin.session
        ]
        if candidates:
            chosen = next((each for each in candidates if each.fits and each.fits(request)), candidates[0])
            self._outstanding.remove(chosen)
            chosen.request = request
            self._carried_out[request] = chosen
            own = exchange.gateways[chosen.session].origin.trader
            if request.origin.trader != own and not isinstance(request, GlobalCancel):
                self.misnamed.append((own, request.origin.trader))
        elif not self._judged:
            return
        elif earlier := self._same_cancel(request):
            earlier.retries += 1
            if isinstance(earlier.answer, events.Refused):  # or a retry would change the scenario's story
                exchange.gateways[earlier.session].faults.refuse_next = earlier.answer.cause
            if earlier.retries > MAX_CANCEL_RETRIES:
                self.unasked.append(Text("unasked.retried", count=MAX_CANCEL_RETRIES))
        elif not harmless(exchange, request):
            self.unasked.append(describe_request(request))

    def _listen(self, event: events.Event) -> None:
        request = getattr(event, "request", None)
        instruction = self._carried_out.get(request) if request else None
        if instruction and instruction.answer is None:
            instruction.answer = event

    def _same_cancel(self, request: Request) -> Instruction[Any] | None:
        if isinstance(request, Cancel):
            for earlier, instruction in reversed(self._carried_out.items()):
                if isinstance(earlier, Cancel) and earlier.order_id == request.order_id:
                    return instruction
        return None
