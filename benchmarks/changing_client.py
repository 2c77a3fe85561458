"""The reference client as an adapter that takes on another defect or quirk at each `hello`.

Its argument is a file that holds the variant's name, or nothing. A process for each variant would cost several
times as much as the scenario that it runs.
"""

import sys
from pathlib import Path
from typing import Any, cast

from mxcert.clients.reference.client import SESSIONS, ReferenceClient
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.stdio import serve
from mxcert.clients.variants import defects, make, quirks


class Changing:
    def __init__(self, choice: Path) -> None:
        self._choice = choice
        self._variants = {f"defect {name}": each for name, each in defects().items()}
        self._variants |= {f"quirk {name}": each for name, each in quirks().items()}
        self._client = ReferenceClient([*SESSIONS], (), ())

    def __getattr__(self, name: str) -> Any:
        return getattr(self._client, name)

    def answer(self, command: Json) -> Json:
        if command["cmd"] == "hello":
            name = self._choice.read_text("utf-8")
            chosen = [self._variants[name]] if name else []
            self._client = make(ReferenceClient, chosen)([*SESSIONS], (), chosen)
        return self._client.answer(command)


if __name__ == "__main__":
    serve(cast(ReferenceClient, Changing(Path(sys.argv[1]))))
