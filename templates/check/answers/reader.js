// Reads what a student typed. The twin of exgen/answers/reader.py.

import { answerKind } from "./kinds/index.js";
import { Unreadable, patterns } from "./notation.js";
import { makeReading } from "./reading.js";

/** `unit` is the cell of the unit column; a unit in `text` wins over it. */
export function read(text, form, { unit, decimalComma } = {}) {
  try {
    return answerKind(form.kind).read(text, form, unit ?? "", Boolean(decimalComma));
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const { reason, details } = error;
    const both = [details.first, details.second].filter(Boolean).join(" | ");
    const review = error.review || patterns.digit.test(text);
    return makeReading("unreadable", { read_as: both, reason, details, review });
  }
}
