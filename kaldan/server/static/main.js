// Wiring the page together.

import { ask, Failure } from "./api.js";
import { applySettings, setUpDocuments } from "./documents.js";
import { byId, element, errorBox, fill } from "./dom.js";
import { offerKey, setUpKey } from "./key.js";
import { danishText, hasUnsavedWork, outdate, refresh, translate } from "./sheet.js";
import { setUpTerms } from "./terms.js";

const PAUSE = 500;
const source = byId("source");
let limit = Infinity;
let timer;

const translateNow = () => translate(source.value, limit);

async function copy() {
  try {
    await navigator.clipboard.writeText(danishText());
    byId("copy").textContent = "Kopieret";
    setTimeout(() => (byId("copy").textContent = "Kopiér dansk"), 1500);
  } catch {
    // Over plain HTTP to another machine, browsers offer no clipboard.
    const failure = new Failure("Browseren tillod ikke at kopiere.", "Brug »Hent som tekst«.");
    fill(byId("failure"), errorBox(failure)).scrollIntoView({ block: "nearest" });
  }
}

function saveText() {
  const href = URL.createObjectURL(new Blob([danishText()], { type: "text/plain" }));
  element("a", { href, download: "dansk.txt" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

source.addEventListener("input", () => {
  outdate();
  clearTimeout(timer);
  timer = setTimeout(translateNow, PAUSE);
});
source.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) byId("entry").requestSubmit();
});
byId("entry").addEventListener("submit", (event) => {
  event.preventDefault();
  clearTimeout(timer);
  refresh(source.value, limit);
});
byId("copy").addEventListener("click", copy);
byId("save-text").addEventListener("click", saveText);
for (const button of document.querySelectorAll("[data-closes]")) {
  button.addEventListener("click", () => button.closest("dialog").close());
}
addEventListener("learned", () => byId("entry").requestSubmit());
addEventListener("beforeunload", (event) => hasUnsavedWork() && event.preventDefault());
setUpDocuments();
setUpTerms();
setUpKey();

try {
  const settings = await ask("frontend/settings");
  limit = settings.charLimit;
  applySettings(settings);
  offerKey(settings.apiKeys);
  if (source.value) translateNow();
} catch (error) {
  fill(byId("failure"), errorBox(error, () => location.reload()));
}
