// The slips behind a wrong option. The twin of exgen/grading/choices.py.

import { distinct, offered, sentence, slipSentence } from "./diagnosis.js";

export function diagnoseChoice({ item: { name, slips, step }, values: [option] }, followers) {
  const found = distinct(slips.filter(({ values }) => values[0] === option).map(slipSentence));
  const follows = followers.has(name) ? [sentence("follows", followers.get(name))] : [];
  if (found.length) return { tag: found[0].name, sentences: [...follows, ...offered(found)] };
  return { tag: "", sentences: follows.length ? follows : [sentence(`step-${step || "choice"}`)] };
}
