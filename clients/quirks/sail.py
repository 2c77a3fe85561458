"""Unusual but correct behaviour over SAIL."""

from decimal import Decimal

from mxcert.clients.reference.blotter import Order
from mxcert.clients.reference.commands import Json
from mxcert.clients.reference.sail.order_entry import SailSession
from mxcert.clients.reference.sail.session import Request, SailLink
from mxcert.clients.variants import quirk
from mxcert.protocols.sail.fields import price_with_decimals
from mxcert.protocols.sail.layout import Message

SAIL = ("mx-sail",)
BOTH = ("mx-sail", "mx-dropcopy")


@quirk("sail-replays-the-day", "Sends its password as it is, and asks for the whole day at each logon.", BOTH)
class ReplaysTheDay(SailLink):
    def logon_values(self) -> Message:
        start = "0" * len(self.last_id)
        return super().logon_values() | {"exchange_msg_id": start, "password": self.details["password"]}


@quirk("sail-waits-after-a-gap", "Hangs up on a gap, and logs on again only when told.", BOTH)
class WaitsAfterGap(SailLink):
    def recover(self) -> None:
        self.hang_up()


@quirk("sail-other-encodings", "Writes prices with four decimals, and replaces a quantity outright.", SAIL)
class OtherEncodings(SailSession):
    def encode(self, code: str, values: Message) -> bytes:
        prices = {
            name: price_with_decimals(self.codec.width(code, name), value, 4)
            for name, value in values.items()
            if isinstance(value, Decimal) and value == round(value, 4)
        }
        return super().encode(code, values | prices)

    def quantity_change(self, order: Order, changes: Json) -> Message:
        remaining = changes["quantity"] - order.filled if "quantity" in changes else order.remaining
        return {"quantity_sign": "replace", "quantity": remaining}


@quirk("sail-bulk-quote-data-of-2011", "Sends bulk quote data in the notice's 148 bytes.", SAIL)
class NoticeQuoteData(SailSession):
    def encode(self, code: str, values: Message) -> bytes:
        return self.codec.encode(code, values, "notice") if code == "BD" else super().encode(code, values)


@quirk("sail-lists-orders-at-logon", "Asks for its live orders after each logon.", BOTH)
class ListsOrdersAtLogon(SailLink):
    def on_technical(self, message: Message) -> None:
        super().on_technical(message)
        if message["type"] == "TK":
            self.send(Request("AF", {}))


@quirk(
    "sail-sets-up-at-logon", "Sends its instructions and quote data, and clears its quotes, at logon.", SAIL
)
class SetsUpAtLogon(SailSession):
    def on_technical(self, message: Message) -> None:
        super().on_technical(message)
        if message["type"] == "TK":
            group = next(each["group"] for each in self.client.instruments.values() if each["root"] == "CGZ")
            self.do_cancel_quotes_on_disconnection({"active": True})
            self.set_quote_data(group, {"account_type": "pro", "open_close": "open"})
            self.send(Request("RP", {"group": group, "protection_type": "standard"}))
            self.cancel_quotes(group)


@quirk("sail-eager-heartbeats", "Sends a heartbeat answer after every message that it receives.", BOTH)
class EagerHeartbeats(SailLink):
    def on_numbered(self, message: Message) -> None:
        super().on_numbered(message)
        if self.logged_on:
            self.on_technical({"type": "TH"})


@quirk("sail-logs-off-after-a-gap", "Logs off in good order before it recovers from a gap.", BOTH)
class LogsOffAfterGap(SailLink):
    def recover(self) -> None:
        self.log_off()
        super().recover()
