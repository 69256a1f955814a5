// Arithmetic on { value, error }, where `error` bounds what rounding may have done to the value.

const NOISE = 1e-9;

export function exact(value) {
  return { value, error: 0 };
}

export function sum(terms) {
  const add = (part) => terms.reduce((total, term) => total + part(term), 0);
  return {
    value: add(({ value }) => value),
    error: add(({ value, error }) => error + NOISE * Math.abs(value)),
  };
}

export function product(a, b) {
  const error = Math.abs(a.value) * b.error + Math.abs(b.value) * a.error;
  return { value: a.value * b.value, error };
}

export function power(base, exponent) {
  const slope = exponent * base.value ** (exponent - 1);
  return { value: base.value ** exponent, error: base.error && Math.abs(slope * base.error) };
}

export function quotient(a, b) {
  return product(a, power(b, -1));
}

/** By Gauss-Jordan elimination with row exchanges. A singular matrix gives NaN or infinities. */
export function inverse(matrix) {
  const size = matrix.length;
  const rows = matrix.map((row, i) => [...row, ...row.map((_, j) => Number(i === j))]);
  for (let column = 0; column < size; column++) {
    const rest = rows.splice(column).sort((a, b) => Math.abs(b[column]) - Math.abs(a[column]));
    const pivot = rest[0].map((entry) => entry / rest[0][column]);
    const reduce = (row) => row.map((entry, j) => entry - row[column] * pivot[j]);
    rows.splice(0, column, ...rows.map(reduce), pivot, ...rest.slice(1).map(reduce));
  }
  return rows.map((row) => row.slice(size));
}
