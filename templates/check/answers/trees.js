// The arithmetic by which one answer follows from others. The twin of exgen/answers/trees.py.

import { calculate } from "./expression.js";
import { Unreadable } from "./notation.js";

/** `answers` is a Map from ask name to values. Null if one is absent, or the arithmetic fails. */
export function evaluate(tree, answers) {
  if (typeof tree === "number") return tree;
  const [op, ...branches] = tree;
  if (op === "answer") return answers.get(branches[0])?.[branches[1]] ?? null;
  const operands = branches.map((branch) => evaluate(branch, answers));
  return operands.includes(null) ? null : apply(op, operands);
}

function apply(op, operands) {
  if (["abs", "min", "max"].includes(op)) return Math[op](...operands);
  try {
    return calculate(op, ...operands);
  } catch (error) {
    if (error instanceof Unreadable) return null;
    throw error;
  }
}
