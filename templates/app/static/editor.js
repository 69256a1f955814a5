// The editor: line numbers, and a preview or the mistake after each pause in typing.

const PAUSE_MILLISECONDS = 600;
const form = document.querySelector("[data-preview]");
const { source } = form.elements;
const [numbers, mistake] = [form.querySelector("ol"), form.querySelector(".mistake")];
const frame = document.querySelector("iframe");
let timer;
let wrongLine = null;

function numberLines() {
  const lines = source.value.split("\n").map((_, index) => {
    const item = document.createElement("li");
    item.textContent = index + 1;
    item.classList.toggle("wrong", index + 1 === wrongLine);
    return item;
  });
  numbers.replaceChildren(...lines);
  numbers.scrollTop = source.scrollTop;
}

async function preview() {
  const text = source.value;
  const body = new URLSearchParams({ source: text });
  const outcome = await fetch(form.dataset.preview, { method: "POST", body })
    .then((response) => response.json())
    .catch(() => ({ error: form.dataset.stopped }));
  if (text !== source.value) return; // a later preview is on its way
  wrongLine = outcome.line;
  mistake.hidden = !outcome.error;
  mistake.querySelector("b").textContent = outcome.lead ?? "";
  mistake.querySelector("span").textContent = outcome.error ?? "";
  frame.classList.toggle("stale", Boolean(outcome.error));
  if (outcome.page) frame.src = outcome.page;
  numberLines();
}

source.addEventListener("input", () => {
  numberLines();
  clearTimeout(timer);
  timer = setTimeout(preview, PAUSE_MILLISECONDS);
});
source.addEventListener("scroll", () => (numbers.scrollTop = source.scrollTop));

mistake.addEventListener("click", () => {
  if (!wrongLine) return;
  const lines = source.value.split("\n").slice(0, wrongLine);
  const end = lines.join("\n").length;
  source.focus();
  source.setSelectionRange(end - lines.at(-1).length, end);
  source.scrollTop = numbers.children[wrongLine - 1].offsetTop - source.clientHeight / 2;
});

numberLines();
preview();
