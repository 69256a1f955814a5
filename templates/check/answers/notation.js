// The stages and patterns of notation.toml. The twin of exgen/answers/notation.py.

import notation from "../../notation.toml";

export const limits = notation.limits;
export const patterns = compiled(notation.patterns);
export const doubts = compiled(notation.doubts);

const REPLACERS = new Map([
  ["NFKC", (match) => match.normalize("NFKC")],
  ["UNSPACED", (match) => match.replace(/ /g, "")],
]);

export class Unreadable extends Error {
  constructor(reason, details = {}, review = false) {
    super(reason);
    Object.assign(this, { reason: `reading.${reason}`, details, review });
  }
}

export function rewrite(stage, text) {
  const { refusals = [], rewrites, ignore_case: ignoreCase } = notation[stage];
  const flags = ignoreCase ? "iu" : "u";
  for (const { pattern, reason, review } of refusals) {
    if (new RegExp(pattern, flags).test(text)) throw new Unreadable(reason, {}, review);
  }
  return rewrites.reduce((result, [source, to]) => {
    const replacement = REPLACERS.get(to) ?? to.replace("$0", () => "$&");
    return result.replace(new RegExp(source, `g${flags}`), replacement);
  }, text);
}

// Python counts code points where JavaScript counts UTF-16 units.
export function tooLong(text) {
  return text.length > 2 * limits.length || [...text].length > limits.length;
}

function compiled(sources) {
  const entries = Object.entries(sources);
  return Object.fromEntries(entries.map(([name, source]) => [name, new RegExp(source, "u")]));
}
