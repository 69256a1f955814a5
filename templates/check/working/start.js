// Starts "Check my working" on check.html. Pages for exams are written without it.

import { announce, data, say } from "../page/data.js";
import { deobfuscate } from "../page/obfuscation.js";
import { addWorking } from "./panel.js";

/** Kept beside the draft of the answers, and never in answers.csv. */
function draftOf(problem) {
  const name = JSON.stringify(["exgen", data.student_id, data.sheet, "working", problem]);
  const load = () => {
    try {
      return JSON.parse(localStorage.getItem(name)) ?? {};
    } catch {
      return {};
    }
  };
  const store = (key, text) => {
    try {
      localStorage.setItem(name, JSON.stringify({ ...load(), [key]: text }));
    } catch {
      announce(say("no-draft"), true);
    }
  };
  return { load, store };
}

const problems = deobfuscate(data.step_sheets);
document.querySelectorAll(".question").forEach((section, index) => {
  addWorking(section, problems[index], draftOf(index));
});
