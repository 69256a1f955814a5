// Mark the answers to one problem. The twin of exgen/grading/marking.py.

import { diagnose } from "./diagnosis.js";
import { followThrough } from "./follow_through.js";

const UNREAD = { blank: "blank", unreadable: "unreadable", wrong_kind: "wrong" };

/** A problem's key from the stored form of exgen/answers/storage.py. */
export function loadKey(stored) {
  const items = stored.items.map(({ slips = [], links = [], ...item }) => ({
    ...item,
    links,
    slips: slips.map(([tag, ...values]) => ({ tag, values })),
  }));
  return { hints: {}, ...stored, items };
}

/** A mark for each item. `readingOf` takes a full item name. */
export function markProblem(problem, readingOf) {
  const marks = problem.items.map((item) => markAlone(problem.label, item, readingOf));
  const answers = marks.filter(({ values }) => values.length);
  const diagnoses = diagnose(answers, Object.keys(problem.hints));
  const followers = problem.follow_through ? followThrough(answers) : new Set();
  return marks.map(({ name, item, verdict, right }) => {
    const follows = followers.has(item.name);
    return {
      name,
      verdict: follows ? "follow_through" : verdict,
      points: item.points * (follows ? problem.follow_through : Number(right)),
      ...(diagnoses.get(item.name) ?? { tag: "", cause: "" }),
    };
  });
}

function markAlone(label, item, readingOf) {
  const name = `${label}.${item.name}`;
  const { status, values } = readingOf(name);
  if (status !== "read") return { name, item, values: [], right: false, verdict: UNREAD[status] };
  const right = exgen.isRight(values, item.form, item.key);
  return { name, item, values, right, verdict: right ? "correct" : "wrong" };
}
