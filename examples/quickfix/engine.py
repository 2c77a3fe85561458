"""One QuickFIX session. Framing, validation, numbering, heartbeats, resends and reconnection are the engine's."""

from collections.abc import Callable
from pathlib import Path

import quickfix as fix

from mxcert.clients.adapter import Session

Fields = dict[int, str]
ENCODED_TEXT = 355
DICTIONARIES = {"notices": Path(__file__).parent, "current": Path(__file__).with_name("current")}

SETTINGS = """
[DEFAULT]
ConnectionType=initiator
StartTime=00:00:00
EndTime=00:00:00
ReconnectInterval=1
SocketNodelay=Y
FileStorePath={store}
UseDataDictionary=Y
DataDictionary={dictionary}
ValidateLengthAndChecksum=Y
ValidateFieldsOutOfOrder=Y
ValidateFieldsHaveValues=Y
ValidateUserDefinedFields=Y
AllowUnknownMsgFields=N

[SESSION]
BeginString=FIX.4.2
SenderCompID={details.sender_comp_id}
TargetCompID={details.target_comp_id}
SocketConnectHost={details.host}
SocketConnectPort={details.port}
HeartBtInt={details.heartbeat}
"""


def fields_of(message: fix.Message) -> Fields:
    """As text: QuickFIX's typed fields would take prices through binary floats."""
    copy = fix.Message(message)
    copy.removeField(ENCODED_TEXT)  # it may hold separators
    pairs = (field.partition("=") for field in copy.toString().split("\x01")[:-1])
    return {int(tag): value for tag, _, value in pairs}


class Callbacks(fix.Application):  # type: ignore[misc]
    """QuickFIX requires every one of these."""

    def __init__(self, received: Callable[[Fields], None], sending: Callable[[Fields], None]) -> None:
        super().__init__()
        self.received, self.sending = received, sending

    def onCreate(self, session_id: fix.SessionID) -> None: ...

    def onLogon(self, session_id: fix.SessionID) -> None:
        # A reset is for one logon, and not for the reconnections after it.
        fix.Session.lookupSession(session_id).setResetOnLogon(False)

    def onLogout(self, session_id: fix.SessionID) -> None: ...

    def toAdmin(self, message: fix.Message, session_id: fix.SessionID) -> None: ...

    def toApp(self, message: fix.Message, session_id: fix.SessionID) -> None:
        self.sending(fields_of(message))

    def fromAdmin(self, message: fix.Message, session_id: fix.SessionID) -> None:
        fields, session = fields_of(message), fix.Session.lookupSession(session_id)
        # QuickFIX is about to count a Logout whatever its number, and would never ask for the message that is due.
        if fields[35] == "5" and int(fields[34]) != session.getExpectedTargetNum():
            session.setNextTargetMsgSeqNum(session.getExpectedTargetNum() - 1)
        self.received(fields)

    def fromApp(self, message: fix.Message, session_id: fix.SessionID) -> None:
        self.received(fields_of(message))


class Engine:
    """It works only inside `poll`, so the callbacks need no lock of their own."""

    def __init__(self, details: Session, edition: str, folder: Path, callbacks: Callbacks) -> None:
        path = folder / f"{details.name}.cfg"
        dictionary = DICTIONARIES[edition] / f"{details.kind}.xml"
        path.write_text(SETTINGS.format(store=folder, dictionary=dictionary, details=details), "utf-8")
        settings = fix.SessionSettings(str(path))
        events = fix.ScreenLogFactory(False, False, True)
        self.initiator = fix.SocketInitiator(callbacks, fix.FileStoreFactory(settings), settings, events)
        session_id = fix.SessionID("FIX.4.2", details.sender_comp_id, details.target_comp_id)
        self.session = fix.Session.lookupSession(session_id)
        self.started = False

    @property
    def logged_on(self) -> bool:
        return bool(self.session.isLoggedOn())

    def poll(self) -> None:
        if self.started:
            self.initiator.poll()

    def log_on(self, reset: bool) -> None:
        self.session.setResetOnLogon(reset)
        self.session.logon()
        self.started = True

    def log_off(self) -> None:
        self.session.logout()

    def send(self, message_type: str, fields: Fields) -> None:
        """While offline, QuickFIX numbers and stores it, and the exchange asks for it after the next logon."""
        message = fix.Message()
        message.getHeader().setField(35, message_type)
        for tag, value in fields.items():
            message.setField(tag, value)
        self.session.send(message)

    def close(self) -> None:
        """Hang up with no logout. Only destroying the initiator frees the session's name and files."""
        self.session.disconnect()
        self.initiator.stop(True)
        del self.session, self.initiator
