// letters.py and tokens.py: the problem's letters, and cutting arithmetic into tokens.
(() => {
  const { patterns, Unreadable, numeralValue } = exgen.reader;
  const greek = Object.entries(exgen.tables.notation.greek);

  function compounds(names) {
    return names.map((name) => patterns.compound_letter.exec(name)).filter(Boolean);
  }

  // The ways to write a letter's base, with the Greek character last, and its subscript.
  function letterParts(name) {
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

  function matchLetter(text, names, fold = true) {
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

  function samplePoints(letters) {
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

  class UnknownWord extends Error {
    constructor(word, afterNumber) {
      super(word);
      Object.assign(this, { word, afterNumber });
    }
  }

  function tokenize(text, names, decimalComma) {
    const tokens = [];
    for (let rest; (rest = text.replace(/^ +/, ""));) {
      const token = firstToken(rest, names, decimalComma);
      if (!token) {
        const word = patterns.word.exec(rest);
        if (word) throw new UnknownWord(word[0], tokens.at(-1)?.kind === "number");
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
      const value = numeralValue(numeral[1], numeral[2] ?? "", decimalComma);
      return { kind: "number", value, size: numeral[0].length };
    }
    if ("+-*/^√π()".includes(text[0])) return { kind: text[0], size: 1 };
    const letter = matchLetter(text, names);
    return letter && { kind: "letter", ...letter };
  }

  Object.assign(exgen.reader, { letterParts, matchLetter, samplePoints, UnknownWord, tokenize });
})();
