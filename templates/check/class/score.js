// The score that a SCORM package reports. Packages for exams are written without it.

import { loadKey } from "../answers/storage.js";
import { markProblem } from "../grading/marking.js";
import { readingOf } from "../page/boxes.js";
import { data } from "../page/data.js";

/** As a percentage. */
export function score() {
  const marks = data.keys.flatMap((key) => markProblem(loadKey(key), readingOf));
  const total = (field) => marks.reduce((sum, mark) => sum + mark[field], 0);
  return (100 * total("points")) / (total("maxPoints") || 1);
}
