// Builds a form from its boxes, and reads it back as typed: mxcert makes sense of the text.
import { element } from "/shell.js";

// Each builder returns {node, read}.
function single(box, value) {
  const common = { name: box.name, ariaLabel: box.label };
  if (box.kind === "tick") {
    const node = element("input", { ...common, type: "checkbox", checked: value === true });
    return { node, read: () => node.checked };
  }
  const options = [["", ""], ...box.options].map(([value, label]) => element("option", { value }, label));
  const node = box.kind === "choice"
    ? element("select", common, ...options)
    : element(box.kind === "long" ? "textarea" : "input", { ...common, autocomplete: "off", spellcheck: false });
  node.value = value ?? "";
  return { node, read: () => node.value };
}

function ticks(box, chosen = []) {
  const inputs = box.options.map(([value]) => element("input", { type: "checkbox", name: box.name, value, checked: chosen.includes(value) }));
  const labels = inputs.map((input, index) => element("label", {}, input, " ", box.options[index][1]));
  return { node: element("div", { className: "ticks" }, ...labels), read: () => inputs.filter((each) => each.checked).map((each) => each.value) };
}

const nested = (box) => ["group", "rows", "ticks"].includes(box.kind);

function parts(box, values, words) {
  const built = box.boxes.map((each) => build(each, values?.[each.name], words));
  return { built, read: () => Object.fromEntries(box.boxes.map((each, index) => [each.name, built[index].read()])) };
}

function group(box, values, words) {
  const { built, read } = parts(box, values, words);
  const nodes = box.boxes.map((each, index) => nested(each)
    ? element("div", {}, element("h3", {}, each.label), built[index].node)
    : element("label", { className: each.kind }, each.label, built[index].node));
  return { node: element("div", { className: "boxes" }, ...nodes), read };
}

// A table, or a card for each row where a row has parts of its own.
function rows(box, values = [], words) {
  const cards = box.boxes.some(nested);
  const body = element(cards ? "div" : "tbody");
  const readers = new Map();
  const add = (value) => {
    const remove = element("button", { type: "button", ariaLabel: cards ? words.remove_card : words.remove }, cards ? words.remove_card : "×");
    const made = (cards ? group : parts)(box, value, words);
    const row = cards
      ? element("div", { className: "card" }, made.node, element("div", { className: "row" }, remove))
      : element("tr", {}, ...[...made.built.map((cell) => cell.node), remove].map((node) => element("td", {}, node)));
    remove.onclick = () => readers.delete(row) && row.remove();
    readers.set(row, made.read);
    body.append(row);
    return row;
  };
  (values.length || cards ? values : [{}]).forEach((value) => add(value));
  const head = element("thead", {}, element("tr", {}, ...box.boxes.map((each) => element("th", {}, each.label))));
  const more = element("button", { type: "button", className: "add", onclick: () => add().querySelector("input, select").focus() }, cards ? words.add_card : words.add);
  const node = element("div", { role: "group", ariaLabel: box.label }, cards ? body : element("table", {}, head, body), element("div", { className: "row" }, more));
  node.dataset.name = box.name;
  return { node, read: () => [...readers.values()].map((read) => read()) };
}

export function build(box, value, words) {
  return ({ group, rows, ticks }[box.kind] ?? single)(box, value, words);
}
