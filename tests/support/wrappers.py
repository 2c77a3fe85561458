"""What loggers, platforms and languages do to a line of text, each by the standard library where it can."""

import base64
import csv
import gzip
import html
import io
import json
import re
import shlex
import tarfile
import zipfile
from urllib.parse import quote, quote_plus


def controls(text, form):
    return re.sub(r"[\x00-\x1f]", lambda found: form(ord(found[0])), text)


def gson(text):
    return re.sub(
        "[=<>&']", lambda found: f"\\u{ord(found[0]):04x}", json.dumps({"msg": text}, ensure_ascii=False)
    )


def csv_row(text):
    output = io.StringIO()
    csv.writer(output, lineterminator="", quoting=csv.QUOTE_ALL).writerow(["host", text, "fix"])
    return output.getvalue()


def c_literal(text):
    escaped = text.replace("\\", "\\\\").replace('"', '\\"').encode()
    return 'send("{}");'.format(
        "".join(chr(each) if 32 <= each < 127 else f"\\{each:03o}" for each in escaped)
    )


WRAPPERS = {
    "json": lambda text: json.dumps({"log": f"{text}\n", "stream": "stdout"}),
    "gson": gson,
    "csv": csv_row,
    "python": lambda text: f"sent {text.encode()!r}",
    "python text": lambda text: f"sent {text!a}",
    "c": c_literal,
    "shell": lambda text: f"printf %s {shlex.quote(text)}",
    "sql": lambda text: "INSERT INTO log VALUES ('{}');".format(text.replace("'", "''")),
    "xml": lambda text: "<m>{}</m>".format(controls(html.escape(text), lambda code: f"&#x{code:X};")),
    "url": lambda text: f"GET /in?m={quote(text)} HTTP/1.1",
    "form": lambda text: f"m={quote_plus(text)}&n=1",
    "syslog": lambda text: "host fix[12]: " + controls(text, lambda code: f"#{code:03o}"),
    "logfmt": lambda text: f"level=info msg={json.dumps(text, ensure_ascii=False)} dir=out",
    "base64": lambda text: json.dumps({"data": base64.b64encode(text.encode()).decode()}),
    "cloudwatch": lambda text: base64.b64encode(gzip.compress(json.dumps([text]).encode(), mtime=0)).decode(),
    "journald": lambda text: json.dumps({"MESSAGE": list(text.encode())}, separators=",:"),
    "hex": lambda text: json.dumps({"data": text.encode().hex()}),
}


def wrapped(frames, *names):
    """One line for each frame, with the first wrapper innermost."""
    rows = [frame.decode("latin-1") for frame in frames]
    for name in names:
        rows = map(WRAPPERS[name], rows)
    return "".join(f"{row}\n" for row in rows).encode()


def zipped(files):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return output.getvalue()


def tarred(files):
    output = io.BytesIO()
    with tarfile.open(fileobj=output, mode="w") as archive:
        for name, data in files.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(data)
            archive.addfile(entry, io.BytesIO(data))
    return output.getvalue()


def workbook(sheets):
    from openpyxl import Workbook

    book, output = Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(output)
    return output.getvalue()
