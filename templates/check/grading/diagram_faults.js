// What is wrong with a diagram, and where. The twin of exgen/grading/diagram_faults.py.
// A finding is [fault, place, the positions of the ordinates that it accounts for].

import { bulge, isStraight, ordinateAt } from "../answers/diagram_values.js";
import settings from "../diagrams.toml";
import { pieceAt, sign } from "./diagram_comparison.js";

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** Each fault as { tag, place }. */
export function findFaults(drawn, mirrored, isMirrored) {
  const [diagram, opposite] = isMirrored ? [mirrored, drawn] : [drawn, mirrored];
  const tags = settings.tags[drawn.form.quantity];
  const wrong = diagram.isAccepted.map((isAccepted) => !isAccepted);
  const findings = [
    ...scaled(diagram),
    ...farEndsReversed(diagram, opposite),
    ...diagram.pieces.flatMap((_, piece) => [...shapes(diagram, piece)]),
    ...pins(diagram),
    ...joints(diagram),
    ...middles(diagram),
    ...diagram.counted.map((at) => ["ordinate", placeOf(diagram, at), [at]]),
  ];
  const places = new Map(isMirrored ? [[tags.mirrored, []]] : []);
  for (const [fault, place, ordinates] of findings) {
    if (!tags[fault] || !ordinates.some((at) => wrong[at])) continue;
    for (const at of ordinates) wrong[at] = false;
    places.set(tags[fault], [...(places.get(tags[fault]) ?? []), place]);
  }
  return [...places].map(([tag, each]) => ({ tag, place: [...new Set(each)].join(", ") }));
}

function placeOf({ pieces }, position) {
  const name = pieces[pieceAt(position)];
  return [name[0], name, name[1]][position % 3];
}

function* scaled(diagram) {
  const right = diagram.right.flat();
  const sizes = right.map(Math.abs);
  const largest = sizes.indexOf(Math.max(...sizes));
  const factor = diagram.values[largest] / right[largest];
  if (new Set(diagram.counted.map((at) => sizes[at]).filter(Boolean)).size < 2) return;
  const isScaled = right.every((aim, at) => diagram.agrees(diagram.values[at], factor * aim));
  if (factor > 0 && isScaled && !diagram.isRight[largest]) {
    yield ["scaled", "", [...right.keys()]];
  }
}

function farEndsReversed(diagram, mirrored) {
  const lastPieces = diagram.form.members.map((member) => member.slice(-2));
  const farEnds = diagram.counted.filter(
    (at) => at % 3 === 2 && lastPieces.includes(diagram.pieces[pieceAt(at)]),
  );
  if (!farEnds.every((at) => mirrored.isAccepted[at])) return [];
  return farEnds.map((at) => ["far_ends_reversed", placeOf(diagram, at), [at]]);
}

function* shapes(diagram, piece) {
  if (!diagram.drawn[piece].some(Boolean)) return;
  const [name, right, middle] = [diagram.pieces[piece], diagram.right[piece], 3 * piece + 1];
  const [[bend, rightBend], [slope, rightSlope]] = [diagram.bends(piece), diagram.slopes(piece)];
  if (!bend && !slope && (rightBend || rightSlope)) yield ["constant", name, [middle, middle + 1]];
  if ((bend || slope) && isStraight(right) && right[0] === right[2]) {
    yield ["not_constant", name, [middle, middle + 1]];
  }
  if (rightBend && bend !== rightBend) {
    yield [bend ? "bulge_reversed" : "not_curved", name, [middle]];
  }
  if (bend && isStraight(right)) yield ["curved", name, [middle]];
}

function* pins(diagram) {
  for (const at of diagram.counted) {
    const place = placeOf(diagram, at);
    if (at % 3 !== 1 && diagram.form.pins.includes(place) && diagram.key.values[at] === 0) {
      yield ["pin", place, [at]];
    }
  }
}

function* joints(diagram) {
  const { quantity, is_beam: isBeam, members } = diagram.form;
  const meeting = new Map();
  const meet = (place, at) => meeting.set(place, [...(meeting.get(place) ?? []), at]);
  diagram.pieces.forEach(([start, end], piece) => {
    meet(start, 3 * piece);
    meet(end, 3 * piece + 2);
  });
  const withinMembers = members.map((member) => member.slice(1, -1)).join("");
  for (const [place, ends] of meeting) {
    const isWithin = withinMembers.includes(place);
    const addsUp = quantity === "M" || isBeam || isWithin;
    const isDrawn = (end) => diagram.drawn[pieceAt(end)].some(Boolean) || diagram.isAccepted[end];
    const fault = ends.length > 1 && addsUp && ends.every(isDrawn) && jointFault(diagram, ends);
    if (fault) yield [fault, place, ends];
    if (isWithin && lacksKink(diagram, pieceAt(ends[0]))) yield ["no_kink", place, ends];
  }
}

function jointFault(diagram, ends) {
  const jumpIn = (values) => sum(ends.map((end) => values[end] * (end % 3 ? -1 : 1)));
  const [jump, rightJump] = [diagram.values, diagram.key.values].map(jumpIn);
  const rounding = diagram.tolerance * sum(ends.map((end) => Math.abs(diagram.values[end])));
  if (Math.abs(jump - rightJump) <= Math.max(rounding, diagram.drawnFloor)) return "";
  if (ends.length > 2) return "joint";
  if (!sign(rightJump, 1e-6 * diagram.rightFloor)) return "jump";
  return sign(jump, diagram.drawnFloor) ? "jump_size" : "no_jump";
}

function lacksKink(diagram, piece) {
  const [before, after] = diagram.form.lengths[0].slice(piece);
  const offset = (pieces) => {
    const [first, second] = pieces.slice(piece);
    return first[2] - (first[0] * after + second[2] * before) / (before + after);
  };
  return (
    ![...diagram.bends(piece), ...diagram.bends(piece + 1)].some(Boolean) &&
    diagram.drawn[piece].some(Boolean) &&
    before + after !== 0 &&
    !sign(offset(diagram.drawn), diagram.drawnFloor) &&
    sign(offset(diagram.right), diagram.rightFloor) !== 0
  );
}

function* middles(diagram) {
  for (const [piece, name] of diagram.pieces.entries()) {
    const [[, middle], right] = [diagram.drawn[piece], diagram.right[piece]];
    if (isStraight(right)) continue;
    const turningPoint = 0.5 + (right[2] - right[0]) / (8 * bulge(right));
    const hasPeak = turningPoint > 0 && turningPoint < 1;
    if (hasPeak && diagram.agrees(middle, ordinateAt(right, turningPoint))) {
      yield ["peak", name, [3 * piece + 1]];
    }
    if (diagram.agrees(middle, bulge(right))) yield ["bulge_from_axis", name, [3 * piece + 1]];
  }
}
