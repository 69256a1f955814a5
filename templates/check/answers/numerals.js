// Numerals in and out. The twin of exgen/answers/numerals.py.

import { Unreadable, patterns } from "./notation.js";

export function numeralValue(digits, exponent, decimalComma) {
  const plain = withPoint(digits, decimalComma);
  const value = Number(plain + exponent);
  if (!Number.isFinite(value) || (value === 0 && Number(plain) !== 0)) {
    throw new Unreadable("out_of_range");
  }
  return value;
}

function withPoint(digits, decimalComma) {
  if (patterns.decimal_point.test(digits)) return digits;
  const oneComma = patterns.decimal_comma.test(digits);
  if (patterns.groups_then_point.test(digits) && !(oneComma && decimalComma)) {
    return digits.replace(/[, ']/g, "");
  }
  if (oneComma || patterns.groups_then_comma.test(digits)) {
    return digits.replace(/[. ']/g, "").replace(",", ".");
  }
  throw new Unreadable("bad_numeral", { text: digits });
}

export function showNumber(value) {
  if (value === 0) return "0";
  const [mantissa, exponent] = Math.abs(value).toExponential(14).split("e");
  const rounded = String(Math.floor((Number(mantissa.replace(".", "")) + 5e6) / 1e7));
  const whole = Number(exponent) + rounded.length - 7;
  return (value < 0 ? "-" : "") + placePoint(rounded.replace(/0+$/, ""), whole);
}

function placePoint(digits, whole) {
  if (whole <= -5 || whole > 9) return `${placePoint(digits, 1)}e${whole - 1}`;
  if (whole <= 0) return `0.${"0".repeat(-whole)}${digits}`;
  if (digits.length <= whole) return digits.padEnd(whole, "0");
  return `${digits.slice(0, whole)}.${digits.slice(whole)}`;
}
