import { byId, draw, element, follow } from "/shell.js";

const button = (label, request) => element("button", { type: "button", onclick: () => send(request()) }, label);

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

function showFindings(findings) {
  const what = (f) => (f.requirement ? `${f.requirement}: expected ${f.expected}; found ${f.actual}` : f.actual);
  table("findings", findings,
    { Result: (f) => f.label, Finding: what, Times: (f) => f.count, Session: (f) => f.session, "First message": (f) => f.message ?? "" });
}

function showMarket(market) {
  table("phases", market.phases, { Phase: (p) => p.phase, Products: (p) => p.products });
  table("sessions", market.sessions,
    { Session: (s) => s.name, Address: (s) => s.address, Identity: (s) => s.ids, State: (s) => (s.logged_on ? "logged on" : "off") },
    (s) => (s.logged_on ? button("Drop the line", () => ({ action: "drop", session: s.name })) : ""));
  table("book", market.book,
    { Order: (o) => o.id, Trader: (o) => o.trader, Instrument: (o) => o.instrument, Side: (o) => o.side, Open: (o) => o.open, Price: (o) => o.price, Status: (o) => o.status },
    fillControl);
  table("trades", market.trades,
    { Trade: (t) => t.number, Instrument: (t) => t.instrument, Quantity: (t) => t.quantity, Price: (t) => t.price, State: (t) => (t.busted ? "busted" : "stands") },
    (t) => (t.busted ? "" : button("Bust", () => ({ action: "bust", venue: t.venue, number: t.number }))));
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

function show(view) {
  byId("mode").textContent = view.mode;
  byId("status").textContent = `Market time ${view.market.time}`;
  showControls(view.controls);
  showFindings(view.findings);
  showMarket(view.market);
}

const send = follow(show);
