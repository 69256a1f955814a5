// Reads and judges a problem's boxes, and says which is the first that does not follow.

import { explain } from "../answers/reading.js";
import { data } from "../page/data.js";
import { hasDecimalCommas } from "../page/decimal_comma.js";
import { readEntry } from "./entries.js";
import { impliesK0, judgeProblem } from "./judge.js";
import { element, plainText, say, sentence } from "./wording.js";

let notes = 0; // for ids

/** `sheets` has { boxes, status } for each layout of `problem`. Only sheet `index` is marked. */
export function checkSheet(problem, sheets, index) {
  const { boxes, status } = sheets[index];
  clearMarks(sheets[index]);
  const readings = readAll(sheets, problem.values.letters);
  const unread = [...readings[index]].find(([, reading]) => reading.status !== "read");
  if (unread) {
    const [name, reading] = unread;
    return pointAt(boxes.get(name), status, "unreadable", [explain(reading, data.messages)]);
  }
  const entries = readings.map(
    (all) => new Map([...all].filter(([, reading]) => reading.status === "read")),
  );
  const judged = judgeProblem(problem, entries);
  // Everything else rests on the derived givens.
  const isOnGivens = problem.layouts[0].method === "givens" && firstWith("fails", judged[0]);
  const shown = isOnGivens ? 0 : index;
  clearMarks(sheets[shown]);
  report(problem.layouts[shown], judged[shown], sheets[shown].boxes, status);
}

function readAll(sheets, letters) {
  const texts = sheets.flatMap(({ boxes }) => [...boxes.values()].map(({ input }) => input.value));
  const decimalComma = hasDecimalCommas(texts);
  return sheets.map(({ boxes }) => {
    const readings = [...boxes].map(([name, { input, kind }]) => [
      name,
      readEntry(input.value, kind, letters, decimalComma),
    ]);
    return new Map(readings.filter(([, reading]) => reading.status !== "blank"));
  });
}

function firstWith(verdict, { verdicts }) {
  return [...verdicts.keys()].find((name) => verdicts.get(name) === verdict);
}

/** Later boxes that do not follow are left unmarked: mending the first may mend them. */
function report(layout, judged, boxes, status) {
  const { verdicts, route } = judged;
  for (const [name, verdict] of verdicts) {
    if (verdict !== "fails") mark(boxes.get(name), verdict);
  }
  const [failed, rough] = ["fails", "rough"].map((verdict) => firstWith(verdict, judged));
  if (failed) {
    const box = boxes.get(failed);
    pointAt(box, status, "fails", sentence(`how-${box.kind.hint}`, box.kind));
  } else if (rough) {
    status.append(...sentence("rough", { box: boxes.get(rough).label }));
  } else {
    status.append(say(verdicts.size ? "all-follow" : "empty", { count: verdicts.size }));
  }
  const scales = [...verdicts.keys()].filter((name) => verdicts.get(name) === "scale");
  for (const name of scales) {
    const { kind, label } = boxes.get(name);
    status.append(" ", ...sentence(impliesK0(kind) ? "implied-scale" : "scale", { box: label }));
  }
  for (const [choice, branch] of Object.entries(route)) {
    if (branch) status.append(" ", ...sentence(...layout.choices[choice][branch]));
  }
}

function mark({ input, label }, verdict) {
  input.parentNode.dataset.mark = verdict;
  input.setAttribute("aria-label", `${plainText(label)}: ${say(`mark-${verdict}`)}`);
}

function pointAt(box, status, verdict, reason) {
  const { input, label } = box;
  const headline = () => sentence(verdict, { box: label });
  const note = element("p", "pointer", element("b", "", ...headline()), " ", ...reason);
  note.id = `working-note-${++notes}`;
  mark(box, verdict);
  input.setAttribute("aria-invalid", true);
  input.setAttribute("aria-describedby", note.id);
  input.closest(".step").append(note);
  status.append(...headline());
  input.focus();
  note.scrollIntoView({ block: "nearest" });
}

export function clearMarks({ boxes, status }) {
  status.textContent = "";
  for (const { input, label } of boxes.values()) {
    if (!input.parentNode.dataset.mark) continue;
    delete input.parentNode.dataset.mark;
    input.setAttribute("aria-label", plainText(label));
    input.removeAttribute("aria-invalid");
    input.removeAttribute("aria-describedby");
    input.closest(".step").querySelector(".pointer")?.remove();
  }
}
