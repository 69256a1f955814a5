// Where to look, for a wrong answer that no slip explains. The twin of exgen/grading/locating.py.

import constants from "../../constants.toml";
import { isZero } from "../answers/key.js";
import { evaluate } from "../answers/trees.js";
import { firstFact } from "./checks.js";
import { sentence } from "./diagnosis.js";
import { isNearKey } from "./fit.js";
import { ruleSources } from "./follow_through.js";
import { formulaFault } from "./formula_shape.js";

export function locate(answer, answers, failed) {
  const sources = rightSources(answer, answers);
  if (answer.kind.isScalar && sources.length && sources.every(({ kind }) => kind.isSampled)) {
    const tag = "check-substitution";
    return { tag, sentences: [sentence(tag, names(sources))] };
  }
  const alike = rightInSameStep(answer, answers);
  const isFirst = answer === answers.find(({ right }) => !right);
  let facts = ownFacts(answer, answers, failed, sources.length ? sources : alike);
  if (!facts.length && isFirst && answers.length > 1) {
    const coupled = failed.filter(({ check }) => constants.tags.coupled_checks.includes(check.tag));
    facts = [...firstFact("", coupled), sentence("check-step")].slice(0, 1);
  }
  const isLater = !facts.length && !isFirst;
  return { tag: facts[0]?.name ?? "", sentences: [...facts, ...advice(answer, alike, isLater)] };
}

function ownFacts(answer, answers, failed, shownRight) {
  const lastStep = shownRight.length && sentence("check-last-step", names(shownRight));
  const facts = [...firstFact(answer.item.name, failed), formulaFault(answer)].filter(Boolean);
  const isTrying = answers.some(({ right, values }) => right && !isZero(values));
  const zero = !facts.length && isZero(answer.values) && isTrying && sentence("check-zero");
  return [...facts, zero, lastStep].filter(Boolean);
}

function advice(answer, alike, isLater) {
  return [
    !alike.length && sentence(`step-${answer.item.step || "other"}`),
    isLater && sentence("earlier-first"),
    isNearKey(answer, constants.diagnosis.rough_together) && sentence("nearly-right"),
  ].filter(Boolean);
}

function rightSources({ item: { rules, key }, kind, values }, answers) {
  const wrong = names(answers.filter((each) => !each.right));
  if (rules.flatMap(ruleSources).some((name) => wrong.includes(name))) return [];
  const right = new Map(answers.filter((each) => each.right).map((each) => [each.item.name, each]));
  const typed = new Map([...right].map(([name, each]) => [name, each.values]));
  const rule = rules.find((trees) => {
    const followed = evaluate(trees[0], typed);
    if (followed === null || !ruleSources(trees).every((name) => right.has(name))) return false;
    return kind.isScaleFree || Math.abs(followed - key.values[0]) < Math.abs(followed - values[0]);
  });
  return rule ? ruleSources(rule).map((name) => right.get(name)) : [];
}

function rightInSameStep(answer, answers) {
  const { step } = answer.item;
  if (constants.tags.separate_steps.includes(step)) return [];
  const alike = answers.filter(
    (each) => step && each.item.step === step && each !== answer && !isZero(each.item.key.values),
  );
  return alike.every(({ right }) => right) ? alike : [];
}

function names(answers) {
  return answers.map(({ item }) => item.name);
}
