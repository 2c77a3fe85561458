"""No English of ours is left in what a French reader is given."""

import json
import re
import shlex
from functools import cache
from html.parser import HTMLParser

import pytest
from running import MXCERT, mxcert
from saved_runs import FIXTURE, invoke

from mxcert.cli import docs, report
from mxcert.evidence.first_release import with_french_figures
from mxcert.evidence.folder import read_run
from mxcert.evidence.glossary import glossary
from mxcert.harness.catalogue.cases import bundled_cases
from mxcert.harness.catalogue.requirements import requirements
from mxcert.inputs.datafile import load_bundled
from mxcert.mock_exchange.assumptions import bundled_assumptions
from mxcert.wording.phrasebook import phrasebook
from mxcert.wording.translation import FRENCH

HOW = "Word it through `say`: a Text, say.step, say.citation, say.translated, or say.value for a number or date."
COMMON = """the of and with is are was for to from that not it its has have this which by at be in when each
order orders exchange buy sell price filled fill trade day open none must does then given"""
# The exchanges' names for things, which the French notices use too, and the names of organisations.
NAMES = "While Connected|Drop Copy|User Global Cancel"
NAMES += "|Open Markets Initiative|FIX Trading Community|Spire Trading|eXchange"
# Commands, blanks, ids, keys and flags
CODE = r"`[^`]*`|\{[^{}]*\}|mxcert (?:report|verify|run)\b"
CODE += r"|[\w.]*(?:\w[._/]\w|--)\S*|\b(?:mx|tsx)-\S+|\w*[A-Z]\w*[A-Z]\S*"
TO_BE_TYPED = r"`[^`]*`|comme \d{4}-[-\d :]+"
ENGLISH_FIGURE = r"(?<![\w.:/-])(?:\d{4}-\d\d-\d\d|\d\d:\d\d|à \d+\.\d+|\d,000 [A-Z])"


def words(text):
    return set(re.findall(r"[^\W\d_]{2,}", re.sub(f"{NAMES}|{CODE}", " ", text).lower()))


@cache
def pairs():
    """Each English text with its French."""
    found = {(each.en, each.fr) for each in (*requirements().values(), *bundled_assumptions().values())}
    for entry in phrasebook().values():
        found |= {(str(entry[form]), str(entry[f"fr{form[2:]}"])) for form in entry if form.startswith("en")}
    return found | {(case.blank.name, case.blank.name_fr) for case in bundled_cases()}


def written(lang):
    return {pair[lang == "fr"] for pair in pairs()}


def templates():
    def french(entries):
        for key, entry in entries.items():
            if isinstance(entry, dict):
                yield from french(entry)
            elif key not in ("list of", "others") and (" " in entry or "fr" not in entries):
                yield entry

    found = {text for path in FRENCH.glob("*.yaml") for text in french(load_bundled(path))}
    return found | {text for term in glossary("fr") for text in (term.name, term.meaning)}


@cache
def english_words():
    """Those that our English uses and our French does not."""
    french = words(" ".join(written("fr") | templates()))
    return words(" ".join(written("en"))) - french | set(COMMON.split())


def english_in(texts, vocabulary):
    found = {}
    for text in sorted(set(texts)):
        for each in (*(words(text) & vocabulary), *re.findall(ENGLISH_FIGURE, re.sub(TO_BE_TYPED, "", text))):
            found.setdefault(each, text.strip()[:160])
    return found


