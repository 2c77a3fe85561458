"""Sources, origins and the explanations of messages have their French."""

import re

import pytest

from mxcert.harness.catalogue.requirements import requirements
from mxcert.mock_exchange.assumptions import bundled_assumptions
from mxcert.protocols import french as wire
from mxcert.protocols.dialects import build_dialect, dialect_data
from mxcert.protocols.fix import dialect as fix
from mxcert.protocols.sail import describe as sail
from mxcert.protocols.stamp import dialect as stamp
from mxcert.protocols.vocabulary import SESSION_KINDS
from mxcert.wording.translation import french


def lacking(part, texts):
    return sorted({each for each in texts if french(part, each) is None})


def test_each_source_and_section():
    rules = requirements().values()
    missing = lacking("source", (each.source for each in rules))
    assert not missing, f"Add `ENGLISH: FRENCH` under `source:` in wording/french/sources.yaml for {missing}"
    missing = lacking("section", (each.section for each in rules))
    assert not missing, f"Add `ENGLISH: FRENCH` under `heading:` in wording/french/sources.yaml for {missing}"


def test_each_assumptions_origin():
    missing = lacking("origin", (each.origin for each in bundled_assumptions().values()))
    assert not missing, f"Add `ENGLISH: FRENCH` to wording/french/origins.yaml for {missing}"


def slots(found):
    return [each for slot in found for each in (slot, *slots(slot.members))]


@pytest.mark.parametrize("kind", SESSION_KINDS)
def test_each_code_and_message_of_a_dialect(kind):
    data = dialect_data(kind)
    if data["protocol"] == "sail":
        every = [
            each for type in build_dialect(kind, data).codec.types.values() for each in slots(type.slots)
        ]
        forms = [*sail._PHRASES.values(), *(f"{each.name}: {{}}" for each in every if each.kind == "list")]
        words = {
            sail._STATUSES.get(word, word) if each.name in ("status", "cancel_reason") else word
            for each in every
            for word in each.values
        }
    else:
        forms = dict(fix._SUMMARY if data["protocol"] == "fix" else stamp._SUMMARY).values()
        words = {
            word
            for each in data["fields"].values()
            if isinstance(each, dict)
            for word in each.get("values", ())
        }
    # "coc" closes, opens and closes a strategy's legs.
    words = {each.replace("_", " ") for each in words if not re.fullmatch("[co]+|TSXV?", each)}
    missing = lacking("meaning", words)
    assert not missing, f"Add `ENGLISH: FRENCH` under `meaning:` in wording/french/wire.yaml for {missing}"
    missing = lacking("summary", (each.replace("_", " ") for each in forms if re.search("[a-z]", each)))
    assert not missing, f"Add `ENGLISH: FRENCH` under `summary:` in wording/french/wire.yaml for {missing}"


def test_a_message_is_explained_in_french_and_its_values_stay():
    frame = "8=FIX.4.2|9=5|35=8|34=7|11=1000|54=1|38=5000|44=98.750|59=0|39=5|150=4|58=too late|10=000|"
    described = build_dialect("mx-fix", dialect_data("mx-fix")).describe(
        frame.replace("|", "\x01").encode(), "fr"
    )
    assert (described.name, described.summary.replace("\xa0", " ")) == (
        "Rapport d’exécution",
        "nº 7 1000 achat 5 000 à 98,750 (ordre d’un jour) état annulé par un superviseur, « too late »",
    )
    assert {("Price", "98.750", ""), ("Side", "1", "achat")} <= {each[1:] for each in described.fields}
    assert wire.meaning("Side", "an overlay's word") == "an overlay's word"
