"""Free play: `mxcert serve --record`."""

import json
import signal
import socket
import ssl
import subprocess
import sys
from contextlib import suppress
from datetime import UTC, datetime

import pytest
from click.testing import CliRunner
from traffic_samples import LOGON, ORDER, fix, records

from mxcert.cli import serve
from mxcert.evidence.manifest import differences
from mxcert.inputs.textfile import InputError


def read_until(stream, words):
    for line in stream:
        if words in line:
            return line
    raise AssertionError(f"the output ended without {words!r}")


def test_findings_come_live_and_the_evidence_on_exit(tmp_path):
    (tmp_path / "mxcert.yaml").write_text("sessions: {mx-fix: {sender_comp_id: FIRM, target_comp_id: MX}}\n")
    command = [sys.executable, "-m", "mxcert.cli", "serve", "--any-port", "--record", "out"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as process:
        try:
            port = int(read_until(process.stdout, "mx-fix ").split()[1].rpartition(":")[2])
            read_until(process.stdout, "Recording in out")
            with socket.create_connection(("127.0.0.1", port), 30) as plain, suppress(OSError):
                ssl.create_default_context().wrap_socket(plain, server_hostname="localhost").close()
            read_until(process.stdout, "a TLS handshake")
            now = f"{datetime.now(UTC):%Y%m%d-%H:%M:%S}"
            with socket.create_connection(("127.0.0.1", port), 30) as line:
                line.sendall(fix("A", 1, f"{LOGON}95=7|96=hush123|", time=now))
                line.recv(4096)
                line.sendall(b"".join(fix("D", number, f"11=<b>|{ORDER}", time=now) for number in (2, 3)))
                read_until(process.stdout, "<b>, which it has used already")
                read_until(process.stdout, "the exchange rejected it")
                process.send_signal(signal.SIGTERM)
                rest = process.stdout.read()
            assert process.wait(60) == 1
        finally:
            process.kill()
    out = tmp_path / "out"
    report, data = (out / "report.html").read_text("utf-8"), json.loads((out / "findings.json").read_text())
    assert "Free play: failures seen (3 failed" in rest
    assert [each["requirement"] for each in data["findings"]] == [
        "CORE-FRAMING",
        "CORE-DIALECT",
        "CORE-DIALECT",
    ]
    assert {"FIX-LOGON", "ORD-ENTRY"} <= data["exercised"].keys()
    repeat = (out / "wire.jsonl").read_text().splitlines()[data["findings"][1]["entries"][0] - 1]
    assert "\x0134=3\x01" in json.loads(repeat)["raw"]
    assert "&lt;b&gt;, which it has used" in report
    assert "ready" not in (rest + report.partition("<body>")[2]).lower().replace("already", "")
    assert not any(b"hush123" in path.read_bytes() for path in out.iterdir())
    assert differences(out) == []
    *again, _ = records("audit", (out / "traffic.pcapng").read_bytes())
    assert [each["actual"] for each in again] == [each["actual"] for each in data["findings"][1:]]


def test_evidence_is_never_overwritten(tmp_path):
    (tmp_path / "kept").touch()
    with pytest.raises(InputError, match="not an empty folder"):
        CliRunner().invoke(serve.command, ["--any-port", "--record", str(tmp_path)], catch_exceptions=False)
