"""Unusual but correct behaviour over STAMP and on the feed."""

from decimal import Decimal
from time import monotonic, time

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.stamp.feed import FeedSession
from mxcert.clients.reference.stamp.orders import Request, StampOrders
from mxcert.clients.variants import quirk
from mxcert.protocols.stamp.codec import Body, Fields, Message, sided
from mxcert.protocols.stamp.framer import Packet
from mxcert.protocols.stamp.session import last_received
from mxcert.protocols.vocabulary import Side

STAMP = ("mx-stamp", "tsx-stamp")


@quirk("stamp-other-spelling", "Reverses fields, writes index 0, a trailer and five decimals.", STAMP)
class OtherSpelling(StampOrders):
    def order_fields(self, terms: Json) -> Body:
        price = f"{Decimal(terms['price']):.5f}" if terms.get("price") else ""  # empty means market
        return super().order_fields(terms) | {"Price": price}

    def write_packet(self, packet: Packet) -> None:
        control, _, business = packet.content.partition(b"\x1c")
        fields = [b"\x1e" + field.replace(b"=", b".0=", 1) for field in business.split(b"\x1e")[:0:-1]]
        super().write_packet(packet._replace(content=b"%b\x1c%b\x1d" % (control, b"".join(fields))))


@quirk("stamp-own-ids", "Always names an order by its own id, never by the exchange's number.", STAMP)
class OwnIds(StampOrders):
    def reference(self, order: Order, field: str) -> Body:
        return {"OrigUserOrderId": self.first_ids[order]}


@quirk("stamp-gives-up-lost-requests", "Shows a request lost with the line as refused.", STAMP)
class GivesUpLostRequests(StampOrders):
    def on_signed_on(self, answer: Message) -> None:
        while len(self.session.sent) > last_received(answer):
            self.on_reject({"RefSequenceNumber": str(len(self.session.sent))})
            self.session.sent.pop()
        super().on_signed_on(answer)


@quirk(
    "stamp-probes-a-lot",
    "Probes an idle line in place of heartbeats, and repeats its answer to a probe.",
    STAMP,
)
class ProbesALot(StampOrders):
    earlier: str | None = None

    def tick(self) -> None:
        if self.logged_on and monotonic() - self.last_sent > self.details["heartbeat"] / 2:
            self.session.beat("Probe", "idle", time())
        super().tick()

    def on_administrative(self, message: Message) -> None:
        super().on_administrative(message)
        if message.name == "Probe":
            if self.earlier:
                self.session.beat("Heartbeat", self.earlier, time())
            self.earlier = message.fields["ProbeId"]


@quirk("feed-newline-after-request", "Ends each request for retransmission with a newline.", ["tsx-feed"])
class NewlineAfterRequest(FeedSession):
    def write(self, data: bytes) -> None:
        super().write(data + b"\n")


@quirk("stamp-checks-in-at-sign-on", "Asks for a retransmission after each sign-on, then probes.", STAMP)
class ChecksInAtSignOn(StampOrders):
    def on_signed_on(self, answer: Message) -> None:
        super().on_signed_on(answer)
        self.session.ask(time())
        self.session.beat("Probe", "hello", time())


@quirk("stamp-probes-when-idle", "Sends a probe where a heartbeat would do.", STAMP)
class ProbesWhenIdle(StampOrders):
    def tick(self) -> None:
        if self.logged_on and monotonic() - self.last_sent > 0.8 * self.session.interval:
            self.session.beat("Probe", "idle", time())
        super().tick()


# The rest were built to another reading of what is not public, and may draw warnings.


@quirk("stamp-signs-on-again-after-a-gap", "Recovers a lost report by a new sign-on.", STAMP)
class SignsOnAfterGap(StampOrders):
    def takes(self, number: int) -> bool:
        if number <= self.session.received + 1:
            return super().takes(number)
        self.hang_up()
        return False


@quirk("stamp-modifies-what-remains", "Gives the open volume in a modification, not the total.", STAMP)
class ModifiesWhatRemains(StampOrders):
    def request(self, request: Request, body: Body) -> None:
        if request.name == "CFO":
            field = "TotalVolume" if body["TotalVolume"] else "Volume"
            body = body | {field: int(str(body[field])) - request.order.filled}
        super().request(request, body)


@quirk("stamp-expects-a-bust-first", "Expects a corrected trade to be cancelled, then reported anew.", STAMP)
class ExpectsBustFirst(StampOrders):
    def on_trade(self, order: Order, side: Side, fields: Fields) -> None:
        super().on_trade(order, side, fields | {"TradeCorrection": "N"})
        # The new trade takes nothing from what is open, so it goes by the exchange's figure.
        order.remaining = int(fields[sided("RemainingVolume", side)])
        self.blotter.amend(order, {"quantity": order.filled + order.remaining})


@quirk("stamp-other-fields", "Has no tag to close a position, and other values for a duration.", STAMP)
class OtherFields(StampOrders):
    def order_fields(self, terms: Json) -> Body:
        body = super().order_fields(terms) | {"OpenClose": None}
        if terms.get("shown"):
            body |= {"Volume": body["TotalVolume"], "TotalVolume": body["Volume"]}
        return body | ({"OrderDuration": "GoodTillCancel"} if body["OrderDuration"] == "GTC" else {})


@quirk(
    "stamp-trusts-its-profile", "Takes it that no profile has a While Connected order refused.", ["mx-stamp"]
)
class TrustsItsProfile(StampOrders):
    def on_reject(self, fields: Fields) -> None:
        if fields["RejectReason"] != "not_enabled":
            super().on_reject(fields)
