"""The guided run and the sandbox. A bare FIX peer plays the client that a person would work."""

import http.client
import json
import os
import shutil
import socket
import subprocess
from contextlib import contextmanager
from types import SimpleNamespace
from urllib.parse import urlsplit

import pytest
from fix_peer import ORDER, FixPeer
from playwright.sync_api import expect, sync_playwright
from running import MXCERT, eventually, results, statuses

expect.set_options(timeout=30_000)


class DeskClient(FixPeer):
    """Talks to an exchange in another process, and answers its test requests when given the chance."""

    def __init__(self, port):
        self.exchange = SimpleNamespace(
            loop=SimpleNamespace(run_until=lambda ready, seconds: eventually(ready))
        )
        self.details = {"port": port, "sender_comp_id": "CLIENT", "target_comp_id": "MX"}
        self.number = 1
        self.connect()
        self.log_on()

    def keep_up_until(self, shown):
        def step():
            while self._ready() and not self.closed:
                if (message := self.read())[35] == "1":
                    self.send("0", f"112={message[112]}")
            return shown.is_visible()

        eventually(step)


@contextmanager
def started(folder, *arguments):
    with subprocess.Popen([*MXCERT, *arguments], cwd=folder, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process, next(line for line in process.stdout if "http://" in line).split()[-1]
        finally:
            process.terminate()
            process.communicate()


@pytest.fixture
def page():
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        errors = []
        page.on("pageerror", lambda error: errors.append(error))
        yield page
        assert errors == []


def shoot(page, name):
    if folder := os.environ.get("SCREENSHOTS"):
        page.screenshot(path=f"{folder}/{name}.png", full_page=True)


def press(page, label):
    page.get_by_role("button", name=label, exact=True).click()


def heading(page, text):
    return page.locator("#prompt h2", has_text=text)


def set_up(page, port, client=None):
    """Returns the client, which is logged on and flat."""
    if client is None:
        press(page, "My client is ready")
        expect(heading(page, "Log on")).to_be_visible()
        client = DeskClient(port)
    client.keep_up_until(heading(page, "What positions"))
    press(page, "Send my answer")
    return client


def enter_future_order(page, client, name, shown_open):
    """MX-ORD-001's first example, with the operator typing `shown_open` as the open quantity."""
    client.keep_up_until(heading(page, "Enter order A"))
    expect(page.locator("#prompt")).to_contain_text("Buy 10 BAXM15 at 98.700")
    client.send("D", f"11={name}|{ORDER.replace('201503', '201506')}|54=1|38=10|44=98.7|1=ACCT42")
    client.keep_up_until(heading(page, "Type what your client shows"))
    assert "98.7" not in page.locator("body").inner_text()
    press(page, "Send my answer")
    expect(page.get_by_role("alert")).to_contain_text("Orders, row 1, status")
    page.get_by_label("Status").select_option("open")
    for label, text in {"Filled quantity": "0", "Open quantity": shown_open, "Limit price": "98,7"}.items():
        page.get_by_label(label, exact=True).fill(text)
    press(page, "Français")
    expect(page.get_by_label("Solde")).to_have_value(shown_open)
    press(page, "English")
    press(page, "Send my answer")


@pytest.mark.tools
def test_a_guided_run_with_a_retry_a_break_and_a_skip(tmp_path, page):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    (tmp_path / "mxcert.yaml").write_text(f"sessions: {{mx-fix: {{port: {port}}}}}\n")
    only = ["--only", "MX-ORD-001.mx-fix.future", "--only", "MX-ORD-004.mx-fix"]
    with started(tmp_path, "run", "--manual", "--out", "out", *only) as (process, url):
        page.goto(url)
        page.get_by_label("Name", exact=True).fill("Desk GUI")
        page.get_by_label("Version").fill("4")
        page.get_by_label("mx-fix").check()
        press(page, "Send my answer")
        client = set_up(page, port)
        enter_future_order(page, client, "A", "9")
        client.keep_up_until(heading(page, "Failed"))
        assert "10" not in page.locator("#prompt").inner_text()
        shoot(page, "failed")
        press(page, "Start this scenario again")
        enter_future_order(page, set_up(page, port, client), "B", "10")
        client.keep_up_until(page.get_by_text("The last scenario passed"))
        expect(page.locator("#place")).to_contain_text("Scenario 2 of 2")
        client.keep_up_until(heading(page, "Enter order A"))
        press(page, "Take a break")
        client.keep_up_until(heading(page, "Paused"))
        assert (process.wait(30), results(tmp_path / "out")["verdict"]) == (3, "incomplete")
    with started(tmp_path, "run", "--resume", "out") as (process, url):
        page.goto(url)
        expect(page.locator("#place")).to_contain_text("Scenario 2 of 2")
        press(page, "Skip it")
        expect(heading(page, "Verdict: Partial")).to_be_visible()
        assert process.wait(30) == 0
    assert statuses(tmp_path / "out") == {"MX-ORD-001.mx-fix.future": "passed"}
    (done,) = (each for each in results(tmp_path / "out")["scenarios"] if each["status"] == "passed")
    assert {check["kind"] for check in done["checks"]} == {"wire", "attested"}
    assert "attempt 2; 1 of the earlier ones failed" in done["notes"][-1]["en"]


@pytest.mark.tools
def test_the_sandbox_fills_busts_changes_phase_and_drops(tmp_path, page):
    with started(tmp_path, "serve", "--view", "--any-port", "--ready-file", "ready.json") as (_, url):
        eventually((tmp_path / "ready.json").exists)
        client = DeskClient(json.loads((tmp_path / "ready.json").read_text())["sessions"][0]["port"])
        client.order("<b>A</b>")
        page.goto(url)
        expect(page.locator("#messages")).to_contain_text("<b>A</b>")
        page.get_by_label("Quantity to fill").fill("4")
        press(page, "Fill")
        assert client.read()[32] == "4"
        press(page, "Bust")
        assert client.read()[20] == "1"
        page.get_by_label("Phase").select_option("halted")
        press(page, "Change phase")
        assert client.read()[340] == "1"
        expect(page.locator("#phases tr", has_text="halted")).to_contain_text("BAX")
        client.order("<b>A</b>")
        expect(page.locator("#findings")).to_contain_text("<b>A</b>, which it has used already")
        page.get_by_label("Market time").fill("09:00")
        press(page, "Move the clock")
        expect(page.get_by_role("alert")).to_contain_text("cannot go back")
        shoot(page, "sandbox")
        press(page, "Drop the line")
        assert client.read() is None


def test_the_page_needs_its_token_origin_and_host(tmp_path):
    with started(tmp_path, "serve", "--view", "--any-port") as (_, url):
        parts = urlsplit(url)

        def status(**changes):
            connection = http.client.HTTPConnection(parts.netloc, timeout=30)
            headers = {"Origin": f"http://{parts.netloc}", "X-Token": parts.fragment} | changes
            connection.request("POST", "/", "{}", headers)
            return connection.getresponse().status

        assert parts.hostname == "127.0.0.1"
        assert status() == 200
        assert status(**{"X-Token": "guess"}) == 403
        assert status(Origin="http://example.invalid") == 403
        assert status(Host="example.invalid", Origin="http://example.invalid") == 403
