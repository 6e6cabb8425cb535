// The dependency tree of a sentence, drawn with each word below the one that it depends on.

import { shape } from "./dom.js";
import { RELATIONS } from "./labels.js";

const BOX = 46;
const LEVEL = 92;
const GAP = 12;
const LABEL = 18;
const LONGEST = 44;

const cut = (text) => (text.length > LONGEST ? `${text.slice(0, LONGEST - 1)}…` : text);

/** Each word has a `form`, a `gloss`, a `relation` and the index of its `head`, or -1. */
export function drawTree(words) {
  const nodes = words.map((word) => ({
    ...word,
    form: cut(word.form),
    gloss: cut(word.gloss),
    role: RELATIONS[word.relation] ?? "led",
    children: [],
  }));
  const roots = nodes.filter((node) => node.head < 0);
  for (const node of nodes) nodes[node.head]?.children.push(node);
  roots.forEach(measure);
  const drawn = [];
  const width = roots.reduce((left, root) => lay(root, left, 0, drawn), 0);
  const height = Math.max(...nodes.map((node) => node.y ?? 0)) + BOX + 2;
  const summary = nodes.map((node) =>
    node.head < 0 ? `${node.form}: ${node.role}` : `${node.form}: ${node.role}, under ${nodes[node.head].form}`,
  );
  const tree = shape("svg", { width, viewBox: `0 0 ${width} ${height}`, role: "img" }, drawn);
  tree.ariaLabel = summary.join(". ");
  // It shrinks a little to fit, and scrolls when that is not enough.
  tree.style.minWidth = `${0.72 * width}px`;
  return tree;
}

function measure(node) {
  // Text cannot be measured before it is shown, so these are generous widths of a letter.
  node.width = Math.max(node.form.length * 8.6, node.gloss.length * 6.8, node.role.length * 6) + 22;
  node.below = node.children.reduce((sum, child) => sum + measure(child), 0);
  node.room = Math.max(node.width + GAP, node.below);
  return node.room;
}

function lay(node, left, depth, drawn) {
  const [x, y] = [left + node.room / 2, LABEL + depth * LEVEL];
  Object.assign(node, { x, y });
  let next = x - node.below / 2;
  for (const child of node.children) {
    next = lay(child, next, depth + 1, drawn);
    const [top, bottom] = [y + BOX, child.y - LABEL];
    drawn.push(shape("path", { d: `M${x} ${top}C${x} ${bottom} ${child.x} ${top} ${child.x} ${bottom}` }));
  }
  drawn.push(
    shape(
      "g",
      { class: depth ? "dependent" : "root" },
      shape("text", { class: "role", x, y: y - 5 }, node.role),
      shape("rect", { x: x - node.width / 2, y, width: node.width, height: BOX, rx: 8 }),
      shape("text", { class: "form", x, y: y + 20, lang: "kl" }, node.form),
      shape("text", { class: "gloss", x, y: y + 37 }, node.gloss),
    ),
  );
  return left + node.room;
}
