"""STAMP messages by field name. The seller's side of a field is NAME.1; index 0 goes by the bare name."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal

from mxcert.protocols.masking import quoted
from mxcert.protocols.stamp import syntax
from mxcert.protocols.stamp.dictionary import Dictionary, Presence
from mxcert.protocols.vocabulary import Side
from mxcert.protocols.wire import Breach, Rule
from mxcert.protocols.wording import HIDDEN, NONE
from mxcert.wording.text import Text, Value

# The assumptions under which a breach only warns.
SESSION = "stamp.session"
LAYOUTS = "stamp.layouts"
# These formats are published. Lists of values may be incomplete, and most widths are ours.
_PUBLISHED = ("price", "signed_price", "volume", "flag", "broker", "timestamp")
# No layout could make an order without these.
_ESSENTIAL = ("BusinessAction", "Symbol", "Volume")

Fields = dict[str, str]
Body = dict[str, object]


@dataclass(slots=True)
class Message:
    name: str = ""  # empty if the class is unreadable or unknown
    fields: Fields = field(default_factory=dict)  # only those that are valid
    violation: Breach | None = None  # the worst
    others: list[Breach] = field(default_factory=list)
    invalid: dict[str, Value] = field(default_factory=dict)  # as they may be shown
    unlisted: list[int] = field(default_factory=list)

    def breach(self, expected: Value, actual: Value, assumption: str | None = None) -> None:
        breach: Breach | None = Breach(Rule.DIALECT, expected, actual, assumption)
        if self.violation is None or (self.violation.assumption and not assumption):
            self.violation, breach = breach, self.violation
        if breach:
            self.others.append(breach)


def sided(name: str, side: Side) -> str:
    return name if side is Side.BUY else f"{name}.1"


def timestamp(moment: datetime) -> str:
    return f"{moment:%Y%m%d%H%M%S}{moment.microsecond // 10_000:02}"


def price_text(price: Decimal) -> str:
    """Arithmetic can leave more trailing zeros than STAMP has room for."""
    text = f"{price:f}"
    return text if len(text.partition(".")[2]) <= 5 else f"{price.normalize():f}"


def _fails(message: Message) -> bool:
    return message.violation is not None and not message.violation.assumption


class Codec:
    def __init__(self, dictionary: Dictionary) -> None:
        self.dictionary = dictionary
        specs, messages = dictionary.fields, dictionary.messages
        self.field_names = {spec.tag: name for name, spec in specs.items()}
        self.message_names = {spec.type: name for name, spec in messages.items()}
        self.codes = {name: spec.values for name, spec in specs.items()}
        self.words = {name: {code: word for word, code in self.codes[name].items()} for name in specs}
        self._contents = {name: dictionary.content(spec) for name, spec in messages.items()}
        self._class = syntax.Key(specs["BusinessClass"].tag, 0)
        self._prefixes = {name: f"{syntax.RS}{spec.tag}=" for name, spec in specs.items()}
        self._last: tuple[bytes, Message] | None = None
        # Simple readers of trades look for the literal ".0".
        self._trade_prefixes = self._prefixes | {
            sided(name, side): f"{syntax.RS}{spec.tag}.{record}="
            for name, spec in specs.items()
            for record, side in enumerate(Side)
            if spec.sided
        }

    def control(self, fields: Mapping[str, object]) -> str:
        return self._encode(fields, self._prefixes)

    def business(self, name: str, fields: Mapping[str, object]) -> str:
        spec = self.dictionary.messages[name]
        prefixes = self._trade_prefixes if name == "TradeReport" else self._prefixes
        return self._encode({"BusinessClass": spec.type, **spec.constants, **fields}, prefixes)

    def parse(self, content: bytes) -> Message:
        """The monitor and the gateway read each message in turn, so they share it. Neither may change it."""
        if self._last is None or self._last[0] != content:
            self._last = content, self._parse(content)
        return self._last[1]

    def _parse(self, content: bytes) -> Message:
        message = Message()
        try:
            control, business = syntax.split(content)
        except syntax.BadSyntax as error:
            message.breach(error.expected, error.actual)
            return message
        self._read(message, control, self.dictionary.control, Text("stamp.the_control_header"), SESSION)
        stated = business.get(self._class)
        if stated is None:
            message.breach(f"BusinessClass ({self._class.tag})", NONE)
        elif stated not in self.message_names:
            message.breach(Text("stamp.known_class"), quoted(stated, 40), LAYOUTS)
        else:
            message.name = self.message_names[stated]
            spec = self.dictionary.messages[message.name]
            assumption = SESSION if spec.administrative else LAYOUTS
            self._read(message, business, self._contents[message.name], spec.type, assumption)
        return message

    @staticmethod
    def _encode(fields: Mapping[str, object], prefixes: Mapping[str, str]) -> str:
        """Leaves out a field that has no value, or that the dialect does not have."""
        return "".join(
            [
                prefixes[name] + (price_text(value) if type(value) is Decimal else syntax.plain(str(value)))
                for name, value in fields.items()
                if value is not None and name in prefixes
            ]
        )

    def _read(
        self, message: Message, section: syntax.Section, listed: dict[str, Presence], place: Value, guess: str
    ) -> None:
        specs, fields = self.dictionary.fields, message.fields
        for (tag, record), written in section.items():
            name = self.field_names.get(tag, "")
            if name not in listed:
                message.unlisted.append(tag)
                continue
            spec = specs[name]
            value = written or spec.default
            if spec.pattern.fullmatch(value):
                fields[f"{name}.{record}" if record else name] = value
            elif value:
                shown = HIDDEN if spec.secret else quoted(value, 40)
                message.invalid[name] = shown
                doubt = spec.assumption or (None if spec.type in _PUBLISHED else guess)
                message.breach(Text("wire.field_as", field=f"{name} ({tag})", form=spec.wanted), shown, doubt)
        for name, presence in listed.items():
            if presence == "required" and name not in fields:
                expected = Text("wire.field_in", field=f"{name} ({specs[name].tag})", place=place)
                essential = name in _ESSENTIAL and message.name == "NewOrder"
                if name not in message.invalid or (essential and not _fails(message)):
                    message.breach(expected, NONE, None if essential else guess)
