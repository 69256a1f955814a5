// Simultaneous linear equations, whose coefficients come from the student's own lines.

import { exact, inverse } from "./arithmetic.js";
import { roundingStep } from "./rounding.js";

/** `residuals(values)` gives each equation's { value, error } with these values of the unknowns. */
export class LinearSystem {
  constructor(size, residuals) {
    this.residuals = residuals;
    const zeros = Array(size).fill(0);
    const constants = residuals(zeros.map(exact)).map(({ value }) => value);
    // A step as large as the constants keeps the coefficients clear of float noise.
    const step = Math.max(1, ...constants.map(Math.abs));
    const columns = zeros.map((_, j) => residuals(zeros.map((_, i) => exact(i === j ? step : 0))));
    this.matrix = constants.map((c, i) => columns.map((column) => (column[i].value - c) / step));
    const inverted = inverse(this.matrix);
    this.values = inverted.map((row) => -dot(row, constants));
    const errors = residuals(this.values.map(exact)).map(({ error }) => error);
    this.errors = inverted.map((row) => dot(row.map(Math.abs), errors));
  }

  /** The student may have got it from the others, once those were rounded. */
  solution(index) {
    const steps = this.values.map((value, j) => (j === index ? 0 : roundingStep(value) / 2));
    const bySubstitution = this.matrix
      .filter((row) => row[index])
      .map((row) => dot(row.map(Math.abs), steps) / Math.abs(row[index]))
      .filter(Boolean);
    const rounding = bySubstitution.length ? Math.min(...bySubstitution) : 0;
    return { value: this.values[index], error: this.errors[index] + rounding };
  }

  /** The next unknown after `earlier`, from each equation that has no later one. */
  substitutions(earlier) {
    const index = earlier.length;
    const residuals = this.residuals(this.values.map((_, j) => earlier[j] ?? exact(0)));
    return this.matrix.flatMap((row, i) => {
      if (!row[index] || row.slice(index + 1).some(Boolean)) return [];
      const { value, error } = residuals[i];
      return [{ value: -value / row[index], error: error / Math.abs(row[index]) }];
    });
  }
}

function dot(first, second) {
  return first.reduce((total, entry, index) => total + entry * second[index], 0);
}
