// How well one slip accounts for one answer. The twin of exgen/grading/fit.py, which says why.

import constants from "../../constants.toml";
import { isRight } from "../answers/compare.js";
import { isZero } from "../answers/key.js";
import { NOISE, hasDigits, roundingError, unitOfDigit } from "./digits.js";

const { tags: TAGS, diagnosis: LIMITS } = constants;

export const SCALING_TAGS = [TAGS.sign, TAGS.power_of_ten];

const DEGREE = Math.PI / 180;
const WRONG_ANGLE = new Map([
  ["rad", 1 / DEGREE],
  ["deg", DEGREE],
]);

export const Fit = { MISS: 0, ZERO: 1, NEAR: 2, CLOSE: 3, EXACT: 4 };

/** The slips whose value is near a wrong answer, each as { tag, case, place }. */
export function candidates(answer) {
  const identify = ({ tag, case: number = 0, place = "" }) => ({ tag, case: number, place });
  const { slips } = answer.item;
  if (isZero(answer.values)) return slips.filter(({ values }) => fitTo(answer, values)).map(identify);
  const near = slips.filter(({ values }) => gap(answer, values) <= LIMITS.near + NOISE);
  const tags = [
    ...SCALING_TAGS.filter((tag) => scaledKeys(answer, tag).some((aim) => fitTo(answer, aim))),
    ...(isRoundedKey(answer) ? [TAGS.rounded_answer] : []),
  ];
  return [...near, ...tags.map((tag) => ({ tag }))].map(identify);
}

/** Null if the slip would not have made this answer wrong. */
export function fit(answer, { tag, case: number }) {
  const { form, key, slips } = answer.item;
  if (tag === TAGS.no_carry_over && !number && answer.right) return null;
  if (tag === TAGS.rounded_answer) {
    if (!answer.kind.isScalar || isZero(answer.values)) return null;
    return isRoundedKey(answer) ? Fit.EXACT : Fit.MISS;
  }
  const stored = slips.filter((slip) => slip.tag === tag && slip.case === number);
  const fits = [...stored.map(({ values }) => values), ...(number ? [] : scaledKeys(answer, tag))]
    .filter((target) => !isRight(target, form, key))
    .map((target) => fitTo(answer, target));
  return fits.length ? Math.max(...fits) : null;
}

/** How often a number of this size would fit one of the item's slips exactly, by luck. */
export function chance(answer) {
  const { slips } = answer.item;
  const neighbours = slips.filter((slip) => gap(answer, slip.values) <= LIMITS.neighbourhood);
  return new Set(neighbours.map((slip) => slip.values.join())).size * 2 * rounding(answer);
}

/** Whether a number or a ratio misses the key by no more than rough working would. */
export function isNearKey(answer, share) {
  const { key } = answer.item;
  if (answer.kind.isSampled || answer.values[0] * key.values[0] <= 0) return false;
  const lost = Math.abs(answer.values[0] - key.values[0]);
  const cancels = key.floors.some((floor) => lost <= LIMITS.floors_lost * floor);
  return cancels || gap(answer, key.values) <= share + NOISE;
}

export function rounding({ kind, values }) {
  return kind.isScalar ? roundingError(values[0]) : LIMITS.coefficient_error;
}

function fitTo(answer, target) {
  if (isZero(answer.values)) {
    const floor = Math.max(0, ...answer.item.key.floors);
    return target.every((aim) => Math.abs(aim) <= floor) ? Fit.ZERO : Fit.MISS;
  }
  const off = gap(answer, target) - NOISE;
  if (off > LIMITS.near) return Fit.MISS;
  const lost = rounding(answer);
  if (off <= lost) return Fit.EXACT;
  return off <= lost + LIMITS.working_error ? Fit.CLOSE : Fit.NEAR;
}

function gap({ kind, values }, target) {
  let scale = 1;
  if (kind.isScaleFree) {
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
  const { key } = answer.item;
  if (!SCALING_TAGS.includes(tag) || answer.kind.isScaleFree || isZero(key.values)) return [];
  const factors = tag === TAGS.sign ? [-1] : unitFactors(answer);
  return factors.flatMap((factor) =>
    [key.values, ...key.also].map((right) => right.map((value) => factor * value)),
  );
}

function unitFactors({ item: { form, key }, values }) {
  const pivot = largest(key.values);
  const [typed, right] = [values[pivot], key.values[pivot]].map(Math.abs);
  const power = typed ? Math.round(Math.log10(typed) - Math.log10(right)) : 0;
  const factor = 10 ** (power !== 0 && Math.abs(power) <= LIMITS.largest_power ? power : 1);
  return WRONG_ANGLE.has(form.unit) ? [factor, WRONG_ANGLE.get(form.unit)] : [factor];
}

function isRoundedKey({ item, kind, values: [value] }) {
  const [right] = item.key.values;
  if (!kind.isScalar || value * right <= 0 || !hasDigits(value, 2)) return false;
  if (unitOfDigit(value, 2) < unitOfDigit(right, 2)) return false;
  const lost = (Math.abs(right) - Math.abs(value)) / unitOfDigit(right, 2);
  if (-0.5 - NOISE <= lost && lost < 1 - NOISE) return true;
  return hasDigits(value, 1) && Math.abs(lost) <= 5 + NOISE;
}
