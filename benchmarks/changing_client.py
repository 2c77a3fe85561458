"""The reference client as an adapter that takes on one defect or quirk after another.

Its argument is a file that holds the variant's name, or nothing. Each variant has a forked process, which reads the
file at its first `hello`, and makes way for the next after its second. To start Python for each would cost several
times as much as the scenario that it runs.
"""

import gc
import os
import sys
from pathlib import Path
from typing import Any, cast

from mxcert.clients.reference.client import SESSIONS, ReferenceClient
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.stdio import serve
from mxcert.clients.variants import defects, make, quirks

MADE_WAY = 75
VARIANTS = {f"defect {name}": each for name, each in defects().items()}
VARIANTS |= {f"quirk {name}": each for name, each in quirks().items()}


class Changing:
    def __init__(self, choice: Path) -> None:
        self._choice = choice
        self._hellos = 0
        self._client = ReferenceClient([*SESSIONS], (), ())

    def __getattr__(self, name: str) -> Any:
        return getattr(self._client, name)

    def answer(self, command: Json) -> Json:
        self._hellos += command["cmd"] == "hello"
        if command["cmd"] == "hello" and self._hellos == 1:
            name = self._choice.read_text("utf-8")
            chosen = [VARIANTS[name]] if name else []
            self._client = make(ReferenceClient, chosen)([*SESSIONS], (), chosen)
        return self._client.answer(command)

    def tick(self) -> None:
        if self._hellos > 1:
            os._exit(MADE_WAY)
        self._client.tick()


if __name__ == "__main__":
    changing, code = Changing(Path(sys.argv[1])), MADE_WAY
    gc.freeze()
    while code == MADE_WAY:
        if not os.fork():
            serve(cast(ReferenceClient, changing))
            os._exit(0)
        code = os.waitstatus_to_exitcode(os.wait()[1])
    sys.exit(code)
