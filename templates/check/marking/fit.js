// How well one slip accounts for one answer. The twin of exgen/grading/fit.py, which says why.

import { NOISE, hasDigits, isZero, roundingError, unitOfDigit } from "./digits.js";

const SIGN = "sign";
export const SYMPTOMS = [SIGN, "power-of-ten"];
export const CUT_SHORT = "(cut short)";
const LOCAL = "no-carry-over";

const NEAR = 0.01;
const WORKING_ERROR = 0.001;
const COEFFICIENT_ERROR = 0.004;
const FLOORS_LOST = 10;
const LARGEST_POWER = 12;
const DEGREE = Math.PI / 180;
const WRONG_ANGLE = new Map([
  ["rad", 1 / DEGREE],
  ["deg", DEGREE],
]);

export const Fit = { MISS: 0, ZERO: 1, NEAR: 2, CLOSE: 3, EXACT: 4 };

/** The tags that come near a wrong answer. */
export function suspects(answer) {
  if (isZero(answer.values)) {
    return answer.item.slips.filter((slip) => fitTo(answer, slip.values)).map((slip) => slip.tag);
  }
  const near = answer.item.slips.filter((slip) => gap(answer, slip.values) <= NEAR + NOISE);
  return [
    ...near.map((slip) => slip.tag),
    ...SYMPTOMS.filter((tag) => fit(answer, tag)),
    ...(isCut(answer) ? [CUT_SHORT] : []),
  ];
}

/** Null if the slip would not have made this answer wrong. */
export function fit(answer, tag) {
  const { form, key, slips } = answer.item;
  if (tag === LOCAL && answer.right) return null;
  if (tag === CUT_SHORT) {
    if (form.kind !== "number" || isZero(answer.values)) return null;
    return isCut(answer) ? Fit.EXACT : Fit.MISS;
  }
  const stored = slips.filter((slip) => slip.tag === tag).map((slip) => slip.values);
  const fits = [...stored, ...scaledKeys(answer, tag)]
    .filter((target) => !exgen.isRight(target, form, key))
    .map((target) => fitTo(answer, target));
  return fits.length ? Math.max(...fits) : null;
}

/** How often a number of this size would fit one of the item's slips exactly, by luck. */
export function chance(answer) {
  const neighbours = answer.item.slips.filter((slip) => gap(answer, slip.values) <= 0.5);
  return new Set(neighbours.map((slip) => slip.values.join())).size * 2 * roundingOf(answer);
}

/** Whether a number or a ratio misses the key by no more than rough working would. */
export function isNearKey(answer, share) {
  const { form, key } = answer.item;
  if (form.kind === "formula" || answer.values[0] * key.values[0] <= 0) return false;
  const lost = Math.abs(answer.values[0] - key.values[0]);
  const cancels = key.floors.some((floor) => lost <= FLOORS_LOST * floor);
  return cancels || gap(answer, key.values) <= share + NOISE;
}

function roundingOf({ item, values }) {
  return item.form.kind === "number" ? roundingError(values[0]) : COEFFICIENT_ERROR;
}

function fitTo(answer, target) {
  if (isZero(answer.values)) {
    const floor = Math.max(0, ...answer.item.key.floors);
    return target.every((aim) => Math.abs(aim) <= floor) ? Fit.ZERO : Fit.MISS;
  }
  const off = gap(answer, target) - NOISE;
  if (off > NEAR) return Fit.MISS;
  const rounding = roundingOf(answer);
  if (off <= rounding) return Fit.EXACT;
  return off <= rounding + WORKING_ERROR ? Fit.CLOSE : Fit.NEAR;
}

function gap({ item, values }, target) {
  let scale = 1;
  if (item.form.kind === "ratio") {
    const pivot = largest(target);
    scale = target[pivot] ? values[pivot] / target[pivot] : 0;
  }
  const gaps = values.map((value, index) => {
    if (value) return Math.abs(1 - (scale * target[index]) / value);
    return target[index] ? Infinity : 0;
  });
  return Math.max(...gaps);
}

function largest(values) {
  const sizes = values.map(Math.abs);
  return sizes.indexOf(Math.max(...sizes));
}

function scaledKeys(answer, tag) {
  const { form, key } = answer.item;
  if (!SYMPTOMS.includes(tag) || form.kind === "ratio" || isZero(key.values)) return [];
  const factors = tag === SIGN ? [-1] : unitFactors(answer);
  return factors.flatMap((factor) =>
    [key.values, ...key.also].map((right) => right.map((value) => factor * value)),
  );
}

function unitFactors({ item: { form, key }, values }) {
  const pivot = largest(key.values);
  const [typed, right] = [values[pivot], key.values[pivot]].map(Math.abs);
  const power = typed ? Math.round(Math.log10(typed) - Math.log10(right)) : 0;
  const factor = 10 ** (power !== 0 && Math.abs(power) <= LARGEST_POWER ? power : 1);
  return WRONG_ANGLE.has(form.unit) ? [factor, WRONG_ANGLE.get(form.unit)] : [factor];
}

function isCut({ item, values: [value] }) {
  const [right] = item.key.values;
  if (item.form.kind !== "number" || value * right <= 0 || !hasDigits(value, 2)) return false;
  const lost = (Math.abs(right) - Math.abs(value)) / unitOfDigit(right, 2);
  if (-0.5 - NOISE <= lost && lost < 1 - NOISE) return true;
  return hasDigits(value, 1) && Math.abs(lost) <= 5 + NOISE;
}
