// A problem's key, from its stored form. The twin of exgen/answers/storage.py.

export function loadKey({ items, checks = [], ...stored }) {
  return {
    hints: {},
    lengths: [],
    ...stored,
    items: items.map(loadItem),
    checks: checks.map(loadCheck),
  };
}

function loadItem({ slips = [], links = [], ...item }) {
  return { step: "", ...item, rules: links, slips: slipRows(slips).map(loadSlip) };
}

/** Rows of a label and its values, from either stored form. */
function slipRows(stored) {
  if (Array.isArray(stored)) return stored;
  const labels = stored.labels.split(";");
  const size = stored.values.length / labels.length;
  return labels.map((label, n) => [label, ...stored.values.slice(n * size, (n + 1) * size)]);
}

function loadSlip([label, ...values]) {
  const [tag, number = 0, place = ""] = label.split("|");
  return { tag, values, case: Number(number), place };
}

function loadCheck([tag, place, target, ...terms]) {
  const loadTerm = ([size, answer, where, arm]) => ({ size, answer, place: where, arm });
  return { tag, place, target, terms: terms.map(loadTerm) };
}
