// Documents: chosen or dropped anywhere on the page, and downloaded translated.

import { ask, Failure, send } from "./api.js";
import { byId, element, errorBox, fill } from "./dom.js";

const MEGABYTE = 1e6;
let limit = Infinity;

export function setUpDocuments() {
  const chooser = byId("file");
  byId("file-button").addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", () => {
    [...chooser.files].forEach(translate);
    chooser.value = "";
  });
  for (const name of ["dragenter", "dragover", "dragleave", "drop"]) addEventListener(name, dragged);
}

export function applySettings({ fileLimit, supportedFilesFormat }) {
  limit = fileLimit;
  byId("file").accept = supportedFilesFormat.join(",");
}

function dragged(event) {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  byId("drop").hidden = event.type === "drop" || (event.type === "dragleave" && !event.relatedTarget);
  if (event.type === "drop") [...event.dataTransfer.files].forEach(translate);
}

async function translate(file) {
  const name = element("span.name", {}, file.name);
  const item = element("li", {}, name, element("span.note", {}, "Oversætter …"));
  byId("documents").prepend(item);
  let address;
  const remove = element("button.quiet", { "aria-label": `Fjern ${file.name}`, onclick: forget }, "Fjern");
  try {
    const { blob, saved, warnings } = await translated(file);
    address = URL.createObjectURL(blob);
    fill(
      item,
      name,
      element("a.button.primary", { href: address, download: saved }, "Hent oversættelsen"),
      remove,
      warnings && errorBox(new Failure(`Ikke alle sætninger blev oversat (${warnings.length} fejl).`, warnings[0])),
    );
  } catch (error) {
    fill(item, name, remove, errorBox(error));
  }

  function forget() {
    if (address) URL.revokeObjectURL(address);
    item.remove();
    byId("file-button").focus();
  }
}

async function translated(file) {
  if (file.size > limit) throw new Failure("Dokumentet er for stort.", `Grænsen er ${limit / MEGABYTE} MB.`);
  const body = new FormData();
  body.append("file", file);
  body.append("source", "kl");
  body.append("target", "da");
  const { translatedFileUrl, warnings } = await ask("translate_file", { method: "POST", body });
  // Fetched at once, so that the link never expires. Only its end holds behind a proxy.
  const response = await send(`download_file/${translatedFileUrl.split("/").at(-1)}`);
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''").at(-1));
  return { blob: await response.blob(), saved: name.replace(/(\.[^.]*)?$/, ".da$1"), warnings };
}
