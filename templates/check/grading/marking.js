// Mark the answers to one problem. The twin of exgen/grading/marking.py.

import { isRight } from "../answers/compare.js";
import { answerKind } from "../answers/kinds/index.js";
import { diagnoseChoice } from "./choices.js";
import { diagnoseDrawing } from "./drawings.js";
import { diagnose } from "./explain.js";
import { followThrough, withoutFillers } from "./follow_through.js";

const UNREAD = { blank: "blank", unreadable: "unreadable", wrong_kind: "wrong" };

/** A mark for each item. `readingOf` takes a full item name. */
export function markProblem(problem, readingOf) {
  const marks = problem.items.map((item) => markAlone(problem.label, item, readingOf));
  const diagnoses = diagnosesOf(problem, marks.filter(({ values }) => values.length));
  return marks.map(({ name, item, verdict, right }) => {
    const { tag = "", sentences = [], follows, share } = diagnoses.get(item.name) ?? {};
    const followed = follows ? problem.follow_through : 0;
    return {
      name,
      verdict: followed ? "follow_through" : verdict,
      points: item.points * (right ? 1 : (share ?? followed)),
      maxPoints: item.points,
      tag,
      sentences,
    };
  });
}

function diagnosesOf(problem, answers) {
  const sources = withoutFillers(answers.filter(({ item }) => !item.form.diagram));
  const followers = followThrough(sources);
  const quantities = answers.filter(({ kind }) => kind.isQuantity);
  const found = diagnose(problem, quantities, followers);
  for (const answer of answers.filter(({ kind, right }) => !kind.isQuantity && !right)) {
    const diagnosis = answer.item.form.diagram
      ? diagnoseDrawing(answer, sources, problem.follow_through)
      : diagnoseChoice(answer, followers);
    found.set(answer.item.name, diagnosis);
  }
  return found;
}

/** The fields of Python's ReadAnswer, with a verdict. */
function markAlone(label, item, readingOf) {
  const name = `${label}.${item.name}`;
  const kind = answerKind(item.form.kind);
  const { status, values } = readingOf(name);
  const answer = { name, item, kind, values, right: false };
  if (status !== "read") return { ...answer, verdict: UNREAD[status] };
  const right = isRight(values, item.form, item.key);
  return { ...answer, right, verdict: right ? "correct" : "wrong" };
}
