// The Danish words of a sentence, and the light that each throws on the Greenlandic.

import { element, fill, slice } from "./dom.js";
import { MARKS } from "./labels.js";

const STEPS = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity };

export const marksOf = (word) =>
  [word.status !== "known" && word.status, word.close && "close", word.pinned && "pinned"].filter(Boolean);

/** Show `text` in `parent`, with the spans marked. */
export function light(parent, text, spans = []) {
  const pieces = [];
  let done = 0;
  for (const [start, end] of spans.toSorted((a, b) => a[0] - b[0])) {
    if (end <= done) continue;
    const from = Math.max(start, done);
    pieces.push(slice(text, done, from), element("mark", {}, slice(text, from, end)));
    done = end;
  }
  fill(parent, pieces, slice(text, done));
}

/** The sentence is one stop for the Tab key, and the arrows move between its words. */
export function danishWords(review, { onLight, onOpen }) {
  const nodes = review.words.map(wordNode);
  const pieces = review.words.map((word, i) => [
    slice(review.text, i ? review.words[i - 1].target[1] : 0, word.target[0]),
    nodes[i],
  ]);
  const rest = slice(review.text, review.words.at(-1)?.target[1] ?? 0);
  return { nodes, pieces: [pieces, rest] };

  function wordNode(word, index) {
    const marks = marksOf(word);
    const attributes = {
      role: "button",
      tabindex: index ? -1 : 0,
      title: marks.map((mark) => MARKS[mark]).join(" ") || undefined,
      "aria-haspopup": "menu",
      onpointerenter: () => shine(index),
      onpointerleave: () => shine(held()),
      onfocus() {
        nodes.forEach((node, i) => (node.tabIndex = i === index ? 0 : -1));
        shine(index);
      },
      onblur: () => shine(nodes.findIndex(isOpen)),
      onclick: () => getSelection().isCollapsed && onOpen(word, nodes[index]),
      onkeydown: (event) => pressed(event, index),
    };
    return element(["span.word", ...marks].join("."), attributes, slice(review.text, ...word.target));
  }

  function pressed(event, index) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key in STEPS) {
      nodes[Math.max(0, Math.min(nodes.length - 1, index + STEPS[event.key]))].focus();
    } else if (["Enter", " ", "ArrowDown"].includes(event.key)) {
      onOpen(review.words[index], nodes[index]);
    } else return;
    event.preventDefault();
  }

  function held() {
    return nodes.findIndex((node) => isOpen(node) || node === document.activeElement);
  }

  function shine(index) {
    nodes.forEach((node, i) => node.classList.toggle("lit", i === index));
    onLight(review.words[index]?.sources ?? []);
  }
}

const isOpen = (node) => node.ariaExpanded === "true";
