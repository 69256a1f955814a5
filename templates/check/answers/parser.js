// The twin of exgen/answers/parser.py, which gives the grammar and the reason for each doubt.

import { hasLetters, lettersIn, show } from "./expression.js";
import { Unreadable, limits, patterns } from "./notation.js";

const STARTS_FACTOR = ["number", "letter", "function", "π", "√", "("];

export function parse(tokens) {
  const parser = new Parser(tokens, false);
  const node = parser.whole();
  if (!parser.ambiguous) return node;
  const other = new Parser(tokens, true).whole();
  throw new Unreadable("ambiguous", { first: show(other), second: show(node) }, true);
}

class Parser {
  constructor(tokens, cutShort) {
    Object.assign(this, { tokens, cutShort, ambiguous: false, position: 0, depth: 0 });
  }

  get next() {
    return this.tokens[this.position];
  }

  take(...kinds) {
    return kinds.includes(this.next.kind) ? this.tokens[this.position++].kind : "";
  }

  whole() {
    const node = this.sum();
    if (this.next.kind !== "end") throw new Unreadable("brackets");
    return node;
  }

  sum() {
    const term = () => this.signed(() => this.product());
    let node = term();
    for (let op; (op = this.take("+", "-"));) node = [op, node, term()];
    return node;
  }

  signed(rule) {
    return this.take("+", "-") === "-" ? ["neg", rule()] : rule();
  }

  product() {
    const factors = () => multiply(this.run());
    let node = factors();
    for (let op; (op = this.take("*", "/"));) {
      node = op === "*" ? ["*", node, this.signed(factors)] : this.quotient(node);
    }
    return node;
  }

  quotient(numerator) {
    const slash = this.tokens[this.position - 1];
    const negative = this.take("+", "-") === "-";
    const run = this.run();
    let cut = 1;
    if (!isCoefficient(numerator, slash, run)) {
      const doubt = doubtfulFrom(numerator, run, this.next.kind === "/");
      if (doubt < run.length) this.ambiguous = true;
      cut = this.cutShort ? doubt : run.length;
    }
    const below = multiply(run.slice(0, cut));
    const node = ["/", numerator, negative ? ["neg", below] : below];
    return multiply([{ node }, ...run.slice(cut)]);
  }

  run() {
    const factors = [];
    do {
      const factor = { first: this.next, node: this.power() };
      if (factors.length) checkNeighbours(factors[factors.length - 1], factor);
      factors.push(factor);
    } while (STARTS_FACTOR.includes(this.next.kind));
    return factors;
  }

  power() {
    const base = this.atom();
    if (!this.take("^")) return base;
    return ["^", base, this.nested(() => this.signed(() => this.power()))];
  }

  atom() {
    const { value, name } = this.next;
    const kind = this.take(...STARTS_FACTOR);
    if (!kind) throw new Unreadable("incomplete");
    if (kind === "number") return [kind, value];
    if (kind === "letter") return [kind, name];
    if (kind === "function") return this.nested(() => this.function(name));
    if (kind === "π") return [kind];
    if (kind === "√") return [kind, this.nested(() => this.atom())];
    const node = this.nested(() => this.sum());
    if (!this.take(")")) throw new Unreadable("brackets");
    return node;
  }

  function(name) {
    const exponent = this.take("^") && this.atom();
    if (exponent && exponent[0] !== "number") throw new Unreadable("incomplete");
    const isMultiple = this.next.kind === "number";
    let angle = this.atom();
    if (isMultiple && this.next.kind === "letter" && !this.next.spaced) {
      angle = ["*", angle, this.atom()];
    }
    if (show(angle).includes("π")) throw new Unreadable("radians", {}, true);
    return exponent ? ["^", [name, angle], exponent] : [name, angle];
  }

  nested(rule) {
    if (++this.depth > limits.depth) {
      throw new Unreadable("too_deep", { limit: String(limits.depth) });
    }
    const node = rule();
    this.depth--;
    return node;
  }
}

function multiply(run) {
  return run.map(({ node }) => node).reduce((a, b) => ["*", a, b]);
}

function checkNeighbours(left, { first, node }) {
  const numeral = first.kind === "number";
  if (numeral && !first.spaced && hasLetters(left.node)) {
    throw new Unreadable("lost_power", {}, true);
  }
  const aside = first.kind === "(" && first.spaced;
  if (numeral || (aside && !hasLetters(left.node) && !hasLetters(node))) {
    throw new Unreadable("missing_sign");
  }
}

function isCoefficient(numerator, slash, [head, ...rest]) {
  if (!rest.length || hasLetters(numerator) || head.node[0] !== "number") return false;
  return !slash.spaced && !head.first.spaced && rest[0].first.spaced && !isStiffness(rest);
}

function doubtfulFrom(numerator, run, slashFollows) {
  const bare = !hasLetters(numerator) && (slashFollows || !isStiffness(run.slice(1)));
  if (bare || run[0].first.kind === "(") return 1;
  const doubt = run.findIndex(({ node, first }, index) => {
    const [kind] = node[0] === "^" ? node[1] : node;
    return index > 0 && (["+", "-", "/"].includes(kind) || (slashFollows && first.spaced));
  });
  return doubt < 0 ? run.length : doubt;
}

function isStiffness(run) {
  const stiff = (name) => patterns.stiffness_letter.test(name);
  return run.every(({ node }) => hasLetters(node) && lettersIn(node).every(stiff));
}
