// A true sentence for every wrong answer. The twin of exgen/grading/explain.py, which says why.

import constants from "../../constants.toml";
import { failedChecks, firstFact } from "./checks.js";
import { distinct, offered, sentence } from "./diagnosis.js";
import { knownSlips, roughWorking } from "./known_slips.js";
import { locate } from "./locating.js";
import { termSlips } from "./term_slips.js";

const MOST_OFFERED = constants.diagnosis.most_offered;

/** A map from ask name to { tag, sentences }. */
export function diagnose(problem, answers, followers) {
  const wrong = answers.filter(({ right }) => !right);
  let known = knownSlips(answers, Object.keys(problem.hints), followers);
  const failed = failedChecks(problem.checks, answers);
  const inTerms = sharedTermSlips(problem, wrong, followers, failed);
  if (!known.size && !inTerms.length) known = roughWorking(answers);

  function diagnosisOf(answer) {
    const { name } = answer.item;
    const slips = distinct([...(known.get(name) ?? []), ...inTerms]);
    const follows = followers.has(name) ? [sentence("follows", followers.get(name))] : [];
    if (slips.length && (known.has(name) || slips.length <= MOST_OFFERED)) {
      const facts = follows.length || known.has(name) ? [] : firstFact(name, failed);
      const sentences = [...follows, ...facts, ...offered(slips)];
      return { tag: slips[0].name, sentences };
    }
    return follows.length ? { tag: "", sentences: follows } : locate(answer, answers, failed);
  }
  return new Map(wrong.map((answer) => [answer.item.name, diagnosisOf(answer)]));
}

function sharedTermSlips(problem, wrong, followers, failed) {
  const roots = wrong.filter(({ item }) => !followers.has(item.name));
  const [first = [], ...others] = roots.map((root) => termSlips(root, failed, problem.lengths));
  const isIn = (found, slip) => distinct([...found, slip]).length === found.length;
  return first.filter((slip) => others.every((found) => isIn(found, slip)));
}
