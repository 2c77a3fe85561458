"""What the certificate says. That it prints on two pages is tested in Chromium."""

import re
import shutil
from hashlib import sha256

import pytest
from crowded_run import crowded_run
from cryptography.hazmat.primitives import serialization as forms
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from saved_runs import FIXTURE, WAIVED, hostile, invoke, passing_run, published, shard, text_of, unfinished

from mxcert.cli import merge, report, verify
from mxcert.evidence.certificate import certificate
from mxcert.evidence.claim import claim
from mxcert.evidence.folder import read_run
from mxcert.evidence.identity import Seal
from mxcert.evidence.lay import LayWords
from mxcert.evidence.record import Status
from mxcert.evidence.signing import Signer
from mxcert.evidence.trace import attestations, traces
from mxcert.evidence.typeset import clipped, lines
from mxcert.evidence.waivers import load_waivers
from mxcert.inputs.textfile import InputError


def said(folder, name="certificate.html"):
    return text_of((folder / name).read_text("utf-8"))


def foot(folder):
    """As each page should have it: the id that verify prints, and a digest that is worked out here."""
    code, output = invoke(verify, folder)
    digest = sha256((folder / "results.json").read_bytes()).hexdigest()
    assert (code, f"Digest (SHA-256): {digest}" in output) == (0, True)
    name = re.search(r"Run: (\d{8}-\d{6}-\w{6})\n", output)[1]
    return f"Run {name} · Digest (SHA-256) {digest}"


def test_a_failing_run_with_a_waiver(tmp_path):
    (tmp_path / "waivers.yaml").write_text(
        f"waivers:\n- {{scenario: {WAIVED}, reason: Soon., expires: 2099-01-31, approver: Head of compliance}}\n"
        "- {scenario: MX-WC-006, reason: Later., expires: 2099-01-31}\n"
    )
    run = read_run(FIXTURE)
    run.waivers = load_waivers(tmp_path / "waivers.yaml")
    folder = published(tmp_path / "run", run)
    text = said(folder)
    assert text.count(foot(folder)) == 2
    for words in (
        *(
            "Not ready",
            "Demonstration.",
            "MX notice on protocol A4",
            "(18 August 2011)",
            "no digital signature",
        ),
        "1 scenario failed under a waiver",
        f"{WAIVED} Soon. (Applied to 1 scenario. Expires: 2099-01-31. Approved by Head of compliance.)",
        "Later. (Not needed in this run. Expires: 2099-01-31. No approver is named.)",
    ):
        assert words in text
    assert not re.search("[Ss]eed|tsx-f", text)
    assert all("Head of compliance" in said(folder, name) for name in ("report.html", "summary.md"))
    (folder / "certificate.html").write_text("Ready")
    assert "changed: certificate.html" in invoke(verify, folder)[1]


def test_each_shard_and_their_merge_has_its_own_id_and_digest(tmp_path):
    parts = [shard(tmp_path / str(index), index) for index in (1, 2)]
    invoke(merge, *parts, "--out", tmp_path / "all")
    feet = {foot(each): said(each) for each in (*parts, tmp_path / "all")}
    assert len({each.split()[1] for each in feet}) == 3
    assert [(line in text, "verdict is: Ready" in text) for line, text in feet.items()] == [
        *[(True, False)] * 2,
        (True, True),
    ]


def test_a_killed_run_has_no_certificate_until_it_is_finished(tmp_path):
    folder = unfinished(tmp_path / "run", passing_run()).path
    with pytest.raises(InputError, match="unfinished"):
        invoke(report, folder, "--certificate", "--out", tmp_path / "early.html")
    invoke(report, folder, "--out", tmp_path / "copy.html")
    assert "No digest, since" in (tmp_path / "copy.html").read_text("utf-8")
    assert invoke(report, folder)[0] == 3
    assert foot(folder) in said(folder)
    assert "verdict is: Incomplete" in said(folder)
    assert "stopped before it finished" in said(folder)


