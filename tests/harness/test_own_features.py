import unicodedata

import pytest
from gherkin.dialect import DIALECTS

from mxcert.harness.catalogue import cases
from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange.setup import Setup
from mxcert.steps.loader import load_steps
from mxcert.steps.proofing import Proofreader

PROOFREADER = Proofreader(Setup())
FEATURE = """\
Feature: Our desk
  What the desk does when the line drops.

  @ACME-001 @mx-fix
  Scenario: A partial fill
    Given the client is logged on
    And the client has order A in the book: buy 10 BAXH15 at 98.750, while connected
    And the client has these orders in the book:
      | order | side | quantity | instrument | price | terms |
      # the far one
      | C     | sell | 5        | BAXM15     | 98.80 | day   |
    When 4 of order A trade
    Then the client has booked these fills:
      | side | quantity | instrument | price |
      | buy  | 4        | BAXH15     | 98.75 |
"""
FRENCH = """\
# Language : fr-CA
Fonctionnalité\xa0: Notre pupitre
  @ACME-001 @mx-fix
  Plan du scénario\u202f: Exécution partielle
    Étant donné que the client is logged on
    Lorsqu’another participant sells <n> BAXH15 at 98.750
    Exemples :
      | case | n |
      | один | 1 |
      | два  | 2 |
"""


@pytest.fixture
def read(tmp_path, monkeypatch):
    monkeypatch.setattr(cases, "_as_written", list)
    load_steps()

    def read(text):
        path = tmp_path / f"own{len([*tmp_path.iterdir()])}.feature"
        path.write_text(text, "utf-8")
        found = cases.all_cases([path], tmp_path)
        PROOFREADER.check(found)
        return found

    return read


def test_every_language_is_read_and_loses_no_scenario(read):
    for language, words in DIALECTS.items():
        # The shortest, since early parsers mistake a keyword for one that it begins with.
        given, when = (min(sorted({*words[kind]} - {"* "}), key=len) for kind in ("given", "when"))
        steps = f"{given}another participant sells 4\n{when}another participant buys 4\n"
        first, second = (f"@A-{n} @mx-fix\n{words['scenario'][-n]}: Name {n}\n{steps}" for n in (0, 1))
        text = f"# language: {language}\n{words['feature'][0]}: Desk\n{first}{second}"
        assert [[step.text for step in case.blank.steps] for case in read(text)] == [
            ["another participant sells 4", "another participant buys 4"]
        ] * 2, language
        with pytest.raises(InputError, match="line 8: the scenario on line 4 has the same name"):
            read(text.replace("Name 1", "Name 0"))


@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_french_as_it_is_typed(read, form):
    found = read(unicodedata.normalize(form, FRENCH))
    assert [(case.lines, case.blank.steps[1].text) for case in found] == [
        ((5, 6), f"another participant sells {n} BAXH15 at 98.750") for n in (1, 2)
    ]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "connected",
            "conected",
            'line 7: "while conected" is not a term of an order; did you mean while connected',
        ),
        ("98.750", "98,750", "line 7: a price takes a decimal point"),
        ("while connected", "good till 2015-02-30", "line 7: .*day"),
        ("10 BAXH15", "10 BAXH51", "line 7: MX lists no instrument BAXH51; did you mean BAXH1"),
        ("@mx-fix", "@tsx-fix", "line 7: TSX lists no instrument BAXH15"),
        ("buy 10", "buy <size>", "line 7: <size> is not a column"),
        ("| day  ", "| dya  ", 'line 11: "dya" is not a term'),
        ("98.80", "98,80", "line 11: .*a decimal point"),
        ("BAXM15", "BXAM15", "line 11: MX lists no instrument BXAM15"),
        ("| order |", "| ordre |", 'line 9: the table needs a column "order"'),
        ("4 of order A", "4 of order B", "line 12: no earlier step has entered order B"),
        (
            "| side | quantity | instrument | price |\n",
            "| side | qty | instrument | price |\n",
            'line 14: .* no column "qty"',
        ),
        ("| buy  |", "| by   |", 'line 15: "by" will not do under "side"; choose from buy, sell'),
        ("A trade\n", "A trade\n      | x |\n", "line 12: .* takes no table"),
        ("A trade\n", 'A trade\n      """\n      x\n      """\n', "line 13: no step takes a quoted block"),
        (
            "Given the client is logged on\n    And",
            "Givn the client is logged on\n    Given",
            "line 6: .* skipped, because 'Givn'",
        ),
        ("drops.\n", "drops.\n  Backgrund:\n    Given the line drops\n", "line 4: "),
        ("@mx-fix", "@mx-fix @mx-sial", "did you mean @mx-sail"),
        ("Feature", "Fonctionnalité", "line 1: .* `# language: fr`"),
        ("Feature", "# language: xx\nFeature", "line 1: Gherkin has no language 'xx'"),
        ("  @ACME-001 @mx-fix\n  Scenario:", "  Scenrio:", "line (1|10): "),
    ],
    ids=range(21),
)
def test_a_mistake_is_found_before_the_run_with_its_line(read, old, new, message):
    assert len(read(FEATURE)) == 1
    with pytest.raises(InputError, match=rf"\.feature, .*{message}"):
        read(FEATURE.replace(old, new))


def test_all_the_mistakes_are_given_at_once(read):
    with pytest.raises(InputError, match=r"line 7: .*\n.*line 11: [^\n]*$"):
        read(FEATURE.replace("connected", "conected").replace("| day", "| dya"))
