"""A YAML file from a user, checked against a model. Every error gives the line and the likely mend."""

import re
from collections.abc import Iterable, Mapping
from datetime import date
from difflib import get_close_matches
from pathlib import Path
from typing import Annotated, Any, TypeVar, get_args, get_origin

from pydantic import BaseModel, BeforeValidator, ConfigDict, RootModel, ValidationError, model_validator
from pydantic_core import ErrorDetails

from mxcert.inputs.textfile import InputError, printable, read_text
from mxcert.inputs.useryaml import Place, parse

Model = TypeVar("Model", bound=BaseModel)

MAX_BYTES = 1 << 20
_SECRET = re.compile(r"passw|secret|token|pwd", re.IGNORECASE)
_MAPPING = "expected 'key: value' lines, with a space after each colon"
_LIST = "expected a list: write [one, two], or start each line with '- '"
_EXPECTED = {
    "bool_parsing": "expected yes or no",
    "int_parsing": "expected a whole number",
    "float_parsing": "expected a number with no unit, such as 2.5",
    "decimal_parsing": "expected a number, such as 2.5",
    "date_from_datetime_parsing": "expected a date, such as 2015-01-12",
    "string_type": "expected one piece of text; quote it if it holds ': ' or starts with [ or {",
    "dict_type": _MAPPING,
    "model_type": _MAPPING,
    "list_type": _LIST,
    "tuple_type": _LIST,
}


def _year_first(value: Any) -> Any:
    """Pydantic would take a bare number for a time stamp."""
    if isinstance(value, str) and not re.fullmatch(r"\d{4}-\d\d-\d\d", value.strip()):
        raise ValueError("expected a date with the year first, such as 2027-03-31")
    return value.strip() if isinstance(value, str) else value


Day = Annotated[date, BeforeValidator(_year_first)]


class UserModel(BaseModel):
    """Refuses unknown keys, and takes an optional key with nothing after it as left out."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    @model_validator(mode="before")
    @classmethod
    def _drop_blanks(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        optional = {name for name, field in cls.model_fields.items() if not field.is_required()}
        return {key: value for key, value in data.items() if value is not None or key not in optional}


def suggestion(word: str, choices: Iterable[str]) -> str:
    """The mend for a word that is not among the choices."""
    known = {choice.lower(): choice for choice in choices}
    typed = word.lower()[:100]
    transposed = [choice for choice in known if sorted(choice) == sorted(typed)]
    if close := transposed or get_close_matches(typed, known, n=1, cutoff=0.7):
        return f"did you mean {known[close[0]]!r}?"
    if not known:
        return "remove it"
    listed = list(known.values())
    return f"choose from {', '.join(listed[:20])}{', ...' if len(listed) > 20 else ''}"


def _keys_at(annotation: Any, place: Place) -> list[str]:
    """The keys that a type allows at some depth inside it."""
    if get_origin(annotation) is None and isinstance(annotation, type) and issubclass(annotation, BaseModel):
        if issubclass(annotation, RootModel):
            return _keys_at(annotation.model_fields["root"].annotation, place)
        fields = {field.alias or name: field.annotation for name, field in annotation.model_fields.items()}
        return _keys_at(fields.get(str(place[0])), place[1:]) if place else list(fields)
    inner = place[1:] if get_origin(annotation) in (dict, Mapping, list, tuple) else place
    return [key for argument in get_args(annotation) for key in _keys_at(argument, inner)]


class UserFile:
    """For checks that go beyond a model: `raise file.error(("sessions", name), "...")`."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.data, self._lines, self._tails = parse(read_text(path, MAX_BYTES), str(path))

    def prose(self, place: Place, value: str) -> str:
        """Free text with any "#4521" put back, which YAML takes for a comment. "# So" is still one."""
        tail = self._tails.get(place, "")
        return value + tail.rstrip() if re.match(r"\s+#(?:\S| \d)", tail) else value

    def line(self, place: Place) -> int:
        while place and place not in self._lines:
            place = place[:-1]
        return self._lines.get(place, 1)

    def error(self, place: Place, cause: str) -> InputError:
        keys = ".".join(part for part in place if isinstance(part, str))
        said = f"{keys}: {cause}" if keys else cause
        return InputError(printable(f"{self.path}, line {self.line(place)}: {said}"))

    def validated(self, model: type[Model]) -> Model:
        try:
            return model.model_validate({} if self.data is None else self.data)
        except ValidationError as error:
            raise self.explained(error, model) from None

    def explained(
        self, error: ValidationError, model: type[BaseModel] | None, under: Place = ()
    ) -> InputError:
        """The first problem. A misspelt key goes ahead of the missing key that it causes."""
        problem = min(error.errors(), key=lambda e: (e["type"] == "missing", self.line(under + e["loc"])))
        place = under + problem["loc"]
        if problem["type"] == "extra_forbidden":
            keys = _keys_at(model, problem["loc"][:-1])
            key = str(place[-1])
            if re.search("[:=]", key):  # may be a password, typed without the space
                return self.error(place[:-1], _MAPPING)
            return self.error(place, f"unknown key; {suggestion(key, keys)}")
        if problem["type"] == "missing":
            return self.error(place[:-1], f"{place[-1]!r} is missing; add it")
        return self.error(place, _wrong_value(problem, place))


def _wrong_value(problem: ErrorDetails, place: Place) -> str:
    given, kind = problem["input"], problem["type"]
    if given is None:
        return "has no value; give it one, or remove the line"
    expected = _EXPECTED.get(kind) or re.sub("^Input should be", "expected", problem["msg"])
    expected = expected.removeprefix("Value error, ")
    if not isinstance(given, str) or expected == _MAPPING or any(_SECRET.search(str(part)) for part in place):
        return expected
    if kind in ("literal_error", "enum"):
        expected = suggestion(given, re.findall("'([^']*)'", problem["msg"]))
    elif kind in ("float_parsing", "decimal_parsing") and re.fullmatch(r"-?\d+,\d+", given):
        expected = "write it with a decimal point, and no commas"
    return f"{given[:60]!r} will not do; {expected}"
