"""Breaches as data: titles that translate, and numbers that need no parsing."""

import pytest
from fix_peer import wrap

from mxcert.mock_exchange.exchange import GATEWAYS
from mxcert.protocols.dialects import dialect_data, load_dialect
from mxcert.protocols.sail.framing import framed
from mxcert.protocols.wording import titled
from mxcert.wording.phrasebook import Wording, english, phrasebook
from mxcert.wording.text import Text

french = Wording("fr").value
NO_ID = "35=D|49=C|56=MX|34=2|52=20150112-15:00:00|167=FUT|55=BAX|200=201503|54=1|38=10|40=2|44=98|47=C|77=O|"


@pytest.mark.parametrize("kind", GATEWAYS)
def test_every_bundled_title_has_a_phrase(kind):
    titles = {each["title"] for each in dialect_data(kind)["messages"].values() if "title" in each}
    titles.add(load_dialect(kind).describe(b"junk").name)
    assert [title for title in titles if not isinstance(titled(title), Text)] == []


def test_a_bundled_title_is_translated_and_an_overlays_is_kept():
    renamed = {"mx-fix": {"messages": {"NewOrderSingle": {"title": "Order {entry}"}}}}
    bundled, own = (
        load_dialect("mx-fix", each).parser.parse(wrap(NO_ID)).violation for each in ({}, renamed)
    )
    assert english(bundled.expected) == "ClOrdID (11) in New order"
    assert "Nouvel ordre" in french(bundled.expected)
    assert "Order {entry}" in french(own.expected)


def test_what_the_mock_may_send_is_ascii():
    areas = ("fix.", "sail.", "stamp.", "wire.", "line.", "message_title.")
    ours = {kind: entry for kind, entry in phrasebook().items() if kind.startswith(areas)}
    assert [kind for kind, entry in ours.items() if not str(entry["en"]).isascii()] == []


@pytest.mark.parametrize("number", [999, 1000, 1002, 10_000])
def test_a_sail_number_out_of_turn_is_given_with_the_one_due(number):
    dialect = load_dialect("mx-sail")
    monitor = dialect.monitor()
    monitor.from_exchange(framed(b"TK000100001000"))
    (breach,) = monitor.from_client(dialect.codec.encode("AF", {"user_seq": number, "trader_id": "0101TRD1"}))
    assert english((breach.expected, breach.actual)) == f"user sequence 1001; {number}"
    assert breach.numbers == (1001, number)
