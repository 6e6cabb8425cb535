// The menu of alternatives for one word. At most one is open.

import { post } from "./api.js";
import { changes, element, errorBox, fill } from "./dom.js";
import { MARKS } from "./labels.js";
import { marksOf } from "./words.js";

// A preview keeps this many words on each side of a change.
const CONTEXT = 3;
let open = null;

addEventListener("pointerdown", (event) => {
  if (open && !open.menu.contains(event.target) && event.target !== open.anchor) closeMenu();
});

export function closeMenu({ within = document, refocus = false } = {}) {
  if (!open || !within.contains(open.menu)) return;
  const { menu, anchor } = open;
  open = null;
  anchor.ariaExpanded = "false";
  if (refocus) anchor.focus();
  else anchor.dispatchEvent(new Event("blur"));
  menu.remove();
}

/** `question` is the sentence and its pins. `onChoose` gets the pins that the user wants. */
export async function openMenu(row, anchor, word, question, { onChoose, onTerm }) {
  if (open?.anchor === anchor) return closeMenu({ refocus: true });
  closeMenu();
  const menu = element(
    "div.menu",
    { role: "menu", tabindex: -1, "aria-label": `Alternativer til ${anchor.textContent}`, onkeydown },
    element("p.note", {}, "Finder alternativer …"),
  );
  open = { menu, anchor };
  anchor.ariaExpanded = "true";
  row.append(menu);
  place(menu, row, anchor);
  menu.focus({ preventScroll: true });
  const contents = await post("alternatives", { ...question, place: word.place }).then(items, errorBox);
  if (open?.menu !== menu) return;
  fill(menu, contents);
  place(menu, row, anchor);
  menu.querySelector("button")?.focus({ preventScroll: true });
  menu.scrollIntoView({ block: "nearest" });

  function items({ offer: { words, forms, additions, analyses, released }, term }) {
    return [
      marksOf(word).map((mark) => element("p.note", {}, MARKS[mark])),
      words.map(choice),
      forms.length > 0 && [element("p.caption", {}, "Andre former"), forms.map(choice)],
      additions.length > 0 && [element("p.caption", {}, "Tilføj"), additions.map(choice)],
      analyses.length > 0 && [element("p.caption", {}, "Anden analyse af sætningen"), analyses.map(choice)],
      [words, forms, additions, analyses].flat().length < 2 && element("p.note", {}, "kaldan har ingen andre forslag."),
      (word.pinned || term) && element("hr"),
      word.pinned && action("Fortryd valget", () => onChoose(released)),
      term && action(`Ny term for »${term}« …`, () => onTerm(term)),
    ];
  }

  function choice({ words, pins, sentence, current }) {
    return element(
      "button",
      { role: "menuitemradio", "aria-checked": current, onclick: closing(() => onChoose(pins)) },
      element("span.choice", {}, words || "(udelad)"),
      !current && element("span.note", {}, changes(shortened(sentence))),
    );
  }
}

const action = (label, act) => element("button.quiet", { role: "menuitem", onclick: closing(act) }, label);

const closing = (act) => () => {
  closeMenu({ refocus: true });
  act();
};

function onkeydown(event) {
  const items = [...event.currentTarget.querySelectorAll("button")];
  const at = items.indexOf(document.activeElement);
  const next = { ArrowDown: (at + 1) % items.length, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 };
  if (event.key in next) items.at(next[event.key])?.focus();
  else if (event.key === "Escape" || event.key === "Tab") closeMenu({ refocus: true });
  else return;
  event.preventDefault();
  event.stopPropagation();
}

function place(menu, row, anchor) {
  const [outer, word] = [row.getBoundingClientRect(), anchor.getBoundingClientRect()];
  menu.style.left = `${Math.max(0, Math.min(word.left - outer.left - 14, outer.width - menu.offsetWidth))}px`;
  menu.style.top = `${word.bottom - outer.top + 6}px`;
}

function shortened(runs) {
  return runs.map((run, index) => {
    const words = run.text.split(" ");
    const [head, tail] = [index > 0, index < runs.length - 1].map((kept) => (kept ? CONTEXT + 1 : 0));
    if (run.changed || words.length <= head + tail + 1) return run;
    return { text: [...words.slice(0, head), "…", ...words.slice(words.length - tail)].join(" ") };
  });
}
