"""An order's terms, read from STAMP fields and written back to them."""

from datetime import date
from decimal import Decimal

from mxcert.mock_exchange.orders import Terms
from mxcert.mock_exchange.requests import Refusal
from mxcert.protocols.stamp.codec import Body, Codec, Fields
from mxcert.protocols.vocabulary import (
    AccountType,
    Cause,
    Dark,
    Duration,
    OpenClose,
    OrderType,
    SelfTrade,
    Side,
)

SHORT = "sell_short"
SIDES = {side.value: side for side in Side} | {SHORT: Side.SELL}
_DURATIONS = {duration.value: duration for duration in Duration}
_ACCOUNTS = {account.value: account for account in AccountType}
_SELF_TRADES = {instruction.value: instruction for instruction in SelfTrade}
_KNOWN = {
    "BusinessAction": SIDES.keys(),
    "OrderDuration": _DURATIONS.keys(),
    "AccountType": _ACCOUNTS.keys(),
    "NoTradeFeat": _SELF_TRADES.keys(),
    "PegType": {"midpoint": None}.keys(),
}


def read_terms(codec: Codec, fields: Fields) -> Terms:
    def word(name: str) -> str:
        return codec.words[name].get(fields[name], "") if name in fields else ""

    price = None if word("Price") else Decimal(fields["Price"])
    stop_price = Decimal(fields["OnStopPrice"]) if "OnStopPrice" in fields else None
    if fields.get("MOC") == "Y":
        kind = OrderType.MARKET_ON_CLOSE if price is None else OrderType.LIMIT_ON_CLOSE
    elif stop_price is not None:
        kind = OrderType.STOP_LIMIT
    else:
        kind = OrderType.MARKET if price is None else OrderType.LIMIT
    dated = "OrderDuration" in fields and not word("OrderDuration")
    volume = int(fields["Volume"])
    total = int(fields.get("TotalVolume", volume))
    dark = None
    if fields.get("Undisplayed") == "Y":
        dark = Dark.MIDPOINT if word("PegType") == "midpoint" else Dark.LIMIT
    account_type = _ACCOUNTS.get(word("AccountType"), AccountType.CLIENT)
    return Terms(
        fields["Symbol"],
        SIDES.get(word("BusinessAction"), Side.SELL),
        total,
        price,
        kind,
        Duration.GOOD_TILL_DATE if dated else _DURATIONS.get(word("OrderDuration"), Duration.DAY),
        _ACCOUNTS.get(f"{word('RegulationId')}_{account_type}", account_type),
        OpenClose.CLOSE if word("OpenClose") == "close" else OpenClose.OPEN,
        fields.get("AccountId", ""),
        stop_price,
        _date(fields["OrderDuration"]) if dated else None,
        shown=volume if volume != total else None,
        minimum=int(fields.get("MinQty", 0)) or None,
        dark=dark,
        self_trade=_SELF_TRADES.get(word("NoTradeFeat")),
        self_trade_key=fields.get("NoTradeKey", ""),
        anonymous=fields.get("Anonymous") == "Y",
        short=word("BusinessAction") == SHORT,
        memo=fields.get("MessageText", ""),
    )


def unsupported(codec: Codec, fields: Fields) -> Refusal | None:
    """What `Terms` cannot hold, and the venue would therefore never see."""
    if "PegType" in fields and fields.get("Undisplayed") != "Y":
        return Refusal(Cause.TERMS, "A pegged order must be undisplayed")
    for name, known in _KNOWN.items():
        word = codec.words[name].get(fields[name]) if name in fields else None
        if word and word not in known:  # a value that an overlay added
            return Refusal(Cause.UNSUPPORTED, f"The mock exchange cannot act on {name} {fields[name]}")
    return None


def _date(text: str) -> date:
    year, month, day = int(text[:4]), int(text[4:6]), int(text[6:])
    try:
        return date(year, month, day)
    except ValueError:  # no such day: the venue refuses it as it does a date in the past
        return date.min


def write_terms(codec: Codec, terms: Terms, price: Decimal | None) -> Body:
    """With the limit in force, which the venue may have assigned."""

    def code(name: str, word: str | None) -> str | None:
        return codec.codes.get(name, {}).get(word or "")

    regulation, _, account_type = terms.account_type.partition("_")
    if regulation not in ("insider", "shareholder"):
        regulation, account_type = "", terms.account_type
    return {
        "BusinessAction": code("BusinessAction", SHORT if terms.short else terms.side),
        "Symbol": terms.instrument,
        "Volume": min(terms.shown or terms.quantity, terms.quantity),
        "TotalVolume": terms.quantity if terms.shown else None,
        "Price": code("Price", "market") if price is None else price,
        "OrderDuration": f"{terms.expires:%Y%m%d}"
        if terms.expires
        else code("OrderDuration", terms.duration),
        "AccountType": code("AccountType", account_type),
        "RegulationId": code("RegulationId", regulation),
        "AccountId": terms.account or None,
        "OpenClose": code("OpenClose", terms.open_close),
        "OnStopPrice": terms.stop_price,
        "MinQty": terms.minimum,
        "Anonymous": "Y" if terms.anonymous else None,
        "MOC": "Y" if terms.type in (OrderType.MARKET_ON_CLOSE, OrderType.LIMIT_ON_CLOSE) else None,
        "Undisplayed": "Y" if terms.dark else None,
        "PegType": code("PegType", terms.dark),
        "NoTradeFeat": code("NoTradeFeat", terms.self_trade),
        "NoTradeKey": terms.self_trade_key or None,
    }
