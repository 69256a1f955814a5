// Finds a clear spot for each value on the student's diagram. Whatever a label must avoid is a
// cloud of points, closer together than any label is small.

const SPACING = 3;
const HALF_HEIGHT = 4.5;
const MARGIN = 1;
const MOVES = [-4, -3, -2, -1, 0, 1, 2, 3, 4].map((steps) => 5 * steps);
const OFFSETS = MOVES.flatMap((x) => MOVES.map((y) => [x, y])).sort(
  (a, b) => Math.hypot(...a) - Math.hypot(...b),
);

/** From 0 to `length`, both included. */
function stations(length) {
  const count = Math.ceil(length / SPACING) || 1;
  return Array.from({ length: count + 1 }, (_, step) => (length * step) / count);
}

export function pointsAlong(corners) {
  return corners.slice(1).flatMap(([x, y], index) => {
    const [x0, y0] = corners[index];
    const length = Math.hypot(x - x0, y - y0) || 1;
    const [right, down] = [(x - x0) / length, (y - y0) / length];
    return stations(length).map((at) => [x0 + right * at, y0 + down * at]);
  });
}

export function pointsAround([x, y], halfWidth, halfHeight = HALF_HEIGHT) {
  return stations(2 * halfWidth).flatMap((right) =>
    stations(2 * halfHeight).map((down) => [x - halfWidth + right, y - halfHeight + down]),
  );
}

/** The lines and the letters of the structure's drawing, which must be on the screen. */
export function pointsOfDrawing(svg, width) {
  const frame = svg.getBoundingClientRect();
  const zoom = frame.width / width || 1;
  const lines = [...svg.querySelectorAll(":scope > path")].flatMap((path) =>
    stations(path.getTotalLength())
      .map((at) => path.getPointAtLength(at))
      .map(({ x, y }) => [x, y]),
  );
  const letters = [...svg.querySelectorAll(":scope > g")].flatMap((group) => {
    const box = group.getBoundingClientRect();
    const [halfWidth, halfHeight] = [box.width / 2 / zoom, box.height / 2 / zoom];
    const [left, top] = [(box.x - frame.x) / zoom, (box.y - frame.y) / zoom];
    return pointsAround([left + halfWidth, top + halfHeight], halfWidth, halfHeight);
  });
  return [...lines, ...letters];
}

/** The clear spot nearest to `wanted` inside a drawing of this size, or else the least crowded. */
export function clearSpot(wanted, halfWidth, taken, size) {
  const half = [halfWidth + MARGIN, HALF_HEIGHT + MARGIN];
  let best = { crowd: Infinity };
  for (const offset of OFFSETS) {
    const spot = wanted.map((each, at) =>
      Math.max(half[at], Math.min(each + offset[at], size[at] - half[at])),
    );
    const covers = (point) => point.every((each, at) => Math.abs(each - spot[at]) < half[at]);
    const crowd = taken.filter(covers).length;
    if (crowd < best.crowd) best = { spot, crowd };
    if (!crowd) break;
  }
  return best.spot;
}
