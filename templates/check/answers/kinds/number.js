// A number. The twin of exgen/answers/kinds/number.py.

import { hasLetters, show, valueAt } from "../expression.js";
import { isZero } from "../key.js";
import { mathml } from "../mathml.js";
import { patterns } from "../notation.js";
import { showNumber } from "../numerals.js";
import { columnUnit, convert, sample, withUnit, wrongDimension } from "../quantities.js";
import { makeReading, wrongKind } from "../reading.js";
import { findUnit } from "../units.js";
import { arithmeticKind } from "./arithmetic.js";

export const numberKind = {
  ...arithmeticKind,
  isScalar: true,
  isPlaceholder: ([value]) => [0, 1].includes(Math.abs(value)),

  interpret([{ node, unit }], form, column) {
    const asked = findUnit(form.unit);
    if (hasLetters(node)) {
      sample(node, form, asked, asked); // a formula with no value is unreadable instead
      return wrongKind({ read_as: show(node), mathml: mathml([[node]]) }, "number_asked");
    }
    const typed = valueAt(node, new Map());
    const given = unit ?? columnUnit(column, asked) ?? asked;
    if (given.dimension !== asked.dimension) {
      return wrongDimension(showNumber(typed), node, given, asked);
    }
    const value = convert(typed, given, asked);
    return makeReading("read", {
      values: [value],
      read_as: withUnit(showNumber(value), asked),
      mathml: mathml([
        [node, given],
        [["number", value], asked],
      ]),
    });
  },

  doubt(text, { positive, unit }, { values }) {
    if (!isZero(values) && patterns.accounting.test(text)) return "accounting";
    const mayBeTension = positive === "tension" && patterns.tonnes_or_tension.test(text);
    return mayBeTension && findUnit(unit).symbol !== "tf" ? "tonnes_or_tension" : "";
  },
};
