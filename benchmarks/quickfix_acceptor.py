"""The peer for serve.py: a QuickFIX acceptor that only acknowledges, with a memory store and no dictionary.

QuickFIX cannot be told to listen on loopback alone, so `make bench` gives it a network namespace with nothing else.
"""

import sys
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import quickfix as fix

SETTINGS = """[DEFAULT]
ConnectionType=acceptor
SocketAcceptPort={port}
SocketNodelay=Y
StartTime=00:00:00
EndTime=00:00:00
UseDataDictionary=N
[SESSION]
BeginString=FIX.4.2
SenderCompID=MX
TargetCompID=CLIENT
"""


class Acknowledger(fix.Application):  # type: ignore[misc]
    numbers = count(1)

    def fromApp(self, order: Any, session: Any) -> None:
        report, number = fix.Message(), str(next(self.numbers))
        report.getHeader().setField(35, "8")
        for tag, value in ((37, number), (17, number), (20, "0"), (150, "0"), (39, "0"), (14, "0"), (6, "0")):
            report.setField(tag, value)
        for tag in (11, 55, 54):
            report.setField(tag, order.getField(tag))
        report.setField(151, order.getField(38))
        fix.Session.sendToTarget(report, session)

    def ignore(self, *arguments: Any) -> None:
        pass

    onCreate = onLogon = onLogout = toAdmin = fromAdmin = toApp = ignore


def main() -> None:
    with TemporaryDirectory() as scratch:
        path = Path(scratch, "acceptor.cfg")
        path.write_text(SETTINGS.format(port=int(sys.argv[1])))
        application, store, settings = (
            Acknowledger(),
            fix.MemoryStoreFactory(),
            fix.SessionSettings(str(path)),
        )
    acceptor = fix.SocketAcceptor(application, store, settings)
    acceptor.start()
    print("listening", flush=True)
    sys.stdin.read()
    acceptor.stop()


if __name__ == "__main__":
    main()
