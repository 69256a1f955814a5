// Finds the route that best explains a student's lines, and which of them follow on it.

import { exact } from "./arithmetic.js";
import { Pass } from "./evaluate.js";
import { lastDigit, roundingStep } from "./rounding.js";

const WIDEST_K0 = 50; // beside the solver's; beyond it, θ itself would pass for EK₀θ

/**
 * `entries` has a Map for each sheet of a problem, from a filled box to { values, isFormula }.
 * Gives, for each sheet, { verdicts, route }. A verdict is "follows", "fails", "rough" (it follows
 * only if much was lost to rounding) or "scale" (it fixed a free scale, so could not be wrong).
 * They come in order: a box after those that it rests on.
 */
export function judgeProblem({ layouts, values }, entries) {
  let slack = 0;
  return layouts.map((layout, index) => {
    const sheet = { layout, values, own: values.sheets[index], entries: entries[index], slack };
    const best = bestRoute(sheet);
    if (layout.method === "givens") slack = relativeError(best.pass);
    return { verdicts: best.verdicts, route: best.route };
  });
}

/** What rounding w, I or EI does to everything that is worked from them. */
function relativeError(pass) {
  const shares = Object.keys(pass.layout.boxes)
    .map((name) => pass.valueOf(name))
    .map(({ value, error }) => Math.abs(error / value) || 0);
  return Math.min(2 * Math.max(...shares), 0.02);
}

/** Fewest failures; then the first failure as late as can be; then fewest rough lines. */
function bestRoute(sheet) {
  const { common, points } = sheet.values;
  const ownPoints = points > common ? range(points).slice(common) : [null];
  let best = null;
  for (const route of routes(Object.entries(sheet.layout.choices))) {
    for (const ownPoint of ownPoints) {
      const tried = judgeRoute(sheet, route, ownPoint);
      if (!best || isBetter(tried, best)) best = tried;
      if (!best.failures && !best.rough) return best;
    }
  }
  return best;
}

function isBetter(one, other) {
  return (other.failures - one.failures || one.first - other.first || other.rough - one.rough) > 0;
}

/** Those that differ least from the usual route come first. */
function routes(choices) {
  const all = choices.reduce(
    (so, [name, branches]) =>
      so.flatMap((route) => branches.map((_, branch) => ({ ...route, [name]: branch }))),
    [{}],
  );
  const turns = (route) => Object.values(route).filter(Boolean).length;
  return all.sort((a, b) => turns(a) - turns(b));
}

function judgeRoute(sheet, route, ownPoint) {
  const verdicts = new Map();
  const isOneShape = !sheet.own.numbers.some(Array.isArray);
  let pass;
  for (const point of pointsToTry(sheet, ownPoint)) {
    const setting = { ...atPoint(sheet, point, ownPoint), route, slack: sheet.slack };
    const earlier = isOneShape && point !== ownPoint ? pass?.free : null;
    const { free, setters } = freeScales(sheet.layout, setting, earlier);
    pass = new Pass(sheet.layout, { ...setting, free });
    for (const name of setting.typed.keys()) pass.valueOf(name);
    for (const [name, found] of pass.verdicts) {
      const verdict = found === "follows" && setters.includes(name) ? "scale" : found;
      if (verdicts.get(name) !== "fails") verdicts.set(name, verdict);
    }
  }
  const ordered = inOrder(verdicts, [...sheet.entries.keys()], ownPoint !== null);
  const list = [...ordered.values()];
  const [failures, rough] = ["fails", "rough"].map((v) => list.filter((each) => each === v).length);
  return { verdicts: ordered, route, failures, rough, first: list.indexOf("fails"), pass };
}

/** Formulas and numbers are judged in different passes, so only the sheet can order a mixture. */
function inOrder(verdicts, names, mayBeMixed) {
  return mayBeMixed ? new Map(names.map((name) => [name, verdicts.get(name)])) : verdicts;
}

/** Without letters, one point is as good as three. */
function pointsToTry({ values, own, entries }, ownPoint) {
  const hasLetters =
    [...own.numbers, ...own.scales].some(Array.isArray) ||
    [...entries.values()].some(({ isFormula }) => isFormula);
  const common = range(hasLetters ? values.common : 1);
  return ownPoint === null ? common : [...common, ownPoint];
}

/** Where the letters have values, a plain number is working in those values. */
function atPoint({ layout, own, entries }, point, ownPoint) {
  const pick = (value) => (Array.isArray(value) ? value[point] : value);
  const typed = new Map();
  for (const [name, { values, isFormula }] of entries) {
    const isPure = layout.kinds[layout.boxes[name][0]].powers.every((power) => !power);
    const isHere = isFormula ? point !== ownPoint : [point, null].includes(ownPoint) || isPure;
    if (isHere) typed.set(name, values[isFormula ? point : 0]);
  }
  return { numbers: own.numbers.map(pick), scales: own.scales.map(pick), typed };
}

/** Whether a box is a rotation, which fixes K₀ only because every ratio is blank. */
export function impliesK0({ sets, powers }) {
  return sets === "K0" && powers.some(Boolean);
}

/**
 * Each free scale is fixed by the first filled box that depends on it, as a power. A K₀ that is
 * only implied must be a plain number, and so the same as at the `earlier` point of the letters.
 */
function freeScales(layout, setting, earlier) {
  const free = new Map();
  const setters = [];
  for (const [name, typed] of setting.typed) {
    const kind = layout.kinds[layout.boxes[name][0]];
    const { sets } = kind;
    if (!sets || free.has(sets)) continue;
    const [once, twice] = [1, 2].map((size) => {
      const trial = new Map(free).set(sets, exact(size));
      return new Pass(layout, { ...setting, free: trial }).expected(name).value;
    });
    const exponent = Math.round(Math.log2(twice / once));
    const value = (typed / once) ** exponent;
    if (Math.abs(exponent) !== 1 || !Number.isFinite(value) || !isAllowed(kind, value)) continue;
    const own = { value, error: Math.abs(value) * roundingShare(typed) };
    free.set(sets, (impliesK0(kind) && earlier?.get(sets)) || own);
    setters.push(name);
  }
  return { free, setters };
}

/** A stiffness is positive, but a trial sway may go either way. */
function isAllowed(kind, value) {
  if (impliesK0(kind)) return value > 1 / WIDEST_K0 && value < WIDEST_K0;
  return kind.sets.startsWith("sway") ? value !== 0 : value > 0;
}

/** A whole number was chosen; 0.17 may stand for 1/6. */
function roundingShare(typed) {
  if (Number.isInteger(typed)) return 0;
  return Math.min(lastDigit(typed), Math.max(roundingStep(typed), 0.01)) / 2 / Math.abs(typed);
}

function range(count) {
  return Array.from({ length: count }, (_, index) => index);
}
