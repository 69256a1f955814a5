"""grades.csv and marks.csv, and which marks differ from the last time they were written."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from exgen.answers.units import display_unit
from exgen.exchange.roster.students import unpadded
from exgen.exchange.tables.reader import read_bytes, read_tables
from exgen.exchange.tables.writer import csv_bytes, unguarded
from exgen.grading.marks import Grade
from exgen.record.model import Record
from exgen.support.errors import ExgenError

_GRADE_COLUMNS = ("student_id", "name", "score", "max_score", "percent", "status")
_MARK_COLUMNS = (
    "student_id", "item", "given", "read_as", "expected", "verdict", "points", "max_points",
    "diagnosis", "note", "unit",
)  # fmt: skip

_Score = tuple[float, float]  # points, and the most that there were


@dataclass(frozen=True)
class Move:
    """A mark that is not what it was. Each side is like "0.5 of 1", or "none"."""

    student_id: str
    item: str
    before: str
    after: str


def points_text(points: float) -> str:
    return f"{round(points, 4):.10g}"


def grades_table(record: Record, grades: Sequence[Grade]) -> bytes:
    labels = list(record.assignment.labelled())
    return csv_bytes((*_GRADE_COLUMNS, *labels), (_grade_row(grade, labels) for grade in grades))


def marks_table(record: Record, grades: Sequence[Grade]) -> bytes:
    return csv_bytes(_MARK_COLUMNS, (row for grade in grades for row in _mark_rows(record, grade)))


def moves_table(moves: Sequence[Move]) -> bytes:
    rows = ((move.student_id, move.item, move.before, move.after) for move in moves)
    return csv_bytes(("student_id", "item", "before", "after"), rows)


def moved_marks(earlier: Path, grades: Sequence[Grade]) -> tuple[Move, ...] | None:
    """Against an earlier marks.csv; None if it can no longer be read."""
    before = _earlier_marks(earlier)
    if before is None:
        return None
    moves = []
    for grade in grades:
        old = before.get(grade.student_id) or before.get(unpadded(grade.student_id), {})
        if not old and not grade.marks:
            continue
        new = {mark.item: _as_written(mark.points, mark.max_points) for mark in grade.marks}
        if old and new:
            changed = (item for item in new | old if old.get(item) != new.get(item))
            moves += [
                Move(grade.student_id, item, _out_of(old.get(item)), _out_of(new.get(item)))
                for item in changed
            ]
        else:
            moves.append(Move(grade.student_id, "all", _out_of(_total(old)), _out_of(_total(new))))
    return tuple(moves)


def _grade_row(grade: Grade, labels: list[str]) -> list[str]:
    head, most = [grade.student_id, grade.name], points_text(grade.max_score)
    if not grade.marks:  # not handed in is not zero
        return [*head, "", most, "", grade.status, *("" for _ in labels)]
    by_problem = dict.fromkeys(labels, 0.0)
    for mark in grade.marks:
        by_problem[mark.item.partition(".")[0]] += mark.points
    percent = f"{round(100 * grade.score / grade.max_score, 1):g}" if grade.max_score else ""
    scores = map(points_text, by_problem.values())
    return [*head, points_text(grade.score), most, percent, grade.status, *scores]


def _mark_rows(record: Record, grade: Grade) -> Iterator[tuple[str, ...]]:
    items = record.sheets[grade.student_id].items
    for mark in grade.marks:
        item = items[mark.item]
        yield (
            grade.student_id, mark.item, mark.given, mark.read_as, item.key.text, mark.verdict,
            points_text(mark.points), points_text(mark.max_points), mark.diagnosis, mark.note,
            display_unit(item.form.unit),
        )  # fmt: skip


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
    """Through the common reader, since Excel may have saved the file again in its own way."""
    marks: dict[str, dict[str, _Score]] = defaultdict(dict)
    try:
        (table,) = read_tables(read_bytes(path), str(path))
        columns = [
            table.header.index(name) for name in ("student_id", "item", "points", "max_points")
        ]
        for student_id, item, *points in (map(row.cell, columns) for row in table.rows):
            got, most = (float(number.replace(",", ".")) for number in points)
            marks[unguarded(student_id)][item] = _as_written(got, most)
    except (ExgenError, ValueError):
        return None
    return marks
