// One of several options, answered by its number. The twin of exgen/answers/kinds/choice.py.

import { withinLimit } from "../cleaning.js";
import { Unreadable, patterns, rewrite } from "../notation.js";
import { makeReading } from "../reading.js";
import { baseKind } from "./base.js";

export const choiceKind = {
  ...baseKind,
  isQuantity: false,
  comparable: (values, target) => (values[0] === target[0] ? values : null),
  prompt: () => ["want-choice", {}],

  read(text, form) {
    const bare = rewrite("choice", rewrite("spelling", withinLimit(text)));
    if (patterns.blank.test(bare)) return makeReading("blank");
    if (!patterns.option_number.test(bare) || Number(bare) > form.terms) {
      throw new Unreadable("option_number", { count: String(form.terms) }, true);
    }
    return makeReading("read", { values: [Number(bare)], read_as: `(${bare})` });
  },

  /** The radio buttons and the text box show the same answer. */
  connect({ row, input, fill, reading }) {
    const radios = [...row.querySelectorAll('input[type="radio"]')];
    for (const radio of radios) radio.addEventListener("change", () => fill(radio.value));
    input.addEventListener("input", () => {
      const [chosen] = reading().values;
      for (const radio of radios) radio.checked = Number(radio.value) === chosen;
    });
  },
};
