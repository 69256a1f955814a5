// Starts the page for a class: asks who the student is, and puts their check.html in place.

import { data, say } from "../page/data.js";
import { unpackSheet } from "./class_data.js";
import { connectLms } from "./lms.js";
import { tell } from "./words.js";

const { class: stored, ...common } = data;
const entrance = document.getElementById("entrance");
const idBox = document.getElementById("student-id");
const status = document.getElementById("open-status");
let shown = null;

/** `startSheet` runs the scripts of check.html afresh, and gives what they export. */
export async function load(startSheet) {
  const lms = data.scorm ? connectLms() : null;
  const open = (id) => openSheet(id, startSheet, lms);
  document.forms.entrance.addEventListener("submit", async (event) => {
    event.preventDefault();
    const id = idBox.value.trim();
    const fault = id ? await open(id) : tell("no-id");
    status.textContent = fault;
    idBox.setAttribute("aria-invalid", Boolean(fault));
    (fault ? idBox : document.querySelector("#sheet h1")).focus();
  });
  if (lms?.username && !(await open(lms.username))) {
    document.forms.entrance.hidden = true;
  } else if (lms?.draft().id) {
    idBox.value = lms.draft().id;
    status.textContent = await open(idBox.value);
  }
}

/** Gives "" once the sheet is open, or else what went wrong. */
async function openSheet(id, startSheet, lms) {
  if (!window.DecompressionStream) return say("old-browser");
  const found = await unpackSheet(id, stored);
  if (!found) return tell("unknown-id", { id: id.slice(0, 40) });
  const { html, own } = found;
  if (shown?.id === own.student_id) return "";
  shown?.close?.();
  showSheet(html, own);
  const { connectReport, score } = startSheet();
  shown = { id: own.student_id, close: connectReport?.(lms, score) };
  return "";
}

function showSheet(html, own) {
  document.getElementById("exgen-data").textContent = JSON.stringify({ ...common, ...own });
  document.getElementById("sheet").innerHTML = html;
  const title = document.querySelector("#sheet h1");
  title.tabIndex = -1;
  const logo = entrance.querySelector(".logo");
  if (logo) title.parentNode.prepend(logo.cloneNode());
  entrance.classList.add("opened");
  entrance.setAttribute("role", "region");
  document.getElementById("print").addEventListener("click", () => window.print());
}
