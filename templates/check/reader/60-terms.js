// terms.py: from typed text to its terms, each { node, unit, doubt }.
(() => {
  const { limits, patterns, Unreadable, rewrite, tooLong, findUnit } = exgen.reader;
  const { matchLetter, UnknownWord, tokenize, parse } = exgen.reader;

  function parseTerms(typed, kind, names, decimalComma) {
    let text = rewrite("clutter", withinLimit(rewrite("spelling", withinLimit(typed))));
    if (patterns.blank.test(text)) return [];
    if (kind === "number" && patterns.force_sense.test(text)) {
      throw new Unreadable("direction", {}, true);
    }
    text = rewrite("arithmetic", text);
    if (!matchLetter("x", names)) text = rewrite("times", text);
    if (text.includes(":") && kind !== "ratio") throw new Unreadable("colon", {}, true);
    const parts = text.split(":").map((part) => part.replace(/^ +| +$/g, ""));
    return parts.map((part) => termOf(part, kind, names, decimalComma));
  }

  function withinLimit(text) {
    if (tooLong(text)) throw new Unreadable("too_long", { limit: String(limits.length) });
    return text;
  }

  function termOf(text, kind, names, decimalComma) {
    const inLetters = kind === "formula" || (kind === "ratio" && names.length > 0);
    const { body, unit } = splitUnit(text, names, inLetters);
    try {
      const node = parse(tokenize(body, names, decimalComma));
      return { node, unit, doubt: doubtOf(body, decimalComma) };
    } catch (error) {
      if (!(error instanceof UnknownWord)) throw error;
      const { word, afterNumber } = error;
      if (inLetters && names.length) {
        throw new Unreadable("unknown_letter", { letter: word[0], letters: names.join(", ") });
      }
      const reason = afterNumber ? "unknown_unit" : "unknown_word";
      throw new Unreadable(reason, { text: word }, patterns.digit.test(text));
    }
  }

  function doubtOf(body, decimalComma) {
    const doubts = decimalComma ? ["doubtful_product", "doubtful_point"] : ["doubtful_product"];
    const name = doubts.find((each) => patterns[each].test(body));
    return name && `reading.${name}`;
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

  exgen.reader.parseTerms = parseTerms;
})();
