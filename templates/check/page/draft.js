// Keep what was typed across reloads.

import { boxes, fillBox } from "./boxes.js";
import { announce, data, say } from "./data.js";

// Browsers give all local files one store, so the name says whose draft it is, and of what.
const DRAFT = JSON.stringify(["exgen", data.student_id, data.sheet]);

export function connectDraft() {
  for (const [name, text] of storedDraft()) {
    if (boxes.has(name) && typeof text === "string") fillBox(name, text);
  }
  document.forms.answers.addEventListener("input", ({ target }) => {
    if (boxes.has(target.name)) store(target.name, target.value);
  });
}

function storedDraft() {
  try {
    return Object.entries(JSON.parse(localStorage.getItem(DRAFT)) ?? {});
  } catch {
    return []; // blocked or damaged; the first edit says so if nothing can be kept
  }
}

/** Only the edited box is written, so a second tab does not undo the first one's work. */
function store(name, text) {
  try {
    const draft = Object.fromEntries([...storedDraft(), [name, text]]);
    localStorage.setItem(DRAFT, JSON.stringify(draft));
  } catch {
    announce(say(document.getElementById("save") ? "no-draft" : "no-draft-on-paper"), true);
  }
}
