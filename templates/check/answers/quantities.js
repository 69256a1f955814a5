// A typed value in the unit asked for. The twin of exgen/answers/quantities.py.

import { calculate, valueAt } from "./expression.js";
import { samplePoints } from "./letters.js";
import { mathml } from "./mathml.js";
import { Unreadable } from "./notation.js";
import { wrongKind } from "./reading.js";
import { dimensionMessage, findUnit, restoreUnit } from "./units.js";

/** The expression's value at each sample point of the form's letters. */
export function sample(node, form, given, asked) {
  return samplePoints(form.letters).map((point) => convert(valueAt(node, point), given, asked));
}

export function convert(value, given, asked) {
  return calculate("*", value, given.factor / asked.factor) + 0; // adding 0 turns -0 into 0
}

/** The unit in a cell of the unit column; null if the cell is empty. */
export function columnUnit(cell, asked) {
  const unit = findUnit(restoreUnit(cell, asked));
  if (!unit) throw new Unreadable("unknown_unit", { text: [...cell].slice(0, 40).join("") }, true);
  return unit.symbol ? unit : null;
}

export function withUnit(text, unit) {
  return unit.symbol ? `${text} ${unit.symbol}` : text;
}

export function wrongDimension(text, node, given, asked) {
  const shown = { read_as: withUnit(text, given), mathml: mathml([[node, given]]) };
  const quantity = dimensionMessage(asked.dimension);
  return wrongKind(shown, "wrong_dimension", { quantity, unit: asked.symbol, given: given.symbol });
}
