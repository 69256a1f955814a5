// What a typed answer was read as. The twin of exgen/answers/reading.py.

import { translate } from "../support/messages.js";

/** The fields of Python's Reading, and `mathml`, which shows what was understood. */
export function makeReading(status, fields = {}) {
  const empty = { values: [], read_as: "", reason: "", details: {}, review: false, mathml: "" };
  return { status, ...empty, ...fields };
}

/** `shown` is { read_as, mathml }. */
export function wrongKind(shown, reason, details = {}) {
  return makeReading("wrong_kind", { ...shown, reason: `reading.${reason}`, details });
}

/** The reason in words, or "" if there is none. */
export function explain({ reason, details }, messages) {
  if (!reason) return "";
  const quantity = details.quantity && translate(messages, details.quantity, details);
  return translate(messages, reason, { ...details, quantity });
}
