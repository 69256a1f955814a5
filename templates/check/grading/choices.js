// The slips behind a wrong option. The twin of exgen/grading/choices.py.

import { distinct, offered, sentence, slipSentence } from "./diagnosis.js";

export function diagnoseChoice({ item: { name, slips, step }, values: [option] }, followers) {
  const found = distinct(slips.filter(({ values }) => values[0] === option).map(slipSentence));
  if (followers.has(name)) {
    return { tag: "", sentences: [sentence("follows", followers.get(name))], follows: true };
  }
  if (found.length) return { tag: found[0].name, sentences: offered(found) };
  return { tag: "", sentences: [sentence(`step-${step || "choice"}`)] };
}
