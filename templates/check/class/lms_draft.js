// The draft that the LMS keeps, so that a student can go on at another computer.

import { boxes, fillBox } from "../page/boxes.js";
import { data } from "../page/data.js";

const LONGEST_DRAFT = 4096; // SCORM 1.2's limit on suspend_data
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

/** Fills the boxes from the LMS's draft, unless this browser holds later edits. */
export function restoreDraft(lms) {
  const { id, sheet, answers } = lms.draft();
  const isOwn = id === data.student_id && sheet === data.sheet && Array.isArray(answers);
  if (!isOwn || hasUnsent(lms)) return;
  [...boxes.keys()].forEach((name, index) => {
    if (typeof answers[index] === "string") fillBox(name, answers[index]);
  });
}

export function hasUnsent(lms) {
  return locally(() => localStorage.getItem(UNSENT) === lms.get("cmi.suspend_data"));
}

/** `storedDraft` is the last that the LMS confirmed, which is what the next visit will find. */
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
    return false; // storage is blocked, so this browser holds no later edits either
  }
}
