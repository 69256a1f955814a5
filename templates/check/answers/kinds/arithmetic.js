// What numbers, formulas and ratios share. The twin of exgen/answers/kinds/arithmetic.py.
// A kind must add interpret(terms, form, unit).

import { clean } from "../cleaning.js";
import { needsMinus } from "../directions.js";
import { makeReading } from "../reading.js";
import { parseTerms } from "../terms.js";
import { findUnit } from "../units.js";
import { baseKind } from "./base.js";

export const arithmeticKind = {
  ...baseKind,
  hasTerms: false,
  doubt: () => "",

  read(text, form, unit, decimalComma) {
    const names = Object.keys(form.letters);
    const [bare, direction] = clean(text, names, findUnit(form.unit));
    if (!bare) return makeReading("blank");
    const inLetters = this.isSampled || (this.hasTerms && names.length > 0);
    const terms = parseTerms(bare, { names, inLetters, hasTerms: this.hasTerms, decimalComma });
    let reading = this.interpret(terms, form, unit);
    if (reading.status !== "read") return reading;
    if (direction && needsMinus(direction, form.positive, reading.values, bare[0] === "+")) {
      reading = this.interpret([{ ...terms[0], node: ["neg", terms[0].node] }], form, unit);
    }
    const doubt = terms.find((term) => term.doubt)?.doubt ?? this.doubt(text, form, reading);
    return doubt ? { ...reading, reason: `reading.${doubt}`, review: true } : reading;
  },
};
