// Cuts arithmetic into numerals, letters and signs. The twin of exgen/answers/tokens.py.

import { matchLetter } from "./letters.js";
import { Unreadable, patterns } from "./notation.js";
import { numeralValue } from "./numerals.js";

export class UnknownWord extends Error {
  constructor(rest, afterNumber) {
    super(rest);
    Object.assign(this, { rest, afterNumber });
  }
}

export function tokenize(text, names, decimalComma) {
  const tokens = [];
  for (let rest; (rest = text.replace(/^ +/, ""));) {
    const token = firstToken(rest, names, decimalComma);
    if (!token) {
      const afterNumber = tokens[tokens.length - 1]?.kind === "number";
      if (rest.search(patterns.word) === 0) throw new UnknownWord(rest, afterNumber);
      throw new Unreadable("stray_sign", { text: [...rest][0] });
    }
    tokens.push({ ...token, spaced: rest !== text });
    text = rest.slice(token.size);
  }
  return [...tokens, { kind: "end", spaced: false }];
}

function firstToken(text, names, decimalComma) {
  const numeral = patterns.numeral.exec(text);
  if (numeral) {
    const digits = numeral[1];
    const [exponent, doubtful] = exponentOf(text, digits, numeral[2] ?? "", names);
    const value = numeralValue(digits, exponent, decimalComma);
    return { kind: "number", value, doubtful, size: digits.length + exponent.length };
  }
  if ("+-*/^√π()".includes(text[0])) return { kind: text[0], size: 1 };
  const letter = matchLetter(text, names);
  const [name] = patterns.function.exec(text) ?? [];
  if (name && !(letter?.size >= name.length)) {
    return { kind: "function", name: name.toLowerCase(), size: name.length };
  }
  return letter && { kind: "letter", ...letter };
}

/** The numeral's exponent, or "" if its e is a letter (2e+3h); and whether that is in doubt. */
function exponentOf(text, digits, exponent, names) {
  const letter = exponent && matchLetter(text.slice(digits.length), names, false);
  if (!letter) return [exponent, false];
  const isSum = patterns.sum_with_e.test(text);
  if (patterns.stiffness_letter.test(letter.name)) return isSum ? ["", true] : [exponent, false];
  return ["", !isSum && letter.size === 1];
}
