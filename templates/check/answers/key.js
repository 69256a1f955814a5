// Values: every answer is an array of numbers. The twin of exgen/answers/key.py.

export function isZero(values) {
  return values.every((value) => value === 0);
}
