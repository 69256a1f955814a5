// Starts check.html: the boxes and the draft.

import { connectBox } from "./boxes.js";
import { data } from "./data.js";
import { connectDraft } from "./draft.js";

for (const { item, form } of data.items) connectBox(item, form);
connectDraft();
