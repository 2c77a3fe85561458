"""The reference client, saving what each of its sockets wrote and was sent. The first argument is the folder."""

import socket
import sys
from itertools import count
from pathlib import Path

from mxcert.cli.main import main

FOLDER = Path(sys.argv.pop(1))
NUMBERS = count()


class Recorded(socket.socket):
    def save(self, side, data):
        with (FOLDER / f"{self.number:04}.{side}").open("ab") as file:
            file.write(data)
        return data

    def recv(self, size):
        return self.save("to-client", super().recv(size))

    def sendall(self, data):
        super().sendall(self.save("from-client", data))


def connect(address, seconds):
    recorded = Recorded()
    recorded.number = next(NUMBERS)
    recorded.settimeout(seconds)
    recorded.connect(address)
    return recorded


socket.create_connection = connect
main()
