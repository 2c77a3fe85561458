import re
from datetime import date
from pathlib import Path

import pytest
from bridged import SCENARIO, mapping_text, order
from click.testing import CliRunner

from mxcert.cli import init
from mxcert.clients.adapter import Unsupported
from mxcert.clients.bridge.language import CHOICES, FLAGS, NAME_PARTS, VALUES
from mxcert.clients.bridge.mapping import Settings, load_mapping
from mxcert.harness.config.file import load_config
from mxcert.harness.contract.orders import EnterOrder
from mxcert.inputs.textfile import InputError

ROOT = Path(__file__).parents[2]


def loaded(tmp_path, more):
    (tmp_path / "bridge.yaml").write_text(mapping_text(more=more))
    return load_mapping(tmp_path / "bridge.yaml")


def stated(tmp_path, more="", **terms):
    given = order(**terms)
    instrument = SCENARIO.instruments[given.instrument]
    tags = loaded(tmp_path, more).languages[instrument.venue].order(given, instrument)
    return "|".join(f"{tag}={value}" for tag, value in tags)


def test_no_term_of_an_order_can_be_left_behind():
    assert {*CHOICES, *VALUES, *FLAGS, "session", "ref", "instrument"} == {*EnterOrder.model_fields}


def test_the_defaults_are_each_venues_own_tags(tmp_path):
    option = stated(tmp_path, instrument="OBXH15P98.750", duration="good_till_date", expires=date(2015, 2, 3))
    assert option == (
        "21=1|55=OBX|167=OPT|200=201503|201=0|202=98.750|54=1|40=2|59=6|47=C|77=O|38=10|44=98.750|432=20150203"
    )
    stock = stated(
        tmp_path, instrument="ABC", side="sell", short=True, dark="midpoint", account_type="insider_pro"
    )
    assert stock == "21=1|55=ABC|40=2|59=0|6750=MP|6763=IA|7726=Y|7723=M|38=10|44=98.750|54=5"


def test_the_defaults_state_markers_and_identifiers(tmp_path):
    names = {"customer_account": "007", "customer_lei": "a+/=", "dealer_lei": "D1", "algorithm_id": "A1"}
    marks = {"origination": "execution_only", "short_marking_exempt": True, "routing_arrangement": True}
    tags = stated(tmp_path, instrument="ABC", **names, **marks).split("|")
    assert {"8025=007", "8027=a+/=", "8028=D1", "8026=A1", "1724=7", "7729=0", "2883=1"} <= {*tags}


def test_a_mapping_replaces_one_entry_at_a_time(tmp_path):
    more = """
order_tags: [{1: HOUSE, 453: 2}, {448: X, 452: 1}, {448: Y, 452: 3}]
terms: {duration: {while_connected: {18: o}}, account_type: {client: {}}}
mx:
  instruments: {future: {55: "{root}{month_code}{y}"}}
  symbols: {BAXM15: JUNE}
"""
    group = "453=2|448=X|452=1|448=Y|452=3"
    assert stated(tmp_path, more, duration="while_connected", account="OWN") == (
        f"21=1|{group}|55=BAXH5|54=1|40=2|18=o|77=O|1=OWN|38=10|44=98.750"
    )
    assert stated(tmp_path, more, instrument="BAXM15").startswith(
        f"21=1|1=HOUSE|{group}|55=JUNE|54=1|40=2|59=0|"
    )


@pytest.mark.parametrize(
    ("more", "terms", "lack"),
    [
        ("terms: {shown: ~remove}", {"shown": 5}, "terms.shown"),
        ("terms: {duration: {day: ~remove}}", {}, "terms.duration.day"),
        ("symbols: {BAXH15: ~remove}", {}, "name for BAXH15"),
        ("", {"anonymous": True}, "terms.anonymous"),
    ],
)
def test_what_cannot_be_stated_is_unsupported(tmp_path, more, terms, lack):
    with pytest.raises(Unsupported, match=lack):
        stated(tmp_path, more, **terms)


@pytest.mark.parametrize(
    ("more", "complaint"),
    [
        ("host: product.invalid", "allow_remote"),
        ("host: 127.0.0.1:9100", "the port goes in"),
        ("capabilities: [restart]", "choose from strategies, short-sales"),
        ("capabilities: short-sales\nterms: {short: ~remove}", "terms.short"),
        ("terms: {duraton: {}}", "did you mean 'duration'"),
        ("terms: {duration: 59}", "the tags for each value"),
        ("terms: {shown: MaxFloor}", "a tag's number"),
        ("order_tags: {11: X}", "sets tag 11 itself"),
        ('instruments: {future: {55: "{rot}"}}', "did you mean 'root'"),
        ("instruments: {future: {55: {root}}}", "quote it"),
        ('header_tags: {50: "a\\x01b"}', "printable"),
        ("password: ${NOT_SET_ANYWHERE}", "is not set"),
        ("logon_tags: 554=hush", "tags by number"),
        ("logon_tags: {554=hush}", "tags by number"),
    ],
)
def test_a_slip_is_named_by_its_line(tmp_path, more, complaint):
    with pytest.raises(InputError, match=rf"bridge.yaml, line 8: .*{re.escape(complaint)}") as error:
        loaded(tmp_path, more)
    assert "hush" not in str(error.value)


def test_init_writes_a_set_up_whose_comments_are_valid_too(tmp_path, monkeypatch):
    flags = ["--bridge", "--sessions", "mx-sail,tsx-fix", "--roles", "short-sales"]
    assert CliRunner().invoke(init.command, [str(tmp_path), *flags]).exit_code == 0
    config, path = load_config(tmp_path / "mxcert.yaml"), tmp_path / "bridge.yaml"
    assert (config.client, config.continuous, config.fixed_ports) == ("mxcert bridge bridge.yaml", True, True)
    assert load_mapping(path).settings.sessions == ["mx-sail", "tsx-fix"]
    monkeypatch.setenv("PRODUCT_PASSWORD", "hush")
    path.write_text(re.sub(r"(?m)^# (?=[a-z ])", "", path.read_text()))
    assert load_mapping(path).reasons == ["expired", "supervisor"]


@pytest.mark.parametrize(
    "flags", [["--sessions", "tsx-feed"], ["--sessions", "mx-fix", "--roles", "restart"]]
)
def test_init_offers_only_what_the_bridge_can_carry(tmp_path, flags):
    done = CliRunner().invoke(init.command, [str(tmp_path), "--bridge", *flags])
    assert ("cannot carry" in done.output, [*tmp_path.iterdir()]) == (True, [])


def test_the_manual_names_every_key():
    page = (ROOT / "docs/bridge.md").read_text("utf-8")
    keys = *Settings.model_fields, *CHOICES, *VALUES, *FLAGS, *(f"{{{each}}}" for each in NAME_PARTS)
    assert [each for each in keys if f"`{each}`" not in page] == []


def test_the_routers_mapping_loads():
    assert load_mapping(ROOT / "examples/router/bridge.yaml").settings.capabilities == [
        "strategies",
        "short-sales",
    ]
