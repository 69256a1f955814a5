// Starts loading and saving answers.csv. Pages for work on paper are written without it.

import { connectFiles } from "./answer_file.js";

connectFiles();
