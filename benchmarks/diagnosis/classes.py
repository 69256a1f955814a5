"""A made-up class for one problem, generated and graded through exgen's public API."""

import csv
import re
from math import isclose
from types import SimpleNamespace

import sympy

import exgen

# Unrelated values, so that two formulas agree only if their powers do.
LETTERS = {"P": 1.3, "L": 1.7, "w": 2.3, "M": 2.9, "EI": 3.1, "EA": 3.7, "a": 4.1}


def read_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def write_rows(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def values(text):
    """The numbers in a typed answer, by their place in it."""
    text = text.lstrip("'").replace("²", "^2").replace("³", "^3")
    if re.match(r"[A-Z]{2}:", text):
        parts = (part.strip().split(":") for part in text.split(";"))
        return {(name, i): _evaluate(y) for name, ys in parts for i, y in enumerate(ys.split("~"))}
    terms = [_evaluate(term) for term in text.split(":")]
    return {i: term / (terms[0] if len(terms) > 1 else 1) for i, term in enumerate(terms)}


def _evaluate(text):
    try:
        return float(text)
    except ValueError:
        return float(sympy.sympify(text, locals=LETTERS))


def agree(text, other, tolerance):
    ours, theirs = values(text), values(other)
    return ours.keys() == theirs.keys() and all(
        isclose(ours[place], theirs[place], rel_tol=tolerance, abs_tol=1e-9) for place in ours
    )


class MadeUpClass:
    """The givens and the key of each student, by student id."""

    def __init__(self, problem, size, seed, folder):
        self.folder = folder / problem.replace("/", "-")
        self.folder.mkdir(parents=True)
        assignment, roster = self.folder / "assignment.toml", self.folder / "roster.csv"
        assignment.write_text(
            f'title = "Benchmark"\nself_check = false\nproblems = ["{problem}"]\n', encoding="utf-8"
        )
        ids = [f"s{number:02}" for number in range(size)]
        write_rows(roster, [{"student_id": id_, "name": f"Made up {id_}"} for id_ in ids])
        self.sheets = self.folder / "sheets"
        exgen.generate_sheets(
            assignment, roster, self.sheets, seed=seed, lang="en", keys="none", format="html"
        )
        self.givens = {id_: SimpleNamespace(worksheet=self._worksheet(id_)) for id_ in ids}
        for row in read_rows(self.sheets / "instructor" / "givens.csv"):
            value = row["value"].lstrip("'")
            given = value if value[0].isalpha() else float(value)
            setattr(self.givens[row["student_id"]], row["name"], given)
        self.keys = {id_: {} for id_ in ids}
        for row in read_rows(self.sheets / "instructor" / "key.csv"):
            self.keys[row["student_id"]][row["item"].removeprefix("Q1.")] = row["answer"]

    def _worksheet(self, id_):
        return (self.sheets / "students" / id_ / "worksheet.html").read_text(encoding="utf-8")

    def grade(self, answers):
        """Hand in {student id: {ask: text}}, and return each student's marks."""
        path = self.folder / "answers.csv"
        write_rows(
            path,
            [
                {"student_id": id_, "item": f"Q1.{ask}", "answer": text}
                for id_, texts in answers.items()
                for ask, text in texts.items()
            ],
        )
        grades = exgen.grade_class(self.sheets, [path]).grades
        return {grade.student_id: grade.marks for grade in grades if grade.student_id in answers}
