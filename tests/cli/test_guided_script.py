"""The essential script through Chromium, from naming the client to the verdict. `make guided` runs each kind."""

import os
import shutil
import socket
import sys
from concurrent.futures import ThreadPoolExecutor
from queue import Queue

import pytest
from person import Person, copied
from playwright.sync_api import sync_playwright
from running import results

from mxcert.cli.run import command
from mxcert.evidence.words import Words
from mxcert.harness.config.file import Config
from mxcert.harness.guided.console import Console
from mxcert.mock_exchange.loop import Loop
from mxcert.protocols.vocabulary import SESSION_KINDS

KINDS = SESSION_KINDS if os.environ.get("GUIDED_KINDS") == "all" else ["mx-stamp"]
MOST_SCREENS = 200
# Through the page's own boxes and buttons, in one call, since a call for each box would take ten times as long.
FILL_IN = """([form, typed]) => {
  const fill = (box, value, node) => {
    if (box.kind === "rows") {
      const body = node.querySelector(":scope > table > tbody, :scope > div");
      while (body.children.length) body.lastChild.querySelector(":scope > :last-child > button").click();
      for (const row of value) {
        node.querySelector(":scope > .row > .add").click();
        const cells = body.tagName === "TBODY" ? body.lastChild : body.lastChild.firstChild;
        fill({ ...box, kind: "group" }, row, cells);
      }
    } else if (box.kind === "group") {
      box.boxes.forEach((each, index) => fill(each, value[each.name], node.children[index].lastChild));
    } else if (box.kind === "ticks") {
      for (const tick of node.querySelectorAll("input")) tick.checked = value.includes(tick.value);
    } else {
      node[box.kind === "tick" ? "checked" : "value"] = value;
    }
  };
  fill(form, typed, document.querySelector("#prompt > .boxes"));
}"""


def work(person, asked, kind, lang):
    """Returns the number of screens, and the text of the last."""
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page(locale=lang)
        page.set_default_timeout(30_000)
        errors, screens = [], 0
        page.on("pageerror", lambda error: errors.append(error))
        while True:
            console, number, prompt, told = asked.get(timeout=90)
            if not screens:
                page.goto(console.server.url)
            screens += 1
            page.wait_for_function("n => document.getElementById('prompt').dataset.number >= n", arg=number)
            if console._number != number:  # the client has logged on again by itself
                continue
            form = prompt.form and prompt.form.shown(Words(lang))
            if screens == 1:
                who = person.identity
                button, typed = (
                    "",
                    {"name": "Desk", "version": "1", "sessions": [kind], "capabilities": who.capabilities},
                )
            elif "finish" in prompt.buttons or "next" in prompt.buttons or not prompt.buttons:
                button, typed = "".join(prompt.buttons[:1]), None
            else:
                shoot(page, lang, prompt, not form)
                button, shown = person.act(told)
                typed = form and not button and copied(form, shown)
            if typed:
                page.evaluate(FILL_IN, [form, typed])
            shoot(page, lang, prompt, prompt.primary)
            if not prompt.buttons:
                assert errors == []
                return screens, page.locator("#prompt").inner_text()
            if button or prompt.primary:
                page.locator(f"#prompt button[name={button or prompt.buttons[0]}]").dispatch_event("click")
            elif told.cmd == "connect":  # the client may not yet have noticed that its line was down
                while page.wait_for_timeout(100) or console._number == number:
                    person.act(told)


def shoot(page, lang, prompt, wanted):
    path = f"{os.environ.get('SCREENSHOTS')}/{prompt.title.kind}.{lang}.png"
    if wanted and "SCREENSHOTS" in os.environ and not os.path.exists(path):
        page.screenshot(path=path, full_page=True)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as free:
        return free.getsockname()[1]


@pytest.mark.tools
@pytest.mark.parametrize("kind", KINDS)
def test_a_person_finishes_the_script(tmp_path, monkeypatch, kind):
    lang = "fr" if kind in ("mx-sail", "mx-stamp", "tsx-feed") else "en"
    consoles = []
    person, asked, show = Person(monkeypatch, Loop()), Queue(), Console._show

    def tell(console, prompt):
        consoles[:] = [console]
        show(console, prompt)
        if prompt.buttons or prompt.title.kind == "guide.verdict":
            asked.put((console, console._number, prompt, person.command))

    monkeypatch.setattr(Console, "_show", tell)
    monkeypatch.chdir(tmp_path)
    ports = (f"  {name}: {{port: {free_port()}}}\n" for name in Config().setup().participants.sessions)
    (tmp_path / "mxcert.yaml").write_text("sessions:\n" + "".join(ports))
    with ThreadPoolExecutor(1) as pool:
        working = pool.submit(work, person, asked, kind, lang)
        # Should the person give up, the run must not wait for them for ever.
        working.add_done_callback(lambda done: done.exception() and consoles[0].loop.later(0, sys.exit))
        try:
            code = command.main(["--manual", "--out", "out"], standalone_mode=False)
        finally:
            person.client.stop()
            screens, last = working.result()
    run = results(tmp_path / "out")
    print(f"{kind}: {screens} screens")
    assert (code, run["verdict"], run["lang"], screens <= MOST_SCREENS) == (0, "partial", lang, True)
    assert Words(lang)("answer.essential") in last
