"""Reads tags and their values from a mapping. No error quotes a value, since it may be a password."""

import os
import re
from collections.abc import Collection
from typing import Any

from mxcert.inputs.userfile import UserFile, suggestion
from mxcert.inputs.useryaml import Place
from mxcert.protocols.fix.data_fields import LENGTH_TAGS
from mxcert.protocols.masking import Passwords, masked_fix

Tags = tuple[tuple[int, str], ...]

PLACEHOLDER = re.compile(r"\{(\w*)\}")
_VARIABLE = re.compile(r"\$\{([A-Za-z_]\w*)\}")
_OWN_TAGS = {7, 8, 9, 10, 11, 34, 35, 37, 41, 43, 49, 52, 56, 60, 98, 108, 122, 141}


class TagReader:
    def __init__(self, file: UserFile, passwords: Passwords) -> None:
        self.file = file
        self._passwords = passwords

    def number(self, place: Place, given: Any) -> int:
        if not isinstance(given, str) or not re.fullmatch("[1-9][0-9]{0,8}", given):
            raise self.file.error(place, "expected a tag's number, such as 100")
        if int(given) in _OWN_TAGS:
            raise self.file.error(place, f"the bridge sets tag {given} itself; remove it")
        return int(given)

    def text(self, place: Place, given: Any, secret: bool = False, parts: Collection[str] = ()) -> str:
        """`parts` are what it may name in braces. Whatever comes from the environment is a secret."""
        if not isinstance(given, str):
            raise self.file.error(place, "expected one piece of text; quote it if it holds a brace")
        rest = _VARIABLE.sub("", given)
        if "${" in rest:
            raise self.file.error(place, "write an environment variable as ${NAME}")
        for name in PLACEHOLDER.findall(rest) if parts else ():
            if name not in parts:
                raise self.file.error(place, f"an instrument has no {{{name}}}; {suggestion(name, parts)}")
        for name in _VARIABLE.findall(given):
            if not os.environ.get(name):
                raise self.file.error(place, f"the environment variable {name} is not set; export it first")
            self._passwords.add([os.environ[name]])
        value = _VARIABLE.sub(lambda found: os.environ[found[1]], given)
        if not re.fullmatch("[ -~\xa1-\xff]+", value):
            raise self.file.error(place, "expected printable Latin-1 text on one line")
        if secret:
            self._passwords.add([value])
        return value

    def tags(self, place: Place, given: Any, parts: Collection[str] = ()) -> Tags:
        """A list of mappings may repeat a tag, as a repeating group does."""
        listed = isinstance(given, list)
        pairs: list[tuple[int, str]] = []
        for index, entry in enumerate(given if listed else [given]):
            here = (*place, index) if listed else place
            if not isinstance(entry, dict) or not all(re.fullmatch("[0-9]{1,9}", key) for key in entry):
                raise self.file.error(here, "expected tags by number, as in {100: XMOD}")
            for key, typed in entry.items():
                tag = self.number((*here, key), key)
                value = self.text((*here, key), typed, _is_secret(tag), parts)
                if tag in LENGTH_TAGS:
                    pairs = [each for each in pairs if each[0] != LENGTH_TAGS[tag]]
                    pairs.append((LENGTH_TAGS[tag], str(len(value))))
                pairs.append((tag, value))
        return (*pairs,)


def _is_secret(tag: int) -> bool:
    return b"*" in masked_fix(b"%d=x\x01" % tag)


def merged(*layers: Tags) -> Tags:
    """A later layer's tag replaces an earlier one's."""
    pairs: Tags = ()
    for layer in layers:
        again = {tag for tag, _ in layer}
        pairs = (*(each for each in pairs if each[0] not in again), *layer)
    return pairs
