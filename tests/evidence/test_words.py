import os
import re
from html.parser import HTMLParser
from pathlib import Path

import pytest
from saved_runs import invoke

from mxcert import evidence
from mxcert.cli import docs
from mxcert.evidence.glossary import Linker, glossary
from mxcert.evidence.record import Status, Verdict
from mxcert.evidence.words import Words
from mxcert.harness.catalogue.cases import OWN_TOPIC, TOPICS
from mxcert.harness.catalogue.requirements import requirements, requirements_of
from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange.assumptions import bundled_assumptions
from mxcert.mock_exchange.edition import NOTICES
from mxcert.protocols.dialects import dialect_data
from mxcert.protocols.vocabulary import SESSION_KINDS
from mxcert.wording.phrasebook import phrasebook

SOURCE = Path(evidence.__file__).parent


def test_every_phrase_that_is_asked_for_exists():
    code = "".join(
        path.read_text("utf-8") for path in (*SOURCE.glob("*.py"), *SOURCE.glob("templates/*.html"))
    )
    asked = set(re.findall(r"""(?:say|say\.label|words|fact)\(["']([\w.-]*\w)["'][,)]""", code))
    assert len(asked) > 70
    asked |= {f"topic.{topic}" for topic in (*TOPICS, OWN_TOPIC)} | {f"status.{each}" for each in Status}
    asked |= {f"{part}.{each}" for part in ("verdict", "answer") for each in Verdict}
    assert sorted(asked - set(phrasebook())) == []


def test_no_template_has_words_of_its_own():
    for path in SOURCE.glob("templates/*.html"):
        bare = re.sub(r"(?s)\{\{.*?\}\}|\{%.*?%\}|\{#.*?#\}", "", path.read_text("utf-8"))
        assert set(re.findall(r"\w+", re.sub("<[^>]*>", " ", bare))) <= {"mxcert"}, path.name


def test_every_caveat_and_glossary_entry_is_translated():
    assert [kind for kind in SESSION_KINDS if set(dialect_data(kind)["caveat"]) != {"en", "fr"}] == []
    assert len(glossary("fr")) == len(glossary("en"))


def test_plurals():
    assert [Words(lang)("count.scenarios", count=n) for lang in ("en", "fr") for n in (0, 1, 2)] == [
        *("0 scenarios", "1 scenario", "2 scenarios"),
        *("0 scénario", "1 scénario", "2 scénarios"),
    ]


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.ids, self.links, self.texts = [], [], []
        self.handle_data = self.texts.append
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag, attributes):
        self.ids += [value for name, value in attributes if name == "id"]
        self.links += [value for name, value in attributes if name in ("href", "src")]


def test_the_book_gives_every_rule_and_assumption_with_no_dead_link(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    invoke(docs, "--out", "book", "--lang", "fr")
    page = Page(tmp_path / "book" / "index.html")
    text = "".join(page.texts)
    assert len(page.ids) == len(set(page.ids))
    assert set(page.links) <= {f"#{name}" for name in page.ids}
    assert [rule.id for rule in requirements_of(NOTICES) if Words("fr").of(rule) not in text] == []
    assert "Une coupure retire les ordres While Connected" in text
    assert "Glossaire" in text
    listed = (tmp_path / "book" / "assumptions.md").read_text("utf-8")
    assert [name for name in bundled_assumptions() if f"| `{name}`" not in listed] == []


def test_a_term_is_linked_once_and_text_stays_text():
    link = Linker("en")
    linked = link("It books <b>two crosses</b>, a cross, and While Connected orders over mx-fix")
    assert re.findall(r'href="#([\w-]+)".*?>(.*?)</a>', linked) == [
        ("term-cross", "crosses"),
        ("term-while-connected", "While Connected"),
    ]
    assert "<b>" not in linked
    assert 'href="#term-block-trade"' in Linker("fr")("Deux opérations en bloc")


def book_of(folder, *arguments):
    invoke(docs, "--config", os.devnull, "--out", folder, *arguments)
    page = Page(folder / "index.html")
    assert set(page.links) <= {f"#{name}" for name in page.ids}
    return page.ids, "".join(page.texts)


def test_the_book_of_one_topic_opens_with_its_part_of_the_script_and_its_notice(tmp_path):
    ids, text = book_of(tmp_path, "--tags", "blocks")
    parts = [name for name in ids if name == "script" or name.startswith(("notice-", "topic-"))]
    assert parts == ["script", "notice-1", "topic-blocks"]
    assert "a selection of the scenarios: Block trades" in text
    assert ("Article 6380 4) iii)" in text, requirements()["WC-DROP"].en in text) == (True, False)


def test_the_book_of_one_session_kind(tmp_path):
    ids, text = book_of(tmp_path, "--tags", "tsx-feed")
    assert ("topic-moc" in ids, "topic-blocks" in ids) == (True, False)
    assert set(re.findall("Runs over: (.*)", text)) == {"TSX feed"}
    with pytest.raises(InputError, match="no scenario matches"):
        book_of(tmp_path, "--tags", "tsx-feed and blocks")
