// An M, Q or N diagram. The twin of exgen/answers/kinds/diagram.py.

import { connectEditor } from "../../editor/editor.js";
import { piecesOf } from "../diagram_form.js";
import { nearestRight } from "../diagram_values.js";
import { baseKind } from "./base.js";
import { readDiagram } from "./diagram_reader.js";

export const diagramKind = {
  ...baseKind,
  isQuantity: false,
  read: readDiagram,
  connect: connectEditor,
  rightAnswers: (values, key) =>
    values.length === key.values.length ? [nearestRight(values, key)] : [],
  prompt: ({ diagram }) => ["want-diagram", { piece: piecesOf(diagram)[0] }],
};
