"""Recipes for the password field of TC. MX gives out its own on request, so this one is replaceable."""

from base64 import b64encode
from collections.abc import Callable
from hashlib import md5
from pkgutil import resolve_name

# From the password and the text of TC's time field to the text of its password field.
Recipe = Callable[[str, str], str]


def _md5(password: str, time: str) -> str:
    digest = md5((time + password).encode(), usedforsecurity=False).digest()
    return b64encode(digest[-8:]).decode()[:8]


def _plain(password: str, time: str) -> str:
    return password


def recipe(name: str) -> Recipe:
    """`md5`, `plain`, or the user's own `module:function`."""
    found = {"md5": _md5, "plain": _plain}.get(name)
    if found:
        return found
    if ":" not in name:
        raise ValueError(f"{name} is not md5, plain or module:function")
    try:
        own: Recipe = resolve_name(name)
    except (ImportError, AttributeError) as error:
        raise ValueError(f"{name}: {error}") from None
    if not callable(own):
        raise ValueError(f"{name} is not a function")
    return own
