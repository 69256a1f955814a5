"""Weaknesses of an assignment that show once its variants are drawn."""

from exgen.problems.draw import combinations
from exgen.problems.neighbours import MOST_SHARED, neighbour_rate
from exgen.problems.problem import load_problem
from exgen.record.model import Record

_CLASS_TO_JUDGE_BY = 20  # in a smaller class, one coincidence is already 5%
_FEW_COMBINATIONS = 100
_STUDENTS_SAMPLED = 100


def shared_answers(record: Record) -> list[str]:
    sheets, warnings = list(record.sheets.values())[:_STUDENTS_SAMPLED], []
    for position, (label, entry) in enumerate(record.assignment.labelled().items()):
        rate = neighbour_rate([sheet.keys[position] for sheet in sheets])
        is_evidence = (
            len(sheets) >= _CLASS_TO_JUDGE_BY
            or combinations(load_problem(entry)) <= _FEW_COMBINATIONS
        )
        if rate > MOST_SHARED and is_evidence:
            warnings.append(
                f"{label} ({entry.origin}) has too few distinct variants: a neighbour's answers "
                f"are right on {rate:.0%} of its items. It was issued all the same; next time, "
                "widen the ranges under [given]."
            )
    return warnings
