"""Every Text that the code makes has words in both languages, and its values survive the evidence."""

import ast
import json
import re
from datetime import date, datetime, time
from decimal import Decimal
from enum import Enum
from pathlib import Path
from string import Formatter
from typing import get_args

import pytest

from mxcert.harness.contract.feed import ReportedStock
from mxcert.harness.trial.describe import describe_request, term
from mxcert.mock_exchange.events import Refused
from mxcert.mock_exchange.gateways.faults import Fault
from mxcert.mock_exchange.orders import Terms
from mxcert.mock_exchange.requests import Enter, Modify, Request
from mxcert.protocols import vocabulary
from mxcert.protocols.vocabulary import Cause, Side
from mxcert.wording.phrasebook import Wording, can_word, english, phrasebook
from mxcert.wording.text import Text, from_json, listing, rewritten, to_json

ROOT = Path(__file__).parent.parent
FOLDERS = ("cli", "evidence", "harness", "logs", "mock_exchange", "protocols", "steps", "wording")
NO_WORDS = r"\{.*?\}|\b[A-Z]\w*[A-Z]\w*"  # blanks, codes, and FIX's names for its fields
SAME_IN_FRENCH = {
    *("client", "date", "session", "sessions", "total", "drop", "copy", "messages", "section", "source"),
    *("attestations", "signature", "instrument", "minimum", "min", "message", "absent", "causes"),
}


def blanks(text):
    forms = text if isinstance(text, list) else [text]
    return {name for form in forms for _, name, _, _ in Formatter().parse(form) if name}


def calls():
    for path in (path for folder in FOLDERS for path in (ROOT / folder).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Text":
                yield f"{path.relative_to(ROOT)}:{node.lineno}", node


def test_every_phrase_is_in_both_languages():
    for kind, forms in phrasebook().items():
        assert set(forms) in ({"en", "fr"}, {"en", "fr", "en_failed", "fr_failed"}), kind
        assert all(forms.values()), kind
        for suffix in ("", "_failed") if "en_failed" in forms else ("",):
            en, fr = forms[f"en{suffix}"], forms[f"fr{suffix}"]
            # French may leave out what only a library can say, in English.
            assert blanks(en) - {"cause"} <= blanks(fr) <= blanks(en) <= blanks(forms["en"]), kind
            words = re.findall(r"\b[a-z]{3,}\b", re.sub(NO_WORDS, "", str(en)).lower())
            assert en != fr or set(words) <= SAME_IN_FRENCH, kind


def test_every_text_has_its_phrase_and_the_values_that_it_needs():
    wrong, seen = [], 0
    for place, call in calls():
        given = {each.arg for each in call.keywords}
        if isinstance(kind := call.args[0], ast.Constant) and None not in given:
            seen += 1
            if kind.value not in phrasebook() or not blanks(phrasebook()[kind.value]["en"]) <= given:
                wrong.append(f"{place}: {kind.value}")
    assert (wrong, seen > 80) == ([], True)


def test_no_text_is_given_words_in_place_of_values():
    def worded(value):
        parts = value.values if isinstance(value, ast.JoinedStr) else [value]
        return any(
            isinstance(each, ast.Constant) and re.search("[a-z]{2} ", str(each.value)) for each in parts
        )

    # A fault of the harness is told in English, like a traceback.
    ours = [(place, call) for place, call in calls() if getattr(call.args[0], "value", "") != "cause.harness"]
    assert [place for place, call in ours if any(worded(each.value) for each in call.keywords)] == []


def test_the_vocabulary_has_words():
    enums = [each for each in vars(vocabulary).values() if isinstance(each, type) and issubclass(each, Enum)]
    values = [member for each in (*enums, Fault) if each is not Cause for member in each]
    values += [Refused(None, each, "").why for each in Cause]
    values += [term(name, 1) for name in Terms._fields]
    others = [
        each for each in Request.__subclasses__() if each.__name__ not in (Enter.__name__, Modify.__name__)
    ]
    values += [describe_request(object.__new__(each)) for each in others]
    states = get_args(get_args(ReportedStock.model_fields["state"].annotation)[0])
    values += [Text(f"stock_state.{each}") for each in states]
    values += [Text(f"stock.{name}") for name in ReportedStock.model_fields if name != "instrument"]
    assert [each for each in values if not can_word(each)] == []


@pytest.mark.parametrize(
    ("value", "en", "fr"),
    [
        (5000, "5,000", "5\xa0000"),
        (Decimal("98.750"), "98.750", "98,750"),
        (0.3, "0.3", "0,3"),
        ("5,000 as sent", "5,000 as sent", "5,000 as sent"),
        (Text("books.position", instrument="ABC", net=-1200), "ABC -1,200", "ABC -1\xa0200"),
        (
            Text("adapter.exited", code=1000),
            "the adapter exited with code 1000",
            "l’adaptateur s’est arrêté avec le code 1000",
        ),
        ((Side.BUY, None, True), "buy; none; yes", "achat; néant; oui"),
        (listing("aab"), "a (2 times); b", "a (2 fois); b"),
        (listing("abcdefg"), "a; b; c; d; e; f; and 1 more", "a; b; c; d; e; f; et 1 autre"),
        ((date(2015, 1, 12), time(9, 30)), "2015-01-12; 09:30:00", "12\xa0janvier 2015; 9\xa0h\xa030"),
        (
            datetime(2015, 1, 12, 9, 30, 0, 5000),
            "2015-01-12 09:30:00.005",
            "12\xa0janvier 2015 à 9\xa0h\xa030\xa0min\xa000,005\xa0s",
        ),
    ],
)
def test_a_value_reads_the_same_after_it_has_been_saved(value, en, fr):
    saved = from_json(json.loads(json.dumps(to_json(value))))
    assert [say(each) for say in (english, Wording("fr").value) for each in (value, saved)] == [
        en,
        en,
        fr,
        fr,
    ]


def test_only_other_peoples_text_is_rewritten():
    text = Text("term", name=Text("term.side"), value=("buy", Side.BUY))
    assert english(rewritten(text, str.upper)) == "side BUY, buy"
