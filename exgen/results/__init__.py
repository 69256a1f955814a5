"""The steps of grading a class: marks, tables and feedback."""
