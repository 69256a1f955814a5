"""Filling in a copy of the instructor's own gradebook export."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from exgen.exchange.gradebook.columns import grade_column, points, stated_maximum
from exgen.exchange.roster.class_list import ClassList, Match, match_people, read_class_list
from exgen.exchange.roster.students import Student
from exgen.exchange.submissions.model import Notice
from exgen.exchange.tables import delimited, workbook
from exgen.exchange.tables.reader import InputTable, listed, read_bytes
from exgen.exchange.tables.rows import Row


@dataclass(frozen=True)
class Filled:
    data: bytes
    notices: tuple[Notice, ...]
    column: str


def fill_gradebook(
    path: Path,
    students: Sequence[Student],
    scores: Mapping[str, float],
    max_score: float,
    *,
    title: str,
    column: str | None = None,
    id_column: str | None = None,
) -> Filled:
    """The export with the scores in one column. Whoever has no score keeps what they had."""
    data = read_bytes(path)
    found = read_class_list(data, str(path), id_column)
    index = grade_column(found, title, column)
    matches = match_people(found.people, students)
    rows = [(m.person.row, scores[m.student.id]) for m in matches if m.student.id in scores]
    maxima = [points(stated_maximum(found, index, row)) for row, _ in rows]
    marks = [
        (row, round(score * most / max_score if most and max_score else score, 2))
        for (row, score), most in zip(rows, maxima, strict=True)
    ]
    messages = [*_scaling(maxima, max_score), *_replaced(marks, index), *_strangers(found, matches)]
    notices = [Notice(str(path), message) for message in messages]
    notices += _without_a_row(str(path), matches, scores)
    heading = found.table.header[index].strip()
    return Filled(_written(data, found.table, index, marks), tuple(notices), heading)


def _written(data: bytes, table: InputTable, column: int, marks: list[tuple[Row, float]]) -> bytes:
    if table.text is None:
        return workbook.with_cells(data, table.source, table.sheet, column, marks)
    point = "," if _has_decimal_commas(table) else "."
    texts = [(row, f"{mark:.10g}".replace(".", point)) for row, mark in marks]
    return delimited.with_cells(data, table.text, table.separator, column, texts)


def _has_decimal_commas(table: InputTable) -> bool:
    numbers = (re.fullmatch(r"\d+([.,])\d\d?", cell) for row in table.rows for cell in row.cells)
    marks = {number[1] for number in numbers if number}
    return marks == {","} or (not marks and table.separator == ";")


def _scaling(maxima: list[float | None], max_score: float) -> Iterator[str]:
    if scaled := sorted({most for most in maxima if most and most != max_score}):
        to = listed([f"{most:g}" for most in scaled])
        yield f"the marks were scaled from {max_score:g} to the export's maximum of {to}."
    if not all(maxima):
        yield (
            f"the export states no maximum, so the marks are out of {max_score:g}."
            " Check that the assignment is too."
        )


def _replaced(marks: list[tuple[Row, float]], column: int) -> Iterator[str]:
    held = [(row, mark) for row, mark in marks if row.cell(column) not in ("", "-")]
    changed = [row.number for row, mark in held if points(row.cell(column)) != mark]
    if changed:
        yield (
            f"the copy replaces what this column held in row{'s' * (len(changed) > 1)}"
            f" {listed(changed)}. If it is the wrong column, name another with --gradebook-column."
        )


def _strangers(found: ClassList, matches: list[Match]) -> Iterator[str]:
    matched = {match.person.row.number for match in matches}
    left = [f"row {p.row.number} ({p})" for p in found.people if p.row.number not in matched]
    if left:
        yield (
            f"no one student fits {listed(left, 100)}; left unchanged. Add them to the roster,"
            " or name the column of ids with --id-column."
        )
    if named := [match.student.id for match in matches if match.by == "name"]:
        yield f"matched by name alone: {listed(named)}. Check these rows before uploading."


def _without_a_row(
    source: str, matches: list[Match], scores: Mapping[str, float]
) -> Iterator[Notice]:
    matched = {match.student.id for match in matches}
    for student_id in scores:
        if student_id not in matched:
            message = f"no one row fits {student_id}. Enter this student's mark by hand."
            yield Notice(source, message, student_id)
