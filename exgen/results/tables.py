"""grades.csv and marks.csv: writing them, and reading them back."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path

from exgen.answers.units import display_unit
from exgen.exchange.tables.reader import read_bytes, read_tables
from exgen.exchange.tables.writer import csv_bytes, unguarded
from exgen.grading.marks import Grade
from exgen.record.model import Record

_GRADE_COLUMNS = ("student_id", "name", "score", "max_score", "percent", "status")
_LATE_COLUMNS = ("handed_in", "late", "late_penalty")
_MARK_COLUMNS = (
    "student_id", "item", "given", "read_as", "expected", "verdict", "points", "max_points",
    "diagnosis", "note", "unit",
)  # fmt: skip


@lru_cache(maxsize=1024)
def points_text(points: float) -> str:
    return f"{round(points, 4):.10g}"


def grades_table(record: Record, grades: Sequence[Grade]) -> bytes:
    labels = list(record.assignment.labelled())
    if not record.assignment.has_deadline:
        return csv_bytes((*_GRADE_COLUMNS, *labels), (_grade_row(each, labels) for each in grades))
    rows = ([*_grade_row(grade, labels), *_late_cells(grade)] for grade in grades)
    return csv_bytes((*_GRADE_COLUMNS, *labels, *_LATE_COLUMNS), rows)


def marks_table(record: Record, grades: Sequence[Grade]) -> bytes:
    return csv_bytes(_MARK_COLUMNS, (row for grade in grades for row in _mark_rows(record, grade)))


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


def _late_cells(grade: Grade) -> tuple[str, str, str]:
    late = grade.lateness
    return (late.handed_in, late.late, points_text(late.penalty)) if late else ("", "", "")


def _mark_rows(record: Record, grade: Grade) -> Iterator[tuple[str, ...]]:
    items = record.sheets[grade.student_id].items
    for mark in grade.marks:
        item = items[mark.item]
        yield (
            grade.student_id, mark.item, mark.given, mark.read_as, item.key.text, mark.verdict,
            points_text(mark.points), points_text(mark.max_points), mark.diagnosis, mark.note,
            display_unit(item.form.unit),
        )  # fmt: skip


def read_results(path: Path) -> list[dict[str, str]]:
    """By heading. Excel may have saved the file again in its own way."""
    tables = read_tables(read_bytes(path), str(path))
    return [
        {heading: unguarded(row.cell(column)) for column, heading in enumerate(table.header)}
        for table in tables[:1]
        for row in table.rows
    ]


def read_number(text: str) -> float:
    return float(text.replace(",", "."))
