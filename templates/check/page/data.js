// What Python wrote into the page: its data and its wording.

export const data = JSON.parse(document.getElementById("exgen-data").textContent);

/** A message with each <<name>> filled in, as exgen/messages.py does it. */
export function say(name, values = {}) {
  return data.messages[name].replace(/<<(\w+)>>/g, (_, field) => values[field]);
}

/** Show a message in the bar, where a screen reader announces it. */
export function announce(text, isWarning = false) {
  const status = document.getElementById("status");
  status.textContent = text;
  status.classList.toggle("warning", isWarning);
}
