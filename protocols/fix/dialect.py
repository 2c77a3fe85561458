"""A FIX dialect: parsing, encoding and describing by field name."""

from collections.abc import Mapping

from mxcert.inputs.datafile import Data
from mxcert.protocols import french
from mxcert.protocols.fix.dictionary import Dictionary
from mxcert.protocols.fix.framer import FixFramer, well_framed
from mxcert.protocols.fix.monitor import FixMonitor
from mxcert.protocols.fix.parser import Parser, split_fields
from mxcert.protocols.masking import masked_fix, masked_junk
from mxcert.protocols.wire import Described, Dialect, Field
from mxcert.wording.phrasebook import Language

# What a one-line summary shows, in order.
_SUMMARY = {
    "MsgSeqNum": "#{}",
    "PossDupFlag": "possible duplicate",
    "PossResend": "possible resend",
    "ResetSeqNumFlag": "reset",
    "GapFillFlag": "gap fill",
    "NewSeqNo": "next {}",
    "BeginSeqNo": "from {}",
    "EndSeqNo": "to {}",
    "RefSeqNum": "about #{}",
    "TestReqID": "{}",
    "ClOrdID": "{}",
    "OrigClOrdID": "for {}",
    "Side": "{}",
    "OrderQty": "{}",
    "Symbol": "{}",
    "MaturityMonthYear": "{}",
    "PutOrCall": "{}",
    "StrikePrice": "{}",
    "Price": "at {}",
    "TimeInForce": "({})",
    "MaxShow": "showing {}",
    "MaxFloor": "showing {}",
    "MinQty": "minimum {}",
    "MinInteractionSize": "interaction size {}",
    "PegDifference": "offset {}",
    "StopPx": "stop at {}",
    "ExecTransType": "{}:",
    "OrdStatus": "status {},",
    "LastShares": "traded {}",
    "LastPx": "at {},",
    "LeavesQty": "{} open",
    "TradingSessionID": "group {}",
    "TradSesStatus": "{}",
    "Text": '"{}"',
}
# From FIX 4.3 on, ExecType says what ExecTransType did.
_LATER_EXECUTIONS = {"G": "correction", "H": "bust", "I": "status"}
_UNKNOWN_EXECUTION = {"ExecTransType": "unknown execution type {}:"}


class FixDialect(Dialect):
    def __init__(self, kind: str, data: Data) -> None:
        super().__init__(kind, data)
        self.dictionary = Dictionary.model_validate(data)
        self.parser = Parser(self.dictionary)
        specs = self.dictionary.fields
        # By field name: our word to its code, and back. Of two words with one code, the first is read.
        self.codes = {name: spec.values for name, spec in specs.items()}
        self.words = {
            name: {code: word for word, code in reversed(spec.values.items())} for name, spec in specs.items()
        }
        self._templates: dict[tuple[str, ...], str] = {}

    def encode(self, fields: Mapping[str, object]) -> str:
        """Fields that an overlay has removed are left out."""
        names = (*fields,)
        template = self._templates.get(names)
        if template is None:
            specs = self.dictionary.fields
            parts = (f"{specs[name].tag}=%s\x01" if name in specs else "%.0s" for name in names)
            template = self._templates[names] = "".join(parts)
        return template % (*fields.values(),)

    def framer(self) -> FixFramer:
        return FixFramer()

    def monitor(self) -> FixMonitor:
        return FixMonitor(self.dictionary, self.parser)

    def describe(self, frame: bytes, lang: Language = "en") -> Described:
        fields, ambiguous = [], set()
        for tag, value in split_fields(self.mask(frame)):
            name = self.parser.field_names.get(tag, "")
            words = [word for word, code in self.codes.get(name, {}).items() if code == value]
            fields.append(Field(tag, name, value, " or ".join(words).replace("_", " ")))
            if len(words) > 1:
                ambiguous.add(name)
        said = {field.name: field.meaning or field.value for field in reversed(fields)}
        if "OrdStatus" in ambiguous:  # one code is both Replaced and a supervisor's cancel
            said["OrdStatus"] = (
                "replaced" if said.get("ExecType") == "replaced" else "cancelled by supervisor"
            )
        usual, implied = _SUMMARY, []
        execution = next((field for field in fields if field.name == "ExecType"), None)
        if execution and not execution.meaning and execution.value != "F":  # which is a later version's trade
            known = _LATER_EXECUTIONS.get(execution.value, "")
            implied = [Field("", "ExecTransType", execution.value, known)]
            said["ExecTransType"] = known or execution.value
            usual = usual | {"LastShares": "for {}"} | ({} if known else _UNKNOWN_EXECUTION)
        spec = self.dictionary.messages.get(self.parser.message_names.get(said.get("MsgType", ""), ""))
        quiet = ("N", "new")
        forms = [(name, form) for name, form in usual.items() if said.get(name, "N") not in quiet]
        summary = " ".join([form.format(said[name]) for name, form in forms])
        title = spec.title if spec else "Unknown message"
        if lang == "fr":
            status = [
                each._replace(meaning=said[each.name])
                for each in fields
                if each.name == "OrdStatus" and each.meaning
            ]
            summary = " ".join(french.pieces(forms, french.fields([*implied, *status, *fields])))
            title, fields = french.title(title), [*french.fields(fields)]
        administrative = bool(spec and spec.administrative)
        return Described(
            said.get("MsgType", ""), title, summary, tuple(fields), administrative, spec is not None
        )

    def mask(self, frame: bytes) -> bytes:
        return masked_fix(frame) if well_framed(frame) else masked_junk(frame)


def build(kind: str, data: Data) -> FixDialect:
    return FixDialect(kind, data)
