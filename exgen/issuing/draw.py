"""Drawing up one student's sheet: variants, keys and sheet code. Runs in a worker."""

import hashlib
import json
from fractions import Fraction

from exgen.documents.content.statement import check_wording
from exgen.exchange.roster.students import Student
from exgen.mechanics.algebra.values import letters
from exgen.problems.assignment import Assignment, ProblemEntry
from exgen.problems.draw import draw_variant
from exgen.problems.instance import ProblemInstance
from exgen.problems.keys import problem_key
from exgen.problems.problem import load_problem
from exgen.problems.variant import Variant, solve_instance
from exgen.record.model import IssuedProblem, IssuedSheet
from exgen.support.errors import ExgenError, error_context

# No look-alikes, and no vowels or E, so that a spreadsheet sees neither a date nor a number.
_LETTERS, _DIGITS = "BCDFGHJKMNPQRTVWXY", "2346789"


def draw_sheet(seed: str, assignment: Assignment, attempt: int, student: Student) -> IssuedSheet:
    identity = (seed, student.id, str(attempt))
    problems = [
        _issued(draw_variant(load_problem(entry), identity), label, assignment)
        for label, entry in assignment.labelled().items()
    ]
    return IssuedSheet(student, attempt, _code(identity, assignment), tuple(problems))


def rekey_sheet(assignment: Assignment, sheet: IssuedSheet) -> IssuedSheet:
    """The same givens and code, keyed by the problems as they are now."""
    problems = []
    for (label, entry), old in zip(assignment.labelled().items(), sheet.problems, strict=True):
        with error_context(entry.origin):
            variant = solve_instance(_instance_for(entry, old))
            if list(variant.answers) != [item.name for item in old.key.items]:
                raise ExgenError(
                    "its asks are no longer those that students were given. Put them back, and "
                    "use exgen drop for one that should not count."
                )
        problems.append(_issued(variant, label, assignment))
    return IssuedSheet(sheet.student, sheet.attempt, sheet.code, tuple(problems))


def _instance_for(entry: ProblemEntry, old: IssuedProblem) -> ProblemInstance:
    problem = load_problem(entry)
    drawn = {name for name, given in problem.givens.items() if given.drawn}
    if changed := drawn ^ old.drawn.keys():
        raise ExgenError(
            f"given.{min(changed)}: is drawn in only one of this file and the issued one. "
            "Re-keying keeps every student's givens: put it back as it was."
        )
    instance = ProblemInstance(problem, old.drawn)
    units = {name: unit for name, _, unit in old.givens}
    if changed := {name for name in drawn if instance.unit(name) != units[name]}:
        raise ExgenError(
            f"given.{min(changed)}.unit: students were given this in '{units[min(changed)]}'. "
            "Re-keying keeps what they saw: put the unit back."
        )
    return instance


def _issued(variant: Variant, label: str, assignment: Assignment) -> IssuedProblem:
    instance = variant.instance
    check_wording(instance, assignment.lang)
    values = {name: instance.printed[name] for name in instance.problem.spec.given}
    givens = [
        (name, value if isinstance(value, str) else _decimal(value), instance.unit(name))
        for name, value in values.items()
        if isinstance(value, str) or not letters(value)
    ]
    return IssuedProblem(instance.drawn, tuple(givens), problem_key(variant, label, assignment))


def _decimal(value: Fraction) -> str:
    return f"{float(value):.12g}"


def _code(identity: tuple[str, ...], assignment: Assignment) -> str:
    subject = [assignment.title, *(entry.source for entry in assignment.entries)]
    digest = hashlib.sha256(json.dumps([*identity, *subject]).encode()).digest()
    alphabets = (_LETTERS, _LETTERS, _DIGITS, "-", _LETTERS, _LETTERS, _DIGITS)
    return "".join(marks[byte % len(marks)] for marks, byte in zip(alphabets, digest, strict=False))
