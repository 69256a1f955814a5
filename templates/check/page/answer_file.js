// Saving answers.csv to hand in, and loading one back.

import { read } from "../answers/reader.js";
import { answerRows, fold } from "./answer_rows.js";
import { boxes, fillBox, readingOf } from "./boxes.js";
import { csvText } from "./csv.js";
import { announce, data, say } from "./data.js";

const HEADER = ["student_id", "sheet", "item", "question", "answer", "unit"];
const LARGEST_FILE = 1e6;
const MOST_NAMED = 4;

export function connectFiles() {
  const chooser = document.getElementById("file");
  document.getElementById("save").addEventListener("click", save);
  document.getElementById("load").addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", async () => {
    const [file] = chooser.files;
    if (file) await load(file);
    chooser.value = ""; // so that the same file can be chosen again
  });
}

function save() {
  download();
  announceWithGaps(say("saved"));
}

export function download() {
  const rows = data.items.map(({ item, question, unit }) => {
    const answer = boxes.get(item).input.value.trim();
    return [data.student_id, data.sheet, item, question, answer, unit];
  });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([csvText([HEADER, ...rows])], { type: "text/csv" }));
  link.download = "answers.csv";
  link.click();
}

/** The message, then the answers that are empty or cannot be marked. */
export function announceWithGaps(message) {
  const warnings = [
    naming("saved-faulty", itemsThatAre("unreadable", "wrong_kind")),
    naming("saved-blank", itemsThatAre("blank")),
  ].filter(Boolean);
  announce([message, ...warnings].join(" "), warnings.length > 0);
}

function itemsThatAre(...statuses) {
  return [...boxes.keys()].filter((name) => statuses.includes(readingOf(name).status));
}

/** A message that lists some items, or "" if there are none. */
function naming(message, names) {
  if (!names.length) return "";
  const items = names.slice(0, MOST_NAMED).join(", ");
  const count = names.length - MOST_NAMED;
  return say(message, { items: count > 0 ? say("and-more", { items, count }) : items });
}

async function load(file) {
  if (file.size > LARGEST_FILE) return announce(say("too-large", { file: file.name }), true);
  const all = answerRows(new Uint8Array(await file.arrayBuffer()));
  if (!all) return announce(say("not-answers", { file: file.name }), true);
  const own = all.filter(({ student }) => !student || isSameId(student, data.student_id));
  const rows = own.length ? own : all;
  const warning =
    mismatch("other-student", file, rows.map(({ student }) => student), data.student_id) ||
    mismatch("other-sheet", file, rows.map(({ sheet }) => sheet), data.sheet);
  return warning ? offerToLoad(warning, file, rows) : fillBoxes(file, rows);
}

/** Excel strips an id's leading zeros. */
function isSameId(a, b) {
  const bare = (id) => fold(id).replace(/^'?(0*(?=\d+$))?/, "");
  return bare(a) === bare(b);
}

function mismatch(message, file, ids, wanted) {
  const found = ids.find((id) => id && !isSameId(id, wanted));
  return found ? say(message, { file: file.name, found: found.slice(0, 40), wanted }) : "";
}

function offerToLoad(warning, file, rows) {
  announce(warning, true);
  const button = document.createElement("button");
  button.type = "button";
  button.textContent = say("load-anyway");
  button.addEventListener("click", () => {
    fillBoxes(file, rows);
    document.getElementById("load").focus();
  });
  document.getElementById("status").append(" ", button);
}

/** An empty cell leaves its box alone: loading the blank file must not wipe the draft. */
function fillBoxes(file, rows) {
  const answered = rows.filter(({ answer }) => answer);
  const loaded = [];
  const leftOut = new Set();
  for (const name of boxes.keys()) {
    const found = answered.filter(({ item }) => itemNamed(item) === name);
    const texts = new Set(found.map((row) => boxText(row, boxes.get(name).form)));
    if (texts.size > 1 || found.some(({ isBroken }) => isBroken)) leftOut.add(name);
    else if (texts.size) loaded.push([name, ...texts]);
  }
  for (const { item } of answered) if (!itemNamed(item)) leftOut.add(item.slice(0, 40));
  for (const [name, text] of loaded) fillBox(name, text);
  const report = say("loaded", { file: file.name, count: loaded.length });
  announce(`${report} ${naming("left-out", [...leftOut])}`.trim(), leftOut.size > 0);
}

/** Case matters only where two items differ in nothing else. */
function itemNamed(text) {
  if (boxes.has(text)) return text;
  const alike = [...boxes.keys()].filter((name) => fold(name) === fold(text));
  return alike.length === 1 ? alike[0] : "";
}

/** A box has no unit column and no separator, so what they mean goes into its text. */
function boxText({ answer, unit, decimalComma }, form) {
  const text = answer.replace(/\s*[\r\n]\s*/g, " ");
  const pointed = text.replace(/\.(?=\d{3})/g, "").replace(/(\d)[,，](?=\d)/g, "$1.");
  const choices = (decimalComma ? [pointed, text] : [text]).flatMap((spelt) => [
    spelt,
    `${spelt} ${unit}`,
    `(${spelt}) ${unit}`,
  ]);
  const meaning = (typed, options) => String(read(typed, form, options).values);
  const meant = meaning(text, { unit, decimalComma });
  return choices.find((choice) => meaning(choice, {}) === meant) ?? `${text} ${unit}`.trim();
}
