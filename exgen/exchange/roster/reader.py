"""Reading the class from a plain roster or from an export of a learning management system."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from exgen.exchange.roster.class_list import ClassList, Person, match_people, read_class_list
from exgen.exchange.roster.students import Student, fold, same_student
from exgen.exchange.tables.reader import listed, read_bytes
from exgen.support.errors import ExgenError

__all__ = ["Roster", "read_roster", "same_student", "with_identities"]

LONGEST_TEXT = 200
ROUNDED = re.compile(r"\d[.,]\d+E\+\d\d", re.IGNORECASE)


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    notes: tuple[str, ...]


def read_roster(path: Path, *, id_column: str | None = None) -> Roster:
    found = read_class_list(read_bytes(path), str(path), id_column)
    kind = _id_kind(found, id_column)
    _check_ids(found, kind)
    students = [
        Student(person.identities[kind], person.name, _aliases(person, person.identities[kind]))
        for person in found.people
    ]
    return Roster(tuple(students), (*_assumptions(found, kind), *found.notes))


def with_identities(
    students: Sequence[Student], gradebook: Path, *, id_column: str | None = None
) -> tuple[Student, ...]:
    """The students with the identities that an export gives them.

    The export's replace the roster's, since Moodle numbers participants anew for each assignment.
    """
    people = read_class_list(read_bytes(gradebook), str(gradebook), id_column).people
    learnt = {
        match.student.id: _aliases(match.person, match.student.id)
        for match in match_people(people, students)
    }
    return tuple(replace(each, aliases=each.aliases | learnt.get(each.id, {})) for each in students)


def _aliases(person: Person, student_id: str) -> dict[str, str]:
    return {
        kind: text
        for kind, text in person.identities.items()
        if text != student_id or kind in ("canvas", "participant")
    }


def _id_kind(found: ClassList, id_column: str | None) -> str:
    """The best kind of identity that the file fills in."""
    table = found.table
    cure = f"--id-column. The columns are {table.headings()}."
    if id_column and "chosen" not in found.columns:
        raise ExgenError(f'{table.source}: there is no column "{id_column}" for {cure}')
    if not found.columns:
        raise ExgenError(
            f"{table.source}: no column of student ids was found. Put the headings student_id"
            f" and name in the first row, or name the column with {cure}"
        )
    if not found.people:
        raise ExgenError(f"{table.source}: there are no students. Add a row for each student.")
    filled = [kind for kind in found.columns if any(kind in p.identities for p in found.people)]
    kind = "chosen" if id_column else (filled or list(found.columns))[0]
    rivals = table.columns(kind)
    if any(len({fold(person.row.cell(i)) for i in rivals}) > 1 for person in found.people):
        raise ExgenError(
            f"{table.source}: each of {table.headings(rivals)} could be the student id."
            " Choose one with --id-column."
        )
    return kind


def _check_ids(found: ClassList, kind: str) -> None:
    faults = _faults(found.people, kind)
    if not faults:
        return
    others = sorted({i for other, i in found.columns.items() if not _faults(found.people, other)})
    table = found.table
    choice = f", or choose {table.headings(others)} with --id-column" if others else ""
    raise ExgenError(
        f"{table.source}, column {table.headings([found.columns[kind]])}: {'; '.join(faults[:20])}."
        f" Give every student an id of their own{choice}."
    )


def _faults(people: Sequence[Person], kind: str) -> list[str]:
    groups: dict[str, list[Person]] = {}
    for person in people:
        groups.setdefault(fold(person.identities.get(kind, "")), []).append(person)
    faults = []
    for key, group in groups.items():
        rows = f"row{'s' * (len(group) > 1)} {listed([person.row.number for person in group])}"
        text = group[0].identities.get(kind, "")
        if not key:
            faults.append(f"the id is empty in {rows}")
        elif ROUNDED.fullmatch(text):
            faults.append(f"a spreadsheet has rounded the id in {rows} to {text}")
        elif len(group) > 1:
            faults.append(f"duplicate id {text} in {rows}")
        elif max(len(text), len(group[0].name)) > LONGEST_TEXT:
            faults.append(f"the id or name in {rows} is over {LONGEST_TEXT} characters long")
        elif re.search(r"[\x00-\x1f\x7f]", text):
            faults.append(f"the id in {rows} holds a line break or another control character")
    return faults


def _assumptions(found: ClassList, kind: str) -> list[str]:
    table, notes = found.table, []
    if kind not in ("chosen", "number"):
        notes.append(
            f"{table.source}: the student ids come from {table.headings([found.columns[kind]])}."
            " To use another column, name it with --id-column."
        )
    if table.text and not table.text.encoding.startswith("utf"):
        notes.append(
            f"{table.source}: read as {table.text.encoding}. If the names look wrong, save the"
            " file as CSV UTF-8."
        )
    return notes
