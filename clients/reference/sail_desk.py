"""A role that only SAIL has messages for."""

from typing import TypeVar

from mxcert.clients.reference.commands import Decline, Json
from mxcert.clients.reference.desk import Desk, DeskHost
from mxcert.clients.reference.sail.session import Request, SailLink
from mxcert.protocols.sail.layout import Message

Link = TypeVar("Link", bound=SailLink)


class SailDesk(Desk):
    def __init__(self, client: DeskHost) -> None:
        super().__init__(client)
        for session in client.sessions.values():
            if isinstance(session, SailLink):
                session.listeners.append(self.heard)

    def heard(self, message: Message, request: Request | None) -> None:
        """A new business message, with the request that it is the first answer to."""

    def session(self, command: Json, kind: type[Link]) -> Link:
        session = self.client.sessions[command["session"]]
        if not isinstance(session, kind):
            raise Decline("unsupported", f"{session.kind} has no message for {command['cmd']}")
        return session
