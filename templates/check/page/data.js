// What Python wrote into the page: its data and its wording.

import { translate } from "../support/messages.js";

export const data = JSON.parse(document.getElementById("exgen-data").textContent);

/** A message of check.toml. */
export function say(name, values = {}) {
  return translate(data.messages, `check.${name}`, values);
}

/** Show a message in the bar, where a screen reader announces it. */
export function announce(text, isWarning = false) {
  const status = document.getElementById("status");
  status.textContent = text;
  status.classList.toggle("warning", isWarning);
}
