// The key of a shared server. It is asked for when the server first refuses something.

import { announceChange, ask, key } from "./api.js";
import { attempt, byId } from "./dom.js";

export function setUpKey() {
  const [dialog, form, field] = [byId("key"), byId("key-form"), byId("key-value")];
  const open = () => dialog.open || dialog.showModal();
  byId("key-button").addEventListener("click", open);
  addEventListener("refused", () => {
    key.forget();
    offerKey(true);
    open();
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    attempt(form.querySelector("button"), byId("key-failure"), async () => {
      key.set(field.value.trim());
      await ask("workbench/key").catch((error) => {
        key.forget();
        throw error;
      });
      field.value = "";
      dialog.close();
      offerKey(false);
      announceChange();
    });
  });
}

export function offerKey(needed) {
  byId("key-button").hidden = !needed || Boolean(key.get());
}
