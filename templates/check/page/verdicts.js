// The Check button: a verdict and a hint for each box.

import { noteOf } from "../grading/diagnosis.js";
import { markProblem } from "../grading/marking.js";
import { boxes, readingOf } from "./boxes.js";
import { announce, data, say } from "./data.js";

const GAP = 12; // pixels between a verdict and the bar
const VERDICTS = ["correct", "follow_through", "wrong", "unreadable", "blank"];

/** `currentKeys` gives the keys of the problems now on the page. */
export function connectCheck(currentKeys) {
  let lastEdited;
  document.forms.answers.addEventListener("submit", () => {
    const watched = rowInView(lastEdited);
    announce(summary(currentKeys().flatMap(checkProblem)));
    reveal(watched);
  });
  document.forms.answers.addEventListener("input", ({ target }) => {
    lastEdited = target.closest("[data-item]") ?? lastEdited;
  });
  document.forms.answers.addEventListener("reread", ({ target }) => clearStale(target));
}

function checkProblem(problem) {
  const marks = markProblem(problem, readingOf);
  for (const mark of marks) {
    const { row } = boxes.get(mark.name);
    const notes = [noteOf(mark, data.hints, problem.hints), partMarks(mark)];
    row.dataset.verdict = mark.verdict;
    row.querySelector(".verdict").textContent = say(`verdict-${mark.verdict}`);
    row.querySelector(".hint").textContent = notes.filter(Boolean).join(" ");
  }
  return marks;
}

function partMarks({ verdict, points, maxPoints }) {
  const percent = Math.floor((100 * points) / maxPoints + 1e-6);
  return verdict === "wrong" && percent > 0 ? say("part-marks", { percent }) : "";
}

/** The row that the student is looking at: `preferred` if it is on the screen, else the first. */
function rowInView(preferred) {
  return [preferred, ...document.querySelectorAll("[data-item]")].find((row) => {
    const { top = 0, bottom = 0 } = row?.getBoundingClientRect() ?? {};
    return bottom > 0 && top < window.innerHeight;
  });
}

/** Verdicts push the rows down and the summary makes the bar taller, which may hide one. */
function reveal(row) {
  if (!row) return;
  const { top, bottom } = row.querySelector(".result").getBoundingClientRect();
  const hidden = bottom + GAP - document.querySelector(".bar").getBoundingClientRect().top;
  if (hidden > 0) window.scrollBy(0, Math.min(hidden, top));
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
