// A student's diagram beside the right one. The twin of exgen/grading/diagram_comparison.py.

import constants from "../../constants.toml";
import { within } from "../answers/compare.js";
import { piecesOf } from "../answers/diagram_form.js";
import { bulge, byPiece, isStraight, nearestRight } from "../answers/diagram_values.js";
import settings from "../diagrams.toml";

export const pieceAt = (position) => Math.floor(position / 3);
export const sign = (value, negligible) => (value > negligible) - (value < -negligible);
const floorOf = (values) => settings.negligible * Math.max(...values.map(Math.abs));

export class Comparison {
  /** `followed` is a Map from a position in the values to what wrong answers lead to there. */
  constructor({ form, key }, values, followed) {
    Object.assign(this, { form: form.diagram, key, values, followed });
    this.nearest = nearestRight(values, key);
    this.pieces = piecesOf(form.diagram);
    this.size = 3 * this.pieces.length;
    this.drawn = byPiece(values.slice(0, this.size));
    this.right = byPiece(key.values.slice(0, this.size));
    this.tolerance = key.tolerance.relative || constants.compare.default_tolerance;
    this.drawnFloor = floorOf(values.slice(0, this.size));
    this.rightFloor = key.floors[0];

    const positions = [...Array(this.size).keys()];
    const atEveryPoint = (test) => (position) =>
      values.every((_, at) => at % this.size !== position || test(at));
    this.isRight = positions.map(atEveryPoint((at) => this.isRightAt(at)));
    this.isAccepted = positions.map(atEveryPoint((at) => this.isRightAt(at) || this.followsAt(at)));
    this.counted = positions.filter(
      (position) =>
        (position % 3 !== 1 || !isStraight(this.right[pieceAt(position)])) &&
        (Math.abs(key.values[position]) > this.rightFloor || !this.isRight[position]),
    );
    this.hasShape = this.pieces.map((_, piece) => this.hasShapeAt(piece));
  }

  /** The signs of a measure of the drawn piece and of the right one. */
  signs(piece, measure) {
    return [
      sign(measure(this.drawn[piece]), this.drawnFloor),
      sign(measure(this.right[piece]), this.rightFloor),
    ];
  }

  bends(piece) {
    return this.signs(piece, bulge);
  }

  slopes(piece) {
    return this.signs(piece, ([start, , end]) => end - start);
  }

  agrees(value, aim) {
    const relative = this.tolerance + settings.rounding;
    return within(value, aim, Math.max(relative * Math.abs(aim), this.drawnFloor));
  }

  isRightAt(at) {
    const aim = this.nearest[at];
    const allowed = Math.max(this.tolerance * Math.abs(aim), this.key.floors[at]);
    return within(this.values[at], aim, allowed);
  }

  followsAt(at) {
    const { values, key, size } = this;
    const first = at - (at % size);
    const floor = Math.min(floorOf(values.slice(first, first + size)), key.floors[at]);
    const relative = this.tolerance + settings.rounding;
    const aims = [...(this.followed.get(at) ?? [])];
    if (at % 3 === 1 && !(this.isRightAt(at - 1) && this.isRightAt(at + 1))) {
      aims.push((values[at - 1] + values[at + 1]) / 2 + bulge(key.values.slice(at - 1, at + 2)));
    }
    return aims.some((aim) => within(values[at], aim, Math.max(relative * Math.abs(aim), floor)));
  }

  hasShapeAt(piece) {
    const [start, middle, end] = this.isAccepted.slice(3 * piece);
    if (start && middle && end) return true;
    const [bend, rightBend] = this.bends(piece);
    if (bend !== rightBend) return false;
    if (start && end) return true;
    const [slope, rightSlope] = this.slopes(piece);
    const sides = [0, 1, 2]
      .map((index) => this.signs(piece, (ordinates) => ordinates[index]))
      .filter(([, right]) => right);
    const isOnItsSides = sides.length > 0 && sides.every(([drawn, right]) => drawn === right);
    return slope === rightSlope && isOnItsSides;
  }
}
