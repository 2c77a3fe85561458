"""`mxcert dialect` and `decode --check`: from the printed dialect, through an edit, to a scenario."""

import pytest
import trials
from saved_runs import invoke
from traffic_samples import LOGON, fix, fix_order, lines, run, sail

from mxcert.cli import dialect
from mxcert.harness.config.file import load_config
from mxcert.inputs.datafile import load_bundled
from mxcert.inputs.textfile import InputError
from mxcert.protocols.vocabulary import SESSION_KINDS

# A made-up version: the cancel gains a short code after its header, and a new order gains tag 20001.
CANCEL = sail("XE1000000101TRD100000001" + "0000000077" + "01AB1200000001")
FIX_LOG = lines([fix("A", 1, LOGON), fix_order(2, "20001=77|")])


def printed(path, *kinds):
    invoke(dialect, *kinds, "--edition", "current", "--out", path)
    return path.read_text("utf-8")


def changed(text, after, old, new):
    at = text.index(old, text.index(after))
    return text[:at] + new + text[at + len(old) :]


@pytest.fixture(scope="module")
def edited(tmp_path_factory):
    path = tmp_path_factory.mktemp("dialect") / "own.yaml"
    text = printed(path, "mx-sail", "mx-fix")
    text = changed(
        text,
        "mx-sail:",
        "    fields:\n",
        "    fields:\n      short_code: {kind: number, width: 10, default: 5}\n",
    )
    text = changed(text, "      XE:", "in_header: ''\n", "in_header: ''\n          short_code: ''\n")
    text = changed(text, "      OE:", "          filler_1: ''\n", "")
    text = changed(
        text, "  mx-fix:", "\n    fields:\n", "\n    fields:\n      ShortCode: {tag: 20001, type: int}\n"
    )
    path.write_text(changed(text, "      NewOrderSingle:", "optional: [", "optional: [ShortCode, "), "utf-8")
    return path


def test_what_is_printed_gives_the_same_dialects_back(tmp_path):
    printed(tmp_path / "own.yaml", *SESSION_KINDS)
    again, usual = load_config(tmp_path / "own.yaml").setup(), load_config(None, edition="current").setup()
    for kind in SESSION_KINDS:
        expected = {key: each for key, each in usual.dialect(kind).data.items() if key != "extends"}
        assert repr(again.dialect(kind).data) == repr(expected)  # order and all


def test_a_deleted_line_is_gone_and_a_new_one_keeps_its_place(edited):
    messages = load_config(edited).setup().dialect("mx-dropcopy").data
    assert [*messages["messages"]["XE"]["fields"]][:2] == ["in_header", "short_code"]
    assert "filler_1" not in load_config(edited).setup().dialect("mx-sail").data["messages"]["OE"]["fields"]


def test_a_mistake_is_named_by_its_line(tmp_path):
    path = tmp_path / "own.yaml"
    text = changed(printed(path, "mx-sail"), "      XE:", "group: ''", "gruop: ''")
    path.write_text(text, "utf-8")
    line = text[: text.index("gruop")].count("\n") + 1
    with pytest.raises(InputError, match=rf"line {line}: dialects.mx-sail.messages.XE.fields.gruop"):
        load_config(path)


def test_an_existing_file_is_kept(tmp_path):
    (tmp_path / "own.yaml").write_text("mine")
    with pytest.raises(InputError, match="already exists"):
        printed(tmp_path / "own.yaml", "mx-fix")
    assert (tmp_path / "own.yaml").read_text() == "mine"


@pytest.mark.parametrize(("sample", "fault"), [(CANCEL, "(XE)"), (FIX_LOG, "20001")])
def test_newer_traffic_decodes_only_under_the_edited_dialect(edited, sample, fault):
    before, after = (
        run("decode", sample, "--check"),
        run("decode", sample, "--check", "--config", str(edited)),
    )
    assert (before.exit_code, fault in before.output) == (1, True), before.output
    assert after.exit_code == 0, after.output


def test_older_traffic_no_longer_decodes_under_it(edited):
    sample = sail("XE1000000101TRD10000000101AB1200000001")
    assert run("decode", sample, "--check").exit_code == 0
    assert run("decode", sample, "--check", "--config", str(edited)).exit_code == 1


def test_the_mock_and_the_reference_client_speak_it(edited):
    with trials.reference(dialects=load_bundled(edited)["dialects"]) as play:
        steps = "the client is logged on", "the client has order A in the book", "the client cancels order A"
        for kind in ("mx-sail", "mx-fix"):
            result = play(f"MX-WC-003.{kind}", *steps, "the client shows order A as cancelled")
            assert result.status == "passed", result.fault or result.reason
