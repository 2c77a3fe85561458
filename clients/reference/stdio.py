"""The adapter's loop: commands on stdin, answers on stdout, and the sessions' sockets in between."""

import json
import os
import sys
from select import select

from mxcert.clients.reference.client import ReferenceClient
from mxcert.clients.reference.commands import Decline, Json

TICK_SECONDS = 0.02


def serve(client: ReferenceClient) -> None:
    """Returns when stdin closes."""
    stdin, pending = sys.stdin.fileno(), b""
    while True:
        connected = {each.socket.fileno(): each for each in client.sessions.values() if each.socket}
        ready, _, _ = select([stdin, *connected], [], [], TICK_SECONDS)
        for fd in ready:
            if fd != stdin:
                connected[fd].read()
        client.tick()
        if stdin in ready:
            data = os.read(stdin, 1 << 16)
            if not data:
                return
            *lines, pending = (pending + data).split(b"\n")
            for line in filter(bytes.strip, lines):
                sys.stdout.write(json.dumps(_answer(client, line)) + "\n")
                sys.stdout.flush()
                client.tick()


def _answer(client: ReferenceClient, line: bytes) -> Json:
    try:
        command = json.loads(line)
        number = command["id"]
    except (ValueError, KeyError, TypeError):
        return {"id": None, "ok": False, "error": "failed", "message": "expected a JSON object with an id"}
    try:
        return {"id": number, "ok": True, **client.answer(command)}
    except Decline as decline:
        return {"id": number, "ok": False, "error": decline.error, "message": str(decline)}
    except KeyError as error:
        return {"id": number, "ok": False, "error": "failed", "message": f"missing or unknown: {error}"}
