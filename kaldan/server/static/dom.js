// Making elements. Text always becomes a text node, so nothing that a user types is ever markup.

export const byId = (id) => document.getElementById(id);

/** `element("p.note", {lang: "kl", onclick}, ...children)`. Empty children are left out. */
export function element(selector, attributes = {}, ...children) {
  const [name, ...classes] = selector.split(".");
  const made = document.createElement(name);
  if (name === "button") made.type = "button";
  if (classes.length) made.classList.add(...classes);
  return filled(made, attributes, children);
}

export function shape(name, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);
}

export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return parent;
}

function filled(made, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (value !== undefined) made.setAttribute(name, value);
  }
  return fill(made, children);
}

/** The server counts characters by code point, and JavaScript does not. */
export const slice = (text, start, end) => [...text].slice(start, end).join("");

/** A sentence with its changed runs picked out. A gap is marked only if nothing else is. */
export function changes(runs) {
  const hasWords = runs.some((run) => run.changed && run.text);
  return runs.map(({ text, changed }) => (changed && (text || !hasWords) ? element("span.changed", {}, text) : text));
}

export function errorBox(error, retry) {
  return element(
    "div.error",
    { role: "alert" },
    element("strong", {}, error.title ?? "Der opstod en fejl på siden."),
    error.message && element("span", {}, error.message),
    retry && element("button", { onclick: retry }, "Prøv igen"),
  );
}

/** Run `work` with the button held, and show a failure in `slot`. */
export async function attempt(button, slot, work) {
  if (button.ariaDisabled === "true") return;
  // A disabled button would lose the focus.
  button.ariaDisabled = "true";
  fill(slot);
  try {
    await work();
  } catch (error) {
    fill(slot, errorBox(error));
  } finally {
    button.ariaDisabled = null;
  }
}
