// From cleaned text to its terms. The twin of exgen/answers/terms.py.

import { matchLetter } from "./letters.js";
import { Unreadable, doubts, patterns, rewrite } from "./notation.js";
import { parse } from "./parser.js";
import { UnknownWord, tokenize } from "./tokens.js";
import { findUnit } from "./units.js";

/** Each term is { node, unit, doubt }. `syntax` is { names, inLetters, hasTerms, decimalComma }. */
export function parseTerms(cleaned, syntax) {
  let text = rewrite("arithmetic", cleaned);
  if (!matchLetter("x", syntax.names)) text = rewrite("times", text);
  if (text.includes(":") && !syntax.hasTerms) throw new Unreadable("colon", {}, true);
  return text.split(":").map((part) => termOf(part.replace(/^ +| +$/g, ""), syntax));
}

function termOf(text, syntax) {
  const { body, unit } = splitUnit(text, syntax.names, syntax.inLetters);
  try {
    const tokens = tokenize(body, syntax.names, syntax.decimalComma);
    return { node: parse(tokens), unit, doubt: doubtOf(body, tokens, syntax.decimalComma) };
  } catch (error) {
    throw error instanceof UnknownWord ? nameUnknown(error, syntax) : error;
  }
}

/** Blame the word that is really unknown: in "15 kN at B" that is "at", not "kN". */
function nameUnknown({ rest, afterNumber }, syntax) {
  const [first, ...others] = rest.match(new RegExp(patterns.word, "gu"));
  const inLetters = syntax.inLetters && syntax.names.length > 0;
  if (findUnit(first) && (inLetters ? first.length > 1 : afterNumber)) {
    const extra = others.find((word) => !findUnit(word));
    return extra ? new Unreadable("extra_words", { text: extra }) : afterUnit(rest);
  }
  if (inLetters) {
    return new Unreadable("unknown_letter", { letter: first[0], letters: syntax.names.join(", ") });
  }
  return new Unreadable(afterNumber ? "unknown_unit" : "unknown_word", { text: first });
}

function afterUnit(rest) {
  const stray = patterns.stray_sign.exec(rest);
  return stray ? new Unreadable("stray_sign", { text: stray[0] }) : new Unreadable("unit_inside");
}

function doubtOf(body, tokens, decimalComma) {
  if (tokens.some(({ doubtful }) => doubtful)) return "doubtful_exponent";
  const doubt = Object.keys(doubts).find((name) => doubts[name].test(body));
  if (doubt) return doubt;
  if (patterns.difference.test(body) && tokens[0].value < tokens[2].value) return "doubtful_range";
  return decimalComma && patterns.doubtful_point.test(body) ? "doubtful_point" : "";
}

function splitUnit(text, names, inLetters) {
  const gaps = new RegExp(patterns[inLetters ? "unit_after_formula" : "unit_after_number"], "gu");
  for (const gap of text.matchAll(gaps)) {
    const body = text.slice(0, gap.index) + [...gap[0]][0];
    const ending = text.slice(gap.index + gap[0].length);
    const unit = findUnit(ending);
    if (unit?.symbol && !(inLetters && speltIn(ending, names, body === body.toLowerCase()))) {
      return { body, unit };
    }
  }
  return { body: text, unit: null };
}

function speltIn(text, names, fold) {
  while ((text = text.replace(/^[-\d ()*/^]+/, ""))) {
    const letter = matchLetter(text, names, fold);
    if (!letter) return false;
    text = text.slice(letter.size);
  }
  return true;
}
