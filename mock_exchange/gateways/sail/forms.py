"""Changes the values of a SAIL report in ways that leave its meaning alone."""

from collections import defaultdict
from collections.abc import Collection
from contextlib import suppress
from decimal import Decimal
from itertools import count

from mxcert.mock_exchange.forms import Form
from mxcert.protocols.sail.codec import Codec
from mxcert.protocols.sail.fields import price_with_decimals
from mxcert.protocols.sail.layout import Message

# With these a trade is no ordinary fill, or has no meaning yet.
_NOT_ORDINARY = ("correction", "adjustment", "reserved_")
NP_WIDTH = "sail.np_instrument_width"


def as_the_notice_prints(codec: Codec, frame: bytes) -> bytes:
    """NP with two bytes for the instrument, which hold the end of its code."""
    message = codec.decode(frame, lenient=True)
    return codec.encode("NP", message | {"instrument": message["instrument"][-2:]}, "notice")


class Rewriter:
    def __init__(self, codec: Codec, forms: Collection[Form], copies_firm: bool) -> None:
        self._codec = codec
        self._forms = forms
        self._copies_firm = copies_firm
        self._prices: defaultdict[Decimal, count[int]] = defaultdict(count)
        self._trades = count()

    def rewrite(self, code: str, values: Message) -> None:
        slots = self._codec.types[code].layout.named
        if Form.DECIMALS in self._forms and isinstance(price := values.get("price"), Decimal):
            spellings = []
            for decimals in reversed(range(10)):
                with suppress(ValueError):
                    spellings.append(price_with_decimals(self._codec.width("NT", "price"), price, decimals))
            if spellings:
                values["price"] = spellings[next(self._prices[price]) % len(spellings)]
        if Form.MARKERS in self._forms and code == "NT" and not values["special_trade"]:
            turn = next(self._trades)
            for name in ("special_trade", "trade_type"):
                words = [word for word in slots[name].values if not word.startswith(_NOT_ORDINARY)]
                values[name] = words[turn % len(words)]
            values["trade_memo"] = "MOD " * (slots["trade_memo"].width // 4)
        if Form.FULL in self._forms:
            unread = (slot for slot in slots.values() if slot.kind == "filler" or slot.name == "trade_memo")
            values |= {slot.name: "0" * slot.width for slot in unread}
            if self._copies_firm:  # elsewhere these repeat what the client sent
                values |= {"hedge_spec": "hedger", "memo": "1234567890"}
