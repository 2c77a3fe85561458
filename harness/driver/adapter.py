"""Speaks the client contract to an adapter, one JSON object a line."""

import json
from codecs import BOM_UTF8
from itertools import count
from pathlib import Path
from typing import Any, Protocol, cast

from pydantic import ValidationError

from mxcert.evidence.premises import Timeouts
from mxcert.harness.contract import VERSION
from mxcert.harness.contract.base import Command, Declined, Reply
from mxcert.harness.contract.orders import ClientState
from mxcert.harness.contract.sessions import Begin, Hello, Identity
from mxcert.harness.driver.memory import Memory
from mxcert.harness.driver.process import EXIT_SECONDS, MAX_LINE, AdapterProcess
from mxcert.harness.errors import AdapterFault
from mxcert.mock_exchange.loop import Loop
from mxcert.protocols.masking import Passwords
from mxcert.protocols.vocabulary import SESSION_KINDS
from mxcert.wording.text import Text, Value


class Driver(Protocol):
    """Whatever carries out the contract's commands: an adapter, or a person."""

    attended: bool  # a person, who must not be polled

    def start(self) -> Identity:
        """Start if not running."""

    def call(self, command: Command[Reply]) -> Reply | Declined: ...

    def take_stderr(self) -> str: ...

    def stop(self) -> None: ...


class AdapterDriver:
    """After any AdapterFault the process is gone, and the next `start` brings a new one."""

    attended = False

    def __init__(
        self,
        command: str,
        directory: Path | None,
        timeouts: Timeouts,
        loop: Loop,
        passwords: Passwords | None = None,
    ) -> None:
        self._passwords = passwords or Passwords()
        self._command = command
        self._directory = directory
        self._timeouts = timeouts
        self._loop = loop
        self._ids = count(1)
        self._process: AdapterProcess | None = None
        self._identity: Identity | None = None
        self._last_words = ""
        self._memory = Memory()

    def start(self) -> Identity:
        if self._process and self._identity and not self._process.exit_status():
            return self._identity
        self._discard(gently=False)
        self._ids = count(1)
        self._process = AdapterProcess(self._command, self._directory, self._loop, self._passwords)
        identity = self.call(Hello(protocol=VERSION))
        if isinstance(identity, Declined):
            raise self._fault(
                Text("adapter.hello_succeeds", version=VERSION),
                Text("adapter.said", message=identity.message),
            )
        if not identity.sessions or not set(identity.sessions) <= set(SESSION_KINDS):
            expected = Text("adapter.hello_kinds", kinds=SESSION_KINDS)
            raise self._fault(expected, Text("adapter.listed", kinds=identity.sessions or None))
        self._identity = identity
        return identity

    def call(self, command: Command[Reply]) -> Reply | Declined:
        process = self._process
        expected = Text("adapter.answer", command=command.cmd)
        if process is None:
            raise AdapterFault(expected, Text("adapter.not_running"))
        if isinstance(command, Begin):
            self._passwords.add(getattr(each, "password", None) for each in command.sessions)
        number = next(self._ids)
        process.write(f'{{"id": {number}, {_members(command)}}}\n'.encode())
        seconds = self._timeouts.start if isinstance(command, Hello) else self._timeouts.command
        self._loop.run_until(process.answered_or_gone(), seconds)
        if not process.lines:
            self._loop.turn(0)  # an answer written just before an exit
        if not process.lines:
            raise self._silence(process, expected, seconds)
        answer = self._parse(process.lines.popleft(), number, command.cmd)
        try:
            if answer["ok"] and command.reply is ClientState:
                return cast(Reply, self._memory.read(answer))
            return cast(Reply, (command.reply if answer["ok"] else Declined).model_validate(answer))
        except ValidationError as error:
            first = error.errors()[0]
            place = ".".join(str(part) for part in first["loc"])
            actual = Text("adapter.missing", place=place)
            if first["type"] != "missing":
                value = self._passwords.hide(repr(first["input"]))[:80]
                actual = Text("adapter.misfit", place=place, cause=first["msg"], value=value)
            raise self._fault(Text("adapter.fitting_answer", command=command.cmd), actual) from None

    def take_stderr(self) -> str:
        text, self._last_words = self._last_words, ""
        return text + (self._process.take_stderr() if self._process else "")

    def stop(self) -> None:
        self._discard(gently=True)

    def _parse(self, line: bytes, number: int, command: str) -> dict[str, Any]:
        try:
            answer = json.loads(line.removeprefix(BOM_UTF8).decode())
        except (ValueError, RecursionError):
            answer = None
        well_formed = isinstance(answer, dict) and isinstance(answer.get("ok"), bool)
        if well_formed and answer.get("id") == number:
            return cast(dict[str, Any], answer)
        shown = repr(self._passwords.hide_in_output(line[: 1 << 12])[:200].decode(errors="replace").strip())
        if not well_formed:
            raise self._fault(Text("adapter.answer", command=command), Text("adapter.junk", line=shown))
        expected = Text("adapter.numbered_answer", command=command, id=number)
        raise self._fault(expected, Text("adapter.printed", line=shown))

    def _silence(self, process: AdapterProcess, expected: Text, seconds: float) -> AdapterFault:
        if process.overflowed:
            return self._fault(expected, Text("adapter.long_line", mebibytes=MAX_LINE >> 20))
        if process.ended or process.exit_status():
            self._loop.run_until(process.exit_status, EXIT_SECONDS)
            tail = process.stderr_tail()
            end = process.exit_status() or Text("adapter.closed")
            return self._fault(expected, (end, Text("adapter.last_words", line=repr(tail))) if tail else end)
        return self._fault(expected, Text("adapter.silent", seconds=seconds), stalled=True)

    def _fault(self, expected: Text, actual: Value, stalled: bool = False) -> AdapterFault:
        self._discard(gently=False)
        return AdapterFault(expected, actual, stalled)

    def _discard(self, gently: bool) -> None:
        process, self._process, self._identity = self._process, None, None
        if process:
            self._last_words += process.take_stderr()
            process.stop(gently)


def _members(command: Command[Reply]) -> str:
    """Its JSON, without the braces. Every `begin` lists the same instruments, so each is written only once."""
    listed = command.instruments if isinstance(command, Begin) else None
    arguments = command.model_dump(
        mode="json", exclude_none=True, exclude={"instruments"} if listed else None
    )
    members = json.dumps({"cmd": command.cmd, **arguments})[1:-1]
    return (
        f'{members}, "instruments": [{", ".join([each.as_json for each in listed])}]' if listed else members
    )
