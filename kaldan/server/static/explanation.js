// The explanation of one sentence: its morphemes, its tree, and why the winner won.

import { changes, element, slice } from "./dom.js";
import { ending, GROUNDS, GUESSES, LAYERS, meanings } from "./labels.js";
import { drawTree } from "./tree.js";

const MOST_GROUNDS = 4;

export function explanation(source, { text, parts, comparisons }, { remembered, pinned, onUse }) {
  const words = grouped(source, parts);
  const tree = element("div.tree", { tabindex: 0, role: "group", "aria-label": "Træ" }, drawTree(words));
  requestAnimationFrame(() => (tree.scrollLeft = (tree.scrollWidth - tree.clientWidth) / 2));
  return element(
    "div.explanation.stack",
    {},
    remembered && element("p.note", {}, `Sætningen kommer fra din hukommelse. Maskinen selv foreslår: ${text}`),
    section("Ordenes dele", element("ul.morphemes", {}, words.map((word) => wordCard(source, word)))),
    section("Sætningens opbygning", tree),
    section(
      "Hvorfor denne oversættelse?",
      pinned && element("p.note", {}, "Kun oversættelser, der følger dine valg, er sammenlignet."),
      comparisons.length ? rivals(comparisons, onUse) : element("p", {}, "Reglerne gav kun denne ene mulighed."),
    ),
  );
}

const section = (title, ...children) => element("section.stack", {}, element("h3.caption", {}, title), children);

/** The parts of each word, and the word's own place in the tree. */
function grouped(source, parts) {
  const numbers = [...new Set(parts.map((part) => part.word))];
  return numbers.map((number) => {
    const own = parts.filter((part) => part.word === number);
    const top = own.find((part) => part.relation !== "stem") ?? own[0];
    return {
      parts: own,
      tags: top.tags,
      form: slice(source, own[0].span[0], own.at(-1).span[1]),
      gloss: own.flatMap((part) => meanings(part.gloss).slice(0, 1)).join(" + "),
      relation: top.relation,
      head: numbers.indexOf(parts[top.head]?.word),
    };
  });
}

function wordCard(source, word) {
  const notes = [ending(word.tags), ...word.tags.map((tag) => GUESSES[tag])].filter(Boolean);
  return element(
    "li.card",
    {},
    element("div.parts", {}, word.parts.map((part) => partCell(source, part))),
    notes.length > 0 && element("p.ending.note", {}, notes.join(" · ")),
  );
}

function partCell(source, { span, gloss, inner, origin, layer }) {
  const letters = slice(source, ...span);
  const named = (each) => [each.form.toLowerCase(), ...meanings(each).map((m) => (each.silent ? m : `(${m})`))].join(" ");
  const form = gloss.form.startsWith("-") ? gloss.form.toLowerCase() : gloss.form;
  return element(
    "div.part",
    { title: origin || undefined },
    element("span.text", { lang: "kl" }, letters),
    element("span.gloss", {}, meanings(gloss).join(", ") || (origin ? "siges ikke på dansk" : "står uændret")),
    element("span.note", {}, [form.toLowerCase() !== letters.toLowerCase() && form, LAYERS[layer]].filter(Boolean).join(" · ")),
    inner.length > 0 && element("span.note", {}, `af ${inner.map(named).join(" + ")}`),
  );
}

function rivals(comparisons, onUse) {
  const greatest = Math.max(1, ...comparisons.flatMap((c) => c.grounds.map((g) => Math.abs(g.lead))));
  return comparisons.map(({ sentence, grounds, close, by_rules: byRules }) => {
    const strongest = grounds.toSorted((a, b) => Math.abs(b.lead) - Math.abs(a.lead)).slice(0, MOST_GROUNDS);
    const lead = `${close ? "Vandt knebent" : "Vandt"} over${byRules ? " grammatikkens eget førstevalg" : ""}`;
    const onclick = () => onUse(sentence.map((run) => run.text).join(""));
    return element(
      "div.rival.card",
      {},
      element("div", {}, element("p.note", {}, lead), element("p.text", {}, changes(sentence))),
      grounds.length
        ? element("ul.grounds", {}, grounds.filter((g) => strongest.includes(g)).map((g) => ground(g, greatest)))
        : element("p.note", {}, "De to står lige."),
      element("button.quiet", { onclick }, "Brug"),
    );
  });
}

function ground({ name, lead }, greatest) {
  const weight = element("span.weight", { title: `${Math.abs(lead).toFixed(2).replace(".", ",")} point` });
  weight.style.width = `${(100 * Math.abs(lead)) / greatest}%`;
  const words = `${lead > 0 ? "Den valgte" : "Men denne"} ${GROUNDS[name] ?? GROUNDS.other}.`;
  return element(lead > 0 ? "li" : "li.against", {}, weight, element("span", {}, words));
}
