// The wording of the page for a class.

import { data } from "../page/data.js";
import { translate } from "../support/messages.js";

/** A message of export_page.toml. */
export function tell(name, values = {}) {
  return translate(data, `words.${name}`, values);
}
