"""Writes a FIX message again, in other ways that FIX 4.2 allows."""

from collections.abc import Callable, Collection

from mxcert.mock_exchange.forms import Form
from mxcert.mock_exchange.gateways.spelling import trimmed, with_decimals, zero_filled
from mxcert.protocols.fix.dialect import FixDialect
from mxcert.protocols.fix.framer import checksum
from mxcert.protocols.fix.parser import split_fields

# By name. A repeating group is one value: its count, and then its entries as they go on the wire.
Fields = dict[str, str]


def _bare_point(price: str) -> str:
    whole, _, decimals = trimmed(price).partition(".")
    return f"{whole.removesuffix('0') if decimals and not int(whole) else whole}.{decimals}"


# FIX 4.2, "Data Types", by the type of the field. A float may have fifteen significant digits.
_SPELLINGS: dict[Form, dict[str, Callable[[str], str]]] = {
    Form.TRIMMED: {"price": trimmed},
    Form.LONG_PRICES: {"price": lambda price: with_decimals(price, 10)},
    Form.PADDED_PRICES: {"price": lambda price: zero_filled(price, 6)},
    Form.BARE_POINT: {"price": _bare_point},
    Form.FRACTIONS: {"quantity": lambda size: with_decimals(size, 2 if size.endswith("0") else 1)},
    Form.PADDED_NUMBERS: dict.fromkeys(("int", "quantity"), lambda number: zero_filled(number, 8)),
    Form.SECONDS: {"timestamp": lambda time: time[:17]},
}
# The dialects list more as optional, but FIX 4.2 requires those whenever they apply.
_DISPENSABLE = (
    *("TransactTime", "OrdType", "AccountType", "OpenClose", "UserID"),
    *("Text", "OrdRejReason", "CxlRejReason"),
)
_IDLE_HEADER = {"PossDupFlag": "N", "PossResend": "N", "SenderSubID": "ENGINE1", "SenderLocationID": "CA"}


class Rewriter:
    def __init__(self, dialect: FixDialect, forms: Collection[Form]) -> None:
        self._dialect = dialect
        self._forms = forms
        self._specs = dialect.dictionary.fields
        self._header = {*dialect.dictionary.header.required, *dialect.dictionary.header.optional}
        self._replaced: dict[str, str] = {}  # each ClOrdID that a change brought, and the one before it
        self._markers: dict[str, str] = {}  # by ExecID, so that a replay is faithful

    def rewrite(self, frame: bytes) -> bytes:
        fields, forms = self._read(frame), self._forms
        version, code = fields.pop("BeginString"), fields.pop("MsgType")
        del fields["BodyLength"], fields["CheckSum"]
        message = self._dialect.dictionary.messages[self._dialect.parser.message_names[code]]
        optional = {*message.optional, *self._dialect.dictionary.header.optional}
        fields = {name: value for name, value in self._additions(fields).items() if name in optional} | fields
        if Form.SPARSE in forms:
            day = fields.get("TimeInForce") == self._dialect.codes["TimeInForce"]["day"]
            for name in optional.intersection((*_DISPENSABLE, "TimeInForce") if day else _DISPENSABLE):
                fields.pop(name, None)
        names = [*fields][:: -1 if Form.REVERSED in forms else 1]
        # Text that looks like fields misleads most when it comes before them.
        names.sort(
            key=lambda name: (name not in self._header, name != "Text" or Form.FIELD_TEXT not in forms)
        )
        body = f"35={code}\x01" + "".join(
            f"{self._specs[name].tag}={self._spelt(name, fields[name])}\x01" for name in names
        )
        data = f"8={version}\x019={self._spelt('BodyLength', str(len(body)))}\x01{body}".encode("latin-1")
        return b"%b10=%b\x01" % (data, checksum(data))

    def _read(self, frame: bytes) -> Fields:
        fields: Fields = {}
        last = ""
        for tag, value in split_fields(frame):
            name = self._dialect.parser.field_names[tag]
            if last and name in self._specs[last].members:
                fields[last] += f"\x01{tag}={value}"
            else:
                fields[name], last = value, name
        return fields

    def _additions(self, fields: Fields) -> Fields:
        forms, added = self._forms, Fields()
        if Form.FULL in forms:
            added |= _IDLE_HEADER | {"LastShares": "0", "LastPx": "0", "MaxMessageSize": "65536"}
            if "ExecID" in fields and (client_id := fields.get("ClOrdID")):
                if "OrigClOrdID" in fields:
                    self._replaced[client_id] = fields["OrigClOrdID"]
                elif client_id in self._replaced:
                    added["OrigClOrdID"] = self._replaced[client_id]
        if "LastShares" not in fields:
            return added
        if Form.NO_CONTRAS in forms:
            added["NoContraBrokers"] = "0"
        if Form.CONTRAS in forms:
            entries = {"ContraBroker": "0202", "ContraTrader": "0202TRD1"}, {"ContraBroker": "0303"}
            text = "".join(map(self._dialect.encode, (*entries, entries[0] | {"ContraTrader": "0202TRD2"})))
            added["NoContraBrokers"] = "3\x01" + text.removesuffix("\x01")
        if Form.MARKERS in forms and (codes := [*self._dialect.codes.get("SpecialTrade", {}).values()]):
            marker = codes[len(self._markers) % len(codes)]
            added["SpecialTrade"] = self._markers.setdefault(fields["ExecID"], marker)
        return added

    def _spelt(self, name: str, value: str) -> str:
        spec = self._specs[name]
        if not (spec.members or spec.format):  # a user's own format may allow no other spelling
            for form, spellings in _SPELLINGS.items():
                if form in self._forms and spec.type in spellings:
                    value = spellings[spec.type](value)
        return value
