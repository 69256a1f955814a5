// Part credit and follow-through for a diagram. The twin of exgen/grading/diagram.py.

import { isStraight } from "../answers/diagram_values.js";
import { isZero } from "../answers/key.js";
import { evaluate } from "../answers/trees.js";
import settings from "../diagrams.toml";
import { Comparison, pieceAt } from "./diagram_comparison.js";
import { findFaults } from "./diagram_faults.js";

const all = (flags) => flags.every(Boolean);

/** { share, follows, faults } for a diagram that is not right. */
export function judgeDiagram(item, values, sources, followThrough) {
  const followed = followedFrom(item, sources);
  const opposite = values.map((value) => -value);
  const drawn = new Comparison(item, values, followed);
  const mirrored = new Comparison(item, opposite, followed);
  if (isZero(values) || (isFiller(drawn) && !accepted(mirrored))) {
    return { share: 0, follows: false, faults: [] };
  }
  const isTurned = isMirrored(drawn, mirrored);
  const earned = ordinateCredit(drawn, followThrough) + shapeCredit(drawn);
  return {
    share: Number(Math.max(earned, isTurned ? shapeCredit(mirrored) : 0).toFixed(9)),
    follows: followThrough > 0 && followed.size > 0 && all(drawn.isAccepted),
    faults: findFaults(drawn, mirrored, isTurned),
  };
}

function followedFrom({ rules }, sources) {
  const byName = (answers) => new Map(answers.map(({ item, values }) => [item.name, values]));
  const [typed, right] = [byName(sources), byName(sources.filter((source) => source.right))];
  const followed = new Map();
  for (const [position, tree] of rules.flatMap((trees) => [...trees.entries()])) {
    const aim = evaluate(tree, right) === null ? evaluate(tree, typed) : null;
    if (aim !== null) followed.set(position, [...(followed.get(position) ?? []), aim]);
  }
  return followed;
}

function accepted({ counted, isRight, isAccepted }) {
  return counted.filter((at) => isRight[at] || (at % 3 !== 1 && isAccepted[at])).length;
}

function isFiller(diagram) {
  if (accepted(diagram)) return false;
  const given = (piece) => (isStraight(piece) ? [piece[0], piece[2]] : piece);
  const sides = [diagram.drawn, diagram.right];
  const [sizes, rightSizes] = sides.map(
    (pieces) => new Set(pieces.flatMap(given).filter(Boolean).map(Math.abs)),
  );
  const [kinds, rightKinds] = sides.map((pieces) => new Set(pieces.map(String)).size);
  const { values, size } = diagram;
  return (
    [...sizes].every((each) => each === 1) ||
    (sizes.size === 1 && rightSizes.size > 1) ||
    (kinds === 1 && rightKinds > 1) ||
    String(values.slice(size, 2 * size)) === String(values.slice(0, size))
  );
}

function isMirrored(drawn, mirrored) {
  if (all(drawn.isAccepted)) return all(mirrored.isRight);
  if (accepted(mirrored) > accepted(drawn)) {
    return 2 * accepted(mirrored) > mirrored.counted.length || all(mirrored.hasShape);
  }
  return !accepted(drawn) && all(mirrored.hasShape) && !all(drawn.hasShape);
}

function ordinateCredit(diagram, followThrough) {
  if (!accepted(diagram)) return 0;
  const { counted, isRight, isAccepted } = diagram;
  const shares = counted.map((at) => (isRight[at] ? 1 : followThrough * isAccepted[at]));
  return ((1 - settings.shape_share) * shares.reduce((a, b) => a + b)) / counted.length;
}

function shapeCredit(diagram) {
  const pieces = [...new Set(diagram.counted.map(pieceAt))];
  const shaped = pieces.filter((piece) => diagram.hasShape[piece]).length;
  if (!shaped || (shaped < pieces.length && !accepted(diagram))) return 0;
  return (settings.shape_share * shaped) / pieces.length;
}
