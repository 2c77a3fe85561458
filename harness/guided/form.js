// Builds a form from the JSON Schema of an answer, and reads it back. Text only ever goes in as text.

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

const words = (name) => name.replaceAll("_", " ");

function resolve(schema, root) {
  if (schema.$ref) return resolve(root.$defs[schema.$ref.split("/").pop()], root);
  if (schema.anyOf) return resolve(schema.anyOf.find((each) => each.type !== "null"), root);
  return schema;
}

// Each builder returns {node, read}. `read` gives undefined for what was left empty.
function scalar(name, schema, value) {
  if (schema.type === "boolean") {
    const node = element("input", { type: "checkbox", name, checked: Boolean(value), ariaLabel: words(name) });
    return { node, read: () => node.checked };
  }
  const node = schema.enum
    ? element("select", {}, ...["", ...schema.enum].map((each) => element("option", { value: each }, words(each))))
    : element("input", { type: "text", autocomplete: "off" });
  Object.assign(node, { name, value: value ?? "", ariaLabel: words(name) });
  const read = () => {
    const text = node.value.trim();
    if (!text) return undefined;
    return schema.type === "integer" && /^[+-]?\d+$/.test(text) ? Number(text) : text;
  };
  return { node, read };
}

function choices(name, options, chosen = []) {
  const boxes = options.map((value) => element("input", { type: "checkbox", name, value, checked: chosen.includes(value) }));
  const node = element("div", {}, ...boxes.flatMap((box) => [element("label", {}, box, " ", box.value), " "]));
  return { node, read: () => boxes.filter((box) => box.checked).map((box) => box.value) };
}

function rows(name, schema, root, values = []) {
  const columns = Object.keys(schema.properties);
  const readers = new Map();
  const body = element("tbody");
  const add = (value = {}) => {
    const cells = columns.map((column) => build(column, schema.properties[column], root, value[column]));
    const remove = element("button", { type: "button", ariaLabel: "Remove this row" }, "×");
    const row = element("tr", {}, ...[...cells.map((cell) => cell.node), remove].map((node) => element("td", {}, node)));
    remove.onclick = () => readers.delete(row) && row.remove();
    readers.set(row, () => Object.fromEntries(columns.map((column, index) => [column, cells[index].read()])));
    body.append(row);
  };
  values.forEach((value) => add(value));
  const head = element("thead", {}, element("tr", {}, ...columns.map((column) => element("th", {}, words(column)))));
  const more = element("button", { type: "button", onclick: () => add() }, `Add to ${words(name)}`);
  const node = element("div", {}, element("table", { ariaLabel: words(name) }, head, body), element("div", { className: "row" }, more));
  const filledIn = (row) => Object.values(row).some((value) => value !== undefined && value !== false);
  return { node, read: () => [...readers.values()].map((read) => read()).filter(filledIn) };
}

export function build(name, schema, root, value) {
  schema = resolve(schema, root);
  if (schema.type === "array") {
    const item = resolve(schema.items, root);
    return item.enum ? choices(name, item.enum, value) : rows(name, item, root, value);
  }
  if (schema.type !== "object") return scalar(name, schema, value);
  const parts = Object.entries(schema.properties).map(([key, part]) => [key, build(key, part, root, value?.[key])]);
  const node = element("div", {}, ...parts.flatMap(([key, part]) => [element("h3", {}, words(key)), part.node]));
  return { node, read: () => Object.fromEntries(parts.map(([key, part]) => [key, part.read()])) };
}
