"""The pages in real Chromium."""

import re
import shutil
import subprocess
from hashlib import sha256

import pytest
from crowded_run import LONG, crowded_run
from running import mxcert
from saved_runs import (
    FAILED,
    FIXTURE,
    LEFT_OUT,
    MARKUP,
    PASSED,
    WAIVED,
    hostile,
    invoke,
    passing_run,
    published,
    scenario,
)

from mxcert.cli import docs
from mxcert.evidence.certificate import certificate
from mxcert.evidence.folder import RunFolder, read_run
from mxcert.evidence.identity import Seal
from mxcert.evidence.premises import BridgeInfo
from mxcert.evidence.record import Status

pytestmark = pytest.mark.tools


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture
def visit(browser):
    """Any error in the page, or any request beyond the page itself, fails the test."""
    trouble = []

    def opened(path, width=1280, scripts=True):
        page = browser.new_page(
            viewport={"width": width, "height": 720}, java_script_enabled=scripts, offline=True
        )
        page.set_default_timeout(180_000)  # the book is slow to lay out on a busy machine
        page.on("pageerror", lambda error: trouble.append(error))
        page.on("console", lambda message: trouble.append(message.text))
        page.on(
            "request", lambda request: request.url.startswith(path.as_uri()) or trouble.append(request.url)
        )
        page.goto(path.as_uri())
        return page

    yield opened
    assert trouble == []


@pytest.fixture(scope="module")
def failing(tmp_path_factory):
    return published(tmp_path_factory.mktemp("failing"), read_run(FIXTURE)) / "report.html"


def shown(page):
    return page.locator(".scenario:visible").evaluate_all("all => all.map(each => each.id)")


def test_the_first_screen_answers_the_question(visit, failing):
    page = visit(failing)
    assert page.locator("h1").inner_text() == "Not ready"
    for text in (
        *(
            "Demonstration.",
            "mxcert reference client",
            "MX FIX 4.2, protocol A4",
            "Ready for",
            "Not tested",
        ),
        *("What to fix first", "cancelled, 0 filled", "not the exchange’s certification", "2024-05-31"),
    ):
        box = page.get_by_text(text).first.bounding_box()
        assert box["y"] + box["height"] <= 720, text


def test_filters_and_search(visit, failing):
    page = visit(failing)
    assert shown(page) == [FAILED, WAIVED, PASSED, "MX-WC-001.mx-sail"]
    page.get_by_role("combobox", name="Session").select_option("mx-sail")
    assert shown(page) == [WAIVED, "MX-WC-001.mx-sail"]
    page.get_by_role("searchbox").fill("NOTHING unasked")  # words that only its checks have
    assert shown(page) == ["MX-WC-001.mx-sail"]
    assert page.get_by_role("status").inner_text() == "Showing 1 of 6 scenarios and families"
    page.locator("#req-WC-MODIFY").get_by_role("link", name=LEFT_OUT).click()
    page.locator(f'[id="{LEFT_OUT}"]').get_by_text("left out by the filter").wait_for()


def test_from_the_first_fix_down_to_the_bytes_by_keyboard(visit, failing):
    page = visit(failing)
    page.locator(".fixes p a").press("Enter")
    opened = page.locator(".scenario[open]")
    row = opened.locator(".checks tr.failed").inner_text()
    assert "eliminated on disconnection" in row
    assert "Reported by the client" in row
    opened.locator(".ladder summary", has_text="New order").first.press("Enter")
    assert opened.locator(".decoded tr", has_text="TimeInForce").inner_text().split("\t") == [
        *("59", "TimeInForce", "W", "while connected")
    ]
    raw = RunFolder(FIXTURE).load_wire(FAILED)[5].raw
    text, dump = opened.locator(".decoded pre").all_inner_texts()
    assert text == raw.decode().replace("\x01", "|")
    assert bytes.fromhex("".join(line[6:53] for line in dump.splitlines())) == raw
    assert opened.locator("summary.rung:visible").count() == 17
    opened.get_by_role("checkbox").check()
    assert (
        opened.locator("summary.rung:visible").count() == 6
    )  # two orders, three reports, the place of the fault


def test_the_clients_text_stays_text(visit, tmp_path):
    page = visit(hostile(tmp_path) / "report.html")
    for name in (PASSED, FAILED):
        page.locator(f'[id="{name}"] > summary').click()
        assert MARKUP in page.locator(f'[id="{name}"] .checks').inner_text()
    page.locator(f'[id="{FAILED}"] .ladder summary').first.click()
    assert f"{MARKUP}\\x1b" in page.locator(".decoded table").inner_text()
    assert MARKUP in page.title()
    assert page.locator("img").count() == 0


