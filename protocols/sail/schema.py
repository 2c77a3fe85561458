"""The shape of a SAIL dialect file."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

Kind = Literal["text", "free", "number", "price", "time", "date", "enum", "codes", "filler", "list"]
Width = Annotated[int, Field(ge=1, le=1000)]


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


def _bare_name(entry: Any) -> Any:
    """In `{group, instrument}`, YAML gives each name an empty value."""
    return entry or {}


class FieldEntry(_Entry):
    """A field's definition, or what one message changes about it."""

    like: str = ""
    kind: Kind | None = None
    width: Width | None = None
    values: dict[str, str] = {}
    optional: bool = False  # a code that may be left blank
    default: str = ""  # what is sent when the sender has nothing to say
    least: int = 0
    most: int = 0
    fields: "Members" = {}
    after: str = ""  # where an overlay's new field goes; the end, if not given
    prefix: str = ""  # tells apart two uses of one block


Members = dict[str, Annotated[FieldEntry, BeforeValidator(_bare_name)]]


class Variant(_Entry):
    """Another form of a message, told apart by its length."""

    assumption: str | None = None
    without: tuple[str, ...] = ()
    unread: tuple[str, ...] = ()
    widths: dict[str, Width] = {}


class MessageEntry(_Entry):
    like: str = ""
    title: str = ""
    sender: Literal["client", "exchange"] | None = None
    fields: Members = {}
    widths: dict[str, Width] = {}
    variants: dict[str, Variant] = {}


class DialectFile(_Entry):
    protocol: str
    title: str
    extends: str = ""
    caveat: dict[str, str] = {}
    version: str
    older_versions: tuple[str, ...]
    longest_body: int = Field(ge=256, le=1 << 20)
    password_recipes: tuple[str, ...] = Field(min_length=1)
    modified_quantity: Literal["remaining", "total"]
    reported_quantity: Literal["remaining", "total"]
    channels: dict[str, tuple[str, ...]] = {}
    requests: tuple[str, ...] = ()  # the only business messages taken, if any are listed
    fields: dict[str, FieldEntry]
    blocks: dict[str, Members]
    messages: dict[str, MessageEntry]
    errors: dict[str, int]
