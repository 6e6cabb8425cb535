// The user's terms: the form that adds one, and the list of them all.

import { announceChange, ask, post, turns } from "./api.js";
import { attempt, byId, element, errorBox, fill } from "./dom.js";
import { CLASSES, condition } from "./labels.js";

const MOST_SHOWN = 200;
const nextTurn = turns();

const kind = (term) => [CLASSES[term.word_class], term.gender && `${term.gender}-ord`].filter(Boolean).join(", ");

export function savedNote({ term, assumed, replaced }) {
  return element(
    "div.done",
    { role: "status" },
    element("p", {}, `Gemt: ${term.greenlandic} → ${term.danish} (${kind(term)}) ${condition(term.condition)}`),
    replaced && replaced.danish !== term.danish && element("p.note", {}, `I stedet for: ${replaced.danish}`),
    assumed.map((line) => element("p.note", { lang: "en" }, line)),
  );
}

/** A form that is saved in one step. It starts in the first field that is empty. */
export function termForm(greenlandic = "") {
  const input = (name, lang, value, focused) =>
    element("input", {
      name,
      lang,
      value,
      required: "",
      autocomplete: "off",
      autocapitalize: "none",
      spellcheck: lang === "da",
      "data-first": focused ? "" : undefined,
    });
  const select = (name, labels) => {
    const options = Object.entries({ "": "automatisk", ...labels });
    return element("select", { name }, options.map(([value, label]) => element("option", { value }, label)));
  };
  const [button, outcome] = [element("button.primary", { type: "submit" }, "Gem term"), element("div")];
  const form = element(
    "form.fields",
    { onsubmit },
    element("label", {}, "Grønlandsk opslagsform", input("greenlandic", "kl", greenlandic, !greenlandic)),
    element("label", {}, "Dansk opslagsform", input("danish", "da", "", greenlandic)),
    element("label", {}, "Ordklasse", select("word_class", CLASSES)),
    element("label", {}, "Køn", select("gender", { en: "en-ord", et: "et-ord" })),
    button,
  );
  const hint = element("p.note", {}, "Skriv ordene som i en ordbog. Termen gælder straks, i alle bøjninger.");
  return element("div.stack", {}, form, hint, outcome);

  function onsubmit(event) {
    event.preventDefault();
    attempt(button, outcome, async () => {
      fill(outcome, savedNote(await post("terms", Object.fromEntries(new FormData(form)))));
      announceChange();
    });
  }
}

export function setUpTerms() {
  const dialog = byId("terms");
  byId("terms-button").addEventListener("click", () => {
    fill(byId("terms-form"), termForm());
    dialog.showModal();
    dialog.querySelector("[data-first]").focus();
    list();
  });
  addEventListener("learned", () => dialog.open && list());
}

async function list() {
  const isLatest = nextTurn();
  const contents = await ask("workbench/terms").then(table, (error) => errorBox(error, list));
  if (isLatest()) fill(byId("terms-list"), contents);
}

function table(terms) {
  if (!terms.length) return element("p.note", {}, "Du har ingen termer endnu.");
  const [body, count, outcome] = [element("tbody"), element("p.note"), element("div")];
  const oninput = (event) => show(event.target.value.toLowerCase());
  const headings = ["Grønlandsk", "Dansk", "Ordklasse", ""].map((name) => element("th.caption", {}, name));
  show("");
  return element(
    "div.stack",
    {},
    element("input", { type: "search", placeholder: "Søg i termerne", "aria-label": "Søg i termerne", oninput }),
    outcome,
    element("table", {}, element("thead", {}, element("tr", {}, headings)), body),
    count,
  );

  function show(sought) {
    const found = terms.filter((term) => `${term.greenlandic} ${term.danish}`.toLowerCase().includes(sought));
    fill(body, found.slice(0, MOST_SHOWN).map((term) => line(term, outcome)));
    fill(count, `Viser ${Math.min(found.length, MOST_SHOWN)} af ${terms.length}`);
  }
}

function line(term, outcome) {
  const onclick = (event) =>
    attempt(event.currentTarget, outcome, async () => {
      await ask(`workbench/terms/${term.id}`, { method: "DELETE" });
      byId("terms").querySelector("[data-closes]").focus();
      announceChange();
    });
  return element(
    "tr",
    {},
    element("td", { lang: "kl" }, term.greenlandic),
    element("td", {}, term.danish, element("p.note", {}, condition(term.condition))),
    element("td.note", {}, kind(term)),
    element("td", {}, element("button.quiet", { "aria-label": `Slet ${term.greenlandic}`, onclick }, "Slet")),
  );
}
