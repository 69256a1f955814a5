// The student's diagram, drawn over the structure, and the handles by which it is dragged.
// A point is [x, y] in the coordinates of the structure's drawing.

import { ordinateAt } from "../answers/diagram_values.js";
import { clearSpot, pointsAlong, pointsAround, pointsOfDrawing } from "./label_placement.js";
import { SLOTS } from "./sketch.js";

const STEPS = 24; // along a piece
const LONGEST_LABEL = 12; // characters
const LABEL_GAP = 9;
const DOT_RADIUS = 4;

const plus = (point, direction, times) => point.map((each, at) => each + times * direction[at]);
const minus = (a, b) => plus(a, b, -1);

function shape(tag, attributes, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return element;
}

export class Board {
  constructor(element, { axes, amplitude }) {
    const viewBox = element.querySelector("svg").getAttribute("viewBox");
    Object.assign(this, { element, axes, amplitude });
    this.size = viewBox.split(" ").slice(2).map(Number);
    this.layer = shape("svg", { viewBox, class: "sketch", "aria-hidden": true });
    // Drawn again above the diagram, so that its lines pass behind them.
    this.letters = [...element.querySelectorAll("svg > g")].map((each) => each.cloneNode(true));
    this.handles = axes.map(() => [0, 1, 2].map(() => document.createElement("span")));
    for (const handle of this.handles.flat()) handle.className = "handle";
    element.append(this.layer, ...this.handles.flat());
    element.style.setProperty("--proportion", this.size[0] / this.size[1]);
  }

  show(sketch, range) {
    const lines = sketch.lines().map((line) => line.map((each) => (each / range) * this.amplitude));
    const areas = lines.map((line, piece) => this.area(piece, line));
    const labels = this.labels(sketch, lines);
    this.layer.replaceChildren(...this.signs(sketch), ...areas, ...this.letters, ...labels);
    sketch.pieces.forEach(({ shape: kind }, piece) => {
      this.handles[piece].forEach((handle, slot) => {
        handle.hidden = !SLOTS[kind].includes(slot);
        this.place(handle, piece, shareOf(kind, slot), lines[piece][slot]);
      });
    });
  }

  highlight(piece, slot, isOn) {
    this.handles[piece][slot].classList.toggle("active", isOn);
  }

  /** How far a movement on the screen goes across a piece, as a share of the amplitude. */
  across(piece, [right, down]) {
    const [x, y] = this.axes[piece].normal;
    const zoom = this.element.getBoundingClientRect().width / this.size[0];
    return (right * x + down * y) / zoom / this.amplitude;
  }

  point(piece, share, offset) {
    const { start, end, normal } = this.axes[piece];
    return plus(plus(start, minus(end, start), share), normal, offset);
  }

  /** The unit vector from an end of a piece toward its middle; none at the middle. */
  inward(piece, share) {
    const along = minus(this.axes[piece].end, this.axes[piece].start);
    return along.map((each) => (each * (1 - 2 * share)) / Math.hypot(...along));
  }

  outline(piece, line) {
    const shares = Array.from({ length: STEPS + 1 }, (_, step) => step / STEPS);
    const curve = shares.map((share) => this.point(piece, share, ordinateAt(line, share)));
    return [this.axes[piece].start, ...curve, this.axes[piece].end];
  }

  area(piece, line) {
    const points = this.outline(piece, line).join(" ");
    return shape("polyline", { points, class: line.some(Boolean) ? "area" : "empty" });
  }

  /** The two handles at a place lean apart, so that each side of a jump can be taken hold of. */
  place(handle, piece, share, offset) {
    const [x, y] = this.point(piece, share, offset).map((each, at) => each / this.size[at]);
    const [right, down] = this.inward(piece, share);
    Object.assign(handle.style, { left: `${100 * x}%`, top: `${100 * y}%` });
    handle.style.setProperty("--right", right);
    handle.style.setProperty("--down", down);
  }

  /** A + and a − on the two sides of each piece that is not begun. */
  signs({ pieces }) {
    const sign = (piece, text, side) => {
      const [x, y] = this.point(piece, 0.5, (side * this.amplitude) / 2);
      return shape("text", { x, y, class: "side" }, text);
    };
    return pieces.flatMap(({ texts }, piece) =>
      texts.some(Boolean) ? [] : [sign(piece, "+", 1), sign(piece, "−", -1)],
    );
  }

  /** Each value beyond its handle. Two that would stand on the same spot are written once. */
  labels(sketch, lines) {
    const wanted = sketch.pieces.flatMap(({ shape: kind, texts }, piece) =>
      SLOTS[kind].map((slot) => {
        const [share, offset] = [shareOf(kind, slot), lines[piece][slot]];
        const text = shortened(texts[slot]);
        return { piece, share, offset, text, tip: this.point(piece, share, offset) };
      }),
    );
    const shown = wanted.filter(({ offset, text }) => offset && text.length <= LONGEST_LABEL);
    const taken = shown.length ? this.obstacles(lines, wanted) : [];
    return shown.flatMap((label) => {
      const same = shown.filter(({ tip }) => Math.hypot(...minus(tip, label.tip)) < 0.5);
      return same[0] === label ? [this.label(label, same.length === 1, taken)] : [];
    });
  }

  /** The structure, the diagram and the dots of its handles. */
  obstacles(lines, ordinates) {
    const drawing = this.element.querySelector("svg");
    this.structure = this.structure ?? pointsOfDrawing(drawing, this.size[0]);
    const dot = ({ piece, share, tip }) =>
      pointsAround(plus(tip, this.inward(piece, share), DOT_RADIUS), DOT_RADIUS, DOT_RADIUS);
    const outlines = lines.flatMap((line, piece) => pointsAlong(this.outline(piece, line)));
    return [...this.structure, ...outlines, ...ordinates.flatMap(dot)];
  }

  /** Adds the room that it takes to `taken`. */
  label({ piece, share, offset, text }, isAlone, taken) {
    const halfWidth = 2.4 * text.length;
    const gap = LABEL_GAP + Math.abs(this.axes[piece].normal[0]) * (halfWidth - 2);
    const beyond = this.point(piece, share, offset + Math.sign(offset) * gap);
    const [right, down] = isAlone ? this.inward(piece, share) : [0, 0];
    const wanted = [beyond[0] + right * halfWidth, beyond[1] + 4 * down];
    const [x, y] = clearSpot(wanted, halfWidth, taken, this.size);
    taken.push(...pointsAround([x, y], halfWidth));
    return shape("text", { x, y }, text);
  }
}

/** A constant piece has its one ordinate in the middle. */
function shareOf(kind, slot) {
  return kind === "constant" ? 0.5 : slot / 2;
}

/** As it is written on the drawing: -0.0833333*w*L^2 becomes −0.08333wL². */
function shortened(text) {
  return text
    .replace(/\d*\.\d+/g, (numeral) => Number(Number(numeral).toPrecision(4)))
    .replace(/\^\(?([23])\)?/g, (_, power) => "²³"[power - 2])
    .replace(/\*(?![\d.])/g, "")
    .replace(/-/g, "−");
}
