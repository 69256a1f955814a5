"""Weaknesses of an assignment that show once its variants are drawn."""

from exgen.answers.key import ProblemKey
from exgen.problems.assignment import ProblemEntry
from exgen.problems.givens import combinations
from exgen.problems.neighbours import MOST_SHARED, neighbour_rate
from exgen.problems.problem import load_problem
from exgen.problems.warnings import problem_warnings
from exgen.record.model import Record

_CLASS_TO_JUDGE_BY = 20  # in a smaller class, one coincidence is already 5%
_FEW_COMBINATIONS = 100
_STUDENTS_SAMPLED = 100


def assignment_warnings(record: Record) -> list[str]:
    sheets, warnings = list(record.sheets.values())[:_STUDENTS_SAMPLED], []
    for position, (label, entry) in enumerate(record.assignment.labelled().items()):
        keys = [sheet.keys[position] for sheet in sheets]
        place = f"{label} ({entry.origin})"
        warnings += [
            f"{place}: {each}" for each in problem_warnings(record.assignment, entry, keys)
        ]
        if rate := _too_often_shared(entry, keys):
            warnings.append(
                f"{place} has too few distinct variants: a neighbour's answers are right on "
                f"{rate:.0%} of its items. It was issued all the same; next time, widen the "
                "ranges under [given]."
            )
    return warnings


def _too_often_shared(entry: ProblemEntry, keys: list[ProblemKey]) -> float:
    """The share of items that a neighbour's answers earn, or 0 if that is low or mere chance."""
    rate = neighbour_rate(keys)
    is_evidence = (
        len(keys) >= _CLASS_TO_JUDGE_BY or combinations(load_problem(entry)) <= _FEW_COMBINATIONS
    )
    return rate if rate > MOST_SHARED and is_evidence else 0.0
