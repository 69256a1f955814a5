// compare.py and trees.py.
(() => {
  const { Unreadable, calculate } = exgen.reader;
  const NOISE = 1e-12;
  const DEFAULT_RELATIVE = 0.01;

  const isZero = (values) => values.every((value) => value === 0);

  exgen.isRight = (values, form, key) => {
    if (isZero(values) && !isZero(key.values)) return false;
    return [key.values, ...key.also].some((target) => exgen.close(values, target, form, key));
  };

  exgen.close = (values, target, form, key) => {
    if (!values.length || values.length !== target.length) return false;
    if (isZero(values) && !isZero(target)) return false;
    if (form.kind === "ratio") {
      if (values.some((value, index) => value === 0 && target[index] !== 0)) return false;
      values = scaledTo(values, target);
    }
    const { relative, absolute } = toleranceOf(form, key);
    return target.every((aim, index) => {
      const allowed = Math.max(relative * Math.abs(aim), absolute, key.floors[index] ?? 0);
      return Math.abs(values[index] - aim) - allowed <= NOISE * Math.max(Math.abs(aim), allowed);
    });
  };

  function scaledTo(values, target) {
    const first = target.findIndex((aim) => aim !== 0);
    return first < 0 ? values : values.map((value) => value * (target[first] / values[first]));
  }

  function toleranceOf(form, { tolerance }) {
    if (form.kind === "number" || !tolerance.absolute) return tolerance;
    return { relative: tolerance.relative || DEFAULT_RELATIVE, absolute: 0 };
  }

  // `answers` maps an ask's name to its values. Null stands for Python's None.
  exgen.evaluate = (tree, answers) => {
    if (typeof tree === "number") return tree;
    const [op, ...branches] = tree;
    if (op === "answer") {
      return Object.hasOwn(answers, branches[0])
        ? (answers[branches[0]][branches[1]] ?? null)
        : null;
    }
    const operands = branches.map((branch) => exgen.evaluate(branch, answers));
    return operands.includes(null) ? null : apply(op, operands);
  };

  function apply(op, operands) {
    if (["abs", "min", "max"].includes(op)) return Math[op](...operands);
    try {
      return calculate(op, ...operands);
    } catch (error) {
      if (error instanceof Unreadable) return null;
      throw error;
    }
  }
})();
