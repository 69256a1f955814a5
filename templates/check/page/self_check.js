// Starts the checking on check.html. Pages for exams are written without it.

import { loadKey } from "../answers/storage.js";
import { data } from "./data.js";
import { deobfuscate } from "./obfuscation.js";
import { connectCheck } from "./verdicts.js";

connectCheck(() => deobfuscate(data.keys).map(loadKey));
