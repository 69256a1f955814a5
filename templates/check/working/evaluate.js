// One pass over a step sheet: on one route, with the letters at one point.
// exgen/mechanics/check_working/expression.py lists the forms of a rule.

import { exact, power, product, quotient, sum } from "./arithmetic.js";
import { LinearSystem } from "./equations.js";
import { gapToRounded, lastDigit, roundingStep } from "./rounding.js";

const ROUNDING = 0.005; // the most that keeping three digits changes a number by
// The most that a blank box is taken to have lost to fixed decimals: the larger of these.
const COARSE_SHARE = 0.01;
const ONE_DECIMAL = 0.05;
// A line this far off may hide a slip, even if rounding could explain it.
const ROUGH = 0.03;
const ROUGH_BESIDE_LARGEST = 0.01;
const LAST_DIGIT = 0.6; // over a half, since a student may adjust a digit so that a joint balances

const OPERATIONS = {
  "-": ([a]) => ({ ...a, value: -a.value }),
  "*": ([a, b]) => product(a, b),
  "/": ([a, b]) => quotient(a, b),
  "^": ([a, b]) => power(a, b.value),
  largest: (all) => ({
    value: Math.max(...all.map(({ value }) => Math.abs(value))),
    error: Math.max(...all.map(({ error }) => error)),
  }),
};

export class Pass {
  /**
   * `typed` maps each filled box to its number, `route` each choice to its branch, and `free` each
   * free scale to its value. `slack` is the relative error of the givens that the student derived.
   */
  constructor(layout, { numbers, scales, typed, route, free, slack }, isUnfilled = false) {
    Object.assign(this, { layout, numbers, scales, typed, route, free, slack, isUnfilled });
    this.known = new Map();
    this.systems = [];
    /** Of the filled boxes, each after those that it rests on. */
    this.verdicts = new Map();
  }

  /** The value that later lines rest on: the student's own, or for a blank what would follow. */
  valueOf(name) {
    if (!this.known.has(name)) {
      const isBox = name in this.layout.boxes;
      this.known.set(name, isBox ? this.judge(name) : this.evaluate(this.layout.definitions[name]));
    }
    return this.known.get(name);
  }

  kindOf(name) {
    return this.layout.kinds[this.layout.boxes[name][0]];
  }

  /** What the box should hold by its first rule, as the student would write it. */
  expected(name) {
    return product(this.evaluate(this.layout.boxes[name][1]), this.multiplier(name));
  }

  /** From the value in the rules to the one that the student writes. */
  multiplier(name) {
    const { powers, factor } = this.kindOf(name);
    const scale = powers.reduce((size, exponent, i) => size * this.scales[i] ** exponent, 1);
    return product(exact(scale), this.evaluate(factor));
  }

  judge(name) {
    const multiplier = this.multiplier(name);
    const written = this.typed.has(name) ? this.filled(name, multiplier) : this.blank(name);
    return quotient(written, exact(multiplier.value));
  }

  /** On paper the student may have rounded it. */
  blank(name) {
    const { value, error } = this.expected(name);
    const most = Math.max(COARSE_SHARE * Math.abs(value), ONE_DECIMAL);
    const coarse = Math.min(gapToRounded(value, this.fixedStep(name)), most);
    return { value, error: error + Math.max(gapToRounded(value), coarse) };
  }

  filled(name, multiplier) {
    const typed = this.typed.get(name);
    const targets = this.targets(name).map((target) => product(target, multiplier));
    const fixed = LAST_DIGIT * Math.min(this.fixedStep(name), lastDigit(typed));
    const gap = ({ value }) => Math.abs(typed - value);
    const allowed = ({ value, error }) =>
      error + Math.max((ROUNDING + this.slack) * Math.abs(value), fixed);
    const [met] = targets
      .filter((target) => gap(target) <= allowed(target) * (1 + 1e-9))
      .sort((a, b) => gap(a) - gap(b));
    const isRough = met && gap(met) > Math.max(2 * fixed, ROUGH * Math.abs(met.value));
    const verdict = isRough && this.standsOut(name, gap(met)) ? "rough" : "follows";
    this.verdicts.set(name, met ? verdict : "fails");
    // The next line may use the digits that the calculator still held.
    const dropped = Math.max(fixed, Math.min(roundingStep(typed), lastDigit(typed)) / 2);
    return { value: typed, error: met ? Math.min(dropped, gap(met) + met.error) : dropped };
  }

