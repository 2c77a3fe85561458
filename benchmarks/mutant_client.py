"""The reference client as `make mutants` starts it.

mutant_client.py FILE SOURCE    with SOURCE in place of one of its files
mutant_client.py                unchanged, but at each `end` it logs the lines that the scenario ran
"""

import resource
import sys
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType, FrameType
from typing import Any

MEMORY = 2 << 30
FOLDER = "/clients/reference/"


def mutate(file: str, source: Path) -> None:
    usual = SourceFileLoader.get_code

    def get_code(self: SourceFileLoader, name: str) -> CodeType | None:
        return (
            compile(source.read_text("utf-8"), self.path, "exec")
            if self.path.endswith(FOLDER + file)
            else usual(self, name)
        )

    SourceFileLoader.get_code = get_code  # type: ignore[method-assign, assignment]


def main() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    if sys.argv[1:]:
        mutate(sys.argv[1], Path(sys.argv[2]))
    from mxcert.clients.reference.client import SESSIONS, ReferenceClient
    from mxcert.clients.reference.stdio import serve

    lines: set[tuple[str, int]] = set()

    def trace_line(frame: FrameType, event: str, argument: object) -> Any:
        lines.add((frame.f_code.co_filename, frame.f_lineno))
        return trace_line

    class Traced(ReferenceClient):
        def answer(self, command: dict[str, Any]) -> dict[str, Any]:
            answer = super().answer(command)
            if command["cmd"] == "end":
                print(
                    *(f"{path.partition(FOLDER)[2]}:{line}" for path, line in lines),
                    file=sys.stderr,
                    flush=True,
                )
                lines.clear()
            return answer

    if not sys.argv[1:]:
        sys.settrace(lambda frame, *_: trace_line if FOLDER in frame.f_code.co_filename else None)
    serve((ReferenceClient if sys.argv[1:] else Traced)([*SESSIONS], (), []))


if __name__ == "__main__":
    main()
