// Where to look, for a wrong answer that no slip explains. The twin of exgen/grading/locating.py.

import constants from "../../constants.toml";
import { firstFact } from "./checks.js";
import { sentence } from "./diagnosis.js";
import { isNearKey } from "./fit.js";
import { ruleSources } from "./follow_through.js";
import { formulaFault } from "./formula_shape.js";

export function locate(answer, answers, failed) {
  const { item, kind } = answer;
  const sources = rightSources(item, answers);
  if (kind.isScalar && sources.length && sources.every((each) => each.kind.isSampled)) {
    const tag = "check-substitution";
    return { tag, sentences: [sentence(tag, names(sources))] };
  }
  const alike = answers.filter((each) => each.right && item.step && each.item.step === item.step);
  const shownRight = sources.length ? sources : alike;
  const facts = [...firstFact(item.name, failed), formulaFault(answer)].filter(Boolean);
  if (shownRight.length) facts.push(sentence("check-last-step", names(shownRight)));
  const isFirst = answer === answers.find(({ right }) => !right);
  if (!facts.length && isFirst && answers.length > 1) facts.push(sentence("check-step"));
  const advice = alike.length ? [] : [sentence(`step-${item.step || "other"}`)];
  if (!facts.length && !isFirst) advice.push(sentence("earlier-first"));
  if (isNearKey(answer, constants.diagnosis.rough_together)) advice.push(sentence("nearly-right"));
  return { tag: facts[0]?.name ?? "", sentences: [...facts, ...advice] };
}

function rightSources({ rules }, answers) {
  const right = new Map(answers.filter((each) => each.right).map((each) => [each.item.name, each]));
  const found = rules.map(ruleSources).find((each) => each.every((name) => right.has(name)));
  return (found ?? []).map((name) => right.get(name));
}

function names(answers) {
  return answers.map(({ item }) => item.name);
}
