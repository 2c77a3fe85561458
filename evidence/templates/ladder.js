"use strict";
// Draws a scenario's messages. All text goes in as text nodes, never as markup.

let packed;  // parsed at the first use, so that the page opens without it

function element(name, className, ...children) {
  const made = document.createElement(name);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function drawLadder(scenario) {
  const ladder = scenario.querySelector(".ladder");
  if (!ladder?.hidden) return;
  packed ??= JSON.parse(document.getElementById("ladders").textContent);
  const log = packed.logs[scenario.dataset.log], words = packed.words;
  if (!log) return;
  const box = Object.assign(element("input"), {type: "checkbox"});
  const ends = element("span", "ends", element("span", "", words.client), element("span", "", words.exchange));
  const head = element("div", "rung", element("span"), ends);
  const several = new Set(log.rows.map(row => row[3])).size > 1;
  ladder.hidden = false;
  if (ladder.classList.contains("brief")) {
    const rows = log.rows.filter(row => log.telling.includes(row[0])), left = log.rows.at(-1)[0] + 1 - rows.length;
    ladder.append(head, ...rows.map(row => rung(row, several, log.faults.includes(row[0]))));
    if (left) ladder.append(element("small", "", words.brief.replace("#", left.toLocaleString(document.documentElement.lang))));
    return;
  }
  ladder.append(element("label", "", box, " ", words.hide), head);
  let expected = 0;
  for (const row of log.rows) {
    if (row[0] > expected) {
      const text = words.omitted.replace("#", (row[0] - expected).toLocaleString(document.documentElement.lang));
      ladder.append(element("p", "callout", text));
    }
    expected = row[0] + 1;
    ladder.append(rung(row, several, log.faults.includes(row[0])));
  }
}

function rung([index, ms, what, session, note, name, summary, administrative, fields, raw], several, atFault) {
  const words = packed.words;
  const when = element("span", "when", element("span", "", index + 1), element("span", "", `${ms.toFixed(1).replace(".", document.documentElement.lang === "fr" ? "," : ".")} ms`));
  const gist = element("span", "gist", several ? `[${session}] ` : "", summary ?? note);
  if (raw && note) gist.append(element("b", "", note));
  if (atFault) gist.append(element("strong", "", words.fault));
  const classes = atFault ? "rung fault" : "rung";
  if (!raw) return element("div", `${classes} happening`, when, element("span", "lane", words[what] ?? ""), gist);
  const arrow = element("span", `arrow ${what}`, element("span", "unseen", `${words[what]}: `), name);
  const line = element("summary", classes, when, element("span", "lane", arrow), gist);
  const message = element("details", administrative && !atFault && !note ? "administrative" : "", line);
  message.addEventListener("toggle", () => message.append(decoded(fields, atob(raw))), {once: true});
  return message;
}

function decoded(numbers, bytes) {
  const words = packed.words, fields = numbers.map(number => packed.fields[number]);
  const first = fields.some(([tag]) => tag) ? 0 : 1;  // positional fields have no tags
  const row = (cell, texts) => element("tr", "", ...texts.slice(first).map(text => element(cell, "", text)));
  const head = element("thead", "", row("th", [words.tag, words.field, words.value, words.meaning]));
  const table = element("table", "", head, element("tbody", "", ...fields.map(field => row("td", field))));
  const dumps = [asText(bytes), asHex(bytes)].map(text => element("pre", "", text));
  return element("div", "decoded", table, element("small", "", words.raw), ...dumps);
}

const hex = (number, width) => number.toString(16).padStart(width, "0");

function asText(bytes) {
  return bytes.replace(/[^ -~]|\|/g, byte => byte === "\x01" ? "|" : `\\x${hex(byte.charCodeAt(0), 2)}`);
}

function asHex(bytes) {
  return bytes.match(/.{1,16}/gs).map((part, line) => {
    const codes = [...part].map(byte => hex(byte.charCodeAt(0), 2)).join(" ");
    return `${hex(line * 16, 4)}  ${codes.padEnd(47)}  ${part.replace(/[^ -~]/g, ".")}`;
  }).join("\n");
}
