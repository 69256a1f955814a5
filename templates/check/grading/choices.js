// The slips behind a wrong option. The twin of exgen/grading/choices.py.

import { distinct, offered, sentence, slipSentence } from "./diagnosis.js";

export function diagnoseChoice({ item: { name, slips, step }, values: [option] }, followers) {
  const found = distinct(slips.filter(({ values }) => values[0] === option).map(slipSentence));
  const follows = followers.has(name) ? [sentence("follows", followers.get(name))] : [];
  const others = follows.length ? [] : [sentence(`step-${step || "choice"}`)];
  const sentences = [...follows, ...(found.length ? offered(found) : others)];
  return { tag: found[0]?.name ?? "", sentences, follows: follows.length > 0 };
}
