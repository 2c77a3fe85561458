"""The router's QuickFIX sessions: with the exchanges as an initiator, and with its customers as an acceptor."""

import os
import socket
from collections.abc import Callable
from contextlib import suppress
from time import sleep

import quickfix as fix

Fields = dict[int, str]
ENCODED_TEXT = 355
POLL_SECONDS = 0.001


class Line:
    """One session. Its numbers and its messages are in the file store."""

    def __init__(self, session_id: fix.SessionID, settings: fix.Dictionary) -> None:
        self.session = fix.Session.lookupSession(session_id)
        self.version = session_id.getBeginString().getValue()
        self.market = settings.getString("Market") if settings.has("Market") else ""  # none for a customer
        self.trader = settings.getString("Trader") if self.market else ""

    @property
    def up(self) -> bool:
        return bool(self.session.isLoggedOn())

    def send(self, message_type: str, fields: Fields) -> int:
        """Returns its number. While the line is down, QuickFIX stores it for the other side to ask for."""
        message, number = fix.Message(), int(self.session.getExpectedSenderNum())
        message.getHeader().setField(35, message_type)
        for tag, value in fields.items():
            message.setField(tag, value)
        self.session.send(message)
        return number


def fields_of(message: fix.Message) -> Fields:
    """As text: QuickFIX's typed fields would take prices through binary floats."""
    copy = fix.Message(message)
    copy.removeField(ENCODED_TEXT)  # it may hold separators
    pairs = (field.partition("=") for field in copy.toString().split("\x01")[:-1])
    return {int(tag): value for tag, _, value in pairs}


def listen_at(host: str, port: int) -> None:
    """QuickFIX can listen only on every address, so its socket is exchanged for one that is bound to ours."""
    with socket.socket() as ours:
        os.dup2(ours.fileno(), next(filter(is_listening, range(3, ours.fileno()))))
        ours.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        ours.bind((host, port))
        ours.listen()


def is_listening(descriptor: int) -> bool:
    with suppress(OSError), socket.fromfd(descriptor, socket.AF_INET, socket.SOCK_STREAM) as each:
        return bool(each.getsockopt(socket.SOL_SOCKET, socket.SO_ACCEPTCONN))
    return False


class Engine(fix.Application):  # type: ignore[misc]
    def __init__(self, path: str, received: Callable[[Line, Fields], None]) -> None:
        super().__init__()
        self.received = received
        self.settings = fix.SessionSettings(path)
        self.ids: dict[str, fix.SessionID] = {}
        self.stores, self.log = fix.FileStoreFactory(self.settings), fix.ScreenLogFactory(False, False, True)
        self.acceptor = fix.SocketAcceptor(self, self.stores, self.settings, self.log)
        self.initiator = fix.SocketInitiator(self, self.stores, self.settings, self.log)
        self.lines = {name: Line(each, self.settings.get(each)) for name, each in self.ids.items()}

    def run(self) -> None:
        """One thread serves every session, so the router needs no lock."""
        defaults = self.settings.get()
        self.acceptor.poll()
        listen_at(defaults.getString("ListenHost"), defaults.getInt("SocketAcceptPort"))
        while True:
            self.initiator.poll()
            self.acceptor.poll()
            sleep(POLL_SECONDS)

    def onCreate(self, session_id: fix.SessionID) -> None:
        copy = self.ids[session_id.toString()] = fix.SessionID()
        copy.fromString(session_id.toString())

    def onLogon(self, session_id: fix.SessionID) -> None: ...

    def onLogout(self, session_id: fix.SessionID) -> None: ...

    def toAdmin(self, message: fix.Message, session_id: fix.SessionID) -> None: ...

    def toApp(self, message: fix.Message, session_id: fix.SessionID) -> None: ...

    def fromAdmin(self, message: fix.Message, session_id: fix.SessionID) -> None:
        fields, line = fields_of(message), self.lines[session_id.toString()]
        # QuickFIX is about to count a Logout whatever its number, and would never ask for the message that is due.
        if fields[35] == "5" and int(fields[34]) != line.session.getExpectedTargetNum():
            line.session.setNextTargetMsgSeqNum(line.session.getExpectedTargetNum() - 1)
        self.received(line, fields)

    def fromApp(self, message: fix.Message, session_id: fix.SessionID) -> None:
        self.received(self.lines[session_id.toString()], fields_of(message))
