// The diagram editor. It keeps its answer as text in the item's box, and follows that text when
// something else changes it. Nothing here sees the key.

import { Board } from "./board.js";
import { connectDragging } from "./dragging.js";
import { Fields } from "./fields.js";
import { Scale } from "./scale.js";
import { Sketch } from "./sketch.js";

export function connectEditor(box) {
  const element = box.row.querySelector(".editor");
  if (element) new Editor(box, element);
}

class Editor {
  constructor(box, element) {
    const layout = JSON.parse(element.dataset.layout);
    this.box = box;
    this.sketch = new Sketch(box.form, layout);
    this.scale = new Scale(this.sketch, layout, () => box.otherAnswers());
    this.board = new Board(element.querySelector(".board"), layout);
    this.fields = new Fields(element.querySelector(".pieces"), this);
    connectDragging(this);
    box.input.addEventListener("input", () => this.followText());
    this.show();
  }

  /** Text that cannot be read leaves the drawing as it was: it may be half typed. */
  followText() {
    const { input, reading } = this.box;
    if (input.value === this.sketch.text()) return;
    const { status, values } = reading();
    if (status !== "read" && status !== "blank") return;
    this.sketch.load(input.value, values);
    this.scale.fit();
    this.show();
  }

  /** `slot` is 0, 1 or 2, for the start, the middle and the end of the piece. */
  type(piece, slot, text) {
    this.sketch.setOrdinate(piece, slot, text);
    this.scale.fit();
    this.publish();
  }

  /** The scale stays as it is, so that the drawing does not move under the pointer. */
  move(piece, slot, text) {
    this.sketch.setOrdinate(piece, slot, text);
    this.publish();
  }

  reshape(piece, shape) {
    this.sketch.pieces[piece].shape = shape;
    this.publish();
  }

  publish() {
    this.box.fill(this.sketch.text());
    this.show();
  }

  show() {
    this.fields.show(this.sketch);
    this.board.show(this.sketch, this.scale.range);
  }
}
