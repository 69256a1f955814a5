"""Reading the class from a plain roster or from an export of a learning management system."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from exgen.exchange.messages import listed
from exgen.exchange.roster.class_list import ClassList, read_class_list
from exgen.exchange.roster.matching import aliases_of
from exgen.exchange.roster.people import Person
from exgen.exchange.roster.students import PERSONAL_KINDS, Student, StudentDirectory, fold
from exgen.exchange.tables.reader import read_bytes
from exgen.support.errors import ExgenError, suggestion

LONGEST_TEXT = 200
ROUNDED = re.compile(r"\d[.,]\d+E\+\d\d", re.IGNORECASE)
FALLBACK_KINDS = ("email", "login")  # for a student whose id is empty


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    notes: tuple[str, ...]
    id_heading: str  # of the column that the ids came from


def read_roster(path: Path, *, id_column: str | None = None, exclude: Sequence[str] = ()) -> Roster:
    """`exclude` names people to leave out, each by an id, a login, an address or a name."""
    found = _without(read_class_list(read_bytes(path), str(path), id_column), exclude)
    kind = _id_kind(found, id_column)
    ids = [_student_id(person, kind) for person in found.people]
    _check_ids(found, kind, ids)
    students = (
        Student(student_id, person.name, aliases_of(person, student_id))
        for person, student_id in zip(found.people, ids, strict=True)
    )
    notes = [*_assumptions(found, kind), *_gaps(found, kind), *found.notes]
    if found.system.may_list_staff(found.table) and not exclude:
        notes.append(
            f"{path}: this list gives no roles, so any staff in it get a sheet too. Leave them out"
            " with --exclude."
        )
    return Roster(tuple(students), tuple(notes), found.table.header[found.id_columns[kind]].strip())


def _without(found: ClassList, exclude: Sequence[str]) -> ClassList:
    # Each person is looked up under a stand-in id, since their own may be empty or repeated.
    people = {f"\0{position}": person for position, person in enumerate(found.people)}
    directory = StudentDirectory(Student(key, p.name, p.identities) for key, p in people.items())
    source, left_out = found.table.source, {}
    for text in exclude:
        fits = directory.by_id(text) or directory.by_name(text)
        if not fits:
            known = (each for person in found.people for each in person.identities.values())
            raise ExgenError(f"{source}: --exclude '{text}' fits nobody. {suggestion(text, known)}")
        if len(fits) > 1:
            rivals = listed([people[each.id] for each in fits])
            raise ExgenError(f"{source}: --exclude '{text}' fits {rivals}. Give the exact id.")
        left_out[fits[0].id] = people[fits[0].id]
    notes = [f"{source}, row {p.row.number}: left out {p}, as asked." for p in left_out.values()]
    kept = [person for key, person in people.items() if key not in left_out]
    return replace(found, people=kept, notes=found.notes + notes)


def _id_kind(found: ClassList, id_column: str | None) -> str:
    """The best kind of identity that the file fills in."""
    table, columns = found.table, found.id_columns
    cure = f"--id-column. The columns are {table.headings()}."
    if id_column and "chosen" not in columns:
        raise ExgenError(f'{table.source}: there is no column "{id_column}" for {cure}')
    if not columns:
        raise ExgenError(
            f"{table.source}: no column of student ids was found. Put the headings student_id"
            f" and name in the first row, or name the column with {cure}"
        )
    if not found.people:
        raise ExgenError(f"{table.source}: there are no students. Add a row for each student.")
    filled = [kind for kind in columns if any(kind in p.identities for p in found.people)]
    kind = "chosen" if id_column else (filled or list(columns))[0]
    rivals = table.named(id_column) if id_column else table.columns(kind)
    if any(len({fold(person.row.cell(i)) for i in rivals}) > 1 for person in found.people):
        same_heading = len({table.keys[i] for i in rivals}) == 1
        raise ExgenError(
            f"{table.source}: each of {table.headings(rivals)} could be the student id. "
            + (
                "Put all the students under one such heading, and rename or remove the others."
                if same_heading
                else "Choose one with --id-column."
            )
        )
    return kind


def _student_id(person: Person, kind: str) -> str:
    return next(filter(None, map(person.identities.get, (kind, *FALLBACK_KINDS))), "")


def _check_ids(found: ClassList, kind: str, ids: Sequence[str]) -> None:
    faults = _faults(found.people, ids)
    if not faults:
        return
    others = {
        column
        for other, column in found.id_columns.items()
        if other in PERSONAL_KINDS
        if not _faults(found.people, [p.identities.get(other, "") for p in found.people])
    }
    table = found.table
    choice = f", or choose {table.headings(sorted(others))} with --id-column" if others else ""
    raise ExgenError(
        f"{table.source}, column {table.headings([found.id_columns[kind]])}:"
        f" {'; '.join(faults[:20])}. Give every student an id of their own{choice}."
    )


def _faults(people: Sequence[Person], ids: Sequence[str]) -> list[str]:
    groups: dict[str, tuple[str, list[Person]]] = {}
    for person, text in zip(people, ids, strict=True):
        groups.setdefault(fold(text), (text, []))[1].append(person)
    faults = []
    for text, group in groups.values():
        rows = _rows(group)
        if not text:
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


def _rows(people: Sequence[Person]) -> str:
    return f"row{'s' * (len(people) > 1)} {listed([person.row.number for person in people])}"


def _assumptions(found: ClassList, kind: str) -> Iterator[str]:
    table = found.table
    if kind not in ("chosen", "number"):
        yield (
            f"{table.source}: the student ids come from {table.headings([found.id_columns[kind]])}."
            " To use another column, name it with --id-column."
        )
    if table.text and not table.text.encoding.startswith("utf"):
        yield (
            f"{table.source}: read as {table.text.encoding}. If the names look wrong, save the"
            " file as CSV UTF-8."
        )


def _gaps(found: ClassList, kind: str) -> Iterator[str]:
    """Warnings about students who lack an id or a name."""
    table = found.table
    if unnumbered := [person for person in found.people if kind not in person.identities]:
        yield (
            f"{table.source}: {table.headings([found.id_columns[kind]])} is empty in"
            f" {_rows(unnumbered)}, so the address or login serves as the id:"
            f" {listed([_student_id(person, kind) for person in unnumbered])}."
        )
    unnamed = [person for person in found.people if not person.name]
    if len(unnamed) == len(found.people):
        yield (
            f"{table.source}: no names were found, so the sheets show only ids. To print names,"
            f" head their column name or 氏名. The columns are {table.headings()}."
        )
    elif unnamed:
        yield f"{table.source}: there is no name in {_rows(unnamed)}; the sheet shows only the id."
