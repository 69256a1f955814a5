// Name the slip behind wrong answers. The twin of exgen/grading/diagnosis.py, which says why.

import constants from "../../constants.toml";
import { isZero } from "../answers/key.js";
import { NOISE } from "./digits.js";
import { Fit, SCALING_TAGS, candidateTags, chance, fit, isNearKey } from "./fit.js";

const { tags: TAGS, diagnosis: LIMITS } = constants;

/** A map from ask name to { tag, cause }. `authorTags` are the tags that the author wrote. */
export function diagnose(answers, authorTags) {
  const wrong = answers.filter((answer) => !answer.right);
  const tags = [...new Set(wrong.flatMap(candidateTags))];
  const explanations = tags.map((tag) => explanation(tag, answers)).filter(Boolean);
  const diagnoses = new Map();
  for (const { item } of wrong) {
    const candidates = explanations.filter(({ names }) => names.includes(item.name));
    const diagnosis = candidates.length && choose(candidates, authorTags);
    if (diagnosis) diagnoses.set(item.name, diagnosis);
  }
  const hasExactSlip = tags.some((tag) => wrong.every((answer) => fit(answer, tag) === Fit.EXACT));
  return explanations.length || hasExactSlip ? diagnoses : earlyRounding(answers, wrong);
}

function earlyRounding(answers, wrong) {
  const share = distinctMagnitudes(wrong) > 1 ? LIMITS.rough_together : LIMITS.rough_alone;
  const isRough =
    distinctMagnitudes(answers) > 1 && wrong.every((answer) => isNearKey(answer, share));
  const diagnosis = { tag: TAGS.early_rounding, cause: "" };
  return new Map(isRough ? wrong.map(({ item }) => [item.name, diagnosis]) : []);
}

function distinctMagnitudes(answers) {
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
    ? [...SCALING_TAGS, TAGS.rounded_answer].includes(tag) || beatsChance(evidence, missed)
    : matches.length && rest.length && !missed.length && rest.every(({ right }) => right);
  if (!holds) return null;
  const [close, exact] = [Fit.CLOSE, Fit.EXACT].map(
    (bar) => evidence.filter(({ found }) => found >= bar).length,
  );
  const names = matches.map(({ item }) => item.name);
  const weight = { explained: evidence.length, consistent: !missed.length, close, exact };
  return { tag: tag === TAGS.rounded_answer ? TAGS.early_rounding : tag, names, ...weight };
}

function beatsChance(evidence, missed) {
  const best = Math.max(...evidence.map(({ found }) => found));
  if (distinctMagnitudes(evidence) > 1) {
    return !missed.length || best >= Fit.CLOSE;
  }
  if (!missed.length) return best >= Fit.CLOSE;
  const isRare = chance(evidence[0]) <= LIMITS.most_chance + NOISE;
  return best === Fit.EXACT && isRare && missed.every(({ right }) => right);
}

function byWeight(a, b) {
  const fields = ["explained", "consistent", "close", "exact"];
  return fields.map((field) => b[field] - a[field]).find(Boolean) ?? 0;
}

function choose(candidates, authorTags) {
  const [best] = [...candidates].sort(byWeight);
  const equals = candidates.filter((each) => byWeight(each, best) === 0);
  const tags = [...new Set(equals.map(({ tag }) => tag))];
  const finalists = [authorTags, SCALING_TAGS, tags]
    .map((favoured) => tags.filter((tag) => favoured.includes(tag)))
    .find((found) => found.length);
  if (finalists.length > 1) return null;
  const [winner] = finalists;
  const others = tags.filter((tag) => tag !== winner);
  const hasCause = SCALING_TAGS.includes(winner) && best.consistent && others.length === 1;
  return { tag: winner, cause: hasCause ? others[0] : "" };
}
