// From the text of a diagram to its values. The twin of exgen/answers/kinds/diagram_reader.py.

import settings from "../../diagrams.toml";
import { piecesOf } from "../diagram_form.js";
import { cleanDiagram, joinDiagram, splitDiagram } from "../diagram_text.js";
import { divided, lineThrough } from "../diagram_values.js";
import { formulaKind } from "./formula.js";
import { numberKind } from "./number.js";
import { Unreadable, patterns } from "../notation.js";
import { makeReading, wrongKind } from "../reading.js";
import { findUnit } from "../units.js";

export function readDiagram(text, form, unit, decimalComma) {
  const { diagram } = form;
  const pieces = piecesOf(diagram);
  let cleaned = cleanDiagram(text);
  if (patterns.blank.test(cleaned)) return makeReading("blank");
  if (diagram.members.length > 1 && patterns.lone_number.test(cleaned)) {
    if (Number(cleaned)) {
      return wrongKind({ read_as: cleaned }, "diagram_format", { piece: pieces[0] });
    }
    cleaned = joinDiagram(pieces.map((piece) => [piece, ["0"]]));
  }
  const column = closingUnit(cleaned, form) || unit;
  const stretches = splitDiagram(cleaned, diagram).map((stretch) => ({
    ...stretch,
    readings: stretch.ordinates.map((each) => readOrdinate(each, form, column, decimalComma)),
  }));
  return combined(stretches, form);
}

/** Throws Unreadable, as a kind's `read` does. */
export function readOrdinate(text, form, unit, decimalComma) {
  const { quantity, is_beam: isBeam } = form.diagram;
  const positive = isBeam || quantity !== "M" ? settings.senses[quantity] : "";
  const kind = isInLetters(form) ? formulaKind : numberKind;
  return kind.read(text, { ...form, positive }, unit, decimalComma);
}

export function isInLetters(form) {
  return Object.keys(form.letters).length > 0;
}

function closingUnit(cleaned, form) {
  const found = !isInLetters(form) && patterns.closing_unit.exec(cleaned);
  return found && findUnit(found[1]) ? found[1] : "";
}

function combined(stretches, form) {
  const every = stretches.flatMap(({ readings }) => readings);
  const faulty = every.find(({ status }) => status === "wrong_kind");
  if (faulty) return faulty;
  if (!every.some(isGiven)) return makeReading("blank");
  const values = valuesOf(stretches, form.diagram);
  if (!values.every((value) => Math.abs(value) <= settings.largest_ordinate)) {
    throw new Unreadable("out_of_range");
  }
  const shown = readAs(stretches, form);
  return makeReading("read", { values, read_as: shown, ...remark(stretches, form.diagram) });
}

const isGiven = ({ values }) => values.length > 0;

function valuesOf(stretches, diagram) {
  const reversedSign = diagram.quantity === "M" && !diagram.is_beam ? -1 : 1;
  return diagram.lengths.flatMap((lengths, point) => {
    const pieces = lengths.map(() => [0, 0, 0]);
    for (const { first, count, isReversed, readings } of stretches) {
      let line = lineThrough(readings.map(({ values }) => values[point]));
      if (isReversed) line = line.reverse().map((value) => reversedSign * value);
      pieces.splice(first, count, ...divided(line, lengths.slice(first, first + count)));
    }
    return pieces.flat().map((value) => value + 0); // never -0
  });
}

function readAs(stretches, form) {
  const { symbol } = findUnit(form.unit);
  const unit = symbol && ` ${symbol}`;
  const bare = ({ read_as: text }) =>
    (unit && text.endsWith(unit) ? text.slice(0, -unit.length) : text) || "?";
  return joinDiagram(stretches.map(({ name, readings }) => [name, readings.map(bare)])) + unit;
}

function remark(stretches, diagram) {
  for (const { name, hasComma, readings } of stretches) {
    const comma = hasComma && { reason: "reading.diagram_comma", details: { piece: name } };
    const doubt = comma || readings.find(({ review }) => review);
    if (doubt) return { reason: doubt.reason, details: doubt.details, review: true };
  }
  const whole = stretches.filter(({ readings }) => readings.every(isGiven));
  const gaps = piecesOf(diagram).filter(
    (_, at) => !whole.some(({ first, count }) => first <= at && at < first + count),
  );
  return gaps.length ? { reason: "reading.diagram_gaps", details: { pieces: gaps.join(", ") } } : {};
}
