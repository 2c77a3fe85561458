import json
import os
import shutil
import subprocess

import pytest
from cryptography.hazmat.primitives import serialization as forms
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from saved_runs import FIXTURE, invoke, passing_run, published, unfinished

from mxcert.cli import report, verify
from mxcert.evidence.manifest import digests, manifest_of
from mxcert.evidence.publish import publish
from mxcert.evidence.signing import Signer
from mxcert.evidence.traffic import Traffic
from mxcert.inputs.textfile import InputError


@pytest.fixture
def filed(tmp_path):
    return shutil.copytree(FIXTURE, tmp_path / "run")


def key_pair(folder, name, openssh=False, passphrase=None):
    key = Ed25519PrivateKey.generate()
    lock = forms.BestAvailableEncryption(passphrase) if passphrase else forms.NoEncryption()
    private = forms.PrivateFormat.OpenSSH if openssh else forms.PrivateFormat.PKCS8
    public = (
        (forms.Encoding.OpenSSH, forms.PublicFormat.OpenSSH)
        if openssh
        else (forms.Encoding.PEM, forms.PublicFormat.SubjectPublicKeyInfo)
    )
    (folder / name).write_bytes(key.private_bytes(forms.Encoding.PEM, private, lock))
    (folder / f"{name}.pub").write_bytes(key.public_key().public_bytes(*public))
    return folder / name, folder / f"{name}.pub"


def reseal(folder):
    (folder / "manifest.sha256").write_bytes(manifest_of(digests(folder)))


def test_a_filed_run_of_format_1_still_verifies():
    code, said = invoke(verify, FIXTURE)
    assert code == 0
    assert "Verdict: not-ready" in said
    assert "anyone can sign" in said
    assert invoke(verify, FIXTURE, "--require-ready")[0] == 1


def test_every_file_is_covered(filed):
    files = [path for path in filed.rglob("*") if path.is_file()]
    assert len(files) == 25
    for path in files:
        name, before = path.relative_to(filed).as_posix(), path.read_bytes()
        path.write_bytes(before + b"x")
        code, said = invoke(verify, filed)
        assert (code, name in said) == (1, True)
        path.unlink()
        code, said = invoke(verify, filed)
        assert (code, f"missing: {name}" in said) == (1, True)
        path.write_bytes(before)


def test_added_files_and_links_are_named(filed):
    (filed / "wire" / "manifest.sig").write_text("")
    (filed / ".hidden\x1b").write_text("")
    os.mkfifo(filed / "pipe")
    (filed / "junit.xml").unlink()
    (filed / "junit.xml").symlink_to(FIXTURE / "junit.xml")
    code, said = invoke(verify, filed)
    assert code == 1
    assert said.splitlines()[:4] == [
        "added: .hidden\\x1b",
        "changed: junit.xml",
        "added: pipe",
        "added: wire/manifest.sig",
    ]


def test_converted_line_endings_fail_and_are_explained(filed):
    for name, more in (("junit.xml", b""), ("summary.md", b"Ready")):
        (filed / name).write_bytes((filed / name).read_bytes().replace(b"\n", b"\r\n") + more)
    code, said = invoke(verify, filed)
    assert code == 1
    assert said.startswith("changed: junit.xml (only its line endings differ")
    assert said.splitlines()[1] == "changed: summary.md"


STRAYS = [".DS_Store", "._report.html", "dialects/._mx-fix.json", "features/mx/Thumbs.db", "wire/Desktop.ini"]


def litter(folder):
    for name in STRAYS:
        (folder / name).write_bytes(b"\x00\x05\x16\x07\x81")


def test_strays_are_named_and_forgiven(filed, tmp_path):
    litter(filed)
    code, said = invoke(verify, filed, "--key", FIXTURE / "manifest.pub")
    assert code == 0
    assert [line.split()[1] for line in said.splitlines() if line.startswith("ignored: ")] == STRAYS
    for folder, page in ((filed, "littered.html"), (FIXTURE, "clean.html")):
        assert invoke(report, folder, "--out", tmp_path / page)[0] == 0
    assert (tmp_path / "littered.html").read_bytes() == (tmp_path / "clean.html").read_bytes()


