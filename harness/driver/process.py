"""The adapter's process: its pipes, its limits, and making sure that it dies."""

import os
import shlex
import signal
import subprocess
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from time import monotonic

from mxcert.harness.errors import AdapterFault
from mxcert.mock_exchange.loop import Loop
from mxcert.protocols.masking import Passwords
from mxcert.wording.text import Text

MAX_LINE = 16 << 20
MAX_STDERR = 64 << 10  # kept for each scenario: the end, where a crash shows
READ_SIZE = 64 << 10  # a pipe holds no more, and a larger buffer would be mapped afresh for each read
_NEAR_CUT = 4096
EXIT_SECONDS = 2.0
_PROMPT_SECONDS = 0.05

# Its input closes when we end, even by SIGKILL, and it then kills the adapter and all its children.
_WATCHDOG = 'read -r _; kill -s KILL -- "-$0" 2>/dev/null'


class AdapterProcess:
    def __init__(self, command: str, directory: Path | None, loop: Loop, passwords: Passwords) -> None:
        self._passwords = passwords
        self._loop = loop
        self._unsent = bytearray()
        self._partial = bytearray()
        self._stderr = bytearray()
        self._stderr_dropped = 0
        self.lines: deque[bytes] = deque()
        self.ended = False  # nothing more will come on stdout
        self.overflowed = False
        self._child = _spawn(command, directory)
        self._watchdog = subprocess.Popen(
            ["/bin/sh", "-c", _WATCHDOG, str(self._child.pid)],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
        )
        self._pipes = [pipe for pipe in (self._child.stdin, self._child.stdout, self._child.stderr) if pipe]
        self._in, self._out, self._err = (pipe.fileno() for pipe in self._pipes)
        for fd in (self._in, self._out, self._err):
            os.set_blocking(fd, False)
        loop.watch(self._err, self._read_stderr)

    def write(self, line: bytes) -> None:
        self._unsent += line
        self._flush()
        if not self.ended:
            self._loop.watch(self._out, self._read_stdout)

    def answered_or_gone(self) -> Callable[[], object]:
        """To wait on. A child of its own may hold its pipes open, so a late answer makes us ask if it has left."""
        late = monotonic() + _PROMPT_SECONDS
        return lambda: self.lines or self.ended or (monotonic() > late and self.exit_status())

    def exit_status(self) -> Text | None:
        code = self._child.poll()
        if code is None:
            return None
        return Text("adapter.exited", code=code) if code >= 0 else Text("adapter.killed", signal=-code)

    def stderr_tail(self) -> str:
        lines = self._shown_stderr().strip().splitlines()
        return lines[-1][-300:] if lines else ""

    def take_stderr(self) -> str:
        text = self._shown_stderr()
        if self._stderr_dropped:
            text = f"[{self._stderr_dropped:,} earlier bytes were not kept]\n{text}"
        self._stderr.clear()
        self._stderr_dropped = 0
        return text

    def stop(self, gently: bool) -> None:
        """Gently: close its input and give it a moment to leave."""
        self._loop.watch(self._in, None)
        self._pipes[0].close()
        try:
            if gently:
                with suppress(subprocess.TimeoutExpired):
                    self._child.wait(EXIT_SECONDS)
        finally:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self._child.pid, signal.SIGKILL)
            self._child.wait()
            self._watchdog.kill()
            self._watchdog.communicate()
            for pipe in self._pipes[1:]:
                self._loop.watch(pipe.fileno(), None)
                pipe.close()

    def _flush(self) -> None:
        try:
            del self._unsent[: os.write(self._in, self._unsent)]
        except BlockingIOError:
            pass
        except OSError:  # it has gone, which stdout will show
            self._unsent.clear()
        self._loop.watch(self._in, None, self._flush if self._unsent else None)

    def _read_stdout(self) -> None:
        try:
            data = os.read(self._out, READ_SIZE)
        except BlockingIOError:
            return
        self._partial += data
        if b"\n" in data:
            *whole, self._partial = self._partial.split(b"\n")
            self.lines += (bytes(line) for line in whole if line.strip())
        self.overflowed = len(self._partial) > MAX_LINE
        self.ended = not data or self.overflowed
        if not data and self._partial.strip():
            self.lines.append(bytes(self._partial))
        # Reading stops at a line too many, so an adapter that chatters fills its pipe and not our memory.
        if self.ended or len(self.lines) > 1:
            self._loop.watch(self._out, None)

    def _shown_stderr(self) -> str:
        self._read_stderr()
        return self._passwords.hide_in_output(bytes(self._stderr)).decode(errors="replace")

    def _read_stderr(self) -> None:
        with suppress(BlockingIOError):
            data = os.read(self._err, READ_SIZE)
            if not data:
                self._loop.watch(self._err, None)
            self._stderr += data
            excess = max(len(self._stderr) - MAX_STDERR, 0)
            if excess:  # the cut must leave no part of a password
                near = slice(max(excess - _NEAR_CUT, 0), excess + _NEAR_CUT)
                self._stderr[near] = self._passwords.hide_in_output(bytes(self._stderr[near]))
            del self._stderr[:excess]
            self._stderr_dropped += excess


def _spawn(command: str, directory: Path | None) -> "subprocess.Popen[bytes]":
    expected = Text("adapter.start")
    try:
        words = shlex.split(command)
    except ValueError as error:
        raise AdapterFault(expected, Text("adapter.unreadable_command", cause=str(error).lower())) from None
    if not words:
        raise AdapterFault(expected, Text("adapter.empty_command"))
    pipe = subprocess.PIPE
    try:
        return subprocess.Popen(
            words, stdin=pipe, stdout=pipe, stderr=pipe, bufsize=0, cwd=directory, start_new_session=True
        )
    except FileNotFoundError:
        raise AdapterFault(expected, Text("adapter.no_program", program=repr(words[0]))) from None
    except OSError as error:
        actual = Text("adapter.not_executable", program=repr(words[0]), cause=error.strerror)
        raise AdapterFault(expected, actual) from None