def test_a_signed_run_names_its_key_and_a_copy_is_the_same(tmp_path):
    key = Ed25519PrivateKey.generate()
    (tmp_path / "key").write_bytes(
        key.private_bytes(forms.Encoding.PEM, forms.PrivateFormat.PKCS8, forms.NoEncryption())
    )
    folder = published(tmp_path / "run", passing_run(), signer=Signer(tmp_path / "key", None))
    assert sha256(key.public_key().public_bytes_raw()).hexdigest() in said(folder)
    invoke(report, folder, "--certificate", "--out", tmp_path / "copy.html")
    assert (tmp_path / "copy.html").read_bytes() == (folder / "certificate.html").read_bytes()


def test_a_run_of_the_first_release_can_be_given_one(tmp_path):
    invoke(report, FIXTURE, "--certificate", "--out", tmp_path / "certificate.html")
    assert foot(FIXTURE) in said(tmp_path)
    damaged = shutil.copytree(FIXTURE, tmp_path / "damaged")
    (damaged / "manifest.sig").write_bytes(bytes(64))
    with pytest.raises(InputError, match="not as it was signed"):
        invoke(report, damaged, "--certificate", "--out", tmp_path / "other.html")
    with pytest.raises(InputError, match="--certificate needs --out"):
        invoke(report, FIXTURE, "--certificate")


def test_the_clients_text_stays_text(tmp_path):
    page = (hostile(tmp_path) / "certificate.html").read_text("utf-8")
    assert ("<img" in page, "&lt;img" in page) == (False, True)


def test_whatever_is_cut_is_counted_and_no_limit_or_duty_is():
    run, say = crowded_run("en", guided=True), LayWords("en")
    page = certificate(run, Seal("d" * 64))
    text = text_of(page)
    for shown, more in (
        ("· 1 scenario", r"(\d+) more problems"),
        ("Applied to 1 scenario", r"(\d+) more waivers"),
        ("holds no .feature file", r"(\d+) more remarks"),
    ):
        stopped = 3 * (
            "problems" in more
        )  # the interruption, the scenarios that it left unrun, and the waived
        seen = text.count(shown) + (text.count("was interrupted") + text.count("did not run:")) * bool(
            stopped
        )
        assert seen + int(re.search(more, text)[1]) == 40 + stopped
    assert text.count("No approver is named") + int(re.search(r"no approver: (\d+)", text)[1]) == 20
    due = [
        line
        for part in claim(run, say, brief=True)
        if part.key in ("essential", "not-tested", "limits")
        for line in part.lines
    ]
    cut = [line for line in due if " ".join(line.split()) not in text and ".feature" not in line]
    assert [line[:16] for line in cut] == ["The user altered"]
    assert "… (the rest is in the report)" in text
    duties = [rule.id for rule in run.requirements if rule.attestation]
    assert [name for name in duties if f'name="{name}"' not in page] == []


@pytest.mark.parametrize(
    ("kind", "duties"),
    [
        ("mx-dropcopy", {"A4-FORM", "A4-FEES", "A4-CERTIFIED", "A4-TEST-ENVIRONMENT"}),
        ("mx-fix", {"A4-ENABLED", "A4-CERTIFIED", "A4-TEST-ENVIRONMENT"}),
        ("tsx-fix", set()),
    ],
)
def test_the_duties_before_going_live_are_put_to_those_whom_they_concern(kind, duties):
    run = crowded_run("en", sessions=(kind,))
    for each in run.scenarios:
        each.status = Status.PASSED if each.session == kind else Status.NOT_APPLICABLE
    found = {rule.id for rules in attestations(traces(run)).values() for rule in rules}
    assert {name for name in found if name.startswith("A4-")} == duties


def test_text_is_measured_as_a_browser_sets_it():
    # In Arial a digit is 0.556 em wide and a space 0.278, so "00 00" takes 2.502.
    assert [lines("00 00 00", measure) for measure in (4, 2.6, 2.4)] == [1, 2, 3]
    assert lines("0" * 100, 20) >= 3
    assert [clipped("0000\n0", room) for room in (9, 1.2)] == ["0000 0", "00…"]
