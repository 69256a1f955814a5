// The text of a diagram. The twin of exgen/answers/diagram_text.py, which describes it.
// A stretch is { name, first, count, isReversed, ordinates, hasComma }.

import { piecesOf } from "./diagram_form.js";
import { Unreadable, limits, patterns, rewrite } from "./notation.js";

const MOST_ORDINATES = 3;

export function cleanDiagram(text) {
  if ([...text].length > limits.diagram_length) {
    throw new Unreadable("too_long", { limit: String(limits.diagram_length) });
  }
  const plain = patterns.tex_command.test(text) ? rewrite("tex", text) : text;
  return rewrite("diagram", rewrite("spelling", plain));
}

export function splitDiagram(cleaned, diagram) {
  let [before, ...parts] = cleaned.split(patterns.piece_name);
  if (!parts.length && diagram.members.length === 1) {
    const [member] = diagram.members;
    [before, parts] = ["", [member[0] + member.slice(-1), cleaned]];
  }
  if (before || !parts.length) {
    throw new Unreadable("diagram_format", { piece: piecesOf(diagram)[0] }, true);
  }
  const stretches = [];
  for (let at = 0; at < parts.length; at += 2) {
    const text = parts[at + 1].replace(/^[ ;|,]+|[ ;|,]+$/g, "");
    const stretch = stretchOf(parts[at].toUpperCase(), text, diagram);
    if (stretches.some((other) => overlap(stretch, other))) {
      throw new Unreadable("diagram_repeated", { piece: stretch.name }, true);
    }
    stretches.push(stretch);
  }
  return stretches;
}

/** From the [name, ordinates] of each piece. */
export function joinDiagram(pieces) {
  return pieces.map(([name, ordinates]) => `${name}: ${ordinates.join(" ~ ")}`).join("; ");
}

const overlap = (a, b) => a.first < b.first + b.count && b.first < a.first + a.count;

function stretchOf(name, text, diagram) {
  const hasComma = patterns.ordinate_with_comma.test(text);
  const separated = text.includes("~") || hasComma ? text : rewrite("ordinates", text);
  const typed = separated.split("~").map((ordinate) => ordinate.replace(/^ +| +$/g, ""));
  if (typed.length > MOST_ORDINATES) {
    const pieces = piecesOf(diagram).join(", ");
    throw new Unreadable("diagram_ordinates", { piece: name, pieces });
  }
  const ordinates = typed.map((ordinate) => (ordinate === "?" ? "" : ordinate));
  return { name, ...locate(name, diagram), ordinates, hasComma };
}

function locate(name, diagram) {
  const { members } = diagram;
  const wholeBeam = members[0][0] + members.map((member) => member.slice(1)).join("");
  let first = 0;
  for (const line of diagram.is_beam ? [wholeBeam] : members) {
    const [start, end] = [...name].map((place) => line.indexOf(place));
    if (Math.min(start, end) >= 0 && start !== end) {
      const count = Math.abs(end - start);
      return { first: first + Math.min(start, end), count, isReversed: start > end };
    }
    first += line.length - 1;
  }
  const pieces = piecesOf(diagram).join(", ");
  throw new Unreadable("diagram_piece", { piece: name, pieces }, true);
}
