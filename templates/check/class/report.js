// Sends the draft, the answers and the score to the LMS: soon after each edit, and at Hand in.

import { announceWithGaps, download } from "../page/answer_file.js";
import { boxes } from "../page/boxes.js";
import { announce, data } from "../page/data.js";
import { interactionValues } from "./interactions.js";
import { draftText, noteSent, noteUnsent, restoreDraft } from "./lms_draft.js";
import { tell } from "./words.js";

const PAUSE = 1000; // milliseconds without an edit before the answers are sent
const LONGEST_ANSWER = 5000; // beyond what the reader takes; it bounds the number of interactions

/** `score` gives a percentage, and is absent without self-check. Returns what ends the reports. */
export function connectReport(lms, score) {
  const save = document.getElementById("save");
  if (!lms) {
    announce(tell("no-lms"), true);
    save.addEventListener("click", saveInstead);
    return null;
  }
  const reporter = new Reporter(lms, score);
  if (!restoreDraft(lms)) announce(tell("unsent"), true);
  else if (lms.isReview) announce(tell("review"), true);
  if (!lms.draft().answers) reporter.rememberId();
  document.forms.answers.addEventListener("input", ({ target }) => {
    if (boxes.has(target.name)) reporter.sendSoon();
  });
  document.forms.answers.addEventListener("submit", () => reporter.flush());
  document.addEventListener("visibilitychange", () => reporter.flush());
  save.addEventListener("click", () => reporter.handIn());
  lms.beforeFinish = () => reporter.flush();
  return lms.beforeFinish;
}

function saveInstead() {
  download();
  announce(tell("not-handed-in"), true);
}

class Reporter {
  constructor(lms, score) {
    this.lms = lms;
    this.score = score;
    this.timer = null;
  }

  /** So that a student whom the LMS's username does not identify is asked only once. */
  rememberId() {
    this.lms.store([["cmi.suspend_data", JSON.stringify({ id: data.student_id })]]);
  }

  sendSoon() {
    noteUnsent(this.lms.storedDraft);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), PAUSE);
  }

  flush() {
    if (this.timer !== null && !this.send()) announce(tell("not-sent"), true);
  }

  handIn() {
    if (this.send(["cmi.core.lesson_status", "completed"])) announceWithGaps(tell("handed-in"));
    else saveInstead();
  }

  send(...more) {
    clearTimeout(this.timer);
    this.timer = null;
    const typed = ([name, { input }]) => [name, input.value.trim().slice(0, LONGEST_ANSWER)];
    const answers = [...boxes].map(typed);
    const draft = draftText(answers);
    const stored = Number(this.lms.get("cmi.interactions._count"));
    const isStored = this.lms.store([
      ["cmi.suspend_data", draft.text],
      ...interactionValues(data.sheet, data.student_id, answers, stored),
      ...this.scoreValues(),
      ...more,
    ]);
    if (!isStored) return false;
    noteSent();
    if (!draft.isWhole) announce(tell("long-draft"), true);
    return true;
  }

  /** Moodle ignores score.max, so the score is always out of 100. */
  scoreValues() {
    if (!this.score) return [];
    const score = { min: 0, max: 100, raw: Number(this.score().toFixed(2)) };
    return Object.entries(score).map(([name, value]) => [`cmi.core.score.${name}`, value]);
  }
}
