"""Drawing up one student's sheet: variants, keys and sheet code. Runs in a worker."""

import hashlib
import json
from fractions import Fraction

from exgen.answers.storage import dump_key, load_key
from exgen.documents.content.statement import check_wording
from exgen.exchange.roster.students import Student
from exgen.mechanics.algebra.values import letters
from exgen.problems.assignment import Assignment
from exgen.problems.draw import draw_variants
from exgen.problems.keys import problem_key
from exgen.problems.problem import load_problem
from exgen.problems.variant import Variant
from exgen.record.model import IssuedProblem, IssuedSheet

# No look-alikes, and no vowels or E, so that a spreadsheet sees neither a date nor a number.
_LETTERS, _DIGITS = "BCDFGHJKMNPQRTVWXY", "2346789"


def draw_sheet(seed: str, assignment: Assignment, attempt: int, student: Student) -> IssuedSheet:
    identity = (seed, student.id, str(attempt))
    variants = draw_variants([load_problem(entry) for entry in assignment.entries], identity)
    problems = [
        issued_problem(variant, label, assignment)
        for label, variant in zip(assignment.labelled(), variants, strict=True)
    ]
    return IssuedSheet(student, attempt, _code(identity, assignment), tuple(problems))


def issued_problem(variant: Variant, label: str, assignment: Assignment) -> IssuedProblem:
    instance = variant.instance
    check_wording(instance, assignment.lang)
    values = {name: instance.printed[name] for name in instance.problem.spec.given}
    givens = [
        (name, value if isinstance(value, str) else _decimal(value), instance.unit(name))
        for name, value in values.items()
        if isinstance(value, str) or not letters(value)
    ]
    # As the record will give it back, with its slips packed: a large class must fit in memory.
    key = load_key(dump_key(problem_key(variant, label, assignment)))
    return IssuedProblem(instance.drawn, tuple(givens), key)


def _decimal(value: Fraction) -> str:
    return f"{float(value):.12g}"


def _code(identity: tuple[str, ...], assignment: Assignment) -> str:
    subject = [assignment.title, *(entry.source for entry in assignment.entries)]
    digest = hashlib.sha256(json.dumps([*identity, *subject]).encode()).digest()
    alphabets = (_LETTERS, _LETTERS, _DIGITS, "-", _LETTERS, _LETTERS, _DIGITS)
    return "".join(marks[byte % len(marks)] for marks, byte in zip(alphabets, digest, strict=False))
