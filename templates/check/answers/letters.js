// The letters of a problem, and the ways to type each. The twin of exgen/answers/letters.py.

import notation from "../../notation.toml";
import { patterns } from "./notation.js";

const greek = Object.entries(notation.greek);
const { typed, meant } = notation.look_alikes;

function compounds(names) {
  return names.map((name) => patterns.compound_letter.exec(name)).filter(Boolean);
}

// The ways to write a letter's base, with the Greek character last, and its subscript.
export function letterParts(name) {
  const [, base, subscript] = patterns.letter_parts.exec(name);
  return { bases: greek.find((pair) => pair.includes(base)) ?? [base], subscript };
}

function variants(name) {
  const { bases, subscript } = letterParts(name);
  const endings = subscript ? [subscript, `_${subscript}`, `_(${subscript})`] : [""];
  return bases.flatMap((start) => endings.map((ending) => [start + ending, name]));
}

function spellingsOf(names) {
  const every = [...compounds(names).flatMap((match) => match.slice(1)), ...names];
  return new Map([...every.flatMap(variants), ...names.map((name) => [name, name])]);
}

/** The letter that `text` starts with, as { name, size }, or null. */
export function matchLetter(text, names, fold = true) {
  const latin = [...text].map((sign) => meant[typed.indexOf(sign)] ?? sign).join("");
  const found = longestSpelling(text, names, fold);
  const asLatin = latin === text ? null : longestSpelling(latin, names, fold);
  return asLatin && (!found || asLatin.size > found.size) ? asLatin : found;
}

function longestSpelling(text, names, fold) {
  const spellings = spellingsOf(names);
  const longest = Math.max(0, ...[...spellings.keys()].map((spelt) => spelt.length));
  for (let size = Math.min(text.length, longest); size > 0; size--) {
    const start = text.slice(0, size);
    if (spellings.has(start)) return { name: spellings.get(start), size };
    const alike = [...spellings].filter(([spelt]) => spelt.toLowerCase() === start.toLowerCase());
    const fits = new Set(alike.map(([, name]) => name));
    const exactPair = spellings.has(start[0]) && spellings.has(start.slice(1));
    if (fold && fits.size === 1 && !exactPair) return { name: alike[0][1], size };
  }
  return null;
}

export function samplePoints(letters) {
  const names = Object.keys(letters);
  if (!names.length) return [new Map()];
  return letters[names[0]].map((_, index) => {
    const point = new Map(names.map((name) => [name, letters[name][index]]));
    for (const [whole, head, tail] of compounds(names)) {
      const rest = (part) => point.get(whole) / point.get(part);
      if (!point.has(head)) point.set(head, point.has(tail) ? rest(tail) : Math.PI + index);
      if (!point.has(tail)) point.set(tail, rest(head));
    }
    return point;
  });
}
