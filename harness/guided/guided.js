import { build } from "/form.js";
import { byId, complain, draw, element, follow } from "/shell.js";

const WAYS_ON = ["submit", "done", "ready", "next", "finish", "go_on"];
let shown = {};

function showPrompt({ prompt, number, lang, words }) {
  draw("prompt", [number, lang], () => {
    // A change of language keeps what has been typed.
    const values = shown.number === number ? shown.form?.read() : prompt.values;
    const form = prompt.form && build(prompt.form, values, words);
    if (shown.number !== number) scrollTo(0, 0);
    complain("");
    shown = { number, form };
    const buttons = (usual) => prompt.buttons.filter(([action]) => (prompt.primary && WAYS_ON.includes(action)) === usual).map(([action, label], index) =>
      element("button", { type: "button", name: action, className: usual && !index ? "primary" : "", onclick: () => send({ action, number, values: form?.read() }) }, label));
    const facts = prompt.facts.map(([name, value]) => element("tr", {}, element("th", { scope: "row" }, name), element("td", {}, value)));
    byId("prompt").dataset.number = number;
    return [
      element("h2", {}, prompt.title),
      ...prompt.lines.map((line) => element("p", { className: "line" }, line)),
      facts.length ? element("table", { className: "facts" }, ...facts) : "",
      element("p", {}, prompt.text),
      form?.node ?? "",
      ...[true, false].map((usual) => [usual, buttons(usual)]).filter(([, row]) => row.length)
        .map(([usual, row]) => element("div", { className: usual ? "row" : "row others" }, ...row)),
    ];
  });
}

function show(view) {
  const { progress, passed, words } = view;
  const other = view.lang === "fr" ? "en" : "fr";
  document.documentElement.lang = view.lang;
  byId("mode").textContent = words.mode;
  Object.assign(byId("language"), { hidden: view.ended, lang: other, textContent: words.other_language, onclick: () => send({ lang: other }) });
  byId("progress").hidden = !progress;
  byId("scenario").textContent = progress?.id ?? "";
  if (progress) {
    byId("place").textContent = progress.place;
    byId("left").textContent = progress.left;
    Object.assign(byId("bar"), { max: progress.total, value: progress.done });
  }
  showPrompt(view);
  draw("trouble", view.trouble, () => view.trouble.map((line) => element("li", {}, line)));
  draw("passed", passed, () => passed
    ? [element("details", {}, element("summary", {}, passed.title), element("ol", {}, ...passed.steps.map((step) => element("li", {}, step))))]
    : []);
}

const send = follow(show);
