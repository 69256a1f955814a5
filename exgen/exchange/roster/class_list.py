"""The people in a roster or gradebook, and which student each of them is."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from exgen.exchange.roster.students import Student, StudentDirectory, fold, only, trim
from exgen.exchange.tables.headings import role_of, squeezed
from exgen.exchange.tables.reader import InputTable, read_tables
from exgen.exchange.tables.rows import Row
from exgen.exchange.tables.writer import unguarded
from exgen.support.errors import ExgenError

# Kinds of identity, the likeliest to be the student number first.
KINDS = ("chosen", "number", "sis", "id", "login", "email", "canvas", "participant")
PARTICIPANT = re.compile(r"(?:participant|参加者|teilnehmer\D{0,4}|participante) ?(\d+)")
TEST_STUDENT = {
    "studenttest",
    "teststudent",
    "テスト受講者",
    "受講者テスト",
    "テスト受講生",
}
STAFF = re.compile(
    r"teacher|instructor|assistant|\bta\b|observer|designer|grader|manager|教員|教師|講師|担当|補助"
)
CLOSING = re.compile(r"(total|合計|計|以上)(\W|\d|$)")
RULE = re.compile(r"[-=_*`~ ]{3,}")
SPACING = re.compile("[\x00- \x7f\xa0\u200b\ufeff]+")
JAPANESE = re.compile("[\u3040-\u30ff\u4e00-\u9fff]")


@dataclass(frozen=True)
class Person:
    row: Row
    name: str
    identities: dict[str, str]  # by kind, in the order of KINDS

    @property
    def identity(self) -> tuple[str, str]:
        """The best kind of identity that the row gives, and its text."""
        return next(iter(self.identities.items()), ("", ""))

    def __str__(self) -> str:
        return f"{self.identity[1]} {self.name}".strip()


@dataclass(frozen=True)
class ClassList:
    table: InputTable
    columns: dict[str, int]  # of each kind of identity
    people: list[Person]
    notes: list[str]


def read_class_list(data: bytes, source: str, id_column: str | None) -> ClassList:
    chosen = squeezed(id_column or "")
    tables = read_tables(data, source, lambda cell: role_of(cell) or squeezed(cell) == chosen != "")
    if not tables:
        raise ExgenError(f"{source}: the file is empty. It needs the columns student_id and name.")
    lists = [table for table in tables if identity_columns(table, id_column)] or tables[:1]
    table, columns = lists[0], identity_columns(lists[0], id_column)
    rows, notes = _student_rows(table, columns)
    if len(lists) > 1:
        notes.append(f'{source}: only the sheet "{table.sheet}" was read.')
    return ClassList(table, columns, [person_in(table, columns, row) for row in rows], notes)


def identity_columns(table: InputTable, id_column: str | None) -> dict[str, int]:
    found: dict[str, int] = {}
    for column, role in enumerate(table.roles):
        found.setdefault(_kind_of_id(table, column) if role == "id" else role, column)
    if id_column and (named := table.named(id_column)):
        found["chosen"] = named[0]
    if found.keys() & {"chosen", "number", "sis"}:
        found.pop("id", None)  # a serial number, which would fit strangers
    return {kind: found[kind] for kind in KINDS if kind in found}


def _kind_of_id(table: InputTable, column: int) -> str:
    """What a column called ID holds, which is rarely the student number."""
    if table.rows and PARTICIPANT.fullmatch(fold(table.rows[0].cell(column))):
        return "participant"
    if "time" in table.roles and column == 0:
        return ""  # Microsoft Forms counts the responses
    headings = [squeezed(heading) for heading in table.header]
    if "displayid" in headings:
        return "login"  # Sakai
    if table.roles[:2] == ["name", "id"] and "section" in table.roles and headings[0] != "name":
        return "canvas"
    return "canvas" if any(heading.startswith("sis") for heading in headings) else "id"


def person_in(table: InputTable, columns: dict[str, int], row: Row) -> Person:
    identities = {kind: _text(row, column) for kind, column in columns.items()}
    if participant := PARTICIPANT.fullmatch(fold(identities.get("participant", ""))):
        identities["participant"] = participant[1]
    if fold(identities.get("email", "")) in ("anonymous", "匿名"):
        del identities["email"]
    return Person(
        row, _name(table, columns, row), {kind: text for kind, text in identities.items() if text}
    )


def _text(row: Row, column: int | None) -> str:
    return unguarded(trim(row.cell(column)))


def _name(table: InputTable, columns: dict[str, int], row: Row) -> str:
    names = [column for column in table.columns("name") if column != columns.get("chosen")]
    whole = row.cell(names[0]) if names else ""
    first, last = row.cell(table.column("first")), row.cell(table.column("last"))
    if first and not last:
        whole, last = "", whole  # "Name, Vorname"
    parts = [whole] if whole else [last, first] if JAPANESE.search(last) else [first, last]
    return SPACING.sub(" ", " ".join(map(unguarded, parts))).strip()


def _student_rows(table: InputTable, columns: dict[str, int]) -> tuple[list[Row], list[str]]:
    rows, notes = [], []
    for row in table.rows:
        if squeezed(row.cell(0)) == "end" and row.cell(0).startswith("#"):
            break  # manaba
        if _is_furniture(table, columns, row):
            continue
        if reason := _not_a_student(table, columns, row):
            notes.append(f"{table.source}, row {row.number}: left out {reason}.")
            continue
        if columns:
            _check_row(table, row)
        rows.append(row)
    return rows, notes


def _is_furniture(table: InputTable, columns: dict[str, int], row: Row) -> bool:
    """Canvas's status and Points Possible rows, and comments."""
    if "canvas" in columns and not any(row.cell(column) for column in columns.values()):
        return row.number <= table.rows[0].number + 1
    return row.cell(0).startswith("# ") and not any(row.cells[1:])


