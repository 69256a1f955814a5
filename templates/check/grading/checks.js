// A student's own numbers, put into the working's equations. The twin of exgen/grading/checks.py.

import constants from "../../constants.toml";
import { NOISE } from "./digits.js";
import { sentence } from "./diagnosis.js";
import { rounding } from "./fit.js";

export function sum(numbers) {
  return numbers.reduce((total, each) => total + each, 0);
}

/** Each is { check, values, errors }. */
export function failedChecks(checks, answers) {
  const usable = answers.filter(({ kind }) => !kind.isScaleFree);
  const typed = new Map(usable.map((answer) => [answer.item.name, answer]));
  return checks.map((check) => failure(check, typed)).filter(Boolean);
}

/** The sentence of the first failed check that bears on an answer; for "", on any. */
export function firstFact(name, failed) {
  const bears = ({ target, terms }) =>
    target ? target === name : !name || terms.some(({ answer }) => answer === name);
  const found = failed.find(({ check }) => check.tag && bears(check));
  return found ? [sentence(found.check.tag, [found.check.place])] : [];
}

function failure(check, typed) {
  const used = check.terms.filter(({ answer }) => answer).map(({ answer }) => typed.get(answer));
  if (used.includes(undefined) || used.every(({ right }) => right)) return null;
  const [values, errors] = [[], []];
  let slack = 0;
  for (const { size, answer: name } of check.terms) {
    const answer = typed.get(name);
    const value = answer ? size * answer.values[0] : size;
    values.push(value);
    errors.push(answer ? Math.abs(size) * typingError(answer) : 0);
    if (!answer) continue;
    slack += constants.diagnosis.check_slack * Math.abs(value);
    slack += Math.abs(size) * stoppingError(answer);
  }
  slack += sum(errors) + NOISE * Math.max(...values.map(Math.abs));
  return Math.abs(sum(values)) > slack ? { check, values, errors } : null;
}

function typingError(answer) {
  const [value] = answer.values;
  if (answer.right) return Math.abs(value - answer.item.key.values[0]);
  return value ? Math.abs(value) * rounding(answer) : 0;
}

function stoppingError({ item: { key } }) {
  return Math.max(0, ...key.also.map(([first]) => Math.abs(first - key.values[0])));
}
