// Under the drawing, a row for each piece: its shape, and a box for each of its ordinates.
// These are the whole editor for a keyboard or a screen reader.

import { SLOTS } from "./sketch.js";

const STEPS = new Map([["ArrowUp", 1], ["ArrowDown", -1]]);

function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export class Fields {
  constructor(element, editor) {
    this.editor = editor;
    this.rows = editor.sketch.pieces.map(({ name }, piece) => this.row(name, piece));
    element.append(...this.rows.map((row) => row.element));
  }

  row(name, piece) {
    const { say } = this.editor.box;
    const options = Object.keys(SLOTS).map((shape) => new Option(say(`shape-${shape}`), shape));
    const select = make("select", {}, ...options);
    select.setAttribute("aria-label", say("shape-of", { piece: name }));
    select.addEventListener("change", () => this.editor.reshape(piece, select.value));
    const ordinates = [0, 1, 2].map((slot) => this.ordinate(piece, slot));
    const labels = ordinates.map(({ label }) => label);
    const element = make("div", { className: "piece" }, make("b", {}, name), select, ...labels);
    element.setAttribute("role", "group");
    element.setAttribute("aria-label", say("piece", { piece: name }));
    return { element, select, ordinates };
  }

  ordinate(piece, slot) {
    const { editor } = this;
    const input = make("input", { type: "text", spellcheck: false, autocapitalize: "off" });
    input.addEventListener("input", () => editor.type(piece, slot, input.value));
    input.addEventListener("keydown", (event) => this.step(event, piece, slot));
    input.addEventListener("focus", () => editor.board.highlight(piece, slot, true));
    input.addEventListener("blur", () => editor.board.highlight(piece, slot, false));
    const words = make("span", {});
    return { input, words, label: make("label", {}, words, input) };
  }

  step(event, piece, slot) {
    if (!STEPS.has(event.key) || event.isComposing) return;
    event.preventDefault();
    const { sketch, scale } = this.editor;
    scale.makeRoom();
    this.editor.move(piece, slot, scale.stepped(sketch.lines()[piece][slot], STEPS.get(event.key)));
  }

  focus(piece, slot) {
    this.rows[piece].ordinates[slot].input.focus();
  }

  show(sketch) {
    const { say } = this.editor.box;
    sketch.pieces.forEach(({ name, shape, texts }, piece) => {
      const [start, end] = [...name].map((place) => say("ordinate-at", { place }));
      const wording = [shape === "constant" ? say("ordinate-all") : start, say("ordinate-mid"), end];
      this.rows[piece].select.value = shape;
      this.rows[piece].ordinates.forEach(({ input, words, label }, slot) => {
        const text = texts[slot];
        label.hidden = !SLOTS[shape].includes(slot);
        words.textContent = wording[slot];
        if (input.value !== text) input.value = text; // setting it would move the caret
        input.setAttribute("aria-invalid", text.trim() !== "" && sketch.valueOf(text) === undefined);
      });
    });
  }
}
