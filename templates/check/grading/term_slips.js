// Slips in one term of a failed equation. The twin of exgen/grading/term_slips.py, which says why.

import constants from "../../constants.toml";
import { sum } from "./checks.js";
import { NOISE } from "./digits.js";
import { distinct, sentence } from "./diagnosis.js";

const { diagnosis: LIMITS, tags: TAGS } = constants;

export function termSlips(answer, failed, lengths) {
  const isPlain = ({ slip }) => TAGS.plain_term_slips.includes(slip.name);
  const hasOwnStep = failed.some(({ check }) => check.tag && check.target === answer.item.name);
  const tested = failed.filter(({ check }) => check.tag || !hasOwnStep);
  const all = tested.flatMap((each) => outcomes(answer, each, lengths));
  const matches = all
    .filter(({ gap, window }) => Math.abs(gap) <= window)
    .sort((a, b) => isPlain(b) - isPlain(a));
  if (!matches.length) return [];
  const [{ window }] = matches;
  const near = (isPlain(matches[0]) ? all.filter(isPlain) : all)
    .filter(({ gap }) => window < Math.abs(gap) && Math.abs(gap) <= LIMITS.neighbourhood)
    .map(({ gap }) => Math.floor(gap / window));
  if ((new Set(near).size + 1) * 2 * window > LIMITS.most_chance) return [];
  return distinct(matches.map(({ slip }) => slip));
}

function outcomes({ item: { name } }, { check, values, errors }, lengths) {
  const own = sum(values.filter((_, index) => check.terms[index].answer === name));
  if (!own || !["", name].includes(check.target)) return [];
  const [residual, error] = [sum(values), sum(errors)];
  return check.terms.flatMap((term, index) =>
    (term.place && values[index] ? changes(term, lengths) : [])
      .filter(([, factor]) => term.answer !== name || factor > 0)
      .map(([tag, factor]) => {
        const size = term.answer === name ? own * factor : own;
        return {
          slip: sentence(tag, [term.place]),
          gap: (residual + (factor - 1) * values[index]) / size,
          window: (error + (Math.abs(factor) - 1) * errors[index]) / Math.abs(size) + NOISE,
        };
      }),
  );
}

function changes({ place, arm }, lengths) {
  const tagged = (tag, factors) => factors.map((factor) => [tag, factor]);
  const plain = [...tagged("term-omitted", [0]), ...tagged("term-sign", [-1])];
  if (/^(bending|spring):/.test(place)) {
    return [...plain, ...tagged("work-coefficient", LIMITS.wrong_coefficients)];
  }
  if (place.startsWith("bar:")) {
    return [...plain, ...tagged("bar-length", [1, ...lengths].map((length) => length / arm))];
  }
  if (place.startsWith("couple:")) return [...plain, ...tagged("couple-times-arm", lengths)];
  if (!arm) return plain;
  const others = lengths.map((length) => length / arm);
  return [...plain, ["arm-omitted", 1 / arm], ...tagged("wrong-arm", others)];
}
