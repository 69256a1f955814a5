// Whether values agree with a key. The twin of exgen/answers/compare.py.

import constants from "../../constants.toml";
import { isZero } from "./key.js";
import { answerKind } from "./kinds/index.js";

const { noise, default_tolerance: defaultTolerance } = constants.compare;

export function isRight(values, form, key) {
  if (isZero(values) && !isZero(key.values)) return false;
  const targets = answerKind(form.kind).rightAnswers(values, key);
  return targets.some((target) => close(values, target, form, key));
}

export function close(values, target, form, key) {
  if (!values.length || values.length !== target.length) return false;
  if (isZero(values) && !isZero(target)) return false;
  const kind = answerKind(form.kind);
  const compared = kind.comparable(values, target);
  if (!compared) return false;
  const { relative, absolute } =
    key.tolerance.absolute && !kind.isScalar
      ? { relative: key.tolerance.relative || defaultTolerance, absolute: 0 }
      : key.tolerance;
  return target.every((aim, index) => {
    const allowed = Math.max(relative * Math.abs(aim), absolute, key.floors[index] ?? 0);
    return within(compared[index], aim, allowed);
  });
}

export function within(value, aim, allowed) {
  return Math.abs(value - aim) - allowed <= noise * Math.max(Math.abs(aim), allowed);
}
