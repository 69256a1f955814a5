// Credit for right working from a wrong start. The twin of exgen/grading/follow_through.py.

import constants from "../../constants.toml";
import { close, isRight } from "../answers/compare.js";
import { isZero } from "../answers/key.js";
import { evaluate } from "../answers/trees.js";
import { roundingError } from "./digits.js";
import { candidates } from "./fit.js";

/** A map from each wrong answer that follows from earlier ones to those of them that are wrong. */
export function followThrough(answers) {
  const earlier = new Map();
  const followers = new Map();
  for (const answer of answers) {
    const rule = !answer.right && answer.item.rules.find((each) => follows(answer, each, earlier));
    const isWrong = (name) => !earlier.get(name).right;
    if (rule) followers.set(answer.item.name, ruleSources(rule).filter(isWrong));
    earlier.set(answer.item.name, answer);
  }
  return followers;
}

export function withoutFillers(answers) {
  return answers.filter((answer) => answer.right || !isFiller(answer, answers));
}

export function ruleSources(trees) {
  return [...new Set(trees.flatMap(sourceNames))];
}

/** Whether a wrong answer only fills its box: a placeholder, or one number typed throughout. */
function isFiller(answer, answers) {
  if (isZero(answer.values)) return true;
  if (answer.kind.isPlaceholder(answer.values) && !candidates(answer).length) return true;
  const numbers = answers.filter(({ kind }) => kind.isScalar);
  const keys = new Set(numbers.map(({ item }) => item.key.values[0]));
  return keys.size > 1 && numbers.every(({ values }) => `${values}` === `${answer.values}`);
}

function follows({ item: { form, key }, kind, values }, trees, earlier) {
  const sources = ruleSources(trees).map((name) => earlier.get(name));
  if (sources.includes(undefined) || sources.every(({ right }) => right)) return false;
  const target = evaluateRule(trees, typedValues(sources));
  if (!target || isZero(target) || isRight(target, form, key)) return false;
  const keyToTarget = kind.isScalar ? Math.abs(key.values[0] / target[0]) : 1;
  const widest = constants.follow_through.widest_allowance * Math.max(keyToTarget, 1);
  const allowance = Math.min(roundingAllowance(trees, sources, target), widest);
  const relative = key.tolerance.relative || constants.compare.default_tolerance;
  const tolerance = { ...key.tolerance, relative: relative + allowance };
  return close(values, target, form, { values: target, tolerance, floors: [], also: [] });
}

function sourceNames(tree) {
  if (typeof tree === "number") return [];
  return tree[0] === "answer" ? [tree[1]] : tree.slice(1).flatMap(sourceNames);
}

function typedValues(sources) {
  return new Map(sources.map(({ item, values }) => [item.name, values]));
}

function evaluateRule(trees, typed) {
  const values = trees.map((tree) => evaluate(tree, typed));
  return values.every(Number.isFinite) ? values : null;
}

function roundingAllowance(trees, sources, target) {
  let allowance = 0;
  for (const { item, kind, values } of sources) {
    if (!kind.isScalar || isZero(values)) continue;
    const nudged = [values[0] * (1 + roundingError(values[0]))];
    const moved = evaluateRule(trees, typedValues(sources).set(item.name, nudged)) ?? target;
    allowance += Math.max(...target.map((aim, i) => (aim ? Math.abs(1 - moved[i] / aim) : 0)));
  }
  return allowance;
}
