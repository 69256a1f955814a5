// The values of a diagram. The twin of exgen/answers/diagram_values.py, which describes them.
// The ordinates of a piece are [start, middle, end].

import settings from "../diagrams.toml";

export function bulge([start, middle, end]) {
  return middle - (start + end) / 2;
}

export function isStraight(piece) {
  return Math.abs(bulge(piece)) <= settings.straight * (Math.abs(piece[0]) + Math.abs(piece[2]));
}

/** On the parabola through the three, at that share of the length. */
export function ordinateAt(piece, share) {
  const chord = piece[0] * (1 - share) + piece[2] * share;
  return chord + 4 * bulge(piece) * share * (1 - share);
}

/** The ordinates of a piece from the one, two or three that are given, any of them undefined. */
export function lineThrough(given) {
  const [start, end] = [given[0] ?? 0, given[given.length - 1] ?? 0];
  const middle = given.length === 3 ? given[1] : undefined;
  return [start, middle ?? (start + end) / 2, end];
}

/** The same line, cut into pieces of these lengths. */
export function divided(piece, lengths) {
  if (lengths.length === 1) return [piece];
  const distances = [0];
  for (const length of lengths) distances.push(distances[distances.length - 1] + length);
  const shares = distances.map((distance) => distance / distances[lengths.length]);
  return lengths.map((_, index) => {
    const [a, b] = shares.slice(index);
    return [a, (a + b) / 2, b].map((share) => ordinateAt(piece, share));
  });
}

export function byPiece(values) {
  return Array.from({ length: values.length / 3 }, (_, at) => values.slice(3 * at, 3 * at + 3));
}

/** The right diagram that is nearest to `values`. */
export function nearestRight(values, key) {
  const bounds = key.also.length ? key.also : [key.values, key.values];
  const distance = (right) => Math.hypot(...values.map((value, at) => value - right[at]));
  let best = nearestWithin(values, key.values, bounds);
  for (let at = 2; at < bounds.length; at += 2) {
    const earlier = nearestWithin(values, bounds[at], bounds.slice(at));
    if (distance(earlier) < distance(best)) best = earlier;
  }
  return best;
}

function nearestWithin(values, shape, [lowest, highest]) {
  const nearest = values.map((value, at) => Math.min(Math.max(value, lowest[at]), highest[at]));
  const right = byPiece(shape);
  byPiece(values).forEach((drawn, at) => {
    if (isStraight(drawn) && isStraight(right[at])) nearest[3 * at + 1] = drawn[1];
  });
  return nearest;
}
