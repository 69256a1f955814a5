"""Which marks differ from the last time that they were written."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from exgen.exchange.roster.students import unpadded
from exgen.exchange.tables.writer import csv_bytes
from exgen.grading.marks import Grade
from exgen.results.tables import points_text, read_number, read_results
from exgen.support.errors import ExgenError

_Score = tuple[float, float]  # points, and the most that there were


@dataclass(frozen=True)
class Move:
    """A mark that is not what it was. Each side is like "0.5 of 1", or "none"."""

    student_id: str
    item: str
    before: str
    after: str


def moves_table(moves: Sequence[Move]) -> bytes:
    rows = ((move.student_id, move.item, move.before, move.after) for move in moves)
    return csv_bytes(("student_id", "item", "before", "after"), rows)


def moved_marks(results: Path, grades: Sequence[Grade]) -> tuple[Move, ...] | None:
    """Against the results in that folder; None if they can no longer be read."""
    before = _earlier_marks(results / "marks.csv")
    if before is None:
        return None
    return (*_moves(before, grades), *_moved_penalties(results / "grades.csv", grades))


def moves_between(before: Sequence[Grade], after: Sequence[Grade]) -> tuple[Move, ...]:
    return tuple(_moves({grade.student_id: _scores(grade) for grade in before}, after))


def _scores(grade: Grade) -> dict[str, _Score]:
    return {mark.item: _as_written(mark.points, mark.max_points) for mark in grade.marks}


def _moves(before: dict[str, dict[str, _Score]], grades: Sequence[Grade]) -> list[Move]:
    moves = []
    for grade in grades:
        old = before.get(grade.student_id) or before.get(unpadded(grade.student_id), {})
        if not old and not grade.marks:
            continue
        new = _scores(grade)
        if old and new:
            changed = (item for item in new | old if old.get(item) != new.get(item))
            moves += [
                Move(grade.student_id, item, _out_of(old.get(item)), _out_of(new.get(item)))
                for item in changed
            ]
        else:
            moves.append(Move(grade.student_id, "all", _out_of(_total(old)), _out_of(_total(new))))
    return moves


def _as_written(points: float, most: float) -> _Score:
    return float(points_text(points)), float(points_text(most))


def _out_of(score: _Score | None) -> str:
    return " of ".join(map(points_text, score)) if score else "none"


def _total(marks: dict[str, _Score]) -> _Score | None:
    if not marks:
        return None
    points, most = zip(*marks.values(), strict=True)
    return round(sum(points), 2), round(sum(most), 2)


def _earlier_marks(path: Path) -> dict[str, dict[str, _Score]] | None:
    marks: dict[str, dict[str, _Score]] = defaultdict(dict)
    try:
        for row in read_results(path):
            points, most = (read_number(row[name]) for name in ("points", "max_points"))
            marks[row["student_id"]][row["item"]] = _as_written(points, most)
    except (ExgenError, ValueError, KeyError):
        return None
    return marks


def _moved_penalties(path: Path, grades: Sequence[Grade]) -> Iterator[Move]:
    now = {grade.student_id: grade.lateness.penalty if grade.lateness else 0 for grade in grades}
    with suppress(ExgenError, ValueError, KeyError):
        for row in read_results(path):
            before = points_text(read_number(row.get("late_penalty") or "0"))
            after = points_text(now.get(row["student_id"], 0))
            if row["score"] and before != after:
                yield Move(row["student_id"], "late_penalty", before, after)