  /** Whether a gap matters beside the other lines of its kind. */
  standsOut(name, gap) {
    const kind = this.kindOf(name);
    const alike = [...this.typed].filter(([other]) => this.kindOf(other) === kind);
    const largest = Math.max(...alike.map(([, typed]) => Math.abs(typed)));
    return gap > ROUGH_BESIDE_LARGEST * largest;
  }

  targets(name) {
    const [, ...rules] = this.layout.boxes[name];
    const targets = rules.map((rule) => this.evaluate(rule));
    if (rules[0][0] !== "solve") return targets;
    const names = Object.keys(this.layout.systems[rules[0][1]]);
    const earlier = names.slice(0, names.indexOf(name)).map((other) => this.valueOf(other));
    return [...targets, ...this.system(rules[0][1]).substitutions(earlier)];
  }

  /** The last decimal that boxes of this kind keep, or 0 if they keep significant digits. */
  fixedStep(name) {
    const { rounded_like: size } = this.kindOf(name);
    if (typeof size === "number") return roundingStep(size);
    if (this.isUnfilled) return 0;
    // The size comes from an empty sheet, so that no box is judged ahead of its turn.
    this.unfilled = this.unfilled ?? new Pass(this.layout, { ...this, typed: new Map() }, true);
    return roundingStep(this.unfilled.valueOf(size).value * this.multiplier(name).value);
  }

  system(index) {
    if (!this.systems[index]) {
      const equations = Object.entries(this.layout.systems[index]);
      this.systems[index] = new LinearSystem(equations.length, (values) => {
        const unknowns = new Map(equations.map(([name], j) => [name, values[j]]));
        return equations.map(([, equation]) => this.evaluate(equation, unknowns));
      });
    }
    return this.systems[index];
  }

  evaluate(tree, unknowns) {
    if (typeof tree === "number") return exact(tree);
    if (typeof tree === "string") return this.valueOf(tree);
    const [op, ...parts] = tree;
    if (op === "+") return sum(parts.map((part) => this.term(part, unknowns)));
    if (op === "choose") return this.evaluate(parts[1 + this.route[parts[0]]], unknowns);
    if (op === "stopped") return this.stoppedSum(parts);
    if (op === "unknown") return unknowns.get(parts[0]);
    if (op in OPERATIONS) return OPERATIONS[op](parts.map((each) => this.evaluate(each, unknowns)));
    return this.leaf(op, ...parts);
  }

  leaf(op, key, name) {
    if (op === "number") return exact(this.numbers[key] ?? NaN);
    if (op === "scale") return exact(this.scales[key]);
    if (op === "free") return this.free.get(key) ?? exact(1);
    return this.system(key).solution(Object.keys(this.layout.systems[key]).indexOf(name)); // solve
  }

  /** The range of the sums at which a column may stop. */
  stoppedSum(names) {
    const cells = names.map((name) => this.valueOf(name));
    const written = names.map((name) => this.typed.has(name)).lastIndexOf(true) + 1;
    const sums = [0, ...cells].map((_, count) => sum(cells.slice(0, count))).slice(written);
    const low = Math.min(...sums.map(({ value, error }) => value - error));
    const high = Math.max(...sums.map(({ value, error }) => value + error));
    return { value: (low + high) / 2, error: (high - low) / 2 };
  }

  /** A product in a sum has no box, but is often written down, and rounded. */
  term(tree, unknowns) {
    const { value, error } = this.evaluate(tree, unknowns);
    const inner = tree[0] === "-" ? tree[1] : tree;
    const isProduct = Array.isArray(inner) && ["*", "/"].includes(inner[0]);
    return { value, error: error + (isProduct ? gapToRounded(value) : 0) };
  }
}
