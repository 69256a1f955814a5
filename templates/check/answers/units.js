// Units as people write them. The twin of exgen/answers/units.py.
// A unit is { factor, dimension, symbol }, with a dimension such as "1,-2".

import table from "../../units.toml";
import { limits, patterns, rewrite, tooLong } from "./notation.js";

const { units, dimensions } = table;
const spellings = Object.entries(units).flatMap(([symbol, { names }]) =>
  [symbol, ...names].map((name) => [name, symbol]),
);
const exactNames = new Map(spellings);
const foldedNames = new Map(spellings.map(([name, symbol]) => [name.toLowerCase(), symbol]));

export function findUnit(text) {
  const powers = tooLong(text) ? null : powersOf(rewrite("unit", rewrite("spelling", text)));
  if (!powers || powers.length > limits.unit_factors) return null;
  let factor = 1;
  const total = [0, 0, 0, 0];
  for (const [symbol, power] of powers) {
    factor *= fraction(units[symbol].factor) ** power;
    units[symbol].dimension.forEach((exponent, base) => (total[base] += exponent * power));
  }
  while (total.length > 2 && !total[total.length - 1]) total.pop();
  return { factor, dimension: total.join(","), symbol: symbolOf(powers) };
}

/** The key of the message that names a dimension. */
export function dimensionMessage(dimension) {
  return `reading.${dimensions[dimension] ?? "other_quantity"}`;
}

/** Put back the unit asked for, where saving as Shift_JIS has turned cm⁴ into cm?. */
export function restoreUnit(text, { symbol }) {
  const damaged = symbol.replace(new RegExp(patterns.not_in_shift_jis, "gu"), "?");
  return damaged === symbol ? text : text.split(damaged).join(symbol);
}

function fraction(text) {
  const [above, below = 1] = text.split("/");
  return above / below;
}

function powersOf(text) {
  const powers = [];
  let sign = 1;
  while (text) {
    const match = patterns.unit_factor.exec(text);
    const symbols = match && symbolsOf(match[2]);
    if (!symbols) return null;
    if (match[1] === "/") sign = -1;
    const power = Number(match[3] ?? 1);
    if (power === 0 || Math.abs(power) > limits.unit_power) return null;
    powers.push(...symbols.slice(0, -1).map((symbol) => [symbol, sign]));
    powers.push([symbols[symbols.length - 1], sign * power]);
    text = text.slice(match[0].length);
  }
  return powers;
}

function symbolsOf(word) {
  return lookUp(word, exactNames) ?? lookUp(word.toLowerCase(), foldedNames);
}

function lookUp(word, names) {
  if (names.has(word)) return [names.get(word)];
  for (let cut = 1; cut < word.length; cut++) {
    const pair = [names.get(word.slice(0, cut)), names.get(word.slice(cut))];
    const dimensions = pair.map((symbol) => String(units[symbol]?.dimension));
    if (dimensions.includes("1,0") && dimensions.includes("0,1")) return pair;
  }
  return null;
}

function symbolOf(powers) {
  const product = (sign) =>
    powers
      .filter(([, power]) => power * sign > 0)
      .map(([symbol, power]) => symbol + (power === sign ? "" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[power * sign]))
      .join("·");
  const [above, below] = [product(1), product(-1)];
  if (!below) return above;
  return below.includes("·") ? `${above || 1}/(${below})` : `${above || 1}/${below}`;
}
