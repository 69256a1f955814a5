// How far rounding by hand can move a number.

const DIGITS = 3;
const NOISE = 1e-9;

/** One unit in the last of three significant digits. */
export function roundingStep(value) {
  return value ? 10 ** (Math.floor(Math.log10(Math.abs(value)) + NOISE) + 1 - DIGITS) : 0;
}

export function gapToRounded(value, step = roundingStep(value)) {
  return step ? Math.abs(value - Math.round(value / step) * step) : 0;
}

/** One unit in the last digit that is not zero: 0.1 for 2.5, 10 for 30, and no limit for 0. */
export function lastDigit(value) {
  if (!value) return Infinity;
  const [digits, exponent] = Math.abs(value).toExponential(9).split("e");
  return 10 ** (Number(exponent) + 2 - digits.replace(/0+$/, "").length);
}