def test_a_burst_says_what_it_leaves_out(visit, tmp_path):
    burst = RunFolder(FIXTURE).load_wire(FAILED) * 500
    page = visit(published(tmp_path, passing_run(), {PASSED: burst}) / "report.html")
    page.locator(f'[id="{PASSED}"] > summary').click()
    assert page.locator(".ladder .callout").inner_text().startswith("9,800 more entries")


def test_links_lead_somewhere_and_controls_have_names(visit, failing, tmp_path):
    invoke(docs, "--out", tmp_path)
    for path in (failing, tmp_path / "index.html"):
        page = visit(path, width=400, scripts=False)  # so that the folded checks are in the page too
        dead = "all => all.map(a => a.hash).filter(hash => hash && !document.getElementById(hash.slice(1)))"
        assert page.locator("a").evaluate_all(dead) == []
        assert (
            page.locator("input, select").evaluate_all("all => all.filter(each => !each.labels.length)") == []
        )
        assert page.locator("h1").count() == 1
        assert page.evaluate("document.documentElement.scrollWidth") <= 400


def test_checks_can_be_read_without_scripts(visit, failing):
    page = visit(failing, scripts=False)
    page.locator(f'[id="{PASSED}"] > summary').click()
    assert "Seen on the wire" in page.locator(f'[id="{PASSED}"] .checks').inner_text()


def printed(page):
    pdf = page.pdf(format="Letter")
    text = subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True, check=True).stdout.decode()
    return [" ".join(each.split()) for each in text.strip().split("\f")]


def test_print_works_each_cause_and_ends_with_the_sign_off(visit, failing):
    pages = printed(visit(failing))
    text = " ".join(pages)
    assert "Not ready" in pages[0]
    assert "Seed" not in pages[0]
    assert "Sign-off" in pages[-1]
    assert "the exchange dropped the line" in text  # from the failure's ladder
    assert "Planned for the next release." in text
    assert "Search" not in text
    digest = sha256(failing.with_name("results.json").read_bytes()).hexdigest()
    assert [digest in each for each in pages] == [True] * len(pages)


def test_one_cause_is_printed_once_and_its_other_scenarios_are_listed(visit, tmp_path):
    run = read_run(FIXTURE)
    run.waivers, failed = [], scenario(run, FAILED)
    scenario(run, WAIVED).status = Status.PASSED
    copies = [failed.model_copy(update={"id": f"COPY-{n}", "name": f"Copy {n}."}) for n in range(30)]
    run.scenarios += copies
    wire = RunFolder(FIXTURE).load_wire(FAILED)
    page = visit(published(tmp_path, run, {each.id: wire for each in copies}) / "report.html")
    text = " ".join(printed(page))
    assert text.count("When the line drops") == 1
    assert [each.name for each in copies if each.name not in text] == []
    assert PASSED not in text
    page.get_by_role("combobox", name="Result").select_option("passed")
    assert PASSED in " ".join(printed(page))


@pytest.mark.parametrize(("lang", "words"), [("fr", LONG), ("en", "W" * 55), ("fr", "交易所 " * 14)])
def test_the_fullest_certificate_prints_on_two_pages(visit, tmp_path, lang, words):
    path = tmp_path / "certificate.html"
    path.write_text(
        certificate(
            crowded_run(lang, words, guided=True, bridge=BridgeInfo(protocol="FIX 4.2")),
            Seal("d" * 64, "e" * 64),
        ),
        "utf-8",
    )
    pages = printed(visit(path))
    assert ["d" * 64 in each and "20261220-083847-" in each for each in pages] == [True, True]
    assert "Signature" in pages[1]


def test_a_failing_french_run_prints_no_english(visit, tmp_path):
    defects = ("ignores-busts", "cross-a-second-early", "loses-the-reason")
    client = "mxcert reference-client" + "".join(f" --defect {each}" for each in defects)
    only = [part for each in ("MX-ORD-022", "MX-CR-035", "MX-WC-003") for part in ("--only", each)]
    (tmp_path / "waivers.yaml").write_text(
        "waivers: [{scenario: MX-WC-003, reason: Prévu., expires: 2099-01-31}]", "utf-8"
    )
    done = mxcert(
        tmp_path,
        "run",
        "--client",
        client,
        "--lang",
        "fr",
        "--out",
        "run",
        "--waivers",
        "waivers.yaml",
        *only,
    )
    assert done.returncode == 1
    for name in ("certificate.html", "report.html"):
        page = visit(tmp_path / "run" / name)
        page.evaluate(
            "document.querySelectorAll('code, pre').forEach(each => each.remove())"
        )  # ids and commands
        text = " ".join(printed(page))
        assert "Le logiciel saisit l’ordre de sens contraire avant" in text
        english = "the|of|and|with|is|are|was|for|to|from|that|not|it|has|by|when|then|orders?|trade|exchange"
        assert re.findall(rf".{{0,30}}(?<![\w-])(?:{english})(?![\w-]).{{0,30}}", text) == []
