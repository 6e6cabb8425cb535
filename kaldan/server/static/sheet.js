// The text as a list of sentences. They are translated a few at a time, from the top.

import { Failure, post, turns } from "./api.js";
import { byId, errorBox, fill } from "./dom.js";
import { closeMenu } from "./menu.js";
import { Row } from "./row.js";

const BATCH = 6;
const nextTurn = turns();
let rows = [];
// Rows of the last text that was shown. One whose sentence is still there keeps its choices.
let known = [];
let closing = "";

export const danishText = () => rows.map((row) => row.before + row.danish).join("") + closing;
export const hasUnsavedWork = () => rows.some((row) => row.isEdited);

/** The text has changed, so whatever is shown or on its way is out of date. */
export function outdate() {
  nextTurn();
  closeMenu();
  setStale(true);
}

export async function translate(text, limit) {
  outdate();
  const isLatest = nextTurn();
  fill(byId("failure"));
  if (!text.trim()) return show([], "");
  byId("status").textContent = "Oversætter …";
  try {
    if ([...text].length > limit) {
      const most = limit.toLocaleString("da");
      throw new Failure("Teksten er for lang.", `Grænsen er ${most} tegn. Gem den som et dokument.`);
    }
    const { sentences, after } = await post("split", { text });
    if (!isLatest()) return;
    if (!sentences.length) throw new Failure("Der er ingen ord at oversætte.");
    show(matched(sentences), after);
    known = rows;
    await review(isLatest);
  } catch (error) {
    if (!isLatest()) return;
    show([], "");
    fill(byId("failure"), errorBox(error, () => translate(text, limit)));
  }
}

/** Translate every sentence again, in place, after a change of terms, memory or key. */
export async function refresh(text, limit) {
  const isLatest = nextTurn();
  for (const row of known) row.isCurrent = false;
  if (!rows.length || byId("result").inert) return translate(text, limit);
  try {
    const { sentences } = await post("split", { text });
    if (!isLatest()) return;
    // The memory may hold several sentences as one, so it decides where the text is cut.
    if (sentences.length !== rows.length) return translate(text, limit);
    await review(isLatest);
  } catch (error) {
    if (isLatest()) for (const row of rows) if (row.text !== null && !row.isCurrent) row.fail(error);
  }
}

function matched(sentences) {
  const spare = Map.groupBy(known, (row) => `${row.text}\n${row.source}`);
  return sentences.map((sentence) => {
    const row = spare.get(`${sentence.text}\n${sentence.source}`)?.shift() ?? new Row(sentence);
    row.setBefore(sentence.before);
    return row;
  });
}

async function review(isLatest) {
  const due = rows.filter((row) => row.text !== null && !row.isCurrent);
  for (let start = 0; start < due.length; start += BATCH) {
    setBusy(`Oversætter … ${rows.length - due.length + start} af ${rows.length}`);
    const batch = due.slice(start, start + BATCH);
    const takers = batch.map((row) => row.expect());
    const reviews = await post("review", { sentences: batch.map((row) => row.question) }).finally(
      () => isLatest() && setBusy(""),
    );
    if (!isLatest()) return;
    takers.forEach((take, index) => take(reviews[index]));
  }
  byId("status").textContent = `${rows.length} ${rows.length === 1 ? "sætning" : "sætninger"}`;
}

function show(found, after) {
  [rows, closing] = [found, after];
  fill(byId("sentences"), rows.map((row) => row.node));
  byId("result").hidden = !rows.length;
  setStale(false);
  setBusy("");
}

function setStale(stale) {
  byId("result").classList.toggle("stale", stale);
  byId("result").inert = stale;
}

function setBusy(status) {
  byId("status").textContent = status;
  byId("result").ariaBusy = String(Boolean(status));
  byId("copy").disabled = byId("save-text").disabled = Boolean(status);
}
