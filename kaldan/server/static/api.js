// Asking the server. Every failure becomes a `Failure` with a title that the user can read.

const KEY = "kaldan-key";
const TITLES = {
  400: "Det kunne ikke lade sig gøre.",
  403: "Serveren gav ikke adgang.",
  404: "Det findes ikke længere.",
  409: "Det er ændret i mellemtiden.",
  413: "Det er for stort.",
};

export class Failure extends Error {
  constructor(title, detail = "", status = 0) {
    super(detail);
    this.title = title;
    this.status = status;
  }
}

// The key lasts as long as the tab.
export const key = {
  get: () => sessionStorage.getItem(KEY),
  set: (value) => sessionStorage.setItem(KEY, value),
  forget: () => sessionStorage.removeItem(KEY),
};

export async function send(path, { method = "GET", body, headers = {} } = {}) {
  if (key.get()) headers.Authorization = `Bearer ${encodeURIComponent(key.get())}`;
  let response;
  try {
    response = await fetch(path, { method, body, headers });
  } catch {
    throw new Failure("Ingen forbindelse til kaldan.", "Kører serveren stadig?");
  }
  if (response.ok) return response;
  const detail = (await response.json().catch(() => null))?.error ?? `HTTP ${response.status}`;
  if (response.status === 403) dispatchEvent(new Event("refused"));
  throw new Failure(TITLES[response.status] ?? "Serveren meldte en fejl.", detail, response.status);
}

export async function ask(path, options) {
  const response = await send(path, options);
  return response.json().catch(() => {
    throw new Failure("Serverens svar kunne ikke læses.");
  });
}

export const post = (path, body) =>
  ask(`workbench/${path}`, {
    method: "POST",
    body: JSON.stringify(body),
    headers: { "Content-Type": "application/json" },
  });

/** Each call gives a test of whether it is still the latest. An older answer must be dropped. */
export function turns() {
  let latest = 0;
  return () => {
    const own = ++latest;
    return () => own === latest;
  };
}

/** Tell the page that terms, rules or the key have changed, so that it translates again. */
export const announceChange = () => dispatchEvent(new Event("learned"));