@pytest.mark.parametrize("name", ["Thumbs.db.html", "x.DS_Store", "_report.html", "._folder/report.html"])
def test_what_only_looks_like_a_stray_fails(filed, name):
    (filed / name).parent.mkdir(exist_ok=True)
    (filed / name).write_text("")
    (filed / "Thumbs.db").symlink_to("report.html")
    code, said = invoke(verify, filed)
    assert (code, "ignored" in said) == (1, False)
    assert {f"added: {name}", "added: Thumbs.db"} < set(said.splitlines())


def test_a_stray_that_the_manifest_lists_must_match_it(filed):
    for name in ("manifest.pub", "manifest.sig"):
        (filed / name).unlink()
    (filed / ".DS_Store").write_text("")
    (filed / "manifest.sha256").write_bytes(manifest_of(digests(filed, [".DS_Store"])))
    assert invoke(verify, filed)[0] == 0
    (filed / ".DS_Store").write_text("x")
    code, said = invoke(verify, filed)
    assert (code, said.splitlines()[0]) == (1, "changed: .DS_Store")
    (filed / ".DS_Store").unlink()
    code, said = invoke(verify, filed)
    assert (code, said.splitlines()[0]) == (1, "missing: .DS_Store")


def test_strays_that_come_during_a_run_are_not_sealed(tmp_path):
    folder = unfinished(tmp_path / "run", passing_run())
    litter(folder.path)
    publish(passing_run(), Traffic(folder))
    (folder.path / ".DS_Store").write_text("Finder has been here again")
    assert invoke(verify, folder.path)[0] == 0


def test_a_new_manifest_does_not_get_past_the_signature(filed, tmp_path):
    trusted = shutil.copy(filed / "manifest.pub", tmp_path)
    (filed / "summary.md").write_text("Ready")
    reseal(filed)
    assert invoke(verify, filed)[0] == 1
    for name in ("manifest.pub", "manifest.sig"):
        (filed / name).unlink()
    reseal(filed)
    code, said = invoke(verify, filed)
    assert (code, "does not prove who made the run" in said) == (0, True)
    assert invoke(verify, filed, "--key", trusted)[0] == 1


def test_ready_must_be_borne_out_by_the_scenarios(filed):
    for name in ("manifest.pub", "manifest.sig"):
        (filed / name).unlink()
    results = json.loads((filed / "results.json").read_text())
    (filed / "results.json").write_text(json.dumps(results | {"verdict": "ready"}))
    reseal(filed)
    code, said = invoke(verify, filed, "--require-ready")
    assert (code, "do not bear it out" in said) == (1, True)


@pytest.mark.parametrize(("openssh", "passphrase"), [(False, "open sesame"), (True, "")])
def test_only_the_signers_key_is_accepted(tmp_path, openssh, passphrase):
    private, public = key_pair(tmp_path, "ours", openssh, passphrase.encode())
    run = published(tmp_path / "run", passing_run(), signer=Signer(private, passphrase))
    assert invoke(verify, run, "--key", public, "--require-ready")[0] == 0
    assert invoke(verify, run, "--key", key_pair(tmp_path, "theirs")[1])[0] == 1


def test_wrong_keys_and_folders_are_explained(tmp_path):
    private, public = key_pair(tmp_path, "key", passphrase=b"right")
    for path, passphrase in ((private, None), (private, "wrong"), (public, None)):
        with pytest.raises(InputError, match="expected an Ed25519 private key"):
            Signer(path, passphrase)
    with pytest.raises(InputError, match="expected an Ed25519 public key"):
        invoke(verify, FIXTURE, "--key", private)
    with pytest.raises(InputError, match="not a run's folder"):
        invoke(verify, tmp_path)


@pytest.mark.tools
def test_standard_tools_can_verify_without_mxcert(tmp_path):
    run = published(tmp_path / "run", passing_run(), signer=Signer(key_pair(tmp_path, "key")[0], None))
    openssl = (
        "openssl pkeyutl -verify -pubin -inkey ../key.pub -rawin -in manifest.sha256 -sigfile manifest.sig"
    )
    for command in ("sha256sum --check --strict manifest.sha256", openssl):
        assert subprocess.run(command.split(), cwd=run, capture_output=True).returncode == 0
