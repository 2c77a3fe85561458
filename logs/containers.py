"""Opens what holds a log: gzip, bzip2, xz, base64, zip, tar and workbooks, one inside another."""

import binascii
import bz2
import gzip
import io
import lzma
import re
import tarfile
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from tempfile import TemporaryFile
from typing import IO, Any, NamedTuple
from weakref import finalize
from zipfile import BadZipFile, ZipFile

from mxcert.inputs import workbook
from mxcert.inputs.filekinds import foreign, foreign_document
from mxcert.inputs.strays import is_stray
from mxcert.inputs.textfile import InputError, printable
from mxcert.logs.capture import is_capture
from mxcert.logs.source import CHUNK, ChunkFile, peek

MAX_DEPTH = 8
MAX_MEMBERS = 10_000
# A file may unpack to this much, or to so many times its own size, whichever is more.
MAX_UNPACKED, MAX_RATIO = 256 << 20, 500

_COMPRESSIONS: dict[str, tuple[bytes, Callable[[Any], Any]]] = {
    "gzip": (rb"\x1f\x8b\x08", gzip.open),
    "bzip2": (rb"BZh[1-9]1AY&SY", bz2.open),
    "xz": (rb"\xfd7zXZ\0", lzma.open),
    "lzma": (rb"\]\0\0..\xff{8}\0", lzma.open),
}
_DAMAGE = (
    EOFError,
    OSError,
    ValueError,
    OverflowError,
    zlib.error,
    lzma.LZMAError,
    BadZipFile,
    tarfile.TarError,
)
_TAR_HEADER = 512
# One long line, or lines of the width that tools give them. Hex has the same letters, but no others.
_BASE64 = re.compile(rb"[A-Za-z0-9+/]{4096}|(?:[A-Za-z0-9+/]{76}\r?\n){3}|(?:[A-Za-z0-9+/]{64}\r?\n){3}")
_NOT_BASE64 = re.compile(rb"[^A-Za-z0-9+/=\s]")
_HEX = re.compile(rb"[0-9A-Fa-f\s]+")


class Member(NamedTuple):
    name: str
    chunks: Iterator[bytes]
    archived: bool = False  # so it may be a README, and no log at all
    refusal: str | None = None  # why it cannot be a log


