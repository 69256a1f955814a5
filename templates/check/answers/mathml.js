// Typesets an expression as it was understood. Only the browser needs this.

import { FUNCTIONS } from "./expression.js";
import { letterParts } from "./letters.js";
import { showNumber } from "./numerals.js";

const LOOSE = ["+", "-", "neg"];

const element = (name, ...children) => `<${name}>${children.join("")}</${name}>`;
const row = (...children) => element("mrow", ...children);
const escape = (text) => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
const operator = (sign) => element("mo", sign.replace("-", "−"));

function typeset(node) {
  const [kind, a, b] = node;
  if (kind === "number") return number(a);
  if (kind === "letter") return letter(a);
  if (kind === "π") return element("mi", "π");
  if (kind === "√") return element("msqrt", typeset(a));
  if (FUNCTIONS.includes(kind)) return row(element("mi", kind), bracketed(a));
  if (kind === "neg") return row(operator("-"), tight(a));
  if (kind === "/") return element("mfrac", typeset(a), typeset(b));
  if (kind === "^") return element("msup", isAtom(a) ? typeset(a) : bracketed(a), typeset(b));
  if (kind === "*") return row(tight(a), startsWithNumeral(b) ? operator("×") : "", tight(b));
  return row(typeset(a), operator(kind), tight(b));
}

function number(value) {
  if (value < 0) return row(operator("-"), number(-value));
  const [digits, exponent] = showNumber(value).split("e");
  if (!exponent) return element("mn", digits);
  const power = element("msup", element("mn", "10"), number(Number(exponent)));
  return row(element("mn", digits), operator("×"), power);
}

// An <mi> of several characters would stand upright.
function letter(name) {
  const { bases, subscript } = letterParts(name);
  const base = row(...[...bases[bases.length - 1]].map((sign) => element("mi", escape(sign))));
  return subscript ? element("msub", base, element("mtext", escape(subscript))) : base;
}

function isAtom([kind, value]) {
  if (kind === "number") return !showNumber(value).includes("e");
  if (kind !== "letter") return kind === "π";
  return letterParts(value).bases.some((base) => base.length === 1);
}

// A fraction counts too: 2 beside ½ would look like a mixed number.
function startsWithNumeral([kind, first]) {
  return (
    ["number", "/"].includes(kind) || (["*", "^"].includes(kind) && startsWithNumeral(first))
  );
}

const bracketed = (node) => row(operator("("), typeset(node), operator(")"));
const tight = (node) => (LOOSE.includes(node[0]) ? bracketed(node) : typeset(node));

function quantity(node, unit) {
  if (!unit?.symbol) return typeset(node);
  const value = ["+", "-"].includes(node[0]) ? bracketed(node) : typeset(node);
  return row(value, '<mspace width="0.25em"></mspace>', element("mtext", escape(unit.symbol)));
}

// `quantities` are [node, unit] pairs, joined by `sign`. An equation does not repeat itself.
export function mathml(quantities, sign = "=") {
  const parts = quantities.map(([node, unit]) => quantity(node, unit));
  const shown = sign === "=" ? [...new Set(parts)] : parts;
  return `<math displaystyle="true">${row(shown.join(operator(sign)))}</math>`;
}
