// A formula in the problem's letters. The twin of exgen/answers/kinds/formula.py.

import { show } from "../expression.js";
import { mathml } from "../mathml.js";
import { columnUnit, sample, withUnit, wrongDimension } from "../quantities.js";
import { makeReading } from "../reading.js";
import { findUnit } from "../units.js";
import { arithmeticKind } from "./arithmetic.js";

export const formulaKind = {
  ...arithmeticKind,
  isSampled: true,
  isPlaceholder: (values) => new Set(values).size === 1,
  prompt: ({ letters }) => ["want-formula", { letters: Object.keys(letters).join(", ") }],

  interpret([{ node, unit }], form, column) {
    const asked = findUnit(form.unit);
    let given = unit?.dimension === "0,0" ? unit : asked;
    if (asked.symbol) given = unit ?? columnUnit(column, asked) ?? asked;
    const values = sample(node, form, given, asked);
    if (given.dimension !== asked.dimension) return wrongDimension(show(node), node, given, asked);
    const shown = { read_as: withUnit(show(node), given), mathml: mathml([[node, given]]) };
    return makeReading("read", { values, ...shown });
  },
};
