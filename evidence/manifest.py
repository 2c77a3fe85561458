"""The SHA-256 of every file of a run, in the form that `sha256sum -c` reads."""

import os
import re
from hashlib import file_digest
from pathlib import Path

from mxcert.inputs.textfile import InputError

MANIFEST = "manifest.sha256"
SIGNATURE = "manifest.sig"
PUBLIC_KEY = "manifest.pub"
_LINE = re.compile(r"([0-9a-f]{64})  (.+)")


def digests(folder: Path) -> dict[str, str]:
    """By relative name. A link, a pipe or a device is listed with no digest, and is never opened."""
    found = {}
    pending = [(os.fspath(folder), "")]
    while pending:
        path, prefix = pending.pop()
        with os.scandir(path) as entries:
            for entry in entries:
                name = prefix + entry.name
                if entry.is_dir(follow_symlinks=False):
                    pending.append((entry.path, f"{name}/"))
                elif not entry.is_file(follow_symlinks=False):
                    found[name] = ""
                elif name not in (MANIFEST, SIGNATURE):
                    with open(entry.path, "rb", buffering=0) as file:
                        found[name] = file_digest(file, "sha256").hexdigest()
    return found


def manifest_of(files: dict[str, str]) -> bytes:
    return os.fsencode("".join(f"{digest}  {name}\n" for name, digest in sorted(files.items()) if digest))


def differences(folder: Path) -> list[str]:
    """A line for each file that is not as the manifest lists it."""
    if not (folder / MANIFEST).is_file():
        return [f"missing: {MANIFEST} (the run did not finish, or its manifest was removed)"]
    try:
        lines = os.fsdecode((folder / MANIFEST).read_bytes()).splitlines()
        present = digests(folder)
    except OSError as error:
        raise InputError(f"{error.filename}: {error.strerror}") from None
    listed: dict[str, str] = {}
    for number, line in enumerate(lines, 1):
        match = _LINE.fullmatch(line)
        if not match or match[2] in listed:
            return [f"changed: {MANIFEST} (line {number} is not one that mxcert wrote)"]
        listed[match[2]] = match[1]
    found = [
        f"{'added' if name not in listed else 'missing' if name not in present else 'changed'}: {name}"
        for name in sorted(listed.keys() | present.keys())
        if listed.get(name) != present.get(name)
    ]
    # The key is listed and the signature cannot be, so each vouches for the presence of the other.
    if (PUBLIC_KEY in listed) != (folder / SIGNATURE).is_file():
        found.append(f"{'missing' if PUBLIC_KEY in listed else 'added'}: {SIGNATURE}")
    return found
