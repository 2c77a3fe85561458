"""Serves the page on loopback. Requests come in on other threads, and are answered on the exchange's loop."""

import json
import secrets
from collections.abc import Callable
from concurrent.futures import Future
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from queue import SimpleQueue
from threading import Thread
from typing import Any

from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange.loop import Loop

Json = dict[str, Any]

MAX_BODY = 1 << 20
ANSWER_SECONDS = 20
POLL_SECONDS = 0.03
_FILES = {
    **{f"/{name}.js": (f"{name}.js", "text/javascript") for name in ("shell", "page", "guided", "form")},
    **{f"/{name}.css": (f"{name}.css", "text/css") for name in ("page", "guided")},
}
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; frame-ancestors 'none'"
)


class PageServer:
    """`respond` gets each request of the page, and returns what the page should now show."""

    def __init__(self, loop: Loop, respond: Callable[[Json], Json], page: str = "page.html") -> None:
        self.files = {"/": (page, "text/html"), **_FILES}
        self.token = secrets.token_urlsafe(24)
        self.requests: SimpleQueue[tuple[Json, Future[Json]]] = SimpleQueue()
        self._loop = loop
        self._respond = respond
        self._open = True
        self._http = _Http(("127.0.0.1", 0), _Handler)
        self._http.page = self
        self.hosts = [f"{name}:{self._http.server_port}" for name in ("127.0.0.1", "localhost")]
        Thread(target=self._http.serve_forever, args=(0.1,), daemon=True).start()
        self._answer()

    @property
    def url(self) -> str:
        # After the #, so that the token reaches neither a log nor a Referer.
        return f"http://{self.hosts[0]}/#{self.token}"

    def close(self) -> None:
        self._open = False
        self._http.shutdown()
        self._http.server_close()

    def _answer(self) -> None:
        if self._open:
            self._loop.later(POLL_SECONDS, self._answer)
        while not self.requests.empty():
            request, future = self.requests.get()
            try:
                future.set_result(self._respond(request))
            except InputError as error:
                future.set_result({"error": str(error)})


class _Http(ThreadingHTTPServer):
    page: PageServer

    def handle_error(self, request: Any, client_address: Any) -> None:
        """A browser that hangs up early is no news."""


class _Handler(BaseHTTPRequestHandler):
    server: _Http
    timeout = ANSWER_SECONDS

    def do_GET(self) -> None:
        if self.headers["Host"] not in self.server.page.hosts:
            self.send_error(HTTPStatus.FORBIDDEN)
        elif self.path not in self.server.page.files:
            self.send_error(HTTPStatus.NOT_FOUND)
        else:
            name, kind = self.server.page.files[self.path]
            self._send(Path(__file__).with_name(name).read_bytes(), kind)

    def do_POST(self) -> None:
        page, host = self.server.page, self.headers["Host"]
        # The Host stops DNS rebinding, the Origin stops other sites, and the token stops other local users.
        ours = host in page.hosts and self.headers["Origin"] == f"http://{host}"
        if not ours or not secrets.compare_digest(
            self.headers.get("X-Token", "").encode(), page.token.encode()
        ):
            self.send_error(HTTPStatus.FORBIDDEN)
            return
        try:
            length = int(self.headers.get("Content-Length", ""))
            request = json.loads(self.rfile.read(length)) if 0 < length <= MAX_BODY else None
        except (ValueError, RecursionError):
            request = None
        if not isinstance(request, dict):
            self.send_error(HTTPStatus.BAD_REQUEST)
            return
        future: Future[Json] = Future()
        page.requests.put((request, future))
        self._send(json.dumps(future.result(ANSWER_SECONDS)).encode(), "application/json")

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal is for the run, not for the page's polling."""

    def _send(self, body: bytes, kind: str) -> None:
        self.send_response(HTTPStatus.OK)
        self.send_header("Content-Type", f"{kind}; charset=utf-8")
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Content-Security-Policy", _POLICY)
        self.send_header("X-Content-Type-Options", "nosniff")
        self.send_header("Cache-Control", "no-store")
        self.end_headers()
        self.wfile.write(body)
