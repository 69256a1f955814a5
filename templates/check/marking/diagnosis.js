// Name the slip behind wrong answers. The twin of exgen/grading/diagnosis.py, which says why.

import { NOISE, isZero } from "./digits.js";
import { CUT_SHORT, Fit, SYMPTOMS, chance, fit, isNearKey, suspects } from "./fit.js";

const MOST_CHANCE = 0.025;
const EARLY_ROUNDING = "early-rounding";
const ROUGH_ALONE = 0.03;
const ROUGH_TOGETHER = 0.05;

/** A map from ask name to { tag, cause }. `authors` are the tags that the author wrote. */
export function diagnose(answers, authors) {
  const wrong = answers.filter((answer) => !answer.right);
  const tags = [...new Set(wrong.flatMap(suspects))];
  const explanations = tags.map((tag) => explanation(tag, answers)).filter(Boolean);
  const diagnoses = new Map();
  for (const { item } of wrong) {
    const rivals = explanations.filter(({ names }) => names.includes(item.name));
    const diagnosis = rivals.length && choose(rivals, authors);
    if (diagnosis) diagnoses.set(item.name, diagnosis);
  }
  const hasRival = tags.some((tag) => wrong.every((answer) => fit(answer, tag) === Fit.EXACT));
  return explanations.length || hasRival ? diagnoses : roughlyWorked(answers, wrong);
}

function roughlyWorked(answers, wrong) {
  const share = sizes(wrong) > 1 ? ROUGH_TOGETHER : ROUGH_ALONE;
  const isRough = sizes(answers) > 1 && wrong.every((answer) => isNearKey(answer, share));
  const diagnosis = { tag: EARLY_ROUNDING, cause: "" };
  return new Map(isRough ? wrong.map(({ item }) => [item.name, diagnosis]) : []);
}

function sizes(answers) {
  return new Set(answers.map(({ values }) => Math.abs(values[0]))).size;
}

function explanation(tag, answers) {
  const fits = answers
    .map((answer) => ({ ...answer, found: fit(answer, tag) }))
    .filter(({ found }) => found !== null);
  const missed = fits.filter(({ found }) => found === Fit.MISS);
  const matches = fits.filter(({ found, right }) => found && !right);
  const evidence = matches.filter(({ found }) => found >= Fit.NEAR);
  const rest = answers.filter(({ values }) => !isZero(values));
  const holds = evidence.length
    ? [...SYMPTOMS, CUT_SHORT].includes(tag) || beatsChance(evidence, missed)
    : matches.length && rest.length && !missed.length && rest.every(({ right }) => right);
  if (!holds) return null;
  const [close, exact] = [Fit.CLOSE, Fit.EXACT].map(
    (bar) => evidence.filter(({ found }) => found >= bar).length,
  );
  const names = matches.map(({ item }) => item.name);
  const weight = { explained: evidence.length, consistent: !missed.length, close, exact };
  return { tag: tag === CUT_SHORT ? EARLY_ROUNDING : tag, names, ...weight };
}

function beatsChance(evidence, missed) {
  const best = Math.max(...evidence.map(({ found }) => found));
  if (sizes(evidence) > 1) {
    return !missed.length || best >= Fit.CLOSE;
  }
  if (!missed.length) return best >= Fit.CLOSE;
  const isRare = chance(evidence[0]) <= MOST_CHANCE + NOISE;
  return best === Fit.EXACT && isRare && missed.every(({ right }) => right);
}

function byWeight(a, b) {
  const fields = ["explained", "consistent", "close", "exact"];
  return fields.map((field) => b[field] - a[field]).find(Boolean) ?? 0;
}

function choose(rivals, authors) {
  const [best] = [...rivals].sort(byWeight);
  const equals = rivals.filter((each) => byWeight(each, best) === 0);
  const tags = [...new Set(equals.map(({ tag }) => tag))];
  const finalists = [authors, SYMPTOMS, tags]
    .map((favoured) => tags.filter((tag) => favoured.includes(tag)))
    .find((found) => found.length);
  if (finalists.length > 1) return null;
  const [winner] = finalists;
  const others = tags.filter((tag) => tag !== winner);
  const hasCause = SYMPTOMS.includes(winner) && best.consistent && others.length === 1;
  return { tag: winner, cause: hasCause ? others[0] : "" };
}
