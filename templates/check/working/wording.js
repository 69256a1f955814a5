// The messages of check_working.toml, and symbols such as M_AB set with their subscripts.

import { data } from "../page/data.js";
import { translate } from "../support/messages.js";

const GREEK = { theta: "θ", delta: "δ", phi: "φ", psi: "ψ", beta: "β" };
const SYMBOL = /([A-Za-zℓ]+(?:(?:_[A-Za-z0-9]+)+(?:\^.)?|\^.))/;

/** A value that begins with @ is itself a message. */
export function say(name, values = {}) {
  const filled = Object.entries(values).map(([key, value]) => [
    key,
    String(value).startsWith("@") ? say(value.slice(1)) : value,
  ]);
  return translate({ own: data.working.messages }, `own.${name}`, Object.fromEntries(filled));
}

export function element(tag, className = "", ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function parts(name) {
  const [, base, subscript = "", raised = ""] = /^([^_^]*)(?:_([^^]*))?(?:\^(.*))?$/.exec(name);
  return { base: GREEK[base] ?? base, subscript: subscript.replace(/_/g, ","), raised };
}

export function symbol(name) {
  const { base, subscript, raised } = parts(name);
  const isPrime = /^[′″]$/.test(raised);
  return element(
    "span",
    "name",
    element("i", "", base),
    isPrime ? raised : "",
    subscript && element("sub", "", subscript),
    raised && !isPrime ? element("sup", "", raised) : "",
  );
}

/** Text with its symbols spelt out, for a screen reader. */
export function plainText(text) {
  const spelt = (name) => Object.values(parts(name)).filter(Boolean).join(" ");
  return text
    .split(SYMBOL)
    .map((piece, index) => (index % 2 ? spelt(piece) : piece))
    .join("");
}

/** A message as nodes. Words such as M_AB in it become symbols. */
export function sentence(name, values) {
  const pieces = say(name, values).split(SYMBOL);
  return pieces.map((piece, index) => (index % 2 ? symbol(piece) : piece));
}
