// What the student has drawn: for each piece, a shape and the text of its ordinates.

import { piecesOf } from "../answers/diagram_form.js";
import { cleanDiagram, joinDiagram, splitDiagram } from "../answers/diagram_text.js";
import { byPiece, isStraight, lineThrough } from "../answers/diagram_values.js";
import { readOrdinate } from "../answers/kinds/diagram_reader.js";
import { Unreadable } from "../answers/notation.js";

/** Which of a piece's start, middle and end are given, for each shape. */
export const SLOTS = { constant: [0], straight: [0, 2], curved: [0, 1, 2] };
const SHAPES = Object.keys(SLOTS); // by the number of ordinates, less one

export class Sketch {
  constructor(form, { letters, dragged }) {
    this.form = form;
    this.asDrawn = { ...form, letters };
    this.letters = dragged;
    this.pieces = piecesOf(form.diagram).map((name) => ({ name }));
    this.load("", []);
  }

  text() {
    const given = this.pieces.map((piece) => [piece.name, givenIn(piece)]);
    const begun = given.filter(([, texts]) => texts.some(Boolean));
    return joinDiagram(begun.map(([name, texts]) => [name, texts.map((text) => text || "?")]));
  }

  /** From a diagram's text and the values that it was read as. */
  load(text, values) {
    for (const piece of this.pieces) Object.assign(piece, { shape: "straight", texts: ["", "", ""] });
    const [lines, cleaned] = [byPiece(values), cleanDiagram(text)];
    if (!lines.length) return;
    if (cleaned === "0") return this.pieces.forEach((piece) => fill(piece, ["0"]));
    for (const { name, first, count, ordinates } of splitDiagram(cleaned, this.form.diagram)) {
      for (let at = first; at < first + count; at++) {
        const isAsTyped = name === this.pieces[at].name;
        fill(this.pieces[at], isAsTyped ? ordinates : this.textsOf(lines[at]));
      }
    }
  }

  /** Without the marks that would end the ordinate, or the piece, in the diagram's text. */
  setOrdinate(piece, slot, text) {
    this.pieces[piece].texts[slot] = text.replace(/[~〜～;；:：|]/g, "");
  }

  /** The size to draw for an ordinate; undefined if it is empty or cannot be read. */
  valueOf(text, form = this.asDrawn) {
    try {
      return readOrdinate(text, form, "", false).values[0];
    } catch (error) {
      if (error instanceof Unreadable) return undefined;
      throw error;
    }
  }

  /** The start, middle and end of each piece. */
  lines() {
    return this.pieces.map((piece) => lineThrough(givenIn(piece).map((t) => this.valueOf(t))));
  }

  /** What 1 stands for when an ordinate is dragged: in letters, the likes of wL². */
  unitSize(form = this.asDrawn) {
    return this.letters ? this.valueOf(this.letters, form) : 1;
  }

  /** The text for so many of `unitSize`. */
  multiple(count) {
    const number = String(Number(count.toPrecision(6)));
    return this.letters && count ? `${number}*${this.letters}` : number;
  }

  textsOf(line) {
    const shape = !isStraight(line) ? "curved" : line[0] === line[2] ? "constant" : "straight";
    return SLOTS[shape].map((slot) => this.multiple(line[slot] / this.unitSize(this.form)));
  }
}

function givenIn({ shape, texts }) {
  return SLOTS[shape].map((slot) => texts[slot].trim());
}

function fill(piece, ordinates) {
  piece.shape = SHAPES[ordinates.length - 1];
  SLOTS[piece.shape].forEach((slot, at) => (piece.texts[slot] = ordinates[at]));
}
