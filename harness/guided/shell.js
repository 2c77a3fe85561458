// What the guided page and the sandbox share. Text only ever goes in as text.

export const byId = (id) => document.getElementById(id);
const drawn = new Map();

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

// Redraws a part only when it has changed, so that nothing being typed is lost.
export function draw(id, data, make) {
  const key = JSON.stringify(data);
  if (drawn.get(id) !== key) byId(id).replaceChildren(...make());
  drawn.set(id, key);
}

export function complain(text) {
  Object.assign(byId("error"), { hidden: !text, textContent: text });
}

// These two are needed when mxcert cannot be asked for its words.
const TROUBLE = {
  en: ["Open the whole address that mxcert printed, with the part after #.", "mxcert has stopped. The terminal says why."],
  fr: ["Ouvrez l’adresse entière que mxcert a affichée, avec ce qui suit le #.", "mxcert s’est arrêté. Le terminal en donne la raison."],
};

// Calls `show` with each view until the last. Returns the function that sends a request.
export function follow(show) {
  const browser = navigator.language.slice(0, 2);
  let last = { lang: browser };
  const trouble = (which) => complain((TROUBLE[last.lang] ?? TROUBLE.en)[which]);
  async function send(request) {
    let view;
    try {
      const headers = { "X-Token": location.hash.slice(1) };
      const response = await fetch("/", { method: "POST", headers, body: JSON.stringify({ ...request, browser }) });
      if (!response.ok) return trouble(0);
      view = await response.json();
    } catch {
      return last.ended || trouble(1);
    }
    if (request.action) complain(view.error ?? "");
    if (!view.error && !(view.number < last.number)) show((last = view));
  }
  (async () => {
    while (!last.ended) {
      await send({});
      await new Promise((resolve) => setTimeout(resolve, 250));
    }
  })();
  return send;
}