class Prose(HTMLParser):
    """A page's text, apart from code, and from what is marked as somebody else's."""

    def __init__(self, path):
        super().__init__()
        self.texts, self._within = [], None
        page = path.read_text("utf-8")
        self.feed(re.sub("</?noscript>", "", page))
        if packed := re.search(r'id="ladders">(.*?)</script>', page, re.DOTALL):
            ladders = json.loads(packed[1])
            rows = [row for log in ladders["logs"].values() for row in log["rows"]]
            self.texts += [text for row in rows for text in row[4:7]]
            self.texts += [*ladders["words"].values(), *(field[3] for field in ladders["fields"])]

    def handle_starttag(self, tag, attributes):
        if not self._within and tag in ("code", "pre", "script", "style"):
            self._within = tag
        self.texts += [value for name, value in attributes if name in ("title", "placeholder", "aria-label")]

    def handle_endtag(self, tag):
        if tag == self._within:
            self._within = None

    def handle_data(self, text):
        if not self._within:
            self.texts.append(text)


def assert_french(path, *theirs):
    """What stands between quotation marks may be the text of a message."""
    seal = r"\d{8}-\d{6}-[0-9a-f]+|[0-9a-f]{64}"  # the run's id and digest may spell a word by chance
    left_out = "|".join([*map(re.escape, theirs), "«.*?»", seal])
    texts = [re.sub(left_out, "", each) for each in Prose(path).texts]
    assert len(texts) > 30
    found = english_in(texts, english_words())
    if found:
        lines = "".join(f"\n  {word}: {text}" for word, text in found.items())
        pytest.fail(f"English in {path.name}. {HOW}{lines}", pytrace=False)


def test_the_test_sees_english():
    assert english_in(
        ["un bloc de 5,000 BAX", "ordre rejected", "le 2015-01-12", "un ordre"], english_words()
    ) == {
        "5,000 B": "un bloc de 5,000 BAX",
        "rejected": "ordre rejected",
        "2015-01-12": "le 2015-01-12",
    }


def test_no_translation_is_partly_english():
    assert english_in(written("fr") | templates(), set(COMMON.split())) == {}


def test_client_is_only_ever_the_customer():
    said = [(en, fr) for en, fr in pairs() if re.search(r"(?i)(?<![{`\w.-])clients?\b", fr)]
    # An account type keeps the notice's name, which is "client" in both languages.
    wrong = [
        fr
        for en, fr in said
        if not re.search(r"(?i)customer|consent|accounts?\b|^((insider|shareholder|non) )*client$", en)
    ]
    assert said
    assert not wrong, f"The software on trial is « le logiciel », and « client » is the customer: {wrong}"


def test_the_book(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    invoke(docs, "--out", "book", "--lang", "fr")
    assert_french(tmp_path / "book" / "index.html")


def test_a_failing_run(tmp_path):
    client = shlex.join([*MXCERT, "reference-client", "--defect", "books-at-the-limit"])
    chosen = ("MX-ORD-003", "MX-BL-001", "MX-WC-030.mx-stamp", "DC-009", "TSX-FEED-003")
    only = [part for name in chosen for part in ("--only", name)]
    done = mxcert(tmp_path, "run", "--client", client, "--lang", "fr", "--seed", "1", "--out", "run", *only)
    assert done.returncode == 1, done.stderr
    pages = sorted((tmp_path / "run").glob("*.html"))
    assert pages
    for page in pages:
        assert_french(page, client, "books-at-the-limit")


def test_evidence_of_the_first_release(tmp_path):
    invoke(report, FIXTURE, "--lang", "fr", "--out", tmp_path / "rapport.html")
    run = read_run(FIXTURE)
    theirs = (run.waivers[0].reason, run.selection, run.client.command, "loses-the-reason")
    assert_french(tmp_path / "rapport.html", *theirs)


@pytest.mark.parametrize(
    ("saved", "english", "shown"),
    [
        ("Un bloc de 5,000 BAXH15", "A block of 5,000 BAXH15", "Un bloc de 5\xa0000 BAXH15"),
        (
            "OBXH15C98.750 à 15:40, à 10,025",
            "OBXH15C98.750 at 15:40, at 10.025",
            "OBXH15C98.750 à 15\xa0h\xa040, à 10,025",
        ),
    ],
)
def test_a_title_of_the_first_release(saved, english, shown):
    assert with_french_figures(saved, english) == shown
