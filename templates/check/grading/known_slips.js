// Choosing among the slips stored in a key. The twin of exgen/grading/known_slips.py.

import constants from "../../constants.toml";
import { isZero } from "../answers/key.js";
import { NOISE, hasDigits } from "./digits.js";
import { distinct, sentence, slipSentence } from "./diagnosis.js";
import { Fit, SCALING_TAGS, candidates, chance, fit, isNearKey } from "./fit.js";

const { tags: TAGS, diagnosis: LIMITS } = constants;

/** A map from ask name to the slips that explain it best. */
export function knownSlips(answers, authorTags, followers) {
  const tried = distinct(answers.filter(({ right }) => !right).flatMap(candidates));
  const explanations = tried
    .map((slip) => explain(slip, answers, authorTags.includes(slip.tag), followers))
    .filter(Boolean);
  const explaining = (name) => explanations.filter(({ names }) => names.includes(name));
  const names = explanations.flatMap((each) => each.names);
  return new Map(names.map((name) => [name, best(explaining(name), authorTags)]));
}

export function roughWorking(answers) {
  const wrong = answers.filter(({ right }) => !right);
  const isLone = distinctMagnitudes(wrong) === 1;
  const isShort = wrong.every(({ values: [value] }) => value && hasDigits(value, 2));
  const hasRightFormula = answers.some(({ right, kind }) => right && kind.isSampled);
  if (isLone && !isShort && !hasRightFormula) return new Map();
  const share = isLone ? LIMITS.rough_alone : LIMITS.rough_together;
  const isExact = (slip) => wrong.every((answer) => fit(answer, slip) === Fit.EXACT);
  const isRough =
    distinctMagnitudes(answers) > 1 &&
    wrong.every((answer) => isNearKey(answer, share)) &&
    !wrong.slice(0, 1).flatMap(candidates).some(isExact);
  const slips = [sentence(TAGS.early_rounding)];
  return new Map(isRough ? wrong.map(({ item }) => [item.name, slips]) : []);
}

function distinctMagnitudes(answers) {
  return new Set(answers.map(({ values }) => Math.abs(values[0]))).size;
}

function explain(slip, answers, isAuthors, followers) {
  const fits = answers
    .map((answer) => ({ ...answer, found: fit(answer, slip) }))
    .filter(({ found }) => found !== null);
  const missed = fits.filter(({ found }) => found === Fit.MISS);
  const matches = fits.filter(({ found, right }) => found && !right);
  const evidence = matches.filter(({ found }) => found >= Fit.NEAR);
  let holds;
  if (!evidence.length) {
    const rest = answers.filter(({ values }) => !isZero(values));
    holds = matches.length && rest.length && !missed.length && rest.every(({ right }) => right);
  } else if (slip.tag === TAGS.rounded_answer) {
    const isNear = (answer) => isNearKey(answer, LIMITS.rough_together);
    holds = missed.every((each) => each.right || followers.has(each.item.name) || isNear(each));
  } else if (SCALING_TAGS.includes(slip.tag) && !slip.case) {
    holds = true;
  } else if (missed.some(({ right }) => right)) {
    holds = (isAuthors || isAfresh(slip, evidence, missed)) && missed.every(({ right }) => right) && isRare(evidence);
  } else {
    holds = beatsChance(slip, evidence, missed, followers);
  }
  if (!holds) return null;
  const tag = slip.tag === TAGS.rounded_answer ? TAGS.early_rounding : slip.tag;
  return {
    slip: slipSentence({ ...slip, tag }),
    names: matches.map(({ item }) => item.name),
    weight: [evidence.length, Number(!missed.length), count(evidence, Fit.CLOSE)],
    exact: count(evidence, Fit.EXACT),
  };
}

function isAfresh({ tag }, evidence, missed) {
  const steps = evidence.map(({ item }) => item.step).filter((s) => !TAGS.separate_steps.includes(s));
  return TAGS.slips_made_afresh.includes(tag) && !missed.some(({ item }) => steps.includes(item.step));
}

function count(evidence, bar) {
  return evidence.filter(({ found }) => found >= bar).length;
}

function beatsChance(slip, evidence, missed, followers) {
  const close = count(evidence, Fit.CLOSE);
  const isSeparate = ({ item }) => !followers.has(item.name);
  const separate = evidence.filter(isSeparate);
  if (distinctMagnitudes(separate) > 1) return !missed.length || close > 0;
  if (!separate.length || missed.some(isSeparate)) return false;
  if (distinctMagnitudes(evidence) > 1) return 2 * close >= evidence.length;
  if (slip.place || missed.length) return isRare(evidence);
  return count(evidence, Fit.EXACT) > 0 || isRare(evidence, Fit.CLOSE);
}

function isRare(evidence, bar = Fit.EXACT) {
  const most = LIMITS.most_chance + NOISE;
  return evidence.some((answer) => answer.found >= bar && chance(answer) <= most);
}

function byWeight(a, b) {
  return a.weight.map((each, index) => b.weight[index] - each).find(Boolean) ?? 0;
}

function best(explanations, authorTags) {
  const [heaviest] = [...explanations].sort(byWeight);
  const isScaling = ({ slip }) => Number(SCALING_TAGS.includes(slip.name));
  const equals = explanations
    .filter((each) => byWeight(each, heaviest) === 0)
    .sort((a, b) => isScaling(b) - isScaling(a) || b.exact - a.exact);
  const slips = distinct(equals.map(({ slip }) => slip));
  const own = slips.filter(({ name }) => authorTags.includes(name));
  return own.length ? own : slips;
}
