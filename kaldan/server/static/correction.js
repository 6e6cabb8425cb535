// Correcting a sentence: it is saved in one step, and then rules are proposed from it.

import { announceChange, post } from "./api.js";
import { attempt, changes, element, errorBox, fill } from "./dom.js";
import { condition } from "./labels.js";
import { savedNote } from "./terms.js";

export function editor(source, danish, { onCancel }) {
  const field = element("textarea", { lang: "da", rows: 2, required: "", "data-first": "", onkeydown }, danish);
  field.ariaLabel = "Din oversættelse";
  const [button, outcome] = [element("button.primary", { type: "submit" }, "Gem i hukommelsen"), element("div")];
  const form = element(
    "form.stack",
    { onsubmit },
    field,
    element(
      "div.bar",
      {},
      element("span.note", {}, "Enter gemmer. Sætningen oversættes sådan fremover."),
      element("button.quiet", { onclick: onCancel }, "Annullér"),
      button,
    ),
    outcome,
  );
  const panel = element("div.stack", {}, form);
  field.setSelectionRange(field.value.length, field.value.length);
  return panel;

  function onkeydown(event) {
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    form.requestSubmit();
  }

  function onsubmit(event) {
    event.preventDefault();
    attempt(button, outcome, async () => {
      const correction = { source, target: field.value };
      await post("remember", correction);
      const saved = element("p.done", { role: "status", tabindex: -1 }, "Gemt i hukommelsen.");
      const proposed = element("div.stack");
      fill(panel, saved, proposed);
      saved.focus();
      announceChange();
      propose(correction, proposed);
    });
  }
}

async function propose(correction, slot) {
  fill(slot, element("p.note", {}, "Ser efter, hvad kaldan kan lære af rettelsen …"));
  try {
    const found = await post("propose", correction);
    fill(
      slot,
      found.length
        ? [element("h3.caption", {}, "Forslag til regler"), found.map(proposal)]
        : element("p.note", {}, "Rettelsen gav ingen forslag til regler for andre sætninger."),
    );
  } catch (error) {
    fill(slot, errorBox(error, () => propose(correction, slot)));
  }
}

function proposal({ term, result, effects }) {
  const outcome = element("div");
  const accept = element("button", { onclick }, "Brug reglen");
  const harms = effects.filter((effect) => effect.gain < 0).length;
  const others = effects.length === 1 ? "1 anden sætning" : `${effects.length} andre sætninger`;
  return element(
    "div.proposal.card.stack",
    {},
    element(
      "div.heading",
      {},
      element("p", {}, element("strong", {}, `${term.greenlandic} → ${term.danish}`), " ", condition(term.condition)),
      accept,
    ),
    element("p.text", {}, element("span.note", {}, "Med reglen: "), result),
    element(
      "p.note",
      {},
      effects.length ? `Den ændrer maskinens bud på ${others} i hukommelsen` : "Den ændrer intet andet i hukommelsen",
      harms ? `, og gør ${harms} værre.` : ".",
    ),
    effects.length > 0 && element("ul.stack", {}, effects.map(preview)),
    outcome,
  );

  function onclick() {
    attempt(accept, outcome, async () => {
      const note = savedNote(await post("terms", term));
      fill(outcome, note);
      note.tabIndex = -1;
      note.focus();
      accept.remove();
      announceChange();
    });
  }
}

function preview({ source, before, after, gain }) {
  const verdict = gain > 0 ? "bedre" : gain < 0 ? "værre" : "hverken bedre eller værre";
  return element(
    "li",
    {},
    element("p.note", { lang: "kl" }, source),
    element("p.text", {}, element("span.note", {}, "Før: "), changes(before)),
    element("p.text", {}, element("span.note", {}, `Efter (${verdict}): `), changes(after)),
  );
}
