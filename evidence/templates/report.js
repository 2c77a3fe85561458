
// Filters the scenarios, follows links into them, and opens the worked failures for printing.

const scenarios = [...document.querySelectorAll(".scenario")];
const filters = document.getElementById("filters");
const searched = new Map();

function unfold(scenario) {
  // Its text is markup that the template wrote, and escaped, like the rest of the page.
  const body = scenario.querySelector("noscript");
  if (body) body.outerHTML = body.textContent;
}

function show(scenario) {
  unfold(scenario);
  drawLadder(scenario);
}

function textOf(scenario) {
  if (!searched.has(scenario)) {
    unfold(scenario);
    searched.set(scenario, plain(`${scenario.dataset.tags} ${scenario.textContent}`));
  }
  return searched.get(scenario);
}

function plain(text) {
  return text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").replaceAll("’", "'").toLowerCase();
}

function filter() {
  const {text, status, topic, session} = Object.fromEntries(new FormData(filters));
  const terms = plain(text).split(/\s+/).filter(Boolean);
  for (const scenario of scenarios) {
    const has = scenario.dataset;
    scenario.hidden = !(
      (!status || status.split(" ").includes(has.status))
      && (!topic || has.topic.split(" ").includes(topic))
      && (!session || session === has.session)
      && terms.every(term => textOf(scenario).includes(term))
    );
  }
  for (const group of document.querySelectorAll(".group")) {
    group.hidden = !group.querySelector(".scenario:not([hidden])");
  }
  const showing = document.getElementById("showing");
  showing.textContent = showing.dataset.text.replace("#", scenarios.filter(each => !each.hidden).length);
}

function reveal(hash) {
  const target = document.getElementById(decodeURIComponent(hash.slice(1)));
  const holder = target?.closest("details");
  if (!holder) return;
  if (holder.hidden) {
    filters.reset();
    filters.elements.status.value = "";
    filter();
  }
  holder.open = true;
  target.scrollIntoView();
}

for (const scenario of scenarios) {
  // A click comes before the opening, and a toggle after any kind of opening.
  for (const event of ["click", "toggle"]) scenario.addEventListener(event, () => show(scenario));
}
for (const cause of document.querySelectorAll(".cause")) {
  cause.querySelector(".worked").addEventListener("toggle", () => drawLadder(cause));
}
filters.addEventListener("input", () => {
  document.getElementById("scenarios").classList.remove("untouched");
  filter();
});
filters.addEventListener("submit", event => event.preventDefault());
addEventListener("hashchange", () => reveal(location.hash));
addEventListener("click", event => {
  const link = event.target.closest("a");
  if (link?.dataset.topic) {
    filters.reset();
    filters.elements.topic.value = link.dataset.topic;
    filters.dispatchEvent(new Event("input"));
  } else if (link && link.hash === location.hash) {
    reveal(link.hash);
  }
});

let openedToPrint = [];
addEventListener("beforeprint", () => {
  openedToPrint = [...document.querySelectorAll(".cause > details:not([open])")];
  for (const part of openedToPrint) part.open = true;
  document.querySelectorAll(".cause").forEach(drawLadder);
});
addEventListener("afterprint", () => openedToPrint.forEach(part => { part.open = false; }));

filters.hidden = false;
filter();
reveal(location.hash);
