// Reads a box of working with the reader of the answer boxes.

import { read } from "../answers/reader.js";

/** A reading, and whether it is a formula. A number may carry a unit of its own. */
export function readEntry(text, kind, letters, decimalComma = false) {
  const form = { kind: "number", unit: kind.unit, letters, terms: 1, positive: "" };
  const asNumber = read(text, form, { decimalComma });
  if (["read", "blank"].includes(asNumber.status) || !Object.keys(letters).length) {
    return { ...asNumber, isFormula: false };
  }
  const asFormula = read(text, { ...form, kind: "formula", unit: "" }, { decimalComma });
  const isFormula = asFormula.status === "read";
  return { ...(isFormula ? asFormula : asNumber), isFormula };
}
