// Starts check.html: the boxes, the draft, and loading and saving answers.csv.

import { connectFiles } from "./answer_file.js";
import { connectBox } from "./boxes.js";
import { data } from "./data.js";
import { connectDraft } from "./draft.js";

for (const { item, form } of data.items) connectBox(item, form);
connectFiles();
connectDraft();
