// Starts practice.html: one variant of each problem at a time.

import { loadKey } from "../answers/storage.js";
import { addWorking } from "../working/panel.js";
import { connectBox } from "./boxes.js";
import { announce, data, say } from "./data.js";
import { deobfuscateCompressed } from "./obfuscation.js";
import { connectCheck } from "./verdicts.js";

/** The key of the variant that each section shows. */
const shown = new Map();

async function connectProblem(section, variants) {
  const solution = section.querySelector("details");
  const working = solution.querySelector(".working");
  // Students who sit together start at different variants.
  let index = Math.floor(Math.random() * variants.length);
  let current;

  async function showNext() {
    index = (index + 1) % variants.length;
    current = await deobfuscateCompressed(variants[index]);
    solution.open = false;
    working.replaceChildren();
    showVariant(section, current, { number: index + 1, count: variants.length });
  }

  solution.addEventListener("toggle", () => {
    working.innerHTML = solution.open ? current.solution : "";
  });
  section.querySelector(".another").addEventListener("click", async () => {
    await showNext();
    announce(section.querySelector(".variant").textContent);
    section.querySelector("h2").focus();
  });
  await showNext();
}

function showVariant(section, variant, position) {
  const key = loadKey(variant.key);
  section.querySelector(".statement").innerHTML = variant.question;
  section.querySelector(".variant").textContent = say("variant", position);
  for (const { name, form } of key.items) connectBox(`${key.label}.${name}`, form);
  addWorking(section, variant.step_sheets);
  shown.set(section, key);
}

/** Only the problems that the student has begun, or all if none is begun. */
function keysToCheck() {
  const isBegun = (section) =>
    [...section.querySelectorAll(".entry input")].some(({ value }) => value);
  const begun = [...shown.keys()].filter(isBegun);
  return (begun.length ? begun : [...shown.keys()]).map((section) => shown.get(section));
}

const started = [...document.querySelectorAll(".question")].map((section, index) =>
  connectProblem(section, data.problems[index]),
);
Promise.all(started).catch(() => announce(say("old-browser"), true));
connectCheck(keysToCheck);
