"""Reading a table of points that were given on paper: a row for each student."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from exgen.exchange.gradebook.columns import points
from exgen.exchange.roster.people import PeopleTable, Person, read_people_tables
from exgen.exchange.roster.students import Student, StudentDirectory, fold, only, trim
from exgen.exchange.submissions.items import ItemHeadings, find_item
from exgen.exchange.tables.reader import read_bytes
from exgen.support.errors import ExgenError, error_context, suggestion

# By problem ("Q4") or item ("Q4.M_BA"). None is a cell that was left empty.
PaperPoints = dict[str, float | None]
TAKEN_BACK = -1.0  # a lone -, which undoes the points that an earlier table gave
Maxima = Mapping[str, float]

_PROBLEM = re.compile(r"(?:q|問題?|problem) ?(\d+)(?![\d.])")
_ROUNDING = 0.005  # an item worth 2/3 of a point may be given 0.67


def read_points(
    path: Path, students: Sequence[Student], maxima: Mapping[str, Maxima], id_column: str | None
) -> dict[str, PaperPoints]:
    """By student id, for those whose row is not empty. `maxima` go by student id too."""
    headings = ItemHeadings(name for own in maxima.values() for name in own if "." in name)
    known = list(dict.fromkeys(name for own in maxima.values() for name in own))
    found = _table(path, id_column, headings)
    columns = _columns(found, headings, known)
    directory, rows, given = StudentDirectory(students), dict[str, int](), {}
    for row in found.system.person_rows(found.table):
        if not any(trim(row.cell(column)) for column in columns):
            continue
        with error_context(f"{path}, row {row.number}"):
            student = _student(found.person(row), directory, maxima)
            if rows.setdefault(student, row.number) != row.number:
                raise ExgenError(f"{student} is in row {rows[student]} too. Keep one of the two.")
            if "".join(row.cells[len(found.table.header) :]).strip():
                raise ExgenError("has more cells than headings. Write 1.5, not 1,5.")
            cells = {name: trim(row.cell(column)) for column, name in columns.items()}
            given[student] = _row_points(cells, maxima[student])
    return given


def _table(path: Path, id_column: str | None, headings: ItemHeadings) -> PeopleTable:
    tables = read_people_tables(
        read_bytes(path), str(path), id_column, lambda h: _scope(h, headings)
    )
    found = next((each for each in tables if each.id_columns), None)
    if found is None:
        raise ExgenError(
            f"{path}: has no column of student ids. Head it student_id, or name it with "
            "--id-column."
        )
    return found


def _scope(heading: str, headings: ItemHeadings) -> str:
    if item := headings.split(heading):
        return item[0]
    problem = _PROBLEM.match(fold(heading[:100]))
    return f"Q{int(problem[1])}" if problem else ""


def _columns(found: PeopleTable, headings: ItemHeadings, known: list[str]) -> dict[int, str]:
    """Columns that name no problem or item, such as a total or a comment, are passed over."""
    source, columns = found.table.source, dict[int, str]()
    for column, heading in enumerate(found.table.header):
        if found.table.roles[column] or not (written := _scope(heading, headings)):
            continue
        name = find_item(written, tuple(known))
        if name is None:
            raise ExgenError(f"{source}: there is no '{written}'. {suggestion(written, known)}")
        if name in columns.values():
            raise ExgenError(f"{source}: there are two columns for {name}. Keep one.")
        columns[column] = name
    if not columns:
        raise ExgenError(
            f"{source}: has no column of points. Head each with a problem, such as Q1, or an "
            f"item, such as {known[-1]}."
        )
    return columns


def _student(person: Person, directory: StudentDirectory, maxima: Mapping[str, Maxima]) -> str:
    if student := only(directory.by_identity(*person.identity)):
        return student.id
    typed = person.identity[1][:60]
    if not typed:
        raise ExgenError("has no student id. Add it, or delete the row if it is no student's.")
    raise ExgenError(f"no one student has the id '{typed}'. {suggestion(typed, maxima)}")


def _row_points(cells: Mapping[str, str], maxima: Maxima) -> PaperPoints:
    given: PaperPoints = {
        name: TAKEN_BACK if text == "-" else None for name, text in cells.items() if name in maxima
    }
    filled = {name: text for name, text in cells.items() if text not in ("", "-")}
    for name, text in filled.items():
        if name not in maxima:
            raise ExgenError(f"this student was not asked {name}. Empty that cell.")
        value = points(f"0{text}" if text[0] in ".," else text)
        if value is None or value > maxima[name] + _ROUNDING:
            most = f"{maxima[name]:.4g}"
            fault = "which is not a mark" if value is None else f"but its maximum is {most}"
            raise ExgenError(
                f"{name} is '{text[:40]}', {fault}. Give a number from 0 to {most}, or leave the "
                "cell empty."
            )
        problem = name.partition(".")[0]
        if problem != name and problem in filled:
            raise ExgenError(f"has points for both {problem} and its item {name}. Keep one.")
        given[name] = min(value, maxima[name])
    return given
