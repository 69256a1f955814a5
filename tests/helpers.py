"""Made-up classes and small problems for the tests."""

import csv
import subprocess
import sys
from fractions import Fraction

from exgen.documents.content.question import blank_question
from exgen.problems.assignment import Assignment, ProblemEntry
from exgen.problems.bank import load_assignment
from exgen.problems.instance import ProblemInstance
from exgen.problems.keys import problem_key
from exgen.problems.problem import load_problem
from exgen.problems.variant import solve_instance

# A propped cantilever: M_AB = -wL²/8, V_A = 5wL/8, V_B = 3wL/8.
PROPPED = """
title = "Propped"
text = "The beam carries {{ w }} over {{ L }}."
method = "slope-deflection"

[given]
L = { from = 3, to = 9, step = 0.5, unit = "m" }
w = { from = 5, to = 60, step = 1, unit = "kN/m" }

[structure]
nodes = { A = 0, B = "L" }
supports = { A = "fixed", B = "roller" }
loads = [{ type = "uniform", on = "AB", w = "w" }]

[[ask]]
name = "M_AB"
unit = "kN*m"

[[ask]]
name = "V_B"
unit = "kN"
"""


def edited(source, *changes):
    for old, new in changes:
        assert old in source, old
        source = source.replace(old, new)
    return source


def problem_of(source):
    return load_problem(ProblemEntry("made-up", "made-up.toml", source))


def bank_problem(name):
    return load_problem(load_assignment(name).entries[0])


def instance_at(problem, **drawn):
    """An instance with chosen givens. Numbers are read as decimals; a word stays a word."""
    exact = {
        name: value if problem.givens[name].words else Fraction(str(value))
        for name, value in drawn.items()
    }
    return ProblemInstance(problem, exact)


def key_at(problem, *, tolerance="1%", **drawn):
    variant = solve_instance(instance_at(problem, **drawn))
    return problem_key(variant, "Q1", Assignment("", (problem.entry,), tolerance=tolerance))


def items_at(problem, **drawn):
    return {item.name: item for item in key_at(problem, **drawn).items}


def ids(count, start=1):
    return [f"S{number:03}" for number in range(start, start + count)]


def write_rows(path, header, rows):
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([header, *rows])
    return path


def write_roster(path, students):
    return write_rows(path, ("student_id", "name"), [(s, f"Made-up {s}") for s in students])


def read_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def write_course(folder, problem=PROPPED, settings="", students=3):
    """An assignment of one problem, and a roster."""
    folder.mkdir(exist_ok=True)
    (folder / "propped.toml").write_text(problem, encoding="utf-8")
    assignment = folder / "assignment.toml"
    assignment.write_text(f'title = "HW"\n{settings}\nproblems = ["./propped.toml"]\n', "utf-8")
    return assignment, write_roster(folder / "roster.csv", ids(students))


def givens_of(out):
    """By student, then by "Q1.L"."""
    found = {}
    for row in read_rows(out / "instructor" / "givens.csv"):
        found.setdefault(row["student_id"], {})[f"{row['problem']}.{row['name']}"] = row["value"]
    return found


def snapshot(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.suffix != ".lock")
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def command(*arguments):
    return [sys.executable, "-m", "exgen", *map(str, arguments)]


def run(*arguments, **options):
    done = subprocess.run(command(*arguments), capture_output=True, encoding="utf-8", **options)
    assert "Traceback" not in done.stderr, done.stderr
    return done


def pdf_text(path):
    done = subprocess.run(["pdftotext", path, "-"], capture_output=True, check=True)
    return " ".join(done.stdout.decode().split())


def question_at(problem, lang="en", **drawn):
    """The question as the student sees it."""
    return blank_question(instance_at(problem, **drawn), key_at(problem, **drawn), lang)


def right_option(problem, **drawn):
    """The text of the option of the last ask that the key's number points to."""
    *_, item = key_at(problem, **drawn).items
    return question_at(problem, **drawn).boxes[-1].options[int(item.key.text) - 1]
