// What the page may ask of a kind of answer, with the defaults. The twin of
// exgen/answers/kinds/base.py, which explains each member. A kind must add
// read(text, form, unit, decimalComma).

import { isZero } from "../key.js";

export const baseKind = {
  isScalar: false,
  isSampled: false,
  isScaleFree: false,
  isQuantity: true,
  rightAnswers: (values, key) => [key.values, ...key.also],
  comparable: (values) => values,
  isPlaceholder: isZero,

  /** What an empty box says of the answer wanted, as [message, values], or null. */
  prompt: () => null,

  /** Add any controls that fill in the text of a new box. page/boxes.js lists what a box has. */
  connect() {},
};
