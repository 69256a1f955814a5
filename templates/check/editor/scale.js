// The scale of the drawing, and the values at which a dragged ordinate stops. Both come from the
// student's own numbers: a scale made from the key would give its size away.

import { findUnit } from "../answers/units.js";
import { SLOTS } from "./sketch.js";

const FIRST_RANGE = { numbers: 50, letters: 0.5 }; // until the student has given any value
const STEPS = 40; // at least, between the axis and the edge
const PULL = 0.05; // of the range: how near to one of their own values a drag snaps to it

export class Scale {
  /** `otherAnswers` gives the problem's other boxes as { form, values }. */
  constructor(sketch, { dragged }, otherAnswers) {
    Object.assign(this, { sketch, otherAnswers });
    this.firstRange = FIRST_RANGE[dragged ? "letters" : "numbers"] * sketch.unitSize();
    this.range = this.firstRange; // the value that reaches the edge
  }

  fit() {
    this.range = this.largest() || this.firstRange;
  }

  /** Before and after a drag. Only an empty drawing may shrink its range. */
  makeRoom() {
    if (this.sketch.lines().flat().some(Boolean)) this.range = Math.max(this.range, this.largest());
    else this.fit();
  }

  /** The text of the value that a drag to `value` stops at. */
  snapped(value, piece, slot) {
    const gap = (size) => Math.abs(size - Math.abs(value));
    const own = [{ size: 0, text: "0" }, ...this.ordinates(piece, slot), ...this.answers()];
    const [nearest] = own.sort((a, b) => gap(Math.abs(a.size)) - gap(Math.abs(b.size)));
    if (gap(Math.abs(nearest.size)) > PULL * this.range) return this.stepped(value, 0);
    return nearest.size * value < 0 ? negated(nearest.text) : nearest.text;
  }

  /** The text of the round value that lies so many steps from `value`. */
  stepped(value, steps) {
    const unit = this.sketch.unitSize();
    const most = this.range / unit / STEPS;
    const decade = 10 ** Math.floor(Math.log10(most));
    const step = decade * ([5, 2].find((factor) => factor * decade <= most) ?? 1);
    return this.sketch.multiple((Math.round(value / unit / step) + steps) * step);
  }

  largest() {
    const sizes = [...this.sketch.lines().flat(), ...this.answers().map(({ size }) => size)];
    return Math.max(...sizes.map(Math.abs));
  }

  /** Those that are given, but for one. */
  ordinates(exceptPiece, exceptSlot) {
    const texts = this.sketch.pieces.flatMap(({ shape, texts }, piece) =>
      SLOTS[shape].filter((at) => piece !== exceptPiece || at !== exceptSlot).map((at) => texts[at]),
    );
    return texts.map((text) => ({ text, size: this.sketch.valueOf(text) })).filter((o) => o.size);
  }

  /** The student's numbers for the same quantity, such as their end moments. */
  answers() {
    const { symbol } = findUnit(this.sketch.form.unit);
    return this.otherAnswers()
      .filter(({ form }) => symbol && findUnit(form.unit).symbol === symbol)
      .filter(({ values }) => values.length === 1)
      .map(({ values: [size] }) => ({ size, text: this.sketch.multiple(size) }));
  }
}

function negated(text) {
  const [, minus, term] = /^(-?)([\w.*/^()]*)$/.exec(text) ?? [];
  if (term === undefined) return `-(${text})`;
  return minus ? term : `-${term}`;
}
