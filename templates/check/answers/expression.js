// A parsed expression. The twin of exgen/answers/expression.py.
// A node is ["number", 2], ["letter", "L"], ["π"], ["neg", "√" or "sin", a] or [op, a, b].

import constants from "../../constants.toml";
import { Unreadable, limits } from "./notation.js";
import { showNumber } from "./numerals.js";

export const FUNCTIONS = ["sin", "cos", "tan"];
const BINDING = { "+": 1, "-": 1, neg: 1, "/": 2, "*": 3, "^": 4 };
const ATOM = 5;
const NEEDED = { "+": [1, 2], "-": [1, 2], "*": [3, 3], "/": [3, 4], "^": [5, 5] };

export function lettersIn([kind, ...operands]) {
  if (kind === "letter") return operands;
  return kind === "number" ? [] : operands.flatMap(lettersIn);
}

export function hasLetters(node) {
  return lettersIn(node).length > 0;
}

export function valueAt([kind, a, b], point) {
  if (kind === "number") return a;
  if (kind === "letter") return point.get(a);
  if (kind === "π") return Math.PI;
  if (kind === "neg") return -valueAt(a, point);
  if (kind === "√") return calculate("^", valueAt(a, point), 0.5);
  if (FUNCTIONS.includes(kind)) return trigonometric(kind, valueAt(a, point));
  return calculate(kind, valueAt(a, point), valueAt(b, point));
}

export function calculate(op, a, b) {
  if (op === "+" || op === "-") {
    const sum = op === "+" ? a + b : a - b;
    return Math.abs(sum) < constants.compare.cancelled * Math.abs(a) ? 0 : finite(sum);
  }
  if (op === "/" && b === 0) throw new Unreadable("zero_division");
  const result = op === "*" ? a * b : op === "/" ? a / b : power(a, b);
  if (result === 0 && a !== 0 && b !== 0) throw new Unreadable("out_of_range");
  return finite(result);
}

function trigonometric(name, degrees) {
  if (name === "tan") {
    return calculate("/", trigonometric("sin", degrees), trigonometric("cos", degrees));
  }
  const angle = (name === "cos" ? degrees + 90 : degrees) % 360;
  return angle % 180 ? Math.sin((angle * Math.PI) / 180) : 0;
}

function finite(value) {
  if (!Number.isFinite(value)) throw new Unreadable("out_of_range");
  return value;
}

function power(base, exponent) {
  if (Math.abs(exponent) > limits.exponent) {
    throw new Unreadable("large_exponent", { limit: String(limits.exponent) });
  }
  if (exponent < 0) return calculate("/", 1, calculate("^", base, -exponent));
  const part = exponent % 1;
  if (part && base < 0) throw new Unreadable("not_real");
  const root = part === 0.5 ? Math.sqrt(base) : base ** part;
  return Array(Math.floor(exponent))
    .fill(base)
    .reduce((product, each) => product * each, root);
}

export function show([kind, a, b]) {
  if (kind === "number") return showNumber(a);
  if (kind === "letter") return a;
  if (kind === "π") return "π";
  if (kind === "neg") return `-${operand(a, 2)}`;
  if (kind === "√" || FUNCTIONS.includes(kind)) return `${kind}(${show(a)})`;
  const sign = kind === "+" || kind === "-" ? ` ${kind} ` : kind;
  return operand(a, NEEDED[kind][0]) + sign + operand(b, NEEDED[kind][1]);
}

function operand(node, needed) {
  return (BINDING[node[0]] ?? ATOM) >= needed ? show(node) : `(${show(node)})`;
}
