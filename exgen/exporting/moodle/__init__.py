"""The variants of a class as Moodle XML: cloze questions, in a category for each problem."""
