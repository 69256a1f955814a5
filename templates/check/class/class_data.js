// A student's sheet, from what exgen/exporting/class_data.py has stored for the class.

import { deobfuscateCompressed, fromBase64, inflateJson } from "../page/obfuscation.js";
import { decrypt, entryName, keyFor } from "./encryption.js";

/** Its HTML and its share of check.html's data, or null if no sheet has this id. */
export async function unpackSheet(id, { salt, index, sheets, starts, shared }) {
  const key = keyFor(id, salt, index);
  if (!key) return null;
  const unpack = async (text, number) => {
    const rest = decrypt(text, key, `section ${number}`);
    const [, section] = await inflateJson(fromBase64(starts[number]), rest);
    return section;
  };
  const sections = await Promise.all(sheets[entryName(key)].map(unpack));
  const { pieces, layouts } = await deobfuscateCompressed(shared);
  const whole = (piece) => (typeof piece === "number" ? pieces[piece] : piece);
  const [{ own }, ...problems] = sections;
  const stepSheets = ({ values, layouts: number }) =>
    values && { layouts: layouts[number], values };
  return {
    html: sections.map(({ html }) => html.map(whole).join('"')).join(""),
    own: { ...own, keys: problems.map((each) => each.key), step_sheets: problems.map(stepSheets) },
  };
}
