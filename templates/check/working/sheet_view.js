// The empty boxes of one step sheet.

import { element, plainText, say, sentence, symbol } from "./wording.js";

const SPARE_ROWS = 2; // a cycle: D and C

/** The sheet's element, and its boxes in order: a Map from name to { input, kind, label }. */
export function drawSheet(layout, own) {
  const boxes = new Map();
  const inLetters = own.numbers.some(Array.isArray);

  function input(name, label) {
    const kind = layout.kinds[layout.boxes[name][0]];
    const field = element("input");
    Object.assign(field, { type: "text", spellcheck: false, autocomplete: "off" });
    field.setAttribute("autocapitalize", "off");
    field.setAttribute("autocorrect", "off");
    field.setAttribute("aria-label", plainText(label));
    field.dataset.box = name;
    boxes.set(name, { input: field, kind, label });
    return element("span", "cell", field);
  }

  /** A formula has no unit. */
  function unitOf(name) {
    const { symbol: unit, powers } = layout.kinds[layout.boxes[name][0]];
    const varies = inLetters || powers.some((power, i) => power && Array.isArray(own.scales[i]));
    return varies ? "" : unit;
  }

  const steps = layout.steps.map(([title, note, columns, rows]) =>
    element(
      "div",
      "step",
      layout.steps.length > 1 ? element("h4", "", ...sentence(...title)) : "",
      note ? element("p", "note", ...sentence(...note)) : "",
      ...(columns.length ? table(title, columns, rows, input, unitOf) : lines(rows, input, unitOf)),
    ),
  );
  const opening = layout.note ? element("p", "note", ...sentence(...layout.note)) : "";
  const view = element("div", "sheet", opening, ...steps);
  view.classList.toggle("in-letters", inLetters || Array.isArray(own.scales[0]));
  return { view, boxes };
}

function lines(rows, input, unitOf) {
  const line = (name) =>
    element(
      "label",
      "line",
      element("span", "equals", symbol(name), " ="),
      input(name, name),
      element("span", "line-unit", unitOf(name)),
    );
  const groups = rows.flatMap(([caption, names]) => [
    ...(caption ? [element("p", "caption", ...sentence(...caption))] : []),
    ...names.filter(Boolean).map(line),
  ]);
  return [element("div", "lines", ...groups)];
}

function table(title, columns, rows, input, unitOf) {
  const heading = (scope, ...content) => Object.assign(element("th", "", ...content), { scope });
  const head = columns.map((column, index) => {
    const units = new Set(rows.map(([, names]) => names[index] && unitOf(names[index])));
    const [unit] = units.size === 1 ? units : [];
    const isName = /^[A-Z]{2}$/.test(column);
    return heading("col", isName ? column : symbol(column), unit ? ` (${unit})` : "");
  });
  const body = rows.map(([caption, names, isSpare]) => {
    const label = (index) => `${say(...caption)}, ${columns[index]}`;
    const cells = names.map((name, index) => element("td", "", name && input(name, label(index))));
    const row = element("tr", "", heading("row", ...sentence(...caption)), ...cells);
    row.hidden = isSpare;
    return row;
  });
  const grid = element(
    "table",
    "",
    element("thead", "", element("tr", "", element("td"), ...head)),
    element("tbody", "", ...body),
  );
  grid.setAttribute("aria-label", plainText(say(...title)));
  const frame = element("div", "grid", grid);
  return body.some((row) => row.hidden) ? [frame, moreRowsButton(body)] : [frame];
}

function moreRowsButton(rows) {
  const button = Object.assign(element("button", "more", say("more")), { type: "button" });
  button.addEventListener("click", () => {
    const next = rows.filter((row) => row.hidden);
    for (const row of next.slice(0, SPARE_ROWS)) row.hidden = false;
    next[0]?.querySelector("input").focus();
    button.hidden = next.length <= SPARE_ROWS;
  });
  return button;
}

/** Show the rows of a table down to this box's, as when a draft fills it. */
export function reveal(input) {
  const row = input.closest("tr");
  const button = input.closest(".step").querySelector(".more");
  if (!row?.hidden) return;
  const spare = [...row.parentNode.children].filter((each) => each.hidden);
  const count = SPARE_ROWS * Math.ceil((spare.indexOf(row) + 1) / SPARE_ROWS);
  for (const each of spare.slice(0, count)) each.hidden = false;
  button.hidden = count >= spare.length;
}
