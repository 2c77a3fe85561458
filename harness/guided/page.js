import { build, element } from "/form.js";

const byId = (id) => document.getElementById(id);
const drawn = new Map();
let ended = false;

// Redraws a part only when it has changed, so that nothing being typed is lost.
function draw(id, data, make) {
  const key = JSON.stringify(data);
  if (drawn.get(id) !== key) byId(id).replaceChildren(...make());
  drawn.set(id, key);
}

function complain(text) {
  Object.assign(byId("error"), { hidden: !text, textContent: text });
}

async function send(request) {
  let view;
  try {
    const headers = { "X-Token": location.hash.slice(1) };
    const response = await fetch("/", { method: "POST", headers, body: JSON.stringify(request) });
    if (!response.ok) return complain("Open the whole address that mxcert printed, with the part after #.");
    view = await response.json();
  } catch {
    return ended || complain("mxcert has stopped. The terminal says why.");
  }
  if (request.action) complain(view.error ?? "");
  if (!view.error) show(view);
}

const button = (label, request, primary = false) =>
  element("button", { type: "button", className: primary ? "primary" : "", onclick: () => send(request()) }, label);

function table(id, items, columns, control) {
  draw(id, items, () => {
    if (!items.length) return [element("p", { className: "soft" }, "None.")];
    const cells = (item) => [...Object.values(columns).map((cell) => String(cell(item))), ...(control ? [control(item)] : [])];
    const head = element("tr", {}, ...[...Object.keys(columns), ...(control ? ["Action"] : [])].map((name) => element("th", {}, name)));
    return [element("table", {}, head, ...items.map((item) => element("tr", {}, ...cells(item).map((cell) => element("td", {}, cell)))))];
  });
}

function fillControl(order) {
  const size = element("input", { type: "text", value: order.open, ariaLabel: "Quantity to fill", size: 6 });
  size.style.width = "5rem";
  return element("span", {}, size, " ", button("Fill", () => ({ action: "fill", venue: order.venue, id: order.id, quantity: size.value })));
}

function showMarket(market, sandbox) {
  const offer = (control) => (sandbox ? control : undefined);
  table("sessions", market.sessions,
    { Session: (s) => s.name, Address: (s) => s.address, Identity: (s) => s.ids, State: (s) => (s.logged_on ? "logged on" : "off") },
    offer((s) => (s.logged_on ? button("Drop the line", () => ({ action: "drop", session: s.name })) : "")));
  table("book", market.book,
    { Order: (o) => o.id, Trader: (o) => o.trader, Instrument: (o) => o.instrument, Side: (o) => o.side, Open: (o) => o.open, Price: (o) => o.price, Status: (o) => o.status },
    offer(fillControl));
  table("trades", market.trades,
    { Trade: (t) => t.number, Instrument: (t) => t.instrument, Quantity: (t) => t.quantity, Price: (t) => t.price, State: (t) => (t.busted ? "busted" : "stands") },
    offer((t) => (t.busted ? "" : button("Bust", () => ({ action: "bust", venue: t.venue, number: t.number })))));
  table("messages", market.messages, { Time: (m) => m.time, Session: (m) => m.session, From: (m) => m.from, Message: (m) => m.text });
}

function showControls(choices) {
  draw("controls", choices, () => {
    const select = (label, values) =>
      element("select", { ariaLabel: label }, ...values.map((value) => element("option", { value }, value.replaceAll("_", " "))));
    const [instrument, phase] = [select("Instrument", choices.instruments), select("Phase", choices.phases)];
    const time = element("input", { type: "text", placeholder: "15:40", ariaLabel: "Market time", size: 8 });
    return [
      element("h2", {}, "Market"),
      element("div", { className: "row" }, "Put the MX group of", instrument, "in phase", phase,
        button("Change phase", () => ({ action: "phase", instrument: instrument.value, phase: phase.value }))),
      element("div", { className: "row" }, "Run the day's schedule up to", time, button("Move the clock", () => ({ action: "clock", time: time.value }))),
    ];
  });
}

function showPrompt(prompt) {
  draw("prompt", prompt.number, () => {
    const form = prompt.schema && build("", prompt.schema, prompt.schema, prompt.values);
    const facts = prompt.facts.map(([name, value]) => element("tr", {}, element("th", {}, name), element("td", {}, value)));
    const buttons = Object.entries(prompt.buttons).map(([action, label], index) =>
      button(label, () => ({ action, number: prompt.number, values: form?.read() }), index === 0 && prompt.primary));
    return [
      element("h2", {}, prompt.title), element("p", {}, prompt.text), element("table", {}, ...facts),
      form?.node ?? "", element("div", { className: "row" }, ...buttons),
    ];
  });
}

function show(view) {
  byId("mode").textContent = view.mode;
  byId("status").textContent = [view.status, view.market && `Market time ${view.market.time}`].filter(Boolean).join(" · ");
  for (const [id, part] of Object.entries({ task: view.prompt, scenario: view.scenario, market: view.market, controls: view.controls })) {
    byId(id).hidden = !part;
  }
  if (view.prompt) showPrompt(view.prompt);
  if (view.controls) showControls(view.controls);
  if (view.market) showMarket(view.market, Boolean(view.controls));
  if (view.scenario) {
    byId("scenario-name").textContent = view.scenario.name;
    draw("steps", view.scenario, () => view.scenario.steps.map((step) => element("li", { className: step.state }, step.text)));
  }
  ended = Boolean(view.ended);
}

while (!ended) {
  await send({});
  await new Promise((resolve) => setTimeout(resolve, 250));
}
