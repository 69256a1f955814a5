// The little that plain forms cannot do: progress, dropped files, shortcuts and the grid's keys.

const POLL_MILLISECONDS = 400;
const all = (selector) => document.querySelectorAll(selector);

async function follow(job) {
  const { running, text, done, total } = await (await fetch(job.dataset.job)).json();
  if (!running) return location.reload();
  job.querySelector("span").textContent = text;
  if (total) Object.assign(job.querySelector("progress"), { max: total, value: done });
  setTimeout(follow, POLL_MILLISECONDS, job);
}

for (const job of all("[data-job]")) follow(job);

for (const button of all("[data-cancel]")) {
  button.addEventListener("click", () => {
    button.disabled = true;
    fetch(button.dataset.cancel, { method: "POST" });
  });
}

// The file input covers the whole area, so the browser itself takes the drop.
for (const input of all(".drop input")) {
  const area = input.parentElement;
  input.addEventListener("dragenter", () => area.classList.add("over"));
  for (const end of ["dragleave", "drop"]) {
    input.addEventListener(end, () => area.classList.remove("over"));
  }
  input.addEventListener("change", () => {
    const names = [...input.files].map((file) => file.name);
    const more = names.length > 3 ? ` … (${names.length})` : "";
    area.querySelector(".chosen").textContent = names.slice(0, 3).join(", ") + more;
    if ("submit" in input.dataset && names.length) input.form.submit();
  });
}

for (const form of all("[data-submit-on-change]")) {
  form.addEventListener("change", () => form.submit());
}

for (const button of all("[data-confirm]")) {
  button.addEventListener("click", (event) => {
    if (!confirm(button.dataset.confirm)) event.preventDefault();
  });
}

for (const box of all("[data-check-all]")) {
  box.addEventListener("change", () => {
    for (const other of all(`[type=checkbox][name=${box.dataset.checkAll}]`)) {
      other.checked = box.checked;
    }
  });
}

// A second press, or a key held down, must not decide the next answer unseen.
let isSubmitting = false;
addEventListener("submit", (event) => {
  if (isSubmitting) event.preventDefault();
  isSubmitting = true;
  document.body.classList.add("busy");
});
addEventListener("pageshow", () => {
  isSubmitting = false;
  document.body.classList.remove("busy");
});

addEventListener("keydown", (event) => {
  const isTyping = event.target.matches("textarea, select, input:not([type=checkbox])");
  if (isTyping || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
  const key = event.key.toLowerCase();
  [...all("[aria-keyshortcuts]")]
    .find((control) => control.getAttribute("aria-keyshortcuts").toLowerCase() === key)
    ?.click();
});

// As in a spreadsheet, Enter and the arrows go along a column.
document.querySelector(".grid")?.addEventListener("keydown", (event) => {
  const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  const cell = event.target.closest("td");
  if (!step || !cell || event.isComposing) return;
  event.preventDefault();
  const row = event.currentTarget.rows[cell.parentElement.rowIndex + step];
  const input = row?.cells[cell.cellIndex].querySelector("input");
  input?.focus();
  input?.select();
});
