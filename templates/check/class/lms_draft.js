// The draft that the LMS keeps, so that a student can go on at another computer.

import { boxes, fillBox } from "../page/boxes.js";
import { data } from "../page/data.js";

const LONGEST_DRAFT = 4095; // SCORM 1.2's limit on suspend_data, less the mark of a retry
// In this browser: the LMS's draft as it was when an edit was last made here and not yet sent.
const UNSENT = JSON.stringify(["exgen", data.student_id, data.sheet, "unsent"]);

/** Leaves out the longest answers until the rest fit. Those stay in this browser's own draft. */
export function draftText(answers) {
  const kept = answers.map(([, text]) => text);
  const text = () => JSON.stringify({ id: data.student_id, sheet: data.sheet, answers: kept });
  while (text().length > LONGEST_DRAFT && kept.some(Boolean)) {
    const lengths = kept.map((each) => each?.length ?? 0);
    kept[lengths.indexOf(Math.max(...lengths))] = null;
  }
  return { text: text(), isWhole: !kept.includes(null) };
}

/** Fills the boxes from the LMS's draft. False if instead they hold answers that it lacks. */
export function restoreDraft(lms) {
  const { id, sheet, answers } = lms.draft();
  const isOwn = id === data.student_id && sheet === data.sheet && Array.isArray(answers);
  if (!isOwn) return [...boxes.values()].every(({ input }) => !input.value);
  if (locally(() => localStorage.getItem(UNSENT)) === lms.storedDraft) return false;
  [...boxes.keys()].forEach((name, index) => {
    if (typeof answers[index] === "string") fillBox(name, answers[index]);
  });
  return true;
}

export function noteUnsent(storedDraft) {
  locally(() => localStorage.setItem(UNSENT, storedDraft));
}

export function noteSent() {
  locally(() => localStorage.removeItem(UNSENT));
}

function locally(action) {
  try {
    return action();
  } catch {
    return null; // storage is blocked, so this browser holds no later edits either
  }
}
