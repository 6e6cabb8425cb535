// One sentence: its Greenlandic, its Danish, the user's choices, and the panel below it.

import { announceChange, Failure, post, turns } from "./api.js";
import { editor } from "./correction.js";
import { attempt, changes, element, errorBox, fill } from "./dom.js";
import { explanation } from "./explanation.js";
import { LANGUAGES } from "./labels.js";
import { closeMenu, openMenu } from "./menu.js";
import { termForm } from "./terms.js";
import { danishWords, light } from "./words.js";

export class Row {
  isCurrent = false;
  #pins = [];
  #answer = null;
  #words = [];
  #opened = null;
  #nextReview = turns();
  #nextPanel = turns();
  #leads = [element("span.lead"), element("span.lead")];
  #greenlandic = element("span");
  #target = element("div.target");
  #matches = element("ul.matches", { "aria-label": "Lignende sætninger i hukommelsen" });
  #panel = element("div.panel", { onkeydown: (event) => event.key === "Escape" && this.#close() });
  #buttons = {
    explain: this.#toggle("explain", "Forklar", () => this.#explain()),
    edit: this.#toggle("edit", "Ret", () => this.#edit(this.danish)),
    term: this.#toggle("term", "Term", () => this.#open("term", termForm())),
  };

  constructor({ source, text, language }) {
    Object.assign(this, { source, text });
    light(this.#greenlandic, source);
    const actions = element("div.actions", {}, text !== null && Object.values(this.#buttons));
    const left = element("p.source.text", { lang: text === null ? language : "kl" }, this.#leads[0], this.#greenlandic);
    const pair = element("div.pair", {}, left, this.#target, actions);
    this.node = element("li.sentence", {}, pair, this.#matches, this.#panel);
    if (text !== null) fill(this.#target, element("p.text.waiting", {}, "…"));
    else fill(this.#target, element("p.text", {}, this.#leads[1], source), element("p.note", {}, LANGUAGES[language] ?? "Uændret"));
  }

  get question() {
    return { text: this.text, pins: this.#pins };
  }

  /** A sentence that failed stays in Greenlandic, as it does in a document. */
  get danish() {
    return this.#answer?.review?.text ?? this.source;
  }

  get isEdited() {
    const field = this.#panel.querySelector("textarea");
    return Boolean(field) && field.value !== field.defaultValue;
  }

  setBefore(before) {
    this.before = before;
    for (const lead of this.#leads) fill(lead, before.split(/[\r\n]/).at(-1).trimStart());
  }

  /** What to call with the answer to a question that is asked now. A later question wins. */
  expect() {
    const isLatest = this.#nextReview();
    return (answer) => isLatest() && this.#take(answer);
  }

  fail(error) {
    [this.#answer, this.#words, this.isCurrent] = [null, [], false];
    closeMenu({ within: this.node });
    light(this.#greenlandic, this.source);
    fill(this.#target, errorBox(error, () => this.#choose(this.#pins)));
    if (this.#opened === "explain") this.#close();
  }

  #take(answer) {
    const same = JSON.stringify(answer) === JSON.stringify(this.#answer);
    fill(this.#matches, answer.matches.map((match) => this.#match(match)));
    if (!answer.review) return this.fail(new Failure("Sætningen kunne ikke oversættes.", answer.failure));
    [this.#answer, this.#pins, this.isCurrent] = [answer, answer.review.pins, true];
    if (same) return;
    closeMenu({ within: this.node });
    light(this.#greenlandic, this.source);
    const { nodes, pieces } = danishWords(answer.review, {
      onLight: (spans) => light(this.#greenlandic, this.source, spans),
      onOpen: (word, anchor) =>
        openMenu(this.node, anchor, word, this.question, {
          onChoose: (pins) => this.#choose(pins, word.place),
          onTerm: (headword) => this.#open("term", termForm(headword)),
        }),
    });
    this.#words = nodes;
    fill(this.#target, element("p.text.danish", {}, this.#leads[1], pieces), this.#badge(answer));
    if (this.#opened === "explain") this.#explain();
  }

  async #choose(pins, place) {
    this.#pins = pins;
    const isLatest = this.#nextReview();
    try {
      const [answer] = await post("review", { sentences: [this.question] });
      if (!isLatest()) return;
      const hadFocus = this.#target.contains(document.activeElement);
      this.#take(answer);
      if (hadFocus) (this.#wordAt(place) ?? this.#buttons.edit).focus();
    } catch (error) {
      if (isLatest()) this.fail(error);
    }
  }

  #wordAt(place) {
    const near = (word) => word.sources.some(([start, end]) => start < place?.span[1] && place.span[0] < end);
    const words = this.#answer?.review.words ?? [];
    const exact = words.findIndex((word) => near(word) && word.place.role === place.role);
    return this.#words[exact] ?? this.#words[words.findIndex(near)] ?? this.#words[0];
  }

  #badge({ remembered, stored }) {
    const outcome = element("div");
    const act = (label, path, body) => {
      const onclick = (event) =>
        attempt(event.currentTarget, outcome, async () => {
          await post(path, body);
          if (this.#opened === "edit" && !this.isEdited) this.#close();
          this.#buttons.edit.focus();
          announceChange();
        });
      return element("button.quiet", { onclick }, label);
    };
    const contents = remembered
      ? [stored ? "Fra hukommelsen" : "Fra hukommelsen, med nye tal", stored && act("Glem", "forget", { source: this.text })]
      : this.#pins.length > 0 && [
          "Med dine valg",
          act("Gem sætningen", "remember", { source: this.text, target: this.danish }),
          element("button.quiet", { onclick: () => this.#choose([]) }, "Nulstil"),
        ];
    return contents && element("div", {}, element("p.badge.note", {}, contents), outcome);
  }

  #match({ source, target, similarity }) {
    return element(
      "li",
      {},
      element("p.text", { lang: "kl" }, changes(source)),
      element("p.text", {}, target),
      element(
        "div.actions",
        {},
        element("span.note", {}, `Ligner ${Math.floor(100 * similarity)} %`),
        element("button.quiet", { onclick: () => this.#edit(target) }, "Brug"),
      ),
    );
  }

  #toggle(name, label, open) {
    const onclick = () => (this.#opened === name ? this.#close() : open());
    return element("button.quiet", { "aria-expanded": false, onclick }, label);
  }

  #open(name, contents) {
    const isLatest = this.#nextPanel();
    this.#opened = name;
    for (const [own, button] of Object.entries(this.#buttons)) button.ariaExpanded = String(own === name);
    fill(this.#panel, contents).querySelector("[data-first]")?.focus();
    return isLatest;
  }

  #close() {
    if (this.#panel.contains(document.activeElement)) this.#buttons[this.#opened]?.focus();
    this.#open(null);
  }

  #edit(danish) {
    this.#open("edit", editor(this.text, danish, { onCancel: () => this.#close() }));
  }

  async #explain() {
    const isLatest = this.#open("explain", element("p.note", {}, "Henter forklaringen …"));
    const onUse = (danish) => this.#edit(danish);
    const state = { remembered: this.#answer?.remembered, pinned: this.#pins.length > 0, onUse };
    const contents = await post("explain", this.question)
      .then((found) => explanation(this.source, found, state))
      .catch((error) => errorBox(error, () => this.#explain()));
    if (isLatest()) fill(this.#panel, contents);
  }
}
