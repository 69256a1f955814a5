// An arrow or a word that gives a sign. The twin of exgen/answers/directions.py.

import notation from "../../notation.toml";
import { isZero } from "./key.js";
import { matchLetter } from "./letters.js";
import { Unreadable, patterns, rewrite } from "./notation.js";
import { findUnit } from "./units.js";

/** The text without its direction, and the direction as { sign, isConvention } or null. */
export function splitDirection(typed, names) {
  const isLetter = ["T", "C"].some((letter) => matchLetter(letter, names, false));
  const text = isLetter ? typed : rewrite("axial_letters", typed);
  const found = patterns.direction.exec(rewrite("directions", text));
  if (!found) return [text, null];
  const [, before, sign, stated, after] = found;
  const inLabel = after.includes("=");
  if (!inLabel && isBetweenValues(before, after)) throw new Unreadable("direction", {}, true);
  const rest = `${before.trim()} ${after.trim()}`.trim();
  return [rest, { sign, isConvention: inLabel || Boolean(stated) }];
}

/** Whether the direction makes an unsigned value negative. A contradiction is Unreadable. */
export function needsMinus({ sign, isConvention }, positive, values, hasPlus) {
  const signs = notation.senses[positive] ?? "";
  if (!signs.includes(sign) || (isConvention && sign !== signs[0])) {
    throw new Unreadable("direction", {}, true);
  }
  if (isConvention || isZero(values)) return false;
  const isNegative = Math.max(...values) <= 0;
  if (sign === signs[0]) {
    if (!isNegative) return false;
  } else if (isNegative || (Math.min(...values) >= 0 && !hasPlus)) {
    return !isNegative;
  }
  throw new Unreadable("opposite_direction", {}, true);
}

function isBetweenValues(before, after) {
  const left = rewrite("clutter", before.split(/[=:]/).pop().replace(/^[( ]+/, ""));
  const right = rewrite("clutter", after.replace(/^[) ]+|[) ]+$/g, ""));
  return Boolean(left && right) && !findUnit(right);
}
