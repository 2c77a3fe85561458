"""The reference client, unchanged, but at each `end` it logs the functions of its own that the scenario called."""

import sys
from types import FrameType

from mxcert.clients.reference.client import SESSIONS, ReferenceClient
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.stdio import serve

called: set[str] = set()


def note(frame: FrameType, event: str, argument: object) -> None:
    if "/clients/reference/" in frame.f_code.co_filename:
        called.add(frame.f_code.co_name)


class Traced(ReferenceClient):
    def answer(self, command: Json) -> Json:
        answer = super().answer(command)
        if command["cmd"] == "end":
            print(*called, file=sys.stderr, flush=True)
            called.clear()
        return answer


if __name__ == "__main__":
    sys.settrace(note)
    serve(Traced([*SESSIONS], (), []))
