"""The shape of every command and reply."""

from decimal import Decimal
from typing import Annotated, Any, ClassVar, Generic, Literal, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainSerializer, WithJsonSchema


def _exact(value: Any) -> Any:
    if not isinstance(value, str | Decimal):
        raise ValueError('a price must be a decimal string, such as "98.750"')
    return value


Price = Annotated[
    Decimal,
    BeforeValidator(_exact),
    PlainSerializer(lambda price: format(price, "f"), when_used="json"),
    WithJsonSchema({"type": "string", "pattern": r"^-?[0-9]+(\.[0-9]+)?$"}),
]


class Shape(BaseModel):
    """Either side ignores keys that it does not know, so that the contract can grow."""

    model_config = ConfigDict(extra="ignore", defer_build=True)


class Done(Shape):
    """The client has taken the instruction. It need not have reached the exchange yet."""


class Declined(Shape):
    """`refused`: against the client's own rules. `unsupported`: no such feature. `failed`: it went wrong."""

    error: Literal["refused", "unsupported", "failed"]
    message: str = ""


Reply = TypeVar("Reply", bound=Shape)


class Command(Shape, Generic[Reply]):
    cmd: ClassVar[str]
    reply: ClassVar[type[Shape]] = Done
