"""The reference client as `make mutants` starts it.

mutant_client.py                unchanged
mutant_client.py FILE SOURCE    with SOURCE in place of one of its files
mutant_client.py FOLDER         unchanged, and leaving a tape of each scenario in FOLDER
"""

import resource
import sys
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType

from mutant_tapes import record, serve_client

MEMORY = 2 << 30
FOLDER = "/clients/reference/"


def mutate(file: str, source: str) -> None:
    """Before the client is imported."""
    usual = SourceFileLoader.get_code

    def get_code(self: SourceFileLoader, name: str) -> CodeType | None:
        return compile(source, self.path, "exec") if self.path.endswith(FOLDER + file) else usual(self, name)

    SourceFileLoader.get_code = get_code  # type: ignore[method-assign, assignment]
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))


if __name__ == "__main__":
    if sys.argv[2:]:
        mutate(sys.argv[1], Path(sys.argv[2]).read_text("utf-8"))
    elif sys.argv[1:]:
        record(Path(sys.argv[1]))
        sys.exit()
    serve_client()