class Unpacker:
    """For one file. Its members may be read in any order, and side by side."""

    def __init__(self, chunks: Iterator[bytes], name: str) -> None:
        self._name, self._chunks = name, chunks
        self._packed = self._unpacked = self._members = 0

    def members(self) -> Iterator[Member]:
        return self._opened(Member(self._name, self._counted()), 0)

    def _counted(self) -> Iterator[bytes]:
        for chunk in self._chunks:
            self._packed += len(chunk)
            yield chunk

    def _opened(self, member: Member, depth: int) -> Iterator[Member]:
        if depth > MAX_DEPTH:
            raise InputError(f"{member.name}: packed deeper than the limit of {MAX_DEPTH} levels")
        start, chunks = peek(member.chunks, 64)
        if b"\0" in start[:100]:  # as after a name in a tar file; a live log must not be waited for
            start, chunks = peek(chunks, _TAR_HEADER)
        member = member._replace(chunks=chunks)
        inner = self._inside(member, start)
        if inner is None:
            yield member._replace(refusal=None if is_capture(start) else foreign(start))
            return
        for each in inner:
            yield from [each] if each.refusal else self._opened(each, depth + 1)

    def _inside(self, member: Member, start: bytes) -> Iterator[Member] | None:
        for kind, (mark, opener) in _COMPRESSIONS.items():
            if re.match(mark, start):
                file = partial(opener, io.BufferedReader(ChunkFile(member.chunks)))
                return iter([member._replace(chunks=self._read(file, member.name, kind))])
        if start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            return self._archive(member, "zip", self._zip)
        if start[257:262] == b"ustar" and b"\0" in start[:257]:
            return self._archive(member, "tar", self._tar)
        if (text := _BASE64.match(start)) and not _HEX.fullmatch(text[0]) and not _NOT_BASE64.search(start):
            return iter([member._replace(chunks=_from_base64(member))])
        return None

    def _read(self, opener: Callable[[], Any], name: str, kind: str) -> Iterator[bytes]:
        try:
            with opener() as file:
                for chunk in iter(partial(file.read1, CHUNK), b""):
                    self._unpacked += len(chunk)
                    if self._unpacked > (limit := max(MAX_UNPACKED, MAX_RATIO * self._packed)):
                        cause = f"it unpacks to more than the limit of {limit:,} bytes"
                        raise InputError(f"{self._name}: {cause}; if that is right, unpack it yourself")
                    yield chunk
        except NotImplementedError as error:
            raise InputError(f"{name}: {str(error).lower()}; unpack it yourself") from None
        except _DAMAGE as error:
            raise _damaged(name, kind, error) from None

    def _archive(
        self, member: Member, kind: str, listing: Callable[[Member, IO[bytes]], Iterator[Member]]
    ) -> Iterator[Member]:
        """A zip file's index is at its end, and a pipe cannot go back, so it is copied to disk."""
        file = TemporaryFile()  # noqa: SIM115
        finalize(self, file.close)
        try:
            file.writelines(member.chunks)
            file.seek(0)
        except OSError as error:
            raise InputError(f"{member.name}: no room for a temporary copy ({error.strerror})") from None
        try:
            yield from listing(member, file)
        except (*_DAMAGE, NotImplementedError) as error:
            raise _damaged(member.name, kind, error) from None

    def _member(self, archive: Member, path: str, opener: Callable[[], Any], kind: str) -> Iterator[Member]:
        self._members += 1
        if self._members > MAX_MEMBERS:
            raise InputError(f"{self._name}: it holds more than the limit of {MAX_MEMBERS:,} files")
        if not is_stray(path.rpartition("/")[2]):
            name = f"{archive.name}/{printable(path.removeprefix('./'))}"
            yield Member(name, self._read(opener, name, kind), archived=True)

    def _zip(self, member: Member, file: IO[bytes]) -> Iterator[Member]:
        archive = ZipFile(file)
        if refusal := foreign_document(archive.namelist()):
            yield member._replace(refusal=refusal)
        elif workbook.is_workbook(archive):
            for sheet in workbook.sheets(file, member.name):
                yield Member(f"{member.name}/{sheet.title}", self._lines(sheet), archived=True)
        else:
            for entry in sorted(archive.infolist(), key=lambda each: each.filename):
                if entry.flag_bits & 1:
                    raise InputError(f"{member.name}: it has a password; unpack it yourself")
                if not entry.filename.endswith("/"):
                    yield from self._member(member, entry.filename, partial(archive.open, entry), "zip")

    def _tar(self, member: Member, file: IO[bytes]) -> Iterator[Member]:
        archive = tarfile.TarFile(fileobj=file)
        for entry in archive:
            opener = partial(archive.extractfile, entry) if entry.isfile() else io.BytesIO
            if not entry.isdir():
                yield from self._member(member, entry.name, opener, "tar")
        # tarfile takes a damaged header for the end of the archive.
        file.seek(archive.offset)
        if file.read(_TAR_HEADER) != bytes(_TAR_HEADER):
            raise tarfile.ReadError("it stops short, or a file's header is spoilt")

    def _lines(self, sheet: workbook.Sheet) -> Iterator[bytes]:
        """One for each row. As a method, it keeps the temporary file open."""
        for row in sheet.rows:
            yield "\t".join(row).replace("\n", "_x000A_").encode(errors="replace") + b"\n"


def _damaged(name: str, kind: str, error: Exception) -> InputError:
    return InputError(f"{name}: a damaged {kind} file ({printable(str(error)) or 'it stops short'})")


def _from_base64(member: Member) -> Iterator[bytes]:
    rest = b""
    try:
        for chunk in member.chunks:
            text = rest + b"".join(chunk.split())
            whole = len(text) - len(text) % 4
            rest = text[whole:]
            for run in re.findall(rb"[^=]+=*", text[:whole]):
                yield binascii.a2b_base64(run, strict_mode=True)
        yield binascii.a2b_base64(rest + b"==")
    except binascii.Error as error:
        raise _damaged(member.name, "base64", error) from None
