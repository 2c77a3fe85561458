"""When one of these fails, run `make generated`."""

import json
import re
from pathlib import Path

import jsonschema
import pytest
from released import current, released

from mxcert.evidence.schema import results_schema
from mxcert.harness.contract.schemas import schemas
from mxcert.harness.families.rows import stale
from mxcert.protocols.vocabulary import SESSION_KINDS
from mxcert.steps.loader import load_steps
from mxcert.steps.reference import step_reference

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_the_contracts_schemas_are_current():
    shipped = {path.name: path.read_text("utf-8") for path in (ROOT / "harness/contract/json").iterdir()}
    assert shipped == schemas()


def test_the_schema_of_results_is_current():
    assert (ROOT / "docs/results.schema.json").read_text("utf-8") == results_schema()


def test_the_documented_answer_fits_its_schema_and_a_float_price_does_not():
    answer = json.loads(
        re.search(r"```json\n(.*?)```", (ROOT / "docs/client-contract.md").read_text(), re.S)[1]
    )
    schema = json.loads(schemas()["state.answer.json"])
    jsonschema.validate(answer, schema)
    answer["fills"][0]["price"] = 98.75
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(answer, schema)


def enumerations(node, definitions, key=""):
    if isinstance(node, list):
        for each in node:
            yield from enumerations(each, definitions, key)
    elif isinstance(node, dict):
        if "$ref" in node:
            yield from enumerations(definitions[node["$ref"].rpartition("/")[2]], definitions, key)
        if "enum" in node:
            yield key, (*node["enum"],)
        for name, each in node.get("properties", {}).items():
            yield from enumerations(each, definitions, name)
        yield from enumerations([node.get("items"), node.get("anyOf"), node.get("allOf")], definitions, key)


def test_the_contracts_page_lists_every_value_of_every_key_and_no_other():
    due = {("sessions", SESSION_KINDS), ("kind", SESSION_KINDS)}
    for schema in map(json.loads, schemas().values()):
        due.update(enumerations(schema, schema.get("$defs", {})))
    table = (ROOT / "docs/client-contract.md").read_text("utf-8").split("## Values\n")[1].split("\n## ")[0]
    rows = [
        [re.findall(r"`(.*?)`", cell) for cell in row.split("|")] for row in re.findall(r"\n\| `.*", table)
    ]
    assert {(key, (*row[3],)) for row in rows for key in row[1]} == due


def test_the_families_tables_are_current():
    assert [*stale()] == []


def test_the_step_reference_is_current():
    load_steps()
    assert (ROOT / "docs/steps.md").read_text("utf-8") == step_reference()


def test_released_ids_and_phrases_are_all_kept_and_all_listed():
    """Users' filters, waivers and feature files depend on them: one that has gone must be put back."""
    assert current() == released()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings], (
                target
            )