def _not_a_student(table: InputTable, columns: dict[str, int], row: Row) -> str:
    role = row.cell(table.column("role"))
    if STAFF.search(fold(role)) and not re.search("student|学生|履修生", fold(role)):
        return f"{_name(table, columns, row)}, whose role is {role}"
    if "canvas" in columns and squeezed(_name(table, columns, row)) in TEST_STUDENT:
        return "" if row.cell(columns.get("sis")) else "Canvas's test student"
    closing = row is table.rows[-1] and CLOSING.match(fold(row.cell(0)))
    if closing or RULE.fullmatch("".join(row.cells)):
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


@dataclass(frozen=True)
class Match:
    person: Person
    student: Student
    by: str  # a kind of identity, or "name"


def match_people(people: Sequence[Person], students: Sequence[Student]) -> list[Match]:
    """Pairs of a row and a student, the surest identities first. Nobody is paired twice."""
    directory = StudentDirectory(students)
    matches: list[Match] = []
    for kind in (*KINDS, "name"):
        rows = {match.person.row.number for match in matches}
        taken = {match.student.id for match in matches}
        found: dict[str, list[Match]] = {}
        for person in people:
            student = None if person.row.number in rows else _find(person, kind, directory)
            if student and student.id not in taken:
                found.setdefault(student.id, []).append(Match(person, student, kind))
        for rivals in found.values():
            exact = [each for each in rivals if each.person.identities.get(kind) == each.student.id]
            matches += (exact or rivals) if len(exact or rivals) == 1 else []
    return sorted(matches, key=lambda match: match.person.row.number)


def _find(person: Person, kind: str, directory: StudentDirectory) -> Student | None:
    if kind != "name":
        return only(directory.by_identity(kind, person.identities.get(kind, "")))
    # With a student number that fits nobody, this is a namesake.
    numbered = person.identities.keys() & {"chosen", "number", "sis"}
    return None if numbered else only(directory.by_name(person.name))
