// A true sentence for every wrong answer. The twin of exgen/grading/explain.py, which says why.

import constants from "../../constants.toml";
import { isZero } from "../answers/key.js";
import { failedChecks, firstFact } from "./checks.js";
import { distinct, offered, sentence } from "./diagnosis.js";
import { SCALING_TAGS, candidates } from "./fit.js";
import { knownSlips, roughWorking } from "./known_slips.js";
import { locate } from "./locating.js";
import { termSlips } from "./term_slips.js";

const MOST_OFFERED = constants.diagnosis.most_offered;

/** A map from ask name to { tag, sentences, follows }. */
export function diagnose(problem, answers, followers) {
  const wrong = answers.filter(({ right }) => !right);
  let known = knownSlips(answers, Object.keys(problem.hints), followers);
  const canCheck = !wrong.some(({ item }) => constants.tags.steps_before_checks.includes(item.step));
  const failed = canCheck ? failedChecks(problem.checks, answers) : [];
  const inTerms = sharedTermSlips(problem, wrong, followers, failed);
  if (!known.size && !inTerms.length) known = roughWorking(answers);

  function diagnosisOf(answer, position) {
    const { name } = answer.item;
    const slips = distinct([...(known.get(name) ?? []), ...inTerms]);
    const source = followers.has(name)
      ? [sentence("follows", followers.get(name))]
      : sameSlip(answer, wrong.slice(0, position), known);
    const follows = source.length > 0;
    if (slips.length && (known.has(name) || slips.length <= MOST_OFFERED)) {
      const facts = follows || known.has(name) ? [] : firstFact(name, failed);
      const sentences = [...source, ...facts, ...offered(slips)];
      const found = { tag: slips[0].name, sentences, follows };
      const isRounding = found.tag === constants.tags.early_rounding;
      return isRounding ? withLocation(found, locate(answer, answers, failed)) : found;
    }
    if (follows) return { tag: "", sentences: source, follows };
    const isExplained = wrong.slice(0, position).some(({ item }) => known.has(item.name));
    return locate(answer, answers, isExplained ? [] : failed);
  }
  return new Map(wrong.map((answer, position) => [answer.item.name, diagnosisOf(answer, position)]));
}

function withLocation(rounding, located) {
  if (rounding.follows) return { ...rounding, sentences: rounding.sentences.slice(0, 1) };
  const where = located.sentences.filter(({ name }) => name !== "nearly-right");
  return { ...rounding, sentences: [...rounding.sentences, sentence("if-not-rounding"), ...where] };
}

function isIn(found, slip) {
  return found.some((each) => JSON.stringify(each) === JSON.stringify(slip));
}

function sameSlip(answer, earlier, known) {
  const general = [...SCALING_TAGS, constants.tags.early_rounding];
  const tags = (known.get(answer.item.name) ?? []).map(({ name }) => name);
  const counts = (slip) => slip.case && tags.includes(slip.tag) && !general.includes(slip.tag);
  const cases = isZero(answer.values) ? [] : candidates(answer).filter(counts);
  const first = earlier.find(
    (each) => known.has(each.item.name) && cases.some((slip) => isIn(candidates(each), slip)),
  );
  return first ? [sentence("same-slip", [first.item.name])] : [];
}

function sharedTermSlips(problem, wrong, followers, failed) {
  const roots = wrong.filter(({ item }) => !followers.has(item.name));
  const [first = [], ...others] = roots.map((root) => termSlips(root, failed, problem.lengths));
  if (roots.length === 1 && !first.length) {
    const free = failed.filter(({ check }) => check.tag && !check.target);
    const later = wrong.filter(({ item }) => followers.has(item.name));
    const found = later.map((each) => termSlips(each, free, problem.lengths));
    return found.find((slips) => slips.length) ?? [];
  }
  return first.filter((slip) => others.every((found) => isIn(found, slip)));
}
