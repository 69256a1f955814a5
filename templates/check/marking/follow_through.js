// Credit for right working from a wrong start. The twin of exgen/grading/follow_through.py.

import { isZero, roundingError } from "./digits.js";

const WIDEST_ALLOWANCE = 0.05;
const DEFAULT_TOLERANCE = 0.01;

/** The ask names of the wrong answers that follow from an earlier wrong one. */
export function followThrough(answers) {
  const earlier = new Map();
  const followers = new Set();
  for (const answer of answers) {
    if (!answer.right && isZero(answer.values)) continue;
    if (!answer.right && answer.item.links.some((trees) => follows(answer, trees, earlier))) {
      followers.add(answer.item.name);
    }
    earlier.set(answer.item.name, answer);
  }
  return followers;
}

function follows({ item: { form, key }, values }, trees, earlier) {
  const sources = [...new Set(trees.flatMap(sourceNames))].map((name) => earlier.get(name));
  if (sources.includes(undefined) || sources.every(({ right }) => right)) return false;
  const target = evaluateLink(trees, typedValues(sources));
  if (!target || isZero(target) || exgen.isRight(target, form, key)) return false;
  const shrinkage = form.kind === "number" ? Math.abs(key.values[0] / target[0]) : 1;
  const widest = WIDEST_ALLOWANCE * Math.max(shrinkage, 1);
  const allowance = Math.min(unseenDigits(trees, sources, target), widest);
  const relative = key.tolerance.relative || DEFAULT_TOLERANCE;
  const tolerance = { ...key.tolerance, relative: relative + allowance };
  return exgen.close(values, target, form, { values: target, tolerance, floors: [], also: [] });
}

function sourceNames(tree) {
  if (typeof tree === "number") return [];
  return tree[0] === "answer" ? [tree[1]] : tree.slice(1).flatMap(sourceNames);
}

function typedValues(sources) {
  return Object.fromEntries(sources.map(({ item, values }) => [item.name, values]));
}

function evaluateLink(trees, typed) {
  const values = trees.map((tree) => exgen.evaluate(tree, typed));
  return values.every(Number.isFinite) ? values : null;
}

function unseenDigits(trees, sources, target) {
  let allowance = 0;
  for (const { item, values } of sources) {
    if (item.form.kind !== "number" || isZero(values)) continue;
    const nudged = [values[0] * (1 + roundingError(values[0]))];
    const moved = evaluateLink(trees, { ...typedValues(sources), [item.name]: nudged }) ?? target;
    allowance += Math.max(...target.map((aim, i) => (aim ? Math.abs(1 - moved[i] / aim) : 0)));
  }
  return allowance;
}
