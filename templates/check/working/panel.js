// "Check my working" under one problem. The boxes are made when it is first opened.

import { data } from "../page/data.js";
import { checkSheet, clearMarks } from "./report.js";
import { drawSheet, reveal } from "./sheet_view.js";
import { element, say } from "./wording.js";

document.head.append(element("style", "", data.working.style));

/** `draft`, if there is one, has load() and store(key, text). */
export function addWorking(section, problem, draft) {
  if (!problem) return;
  const panel = element("details", "own-working", element("summary", "", say("title")));
  panel.addEventListener("toggle", () => fill(panel, problem, draft), { once: true });
  section.querySelector(".items").after(panel);
}

function fill(panel, problem, draft) {
  const letters = problem.values.used.join(", ");
  const kind = problem.values.points > problem.values.common ? "letters-or-numbers" : "letters";
  const inLetters = letters && ` ${say(kind, { letters, ...problem.values.units })}`;
  panel.append(element("p", "note", say("intro"), inLetters));
  const sheets = problem.layouts.map((layout, index) => {
    const { view, boxes } = drawSheet(layout, problem.values.sheets[index]);
    const button = Object.assign(element("button", "", say("check")), { type: "button" });
    const status = element("p", "outcome");
    status.setAttribute("role", "status");
    view.dataset.method = layout.method;
    view.prepend(element("h3", "", heading(layout)));
    view.append(element("div", "judge", button, status));
    panel.append(view);
    button.addEventListener("click", () => checkSheet(problem, sheets, index));
    view.addEventListener("keydown", (event) => onKey(event, button));
    view.addEventListener("input", () => clearMarks(sheets[index]));
    if (draft) connectDraft(boxes, `${layout.structure} ${layout.method}`, draft);
    return { boxes, status };
  });
}

function heading({ method, structure }) {
  return (structure ? `(${structure}) ` : "") + say(`method-${method}`);
}

/** Enter checks these lines rather than the answers. Up and down move within a table's column. */
function onKey(event, button) {
  const { key, target, isComposing, keyCode } = event;
  // Safari ends an input method's composition before the Enter that confirms it, but marks it 229.
  if (!target.matches("input") || isComposing || keyCode === 229) return;
  const cell = target.closest("td");
  if (key === "Enter") {
    event.preventDefault();
    button.click();
  } else if (cell && ["ArrowUp", "ArrowDown"].includes(key)) {
    event.preventDefault();
    const rows = [...cell.closest("tbody").rows].filter((row) => !row.hidden);
    const column = rows.flatMap((row) => row.cells[cell.cellIndex].querySelector("input") ?? []);
    column[column.indexOf(target) + (key === "ArrowUp" ? -1 : 1)]?.focus();
  }
}

function connectDraft(boxes, sheet, draft) {
  const stored = draft.load();
  for (const [name, { input }] of boxes) {
    const key = `${sheet} ${name}`;
    if (typeof stored[key] === "string" && stored[key]) {
      input.value = stored[key];
      reveal(input);
    }
    input.addEventListener("input", () => draft.store(key, input.value));
  }
}
