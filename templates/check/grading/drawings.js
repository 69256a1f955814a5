// A wrong diagram's faults, as a diagnosis. The twin of exgen/grading/drawings.py.

import { sentence, slipSentence } from "./diagnosis.js";
import { judgeDiagram } from "./diagram.js";
import { ruleSources } from "./follow_through.js";

export function diagnoseDrawing({ item, values }, sources, followThrough) {
  const { share, follows, faults } = judgeDiagram(item, values, sources, followThrough);
  const used = item.rules.flatMap(ruleSources);
  const wrong = sources.filter(({ right }) => !right).map((each) => each.item.name);
  const followed = wrong.filter((name) => used.includes(name));
  if (follows) return { tag: "", sentences: [sentence("follows", followed)], follows, share };
  const sentences = faults.map(slipSentence);
  if (!sentences.length) sentences.push(sentence("step-diagram"));
  return { tag: faults[0]?.tag ?? "", sentences, follows, share };
}
