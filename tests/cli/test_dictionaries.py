"""The outside engines validate against these files, so they must say what the dialect files say."""

from pathlib import Path
from xml.etree.ElementTree import parse

import pytest
from click.testing import CliRunner

from mxcert.cli.dictionaries import command
from mxcert.protocols.dialects import dialect_data

FOLDER = Path(__file__).parents[2] / "examples" / "quickfix"

pytestmark = pytest.mark.parametrize("kind", ["mx-fix", "tsx-fix"])


def named(element, required):
    return {child.get("name") for child in element if child.get("required") == required}


def write(folder, configuration):
    (folder / "mxcert.yaml").write_text(configuration)
    arguments = ["--config", str(folder / "mxcert.yaml"), "--out", str(folder / "out")]
    assert CliRunner().invoke(command, arguments).exit_code == 0
    return folder / "out"


@pytest.mark.parametrize(
    ("folder", "keys"), [("", ""), ("current", "edition: current\ntrade_date: 2026-12-21")]
)
def test_the_file_is_up_to_date(kind, folder, keys, tmp_path):
    written = (write(tmp_path, keys) / f"{kind}.xml").read_text("utf-8")
    assert (FOLDER / folder / f"{kind}.xml").read_text("utf-8") == written, "run make generated"


def test_overlays_are_included_and_no_password_is_needed(kind, tmp_path):
    out = write(
        tmp_path,
        f"""
sessions: {{mx-sail: {{password: "${{NOT_SET_ANYWHERE}}"}}}}
dialects:
  fix42:
    fields: {{TimeInForce: {{values: {{good_till_cancel: ~remove}}}}}}
  {kind}:
    title: "Ours --> <new>"
    fields: {{AccountType: {{tag: 9750}}}}
""",
    )
    fields = {each.get("name"): each for each in parse(out / f"{kind}.xml").find("fields")}
    assert fields["AccountType"].get("number") == "9750"
    durations = {each.get("enum") for each in fields["TimeInForce"]}
    assert "0" in durations and "1" not in durations


def test_tags_and_values_agree_with_the_dialect(kind):
    fields = parse(FOLDER / f"{kind}.xml").find("fields")
    found = {each.get("name"): (each.get("number"), {value.get("enum") for value in each}) for each in fields}
    assert found == {
        name: (field["tag"], set(field.get("values", {}).values()))
        for name, field in dialect_data(kind)["fields"].items()
    }


def test_layouts_agree_with_the_dialect(kind):
    xml, dialect = parse(FOLDER / f"{kind}.xml"), dialect_data(kind)
    found = {each.get("msgtype"): each for each in xml.find("messages")} | {"header": xml.find("header")}
    layouts = {each["type"]: each for each in dialect["messages"].values()} | {"header": dialect["header"]}
    assert {key: (named(each, "Y"), named(each, "N")) for key, each in found.items()} == {
        key: (set(each.get("required", ())), {*each.get("optional", ()), *each.get("expected", ())})
        for key, each in layouts.items()
    }


def test_repeating_groups_keep_the_order_of_their_members(kind):
    groups = parse(FOLDER / f"{kind}.xml").iter("group")
    assert {group.get("name"): [member.get("name") for member in group] for group in groups} == {
        name: field["members"] for name, field in dialect_data(kind)["fields"].items() if "members" in field
    }
