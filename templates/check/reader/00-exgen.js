// Reads and compares typed answers exactly as the grader does. Each file of this folder mirrors
// the modules of exgen/answers that it names, and tests/answers holds the two to the same results.
// exgen/answers/browser.py joins the files and sets exgen.tables.

/* exported exgen */
const exgen = { reader: {} };
