"""The client's side of the STAMP order-entry session that the dialect file defines."""

from time import time

from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.session import SessionHost
from mxcert.clients.reference.stamp.wire import StampWire
from mxcert.protocols.stamp.codec import Body, Message
from mxcert.protocols.stamp.framer import Packet
from mxcert.protocols.stamp.session import Session, last_received


class StampSession(StampWire):
    def __init__(self, client: SessionHost, details: Json) -> None:
        super().__init__(client, details)
        self.session = Session(self.codec, True, lambda packet, _: self.write_packet(packet))

    def on_business(self, message: Message) -> None:
        raise NotImplementedError

    def write_packet(self, packet: Packet) -> None:
        self.write(packet.frame())

    def send(self, name: str, body: Body) -> int:
        return self.session.send(self.codec.business(name, body), time())

    def log_on(self, reset: bool) -> None:
        details = self.details
        self.session.start(details["heartbeat"], time())
        credentials = {"UserId": details["user_id"], "Password": details["password"]}
        self.session.say("SignOn", credentials | {"HeartbeatInterval": details["heartbeat"]}, time())

    def log_off(self) -> None:
        self.session.say("SignOff", {}, time())

    def tick(self) -> None:
        if self.socket and self.line_is_dead():
            self.hang_up()
        elif self.logged_on:
            self.session.tick(time())

    def line_is_dead(self) -> bool:
        return self.session.peer_is_silent(time())

    def on_packet(self, packet: Packet) -> None:
        if packet.number is None:
            self.on_administrative(self.parse(packet.content))
        elif self.takes(packet.number):
            message = self.parse(packet.content)
            if not message.violation:
                self.on_business(message)

    def takes(self, number: int) -> bool:
        return self.session.take(number, time())

    def on_administrative(self, message: Message) -> None:
        if message.name == "SignOnResp":
            self.on_signed_on(message)
        elif message.name == "SignOff":
            self.on_sign_off()
        elif message.name == "SignOffResp":
            self.hang_up()
        elif not message.violation:
            self.session.hear(message, time())

    def on_signed_on(self, answer: Message) -> None:
        self.logged_on = True
        self.session.replay(last_received(answer), time())

    def on_sign_off(self) -> None:
        if self.logged_on:
            self.session.say("SignOffResp", {}, time())
        self.hang_up()
