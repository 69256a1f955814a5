// How a wrong formula differs from the key. The twin of exgen/grading/formula_shape.py.

import constants from "../../constants.toml";
import { sum } from "./checks.js";
import { sentence } from "./diagnosis.js";

const { wrong_powers: POWERS, same_logarithm: SAME } = constants.diagnosis;

export function formulaFault({ item: { form, key }, kind, values }) {
  if (!kind.isSampled || kind.isPlaceholder(values)) return null;
  const signs = new Set(values.map((value, i) => value > 0 === key.values[i] > 0));
  if (signs.size > 1 || [...values, ...key.values].includes(0)) return null;
  const size = (value) => Math.log(Math.abs(value));
  const ratios = changes(values.map((value, i) => size(value) - size(key.values[i])));
  const letters = Object.keys(form.letters).filter((name) => Math.min(...form.letters[name]) > 0);
  const pairs = letters.flatMap((first, i) => letters.slice(i + 1).map((next) => [first, next]));
  const found = [[], ...letters.map((name) => [name]), ...pairs].find((names) => {
    const columns = names.map((name) => changes(form.letters[name].map(Math.log)));
    return powerSets(names.length).some((powers) => explains(ratios, columns, powers));
  });
  return found ? sentence(found.length ? "check-dimensions" : "check-coefficient", found) : null;
}

function changes([first, ...others]) {
  return others.map((each) => each - first);
}

function powerSets(count) {
  return count ? powerSets(count - 1).flatMap((set) => POWERS.map((n) => [...set, n])) : [[]];
}

function explains(ratios, columns, powers) {
  return ratios.every(
    (ratio, point) => Math.abs(ratio - sum(powers.map((n, i) => n * columns[i][point]))) < SAME,
  );
}
