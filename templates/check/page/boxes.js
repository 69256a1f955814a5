// The answer boxes, and the line under each that shows how its text is read.

import { answerKind } from "../answers/kinds/index.js";
import { read } from "../answers/reader.js";
import { explain } from "../answers/reading.js";
import { data, say } from "./data.js";
import { hasDecimalCommas } from "./decimal_comma.js";

/** Every box by full item name: { form, row, input, fill(text), reading(), otherAnswers(), say }. */
export const boxes = new Map();
let decimalComma = false;

export function connectBox(name, form) {
  const row = document.querySelector(`[data-item="${CSS.escape(name)}"]`);
  const input = row.querySelector(".entry input");
  const [fill, reading] = [(text) => fillBox(name, text), () => readingOf(name)];
  boxes.set(name, { form, row, input, fill, reading, otherAnswers: () => otherAnswers(row), say });
  input.addEventListener("input", () => showReadings(name));
  answerKind(form.kind).connect(boxes.get(name));
  showReadings(name);
}

export function readingOf(name) {
  const { form, input } = boxes.get(name);
  return read(input.value, form, { decimalComma });
}

/** The { form, values } of the same problem's other boxes. */
function otherAnswers(own) {
  return [...boxes.values()]
    .filter(({ row }) => row !== own && row.parentNode === own.parentNode)
    .map(({ form, reading }) => ({ form, values: reading().values }));
}

/** Put text in a box, and fire the events that typing would. */
export function fillBox(name, text) {
  const { input } = boxes.get(name);
  input.value = text;
  input.dispatchEvent(new Event("input", { bubbles: true }));
}

/** Typing 12,5 in one box turns 1,200 in another into 1.2, as it will for the grader. */
function showReadings(edited) {
  const before = decimalComma;
  decimalComma = hasDecimalCommas([...boxes.values()].map(({ input }) => input.value));
  showReading(edited);
  if (decimalComma === before) return;
  for (const [name, { input }] of boxes) {
    if (/[,，.．]\p{Nd}{3}/u.test(input.value)) showReading(name);
  }
}

function showReading(name) {
  const { form, row, input } = boxes.get(name);
  const reading = readingOf(name);
  const line = row.querySelector(".reading");
  const isFaulty = !["read", "blank"].includes(reading.status);
  const reason = explain(reading, data.messages);
  line.dataset.status = reading.status;
  line.classList.toggle("doubtful", reading.review);
  input.setAttribute("aria-invalid", isFaulty);
  if (reading.status === "blank") line.textContent = wanted(form);
  else if (isFaulty) line.textContent = reason;
  else line.replaceChildren(say("read-as"), typeset(reading), " ", reason);
  row.dispatchEvent(new Event("reread", { bubbles: true }));
}

function typeset(reading) {
  const value = document.createElement("span");
  value.className = "value";
  if (reading.mathml) value.innerHTML = reading.mathml;
  else value.textContent = reading.read_as;
  return value;
}

function wanted(form) {
  const prompt = answerKind(form.kind).prompt(form);
  return prompt ? say(...prompt) : "";
}

const bar = document.querySelector(".bar");
// Scrolling a focused box into view must not leave it behind the bar.
new ResizeObserver(() => {
  document.documentElement.style.scrollPaddingBottom = `${bar.offsetHeight + 72}px`;
}).observe(bar);
document.forms.answers.addEventListener("submit", (event) => event.preventDefault());
