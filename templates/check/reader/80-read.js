// reader.py. A reading has the fields of Python's Reading, and `mathml` besides.
(() => {
  const { Unreadable, showNumber, findUnit, samplePoints, parseTerms, mathml } = exgen.reader;
  const { hasLetters, valueAt, calculate, show } = exgen.reader;
  const { dimensions, messages } = exgen.tables;

  exgen.read = (text, form, { unit, decimalComma } = {}) => {
    const nothing = { values: [], read_as: "", reason: "", details: {}, review: false, mathml: "" };
    try {
      const terms = parseTerms(text, form.kind, Object.keys(form.letters), Boolean(decimalComma));
      const reading = { ...nothing, ...interpret(terms, form, unit ?? "") };
      const reason = terms.find((term) => term.doubt)?.doubt;
      return reason && reading.status === "read" ? { ...reading, reason, review: true } : reading;
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      const { reason, details, review } = error;
      const both = [details.first, details.second].filter(Boolean).join(" | ");
      return { ...nothing, status: "unreadable", read_as: both, reason, details, review };
    }
  };

  exgen.explain = ({ reason, details }) => {
    if (!reason) return "";
    return say(reason, {
      ...details,
      quantity: details.quantity && say(details.quantity, details),
    });
  };

  function say(key, values) {
    return messages[key.split(".")[1]].replace(/<<(\w+)>>/g, (_, name) => values[name]);
  }

  function interpret(terms, form, column) {
    if (!terms.length) return { status: "blank" };
    if (form.kind === "ratio") return ratio(terms, form);
    return (form.kind === "number" ? number : formula)(terms[0], form, column);
  }

  function number({ node, unit }, form, column) {
    if (hasLetters(node)) {
      valuesOf(node, form, 1);
      return { read_as: show(node), mathml: mathml([[node]]), ...wrongKind("number_asked") };
    }
    const typed = valueAt(node, new Map());
    const asked = findUnit(form.unit);
    const given = unit ?? columnUnit(column) ?? asked;
    if (given.dimension !== asked.dimension) {
      return wrongDimension(showNumber(typed), node, given, asked);
    }
    const value = converted(typed, scale(given, asked));
    const steps = mathml([
      [node, given],
      [["number", value], asked],
    ]);
    return read([value], withUnit(showNumber(value), asked), steps);
  }

  function formula({ node, unit }, form, column) {
    const asked = findUnit(form.unit);
    let given = unit?.dimension === "0,0" ? unit : asked;
    if (asked.symbol) given = unit ?? columnUnit(column) ?? asked;
    const values = valuesOf(node, form, scale(given, asked));
    if (given.dimension !== asked.dimension) return wrongDimension(show(node), node, given, asked);
    return read(values, withUnit(show(node), given), mathml([[node, given]]));
  }

  function ratio(terms, form) {
    const last =
      terms
        .map((term) => term.unit)
        .filter(Boolean)
        .at(-1) ?? findUnit("");
    const units = terms.map((term) => term.unit ?? last);
    const columns = terms.map(({ node }, i) => valuesOf(node, form, scale(units[i], last)));
    const nodes = terms.map(({ node }, i) => (hasLetters(node) ? node : ["number", columns[i][0]]));
    const shown = {
      read_as: nodes.map(show).join(" : "),
      mathml: mathml(
        nodes.map((n) => [n]),
        ":",
      ),
    };
    if (terms.length !== form.terms) {
      const counts = { asked: String(form.terms), given: String(terms.length) };
      return { ...shown, ...wrongKind("ratio_terms", counts), review: terms.length === 1 };
    }
    const [first, ...others] = columns[0].map((_, point) => columns.map((values) => values[point]));
    const sameKind = units.every((unit) => unit.dimension === last.dimension);
    if (!sameKind || !others.every((other) => inProportion(first, other))) {
      return { ...shown, ...wrongKind("unlike_terms") };
    }
    return { ...shown, status: "read", values: first };
  }

  function inProportion(a, b) {
    const top = a.map(Math.abs).indexOf(Math.max(...a.map(Math.abs)));
    const isClose = (x, y) =>
      x === y || Math.abs(x - y) <= 1e-9 * Math.max(Math.abs(x), Math.abs(y));
    return a.every((x, index) => isClose(x * b[top], b[index] * a[top]));
  }

  function valuesOf(node, form, factor) {
    return samplePoints(form.letters).map((point) => converted(valueAt(node, point), factor));
  }

  function columnUnit(cell) {
    const unit = findUnit(cell);
    if (!unit)
      throw new Unreadable("unknown_unit", { text: [...cell].slice(0, 40).join("") }, true);
    return unit.symbol ? unit : null;
  }

  function wrongDimension(shown, node, given, asked) {
    const quantity = `reading.${dimensions[asked.dimension] ?? "other_quantity"}`;
    return {
      read_as: withUnit(shown, given),
      mathml: mathml([[node, given]]),
      ...wrongKind("wrong_dimension", { quantity, unit: asked.symbol, given: given.symbol }),
    };
  }

  function wrongKind(reason, details = {}) {
    return { status: "wrong_kind", reason: `reading.${reason}`, details };
  }

  const read = (values, text, markup) => ({
    status: "read",
    values,
    read_as: text,
    mathml: markup,
  });
  const converted = (value, factor) => calculate("*", value, factor) + 0;
  const scale = (given, asked) => given.factor / asked.factor;
  const withUnit = (text, unit) => (unit.symbol ? `${text} ${unit.symbol}` : text);
})();
