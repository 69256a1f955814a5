// Strips a typed answer down to its arithmetic. The twin of exgen/answers/cleaning.py.

import { splitDirection } from "./directions.js";
import { Unreadable, limits, patterns, rewrite, tooLong } from "./notation.js";
import { restoreUnit } from "./units.js";

/** The text without labels, remarks or a direction ("" if it is blank), and that direction. */
export function clean(typed, names, asked) {
  let text = restoreUnit(withinLimit(typed), asked);
  if (asked.dimension === "0,0") text = rewrite("no_unit", text);
  text = withinLimit(rewrite("spelling", rewrite("tex", text)));
  text = rewrite("remarks", text);
  if (!asked.dimension.startsWith("0,")) text = rewrite("place", text);
  const [rest, direction] = splitDirection(text, names);
  text = rewrite("clutter", rest);
  if (patterns.blank.test(text)) {
    if (direction) throw new Unreadable("direction", {}, true);
    return ["", null];
  }
  return [patterns.us_unit.test(asked.symbol) ? rewrite("us_units", text) : text, direction];
}

export function withinLimit(text) {
  if (tooLong(text)) throw new Unreadable("too_long", { limit: String(limits.length) });
  return text;
}
