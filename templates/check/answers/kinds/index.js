// The kinds of answer. A new kind is a module here and a line in KINDS, as it is in
// exgen/answers/kinds/__init__.py.

import { choiceKind } from "./choice.js";
import { diagramKind } from "./diagram.js";
import { formulaKind } from "./formula.js";
import { numberKind } from "./number.js";
import { ratioKind } from "./ratio.js";

export const KINDS = new Map([
  ["number", numberKind],
  ["formula", formulaKind],
  ["ratio", ratioKind],
  ["choice", choiceKind],
  ["diagram", diagramKind],
]);

export function answerKind(name) {
  if (!KINDS.has(name)) throw new Error(`"${name}" is not a kind of answer`);
  return KINDS.get(name);
}
