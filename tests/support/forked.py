"""The `mxcert` command in a process that is forked with its imports done, since they take longer than most tests."""

import os
import sys
from multiprocessing import get_context
from pathlib import Path
from subprocess import CompletedProcess
from tempfile import TemporaryDirectory

_CONTEXT = get_context("forkserver")
_CONTEXT.set_forkserver_preload(["mxcert.cli.run", "mxcert.cli.main"])


def _main(arguments, folder, environment, output):
    from mxcert.cli.main import main

    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    for number, name in ((1, "stdout"), (2, "stderr")):
        os.dup2(os.open(Path(output, name), os.O_WRONLY | os.O_CREAT), number)
    sys.argv = ["-m", *arguments]
    main()


def run_forked(arguments, folder, seconds):
    with TemporaryDirectory() as output:
        process = _CONTEXT.Process(
            target=_main, args=([*map(str, arguments)], folder, dict(os.environ), output)
        )
        process.start()
        process.join(seconds)
        if process.exitcode is None:
            process.kill()
            raise TimeoutError(arguments)
        return CompletedProcess(
            arguments, process.exitcode, *(Path(output, name).read_text() for name in ("stdout", "stderr"))
        )
