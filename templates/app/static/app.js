// The little that plain forms cannot do: progress, dropped files, shortcuts and the grid's keys.

const POLL_MILLISECONDS = 400;
const all = (selector) => document.querySelectorAll(selector);

async function follow(job) {
  const stopped = { running: true, text: job.dataset.stopped };
  const { running, text, done, total } = await fetch(job.dataset.job)
    .then((response) => response.json())
    .catch(() => stopped);
  if (!running) return location.reload();
  job.querySelector("span").textContent = text;
  if (total) Object.assign(job.querySelector("progress"), { max: total, value: done });
  setTimeout(follow, POLL_MILLISECONDS, job);
}

for (const job of all("[data-job]")) follow(job);

for (const part of all("[data-load]")) {
  fetch(part.dataset.load).then(async (response) => {
    if (response.ok) part.outerHTML = await response.text();
  });
}

for (const button of all("[data-cancel]")) {
  button.addEventListener("click", () => {
    button.disabled = true;
    fetch(button.dataset.cancel, { method: "POST" });
  });
}

// The file input covers the whole area, so the browser itself takes the drop.
for (const input of all("[type=file]")) {
  const area = input.parentElement;
  input.addEventListener("dragenter", () => area.classList.add("over"));
  for (const end of ["dragleave", "drop"]) {
    input.addEventListener(end, () => area.classList.remove("over"));
  }
  input.addEventListener("change", () => {
    const names = [...input.files].map((file) => file.name);
    const more = names.length > 3 ? ` … (${names.length})` : "";
    area.querySelector(".chosen")?.replaceChildren(names.slice(0, 3).join(", ") + more);
    if ("submit" in input.dataset && names.length) input.form.requestSubmit();
  });
}

for (const form of all("[data-submit-on-change]")) {
  form.addEventListener("change", () => form.submit());
}

for (const button of all("[data-confirm]")) {
  button.addEventListener("click", (event) => {
    const isUnticking = button.type === "checkbox" && !button.checked;
    if (!isUnticking && !confirm(button.dataset.confirm)) event.preventDefault();
  });
}

for (const box of all("[data-check-all]")) {
  box.addEventListener("change", () => {
    for (const other of all(`[type=checkbox][name=${box.dataset.checkAll}]`)) {
      other.checked = box.checked;
    }
  });
}

for (const box of all("[data-filter]")) {
  box.addEventListener("input", () => {
    for (const row of all(`${box.dataset.filter} tbody tr`)) {
      row.hidden = !row.textContent.toLowerCase().includes(box.value.trim().toLowerCase());
    }
  });
}

// Leaving the page, or sending another form, would lose what was typed in one of these.
let sent = null;
for (const form of all("[data-unsaved]")) {
  form.addEventListener("input", () => (form.dataset.unsaved = "yes"));
}
addEventListener("beforeunload", (event) => {
  if ([...all("[data-unsaved=yes]")].some((form) => form !== sent)) {
    event.preventDefault();
    becomeReady();
  }
});

// A file that is dropped beside its box must not replace the page.
for (const type of ["dragover", "drop"]) {
  addEventListener(type, (event) => {
    const isStray = event.dataTransfer.types.includes("Files") && event.target.type !== "file";
    if (isStray) event.preventDefault();
  });
}

// A second press, or a key held down, must not decide the next answer unseen.
addEventListener("submit", (event) => {
  if (sent) event.preventDefault();
  sent ??= event.target;
  document.body.classList.add("busy");
});
addEventListener("pageshow", becomeReady);

function becomeReady() {
  sent = null;
  document.body.classList.remove("busy");
}

addEventListener("keydown", (event) => {
  const isTyping = event.target.matches("textarea, select, input:not([type=checkbox])");
  if (isTyping || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
  // With a Japanese input method on, the key is "Process" and only its place is known.
  const key = (event.key === "Process" ? event.code.replace("Key", "") : event.key).toLowerCase();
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
  const inputs = [...all(`.grid td:nth-child(${cell.cellIndex + 1}) input`)];
  const input = inputs[inputs.indexOf(event.target) + step];
  input?.focus();
  input?.select();
});
