"""The students' rows of a roster or gradebook, without staff, totals and comments."""

import re
from dataclasses import dataclass

from exgen.exchange.lms.base import Lms
from exgen.exchange.roster.people import PeopleTable, Person, read_people_tables
from exgen.exchange.roster.students import fold
from exgen.exchange.tables.rows import Row
from exgen.exchange.tables.table import InputTable
from exgen.support.errors import ExgenError

STAFF = re.compile(
    r"teacher|instructor|assistant|\bta\b|observer|designer|grader|manager|教員|教師|講師|担当|補助"
)
STUDENT = re.compile("student|学生|履修生")
TOTAL = re.compile(r"(total|合計|計|以上)(\W|\d|$)")
HORIZONTAL_RULE = re.compile(r"[-=_*`~ ]{3,}")


@dataclass(frozen=True)
class ClassList:
    table: InputTable
    system: Lms
    id_columns: dict[str, int]  # by kind of identity
    people: list[Person]
    notes: list[str]


def read_class_list(data: bytes, source: str, id_column: str | None) -> ClassList:
    tables = read_people_tables(data, source, id_column)
    if not tables:
        raise ExgenError(f"{source}: the file is empty. It needs the columns student_id and name.")
    first, *others = [each for each in tables if each.id_columns] or tables[:1]
    people, notes = _students(first)
    if others:
        notes.append(f'{source}: only the sheet "{first.table.sheet}" was read.')
    return ClassList(first.table, first.system, first.id_columns, people, notes)


def _students(found: PeopleTable) -> tuple[list[Person], list[str]]:
    people, notes = [], []
    for row in found.system.person_rows(found.table):
        if row.cell(0).startswith("# ") and not any(row.cells[1:]):
            continue  # a comment
        person = found.person(row)
        if reason := _not_a_student(found, person):
            notes.append(f"{found.table.source}, row {row.number}: left out {reason}.")
            continue
        if found.id_columns:
            _check_row(found.table, row)
        people.append(person)
    return people, notes


def _not_a_student(found: PeopleTable, person: Person) -> str:
    table, row = found.table, person.row
    role = row.cell(table.column("role"))
    if STAFF.search(fold(role)) and not STUDENT.search(fold(role)):
        return f"{person.name}, whose role is {role}"
    if found.system.is_test_student(person.name, person.identities):
        return f"{found.system.name}'s test student"
    is_total = TOTAL.match(fold(row.cell(0))) and all(r.number <= row.number for r in table.rows)
    if is_total or HORIZONTAL_RULE.fullmatch("".join(row.cells)):
        return f'the line "{row.cell(0)[:40]}"'
    return ""


def _check_row(table: InputTable, row: Row) -> None:
    where = f"{table.source}, row {row.number}"
    if row.unclosed:
        raise ExgenError(f'{where}: a quotation mark (") is never closed. Remove or close it.')
    if table.separator and "".join(row.cells[len(table.header) :]).strip():
        raise ExgenError(
            f"{where}: there are more cells than headings. Put quotation marks around a name"
            f" that holds {table.separator!r}, or add the missing heading."
        )
