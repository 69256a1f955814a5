// A ratio of two or more terms. The twin of exgen/answers/kinds/ratio.py.

import constants from "../../../constants.toml";
import { hasLetters, show } from "../expression.js";
import { mathml } from "../mathml.js";
import { sample } from "../quantities.js";
import { makeReading, wrongKind } from "../reading.js";
import { findUnit } from "../units.js";
import { arithmeticKind } from "./arithmetic.js";

export const ratioKind = {
  ...arithmeticKind,
  isScaleFree: true,
  hasTerms: true,
  prompt: ({ terms }) => ["want-ratio", { terms }],

  interpret(terms, form) {
    const units = terms.map(({ unit }) => unit).filter(Boolean);
    const last = units[units.length - 1] ?? findUnit("");
    const columns = terms.map(({ node, unit }) => sample(node, form, unit ?? last, last));
    const nodes = terms.map(({ node }, i) => (hasLetters(node) ? node : ["number", columns[i][0]]));
    const quantities = nodes.map((node) => [node]);
    const shown = { read_as: nodes.map(show).join(" : "), mathml: mathml(quantities, ":") };
    if (terms.length !== form.terms) {
      const counts = { asked: String(form.terms), given: String(terms.length) };
      return { ...wrongKind(shown, "ratio_terms", counts), review: terms.length === 1 };
    }
    const [first, ...others] = columns[0].map((_, point) => columns.map((values) => values[point]));
    const unitsCancel = units.every((unit) => unit.dimension === last.dimension);
    if (!unitsCancel || !others.every((other) => inProportion(first, other))) {
      return wrongKind(shown, "unlike_terms");
    }
    return makeReading("read", { values: first, ...shown });
  },

  comparable(values, target) {
    if (values.some((value, index) => value === 0 && target[index] !== 0)) return null;
    const first = target.findIndex((aim) => aim !== 0);
    return first < 0 ? values : values.map((value) => value * (target[first] / values[first]));
  },
};

function inProportion(a, b) {
  const top = a.map(Math.abs).indexOf(Math.max(...a.map(Math.abs)));
  const allowed = (x, y) => constants.compare.proportion * Math.max(Math.abs(x), Math.abs(y));
  const isClose = (x, y) => x === y || Math.abs(x - y) <= allowed(x, y);
  return a.every((x, index) => isClose(x * b[top], b[index] * a[top]));
}
