"""Defects and quirks: small subclasses, slipped in front of a part of the reference client.

    @defect("books-replays", "Books a fill again when it is replayed.", ORDER_ENTRY, ["session"], "too often")
    class BooksReplays(Blotter):
        def is_replay(self, key: Hashable, fill: Fill) -> bool:
            return False

The part may be the client, its blotter, a desk, or any class of session.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from typing import Any, TypeVar, cast

from mxcert.protocols.vocabulary import EditionName

Part = TypeVar("Part", bound=type)

FIX = ("mx-fix", "tsx-fix")
MX = ("mx-fix", "mx-sail", "mx-stamp")
TSX = ("tsx-fix", "tsx-stamp")
ORDER_ENTRY = (*MX, *TSX)


@dataclass(frozen=True)
class Variant:
    name: str
    description: str
    override: type
    # For `make mutation` alone: where the defect can show, and words that some failure must contain.
    kinds: tuple[str, ...] = ()
    topics: tuple[str, ...] = ()  # or any other tags, such as the id of a family
    words: str = ""
    edition: EditionName = "notices"  # whose scenarios it is measured on


_DEFECTS: dict[str, Variant] = {}
_QUIRKS: dict[str, Variant] = {}


def defect(
    name: str,
    description: str,
    kinds: Sequence[str],
    topics: Sequence[str],
    words: str,
    edition: EditionName = "notices",
) -> Callable[[Part], Part]:
    """With no topics, it is a fault that only `mxcert explore` can find."""
    return lambda override: _register(
        _DEFECTS, Variant(name, description, override, (*kinds,), (*topics,), words, edition)
    )


def quirk(
    name: str, description: str, kinds: Sequence[str] = (), edition: EditionName = "notices"
) -> Callable[[Part], Part]:
    return lambda override: _register(
        _QUIRKS, Variant(name, description, override, (*kinds,), edition=edition)
    )


def defects() -> dict[str, Variant]:
    _import_all("mxcert.clients.defects")
    return dict(sorted(_DEFECTS.items()))


def quirks() -> dict[str, Variant]:
    _import_all("mxcert.clients.quirks")
    return dict(sorted(_QUIRKS.items()))


def make(part: Part, variants: Sequence[Variant]) -> Part:
    """The class to use for a part."""
    overrides = tuple(each.override for each in variants if issubclass(part, _overridden(each.override)))
    return cast(Part, _combined(overrides, part)) if overrides else part


def _overridden(override: type) -> type:
    return next(each for each in override.__mro__ if each.__module__.startswith("mxcert.clients.reference"))


@cache
def _combined(overrides: tuple[type, ...], part: type) -> type:
    return type(part.__name__, (*overrides, part), {})


def _register(registry: dict[str, Variant], variant: Variant) -> Any:
    if registry.setdefault(variant.name, variant) is not variant:
        raise ValueError(f"{variant.name} is defined twice")
    return variant.override


def _import_all(package: str) -> None:
    for module in iter_modules(import_module(package).__path__, f"{package}."):
        import_module(module.name)
