"""What a file seems to be, by its first bytes, so that a refusal can say so."""

import re
from collections.abc import Collection

_AS_TEXT = "save or export its content as plain text"
_UNPACK = "unpack it first"
_CONVERT = "convert it to pcapng first"
# In order: a pattern for the start of the file, the kind, and what to do with it.
_KINDS = (
    (rb"%PDF-\d", "a PDF document", _AS_TEXT),
    (rb"\xd0\xcf\x11\xe0.*E\0n\0c\0r\0y\0p\0t\0", "an Office file with a password", "save it without one"),
    (rb"\xd0\xcf\x11\xe0.*W\0o\0r\0d\0D\0o\0c\0", "an old Word document (.doc)", _AS_TEXT),
    (rb"\xd0\xcf\x11\xe0.*_\0_\0s\0u\0b\0s\0t\0g\0", "an Outlook message", "save its attachment"),
    (rb"\xd0\xcf\x11\xe0", "an old Excel or other Office file (.xls, .doc)", "save it as .xlsx, CSV or text"),
    (rb"\{\\rtf1", "a rich text document", _AS_TEXT),
    (rb"\x89PNG\r\n", "a PNG image", "give the text that it shows"),
    (rb"\xff\xd8\xff", "a JPEG image", "give the text that it shows"),
    (rb"GIF8[79]a", "a GIF image", "give the text that it shows"),
    (rb"II\*\0.\0\0\0|MM\0\*\0\0|BM....\0{4}.\0\0\0|RIFF....WEBP", "an image", "give the text that it shows"),
    (rb"\0\0\0.ftyp", "a photograph or a video", "give the text that it shows"),
    (rb"7z\xbc\xaf'\x1c", "a 7z archive", _UNPACK),
    (rb"Rar!\x1a\x07", "a RAR archive", _UNPACK),
    (rb"MSCF\0\0\0\0", "a Windows cabinet archive", _UNPACK),
    (rb"\(\xb5/\xfd", "compressed with Zstandard", _UNPACK),
    (rb'\x04"M\x18', "compressed with LZ4", _UNPACK),
    (rb"\xff\x06\0\0sNaPpY|\x82SNAPPY\0", "compressed with Snappy", _UNPACK),
    (rb"\x1f\x9d[\x89-\x90]", "compressed with Unix compress", _UNPACK),
    (rb"\x1f\x8b\x08", "compressed with gzip", _UNPACK),
    (rb"BZh[1-9]1AY&SY", "compressed with bzip2", _UNPACK),
    (rb"\xfd7zXZ\0", "compressed with xz", _UNPACK),
    (rb"PK\x03\x04|PK\x05\x06", "a zip archive", _UNPACK),
    (rb".{257}ustar[\0 ]", "a tar archive", _UNPACK),
    (rb"SQLite format 3\0", "an SQLite database", _AS_TEXT),
    (rb"\0\x01\0\0Standard (?:Jet|ACE) DB", "an Access database", _AS_TEXT),
    (rb"PAR1\x15", "a Parquet table", _AS_TEXT),
    (rb"Obj\x01.{1,4}avro\.", "an Avro store", _AS_TEXT),
    (rb"ARROW1\0\0", "an Arrow table", _AS_TEXT),
    (rb"\x89HDF\r\n", "an HDF5 store", _AS_TEXT),
    (rb"\xac\xed\0\x05", "a store of serialised Java objects", _AS_TEXT),
    (rb".{0,16}(?:header.{0,4}SCQStore|header.{0,4}STStore)", "a Chronicle queue", _AS_TEXT),
    (rb"LPKSHHRH", "a systemd journal", "export it with journalctl --all --output json"),
    (rb"ElfFile\0", "a Windows event log", "export it as XML or CSV"),
    (rb"snoop\0\0\0|GMBU|XCP\0|TRSNIFF data|\x34\xcd\xb2\xa1", "a capture in another format", _CONVERT),
    (rb"\xd4\xc3\xb2\xa1|\xa1\xb2\xc3\xd4|\n\r\r\n.{4}(?:M<|\x1a\+)", "a packet capture", "mxcert audit reads those"),
    (rb"Salted__|-----BEGIN PGP MESSAGE|age-encryption\.org/", "encrypted", "decrypt it first"),
    (rb"\x7fELF|MZ\x90\0|\xca\xfe\xba\xbe|\xcf\xfa\xed\xfe", "a program", "give the file that it writes"),
    (rb"version https://git-lfs", "a Git LFS pointer", "fetch the file itself"),
)  # fmt: skip
# By a name inside the zip file that each of them is.
_DOCUMENTS = {
    "word/document.xml": "a Word document",
    "ppt/presentation.xml": "a PowerPoint presentation",
    "xl/workbook.bin": "a binary Excel workbook (.xlsb)",
    "META-INF/manifest.xml": "an OpenDocument file (.ods, .odt)",
    "Index/Document.iwa": "a Numbers or Pages document",
}
_TEXTS = (
    (rb"(?i)\s*(?:<!doctype html|<html)", "a web page"),
    (rb"\s*<\?xml|\s*<\w+[^<>]*>\s*<", "XML"),
    (rb'\s*(?:\{\s*"|\[\s*[{"])', "JSON"),
)
_NOT_TEXT = bytes([*range(9), *range(14, 26), 127])


def foreign(start: bytes) -> str | None:
    """For a file of a known kind that is not plain text: what it is, and what to do with it."""
    found = (
        f"it seems to be {kind}; {mend}" for mark, kind, mend in _KINDS if re.match(mark, start, re.DOTALL)
    )
    return next(found, None)


def foreign_document(names: Collection[str]) -> str | None:
    """The same for a zip file, by the names inside it."""
    found = (kind for name, kind in _DOCUMENTS.items() if name in names)
    return next((f"it seems to be {kind}; save it as .xlsx, CSV or text" for kind in found), None)


def is_binary(start: bytes) -> bool:
    return len(start.translate(None, _NOT_TEXT)) < 0.95 * len(start)


def general_kind(start: bytes) -> str:
    if is_binary(start):
        return "binary data, such as an engine's own store or something encrypted"
    return next((kind for mark, kind in _TEXTS if re.match(mark, start)), "plain text")
