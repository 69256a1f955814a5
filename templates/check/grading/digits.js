// Significant digits of a typed number. The twin of exgen/grading/digits.py.

import constants from "../../constants.toml";

export const NOISE = constants.digits.noise;

export function unitOfDigit(value, digit) {
  return 10 ** Math.max(Math.floor(Math.log10(Math.abs(value)) + NOISE) + 1 - digit, -300);
}

export function hasDigits(value, digits) {
  const units = Math.abs(value) / unitOfDigit(value, digits);
  return Math.abs(units - Math.round(units)) <= NOISE * units;
}

export function roundingError(value) {
  return unitOfDigit(value, hasDigits(value, 3) ? 3 : 4) / 2 / Math.abs(value);
}
