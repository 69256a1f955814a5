// The Check button: a verdict and a hint for each box.

import { noteOf } from "../grading/diagnosis.js";
import { markProblem } from "../grading/marking.js";
import { boxes, readingOf } from "./boxes.js";
import { announce, data, say } from "./data.js";

const VERDICTS = ["correct", "follow_through", "wrong", "unreadable", "blank"];

/** `currentKeys` gives the keys of the problems now on the page. */
export function connectCheck(currentKeys) {
  document.forms.answers.addEventListener("submit", () => {
    const marks = currentKeys().flatMap(checkProblem);
    announce(summary(marks));
  });
  document.forms.answers.addEventListener("reread", ({ target }) => clearStale(target));
}

function checkProblem(problem) {
  const marks = markProblem(problem, readingOf);
  for (const mark of marks) {
    const { row } = boxes.get(mark.name);
    row.dataset.verdict = mark.verdict;
    row.querySelector(".verdict").textContent = say(`verdict-${mark.verdict}`);
    row.querySelector(".hint").textContent = noteOf(mark, data.hints, problem.hints);
  }
  return marks;
}

/** An edit clears its own verdict, and any follow-through that may have rested on it. */
function clearStale(edited) {
  if (edited.dataset.verdict) announce("");
  const followers = edited.parentNode.querySelectorAll('[data-verdict="follow_through"]');
  const isLater = (row) => edited.compareDocumentPosition(row) & Node.DOCUMENT_POSITION_FOLLOWING;
  for (const row of [edited, ...[...followers].filter(isLater)]) {
    delete row.dataset.verdict;
    row.querySelector(".verdict").textContent = "";
    row.querySelector(".hint").textContent = "";
  }
}

function summary(marks) {
  const counts = VERDICTS.map((verdict) => ({
    verdict: say(`verdict-${verdict}`),
    count: marks.filter((mark) => mark.verdict === verdict).length,
  }));
  if (counts[0].count === marks.length) return say("all-correct");
  const parts = counts.filter(({ count }) => count).map((each) => say("count", each));
  return parts.join(" · ");
}
