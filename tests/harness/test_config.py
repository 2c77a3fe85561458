import pickle
import re
from datetime import date
from pathlib import Path

import pytest

from mxcert.harness.config.file import load_config
from mxcert.inputs.textfile import InputError
from mxcert.mock_exchange.edition import NOTICES
from mxcert.mock_exchange.mx.venue import MxVenue
from mxcert.mock_exchange.tsx.venue import TsxVenue


@pytest.fixture
def load(tmp_path):
    def loaded(text, encoding="utf-8"):
        (tmp_path / "mxcert.yaml").write_bytes(text.encode(encoding))
        return load_config(tmp_path / "mxcert.yaml")

    return loaded


def test_defaults_without_a_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    config = load_config(None)
    assert (config.client, config.bind, config.advertise) == (None, "127.0.0.1", "127.0.0.1")
    assert not config.fixed_ports


def test_the_file_in_the_current_folder_is_found_and_survives_pickling(tmp_path, monkeypatch):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mxcert.yaml").write_text("client: ./adapter\nfeatures: mine\ntimeouts:\nsessions:\n")
    monkeypatch.chdir(tmp_path)
    config = pickle.loads(pickle.dumps(load_config(None)))
    assert (config.client, config.client_directory) == ("./adapter", tmp_path)
    assert config.features == [tmp_path / "mine"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_values_stay_as_typed(load, encoding):
    text = "client: démo\r\nsessions:\r\n  mx-fix: {sender_comp_id: 0101, target_comp_id: NO, port: 4001}\r\n"
    config = load(text + "  mx-sail:\r\n    password: 15:40\r\n", encoding)
    sessions = config.setup().participants.sessions
    assert config.client == "démo"
    assert sessions["mx-fix"].settings == {"sender_comp_id": "0101", "target_comp_id": "NO"}
    assert sessions["mx-sail"].settings == {"user_id": "SAIL0101", "password": "15:40"}
    assert config.fixed_ports


def test_a_password_from_the_environment_reaches_the_session_only(load, monkeypatch):
    monkeypatch.setenv("SAIL_PASSWORD", "hush1234")
    config = load("sessions:\n  mx-sail:\n    password: ${SAIL_PASSWORD}\n")
    assert config.setup().participants.sessions["mx-sail"].settings["password"] == "hush1234"
    assert config.secrets == ("hush1234",)
    assert b"hush1234" not in repr(config).encode() + config.model_dump_json().encode() + pickle.dumps(config)


@pytest.mark.parametrize(
    "line",
    ["password: hush\u00e9", "password:hush", "pasword: hush", "password: *hush", "password: !hush",
     "password: &hush", "password: [hush]", "password: 'hush", "{password:hush}", "password=hush"],
)  # fmt: skip
def test_errors_never_quote_a_password(load, line):
    with pytest.raises(InputError) as error:
        load(f"sessions:\n  mx-sail:\n    {line}\n")
    assert "hush" not in str(error.value).split(", line ")[1]


def test_a_trader_takes_its_firm_and_drop_copy_along(load):
    sessions = load("sessions: {mx-fix: {trader: 0777ABCD}}").setup().participants.sessions
    names = ("mx-fix", "mx-dropcopy", "mx-fix-2", "mx-fix-other-firm")
    assert [sessions[name].trader for name in names] == ["0777ABCD", "0777ABCD", "0777TRD2", "0202TRD1"]


def test_a_remote_bind_on_request(load):
    config = load("bind: 0.0.0.0\nallow_remote: yes\nadvertise: host.docker.internal")
    assert (config.bind, config.advertise) == ("0.0.0.0", "host.docker.internal")


def test_aliases_and_merges(load):
    config = load("sessions:\n  mx-fix: &a {target_comp_id: X, port: 1}\n  mx-fix-2: {<<: *a, port: 2}\n")
    assert (config.sessions["mx-fix-2"].target_comp_id, config.sessions["mx-fix-2"].port) == ("X", 2)


def test_instruments_take_the_vendors_names(load):
    config = load(
        "instruments:\n  ABC: {symbol: RY.A}\n  BAXH15: {expiry: 2027-03-15, group: 07, code: 00A1}\n"
        "  BAXM15: {expiry: 2027-06-14}\n"
    )
    equities = TsxVenue(config.setup(), NOTICES.start, 0).instruments
    future = MxVenue(config.setup(), NOTICES.start, 0).instruments["BAXH15"]
    assert ("ABC" in equities, equities["RY.A"].reference_price) == (False, 10)
    assert (future.expiry, future.group, future.code) == (date(2027, 3, 15), "07", "00A1")
    assert config.overlays().symbols == {"ABC": "RY.A"}


def test_every_example_in_the_manual_loads(load, monkeypatch):
    monkeypatch.setenv("SAIL_PASSWORD", "hush1234")
    page = (Path(__file__).parents[2] / "docs" / "configuration.md").read_text("utf-8")
    examples = re.findall(r"```yaml\n(.*?)```", page, re.DOTALL)
    assert [bool(load(example).setup().participants) for example in examples] == [True] * 6


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))


