// Where a diagram has its ordinates. The twin of exgen/answers/diagram_form.py.

/** Such as ["AB", "BJ", "JC"]. */
export function piecesOf({ members }) {
  return members.flatMap((member) => [...member.slice(1)].map((end, at) => member[at] + end));
}
