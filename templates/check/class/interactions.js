// The answers as SCORM interactions. exgen/exchange/submissions/interactions.py reads them back.
//
// Moodle's download gives only the responses, so each names its sheet and item:
//   CODE student_id [ID]      CODE Q4.M_BA [-72.4]      CODE Q6.M_diagram 2/3 [...]

const LONGEST_RESPONSE = 254; // SCORM 1.2's limit, less the mark of a retry
const ROOM_FOR_PART = " 99/99".length;

/** The [name, value] pairs to store. `stored` is how many interactions the LMS holds already. */
export function interactionValues(sheet, studentId, answers, stored) {
  const split = [["student_id", studentId], ...answers].map((each) => responses(sheet, ...each));
  // Further parts go last, so that an item has the same column for every student.
  const all = [...split.map(([first]) => first), ...split.flatMap((parts) => parts.slice(1))];
  while (all.length < stored) all.push({ id: `unused.${all.length}`, response: "" });
  return all.flatMap(({ id, response }, number) => [
    [`cmi.interactions.${number}.id`, id.replace(/[^\w.]/g, "_")],
    [`cmi.interactions.${number}.type`, "fill-in"],
    [`cmi.interactions.${number}.student_response`, response],
  ]);
}

function responses(sheet, name, text) {
  const label = `${sheet} ${name}`;
  const parts = cut(text, LONGEST_RESPONSE - label.length - ROOM_FOR_PART - " []".length);
  return parts.map((part, index) => ({
    id: index ? `${name}.${index + 1}` : name,
    response: `${label}${parts.length > 1 ? ` ${index + 1}/${parts.length}` : ""} [${part}]`,
  }));
}

/** Never inside a character that takes two UTF-16 units. */
function cut(text, room) {
  const parts = [""];
  for (const character of text) {
    if (parts[parts.length - 1].length + character.length > room) parts.push("");
    parts[parts.length - 1] += character;
  }
  return parts;
}