@pytest.mark.parametrize(
    ("text", "line", "mend"),
    [
        ("jobs: 1\nclinet: x", 2, "did you mean 'client'?"),
        ("timeouts:\n  wire: 1\n  setle: 2", 3, "did you mean 'settle'?"),
        ("sessions:\n  mx-fix:\n    SenderCompID: A", 3, "did you mean 'sender_comp_id'?"),
        ("sessions:\n  mx_fix: {port: 1}", 2, "did you mean 'mx-fix'?"),
        ("sessions:\n  mx-fix:\n    user_id: A", 3, "choose from sender_comp_id, target_comp_id"),
        ("sessions:\n  mx-fix: {port: 7}\n  mx-sail: {port: 7}", 3, "each session needs its own"),
        ("sessions:\n  mx-fix: {trader: 0202TRD1}", 2, "plays another participant"),
        ("sessions:\n  mx-sail:\n    password: ${MXCERT_UNSET}", 3, "MXCERT_UNSET is not set"),
        ("sessions:\n  mx-sail: {password: ${A}}", 2, "quote any ${NAME}"),
        ("jobs: 1\n\njobs: 2", 3, "already set on line 1"),
        ("timeouts:\n\twire: 1", 2, "use spaces"),
        ("timeouts:\n  wire: 2,5", 2, "decimal point"),
        ("timeouts:\n  wire: 10s", 2, "no unit"),
        ("timeouts:\n  wire: 0", 2, "greater than 0"),
        ("jobs:2\nheartbeat: 3", 1, "space after the colon"),
        ("jobs: 2\nheartbeat:3\n", 2, "space after the colon"),
        ('client: "C:\\Users\\me"', 1, "single quotes"),
        ("client: 'x\njobs: 1\n", 1, "close the quotation mark"),
        ("jobs: 1\n---\njobs: 2", 2, "remove the ---"),
        ("jobs: 1\nclient: \x1b[2J", 2, "U+001B"),
        ("bind: 0.0.0.0", 1, "allow_remote: yes"),
        ("advertise: localhost:80", 1, "ports go under sessions"),
        ("steps:\n  - .\n  - nowhere", 3, "nowhere does not exist"),
        ("assumptions:\n  trades.bust_does_not_repen: yes", 2, "did you mean 'trades.bust_does_not_reopen'?"),
        ("dialects:\n  mxfix: {}", 2, "did you mean 'mx-fix'?"),
        ("dialects:\n  mx-fix:\n    feilds: {}", 3, "did you mean 'fields'?"),
        ("reference_data:\n  participants:\n    sessions:\n      mx-fix:\n        port: x", 5, "integer"),
        (
            "dialects:\n  mx-fix:\n    fields:\n      Side: {type: text}\n      Price: {tag: 38}",
            5,
            "both have tag 38",
        ),
        (
            "dialects:\n  mx-fix:\n    fields:\n      Mine:\n        tag: 9999\n        typ: int",
            6,
            "unknown key",
        ),
        ("dialects:\n  mx-sail:\n    fields:\n      memo: {width: wide}", 4, "integer"),
        ("reference_data:\n  tsx:\n    symbols:\n      ABC: {close: -1}", 4, "greater than 0"),
        ("reference_data:\n  mx:\n    products:\n      BAX: {family: none}", 4, "no family none"),
        ("instruments:\n  BAXH51: {code: '0001'}", 2, "did you mean 'BAXH15'?"),
        ("instruments:\n  BAXH15: {expiry: 2027-03-15}", 2, "turns the strategy BAXH15-BAXM15 round"),
        ("instruments:\n  BAXZ15: {expiry: 2015-09-01}", 2, "BAXU15 expires that month"),
        ("instruments:\n  ABC: {symbol: BIG}", 2, "another instrument's"),
        ("instruments:\n  BAXH15: {symbol: X}", 2, "choose from expiry, group, code"),
        ("instruments:\n  BAXH15: {group: GB}", 1, "a group code of its own"),
        pytest.param("client: " + "[" * 100_000, 1, "32 levels", id="deep"),
        pytest.param(BOMB, 15, "100,000 values", id="bomb"),
        pytest.param("a: &a x\nb: [" + "*a," * 201 + "]", 2, "200 aliases", id="aliases"),
    ],
)
def test_a_mistake_is_named_with_its_line_and_mend(load, text, line, mend):
    with pytest.raises(InputError) as error:
        load(text)
    assert f"mxcert.yaml, line {line}: " in str(error.value)
    assert mend in str(error.value)


def test_two_encodings_in_one_file_are_refused(load):
    with pytest.raises(InputError, match="line 2: byte E9 is not UTF-8"):
        load("# d\xc3\xa9mo\nclient: d\xe9mo", "latin-1")


def test_a_huge_file_is_refused(load):
    with pytest.raises(InputError, match="larger than the limit"):
        load("#" * 2_000_000)


def test_unusual_instruments_take_the_users_names_and_give_way_to_them(load):
    names = "BAXH15: {group: M7}, BIG: {symbol: NA}, NEW.A: {symbol: RCI.B}, CODH15: {code: 0042}"
    setup = load(f"instruments: {{{names}}}").setup()
    wider = setup.with_unusual_instruments
    futures, equities = (venue(wider, NOTICES.start, 0).instruments for venue in (MxVenue, TsxVenue))
    assert (futures["BAXH15"].group, futures["MTHH15"].group, futures["CODH15"].code) == ("M7", "mM", "0042")
    assert (equities["NA"].reference_price, "RCI.B" in equities, "NEW.A" in equities) == (120, True, False)
    assert "MTHH15" not in MxVenue(setup, NOTICES.start, 0).instruments
