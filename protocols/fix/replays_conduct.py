"""The replays that a FIX client owes when the exchange asks for them."""

from collections import deque
from typing import Any

from mxcert.protocols.conduct import Debt
from mxcert.protocols.fix.heartbeats_conduct import HeartbeatConduct
from mxcert.protocols.fix.parser import Message, whole_number
from mxcert.protocols.fix.resends import Resend, covers
from mxcert.wording.text import Text


class ReplayConduct(HeartbeatConduct):
    def _begin(self) -> None:
        super()._begin()
        self._early_copies: deque[range] = deque(maxlen=200)  # a text log may show them before the request
        self._parting = False  # it has logged out of a sound session, and awaits the answer

    def wants(self, message: Message) -> bool:
        numbers = covers(message)
        return any(isinstance(key, Resend) and key.reached + 1 in numbers for key in self.debts)

    def _owe_replay(self, first: int, last: int, at: Any) -> None:
        self.ids.interrupt()
        resend = Resend.asked(first, last, whole_number(self._latest, "MsgSeqNum") or 0)
        for numbers in self._early_copies:
            resend.take(numbers)
        if not first or resend.served:
            return
        if not self._leaving:
            self._owe(resend, Debt(at, "FIX-RESEND", resend.due))
        elif self._parting and self.now is not None:  # only a capture shows that it stayed connected
            resend.last = min(resend.last, (whole_number(self._latest, "MsgSeqNum") or 0) - 1)
            if not resend.served:  # its Logout need not be covered
                self._owe(resend, Debt(at, "FIX-RESEND", Text("fix_recovery.replay_or_close"), told=False))

    def _replayed(self, message: Message) -> None:
        numbers, self._last = covers(message), {}
        asked = [key for key in self.debts if isinstance(key, Resend)]
        for debt in self.debts.values():  # everything else waits for a replay
            debt.since, debt.spoken, debt.idle = self.now, 0, 0
        for resend in asked:
            if resend.take(numbers):
                self.debts[resend].mark = self.heard
            if resend.served:
                del self.debts[resend]
        if not asked and self.now is None:
            self._early_copies.append(numbers)

    def _parted(self) -> None:
        """The exchange has answered the Logout, so it waits for no replay."""
        if self._parting:
            self._parting = False
            self.debts = {
                key: debt for key, debt in self.debts.items() if debt.told or not isinstance(key, Resend)
            }
