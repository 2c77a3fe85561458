"""The SHA-256 of every file of a run, in the form that `sha256sum -c` reads."""

import os
import re
from collections.abc import Container, Iterator
from contextlib import suppress
from hashlib import file_digest, sha256
from pathlib import Path
from typing import NamedTuple

from mxcert.inputs.strays import is_stray
from mxcert.inputs.textfile import InputError

MANIFEST = "manifest.sha256"
SIGNATURE = "manifest.sig"
PUBLIC_KEY = "manifest.pub"
_LINE = re.compile(r"([0-9a-f]{64})  (.+)")


class Inspection(NamedTuple):
    differences: list[str]
    strays: list[str]  # those that the manifest does not list: they are no part of the evidence


def digests(folder: Path, listed: Container[str] = ()) -> dict[str, str]:
    """By relative name, without the strays that are not listed.

    A link, a pipe or a device is given with no digest, and is never opened.
    """
    found = {}
    for name, entry in _entries(folder):
        if not entry.is_file(follow_symlinks=False):
            found[name] = ""
        elif name not in (MANIFEST, SIGNATURE) and (name in listed or not is_stray(entry.name)):
            with open(entry.path, "rb", buffering=0) as file:
                found[name] = file_digest(file, "sha256").hexdigest()
    return found


def _entries(folder: Path) -> Iterator[tuple[str, os.DirEntry[str]]]:
    """All but the folders. Names are joined with a slash on every system."""
    pending = [(os.fspath(folder), "")]
    while pending:
        path, prefix = pending.pop()
        with os.scandir(path) as entries:
            for entry in entries:
                if entry.is_dir(follow_symlinks=False):
                    pending.append((entry.path, f"{prefix}{entry.name}/"))
                else:
                    yield prefix + entry.name, entry


def manifest_of(files: dict[str, str]) -> bytes:
    return os.fsencode("".join(f"{digest}  {name}\n" for name, digest in sorted(files.items()) if digest))


def differences(folder: Path) -> list[str]:
    """A line for each file that is not as the manifest lists it."""
    return inspect(folder).differences


def inspect(folder: Path) -> Inspection:
    if not (folder / MANIFEST).is_file():
        return Inspection([f"missing: {MANIFEST} (the run did not finish, or its manifest was removed)"], [])
    try:
        listed: dict[str, str] = {}
        for number, line in enumerate(os.fsdecode((folder / MANIFEST).read_bytes()).splitlines(), 1):
            match = _LINE.fullmatch(line)
            if not match or match[2] in listed:
                return Inspection([f"changed: {MANIFEST} (line {number} is not one that mxcert wrote)"], [])
            listed[match[2]] = match[1]
        present = digests(folder, listed)
        strays = sorted(
            name for name, entry in _entries(folder) if is_stray(entry.name) and name not in present
        )
    except OSError as error:
        raise InputError(f"{error.filename}: {error.strerror}") from None
    found = [
        _difference(folder, name, listed.get(name), present.get(name))
        for name in sorted(listed.keys() | present.keys())
        if listed.get(name) != present.get(name)
    ]
    # The key is listed and the signature cannot be, so each vouches for the presence of the other.
    if (PUBLIC_KEY in listed) != (folder / SIGNATURE).is_file():
        found.append(f"{'missing' if PUBLIC_KEY in listed else 'added'}: {SIGNATURE}")
    return Inspection(found, strays)


def _difference(folder: Path, name: str, listed: str | None, present: str | None) -> str:
    if listed is None:
        return f"added: {name}"
    if present is None:
        return f"missing: {name}"
    if present and _digest_without_returns(folder / name) == listed:
        return f"changed: {name} (only its line endings differ: Git or FTP may have converted it for Windows)"
    return f"changed: {name}"


def _digest_without_returns(path: Path) -> str:
    digest = sha256()
    with suppress(OSError), path.open("rb") as file:
        while line := file.readline(1 << 24):
            digest.update(line.replace(b"\r\n", b"\n"))
    return digest.hexdigest()
