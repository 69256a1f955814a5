// Starts the checking on check.html. Pages for exams are written without it.

import { loadKey } from "../marking/marking.js";
import { data } from "./data.js";
import { unseal } from "./sealing.js";
import { connectCheck } from "./verdicts.js";

connectCheck(() => unseal(data.keys).map(loadKey));
