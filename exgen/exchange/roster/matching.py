"""Which student each row of an export is."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from exgen.exchange.roster.class_list import ClassList
from exgen.exchange.roster.people import KINDS, STUDENT_NUMBERS, Person
from exgen.exchange.roster.students import PERSONAL_KINDS, Student, StudentDirectory, only


@dataclass(frozen=True)
class Match:
    person: Person
    student: Student
    by: str  # a kind of identity, or "name"


def match_people(people: Sequence[Person], students: Sequence[Student]) -> list[Match]:
    """Pairs of a row and a student, by the surest identities first. Nobody is paired twice."""
    directory = StudentDirectory(students)
    matches: dict[int, Match] = {}  # by position among the people
    for kind in (*KINDS, "name"):
        taken = {match.student.id for match in matches.values()}
        found: dict[Student, list[int]] = {}
        for position, person in enumerate(people):
            student = None if position in matches else _find(person, kind, directory)
            if student and student.id not in taken:
                found.setdefault(student, []).append(position)
        for student, rivals in found.items():
            best = [i for i in rivals if people[i].identities.get(kind) == student.id] or rivals
            if len(best) == 1:
                matches[best[0]] = Match(people[best[0]], student, kind)
    return [matches[position] for position in sorted(matches)]


def _find(person: Person, kind: str, directory: StudentDirectory) -> Student | None:
    if kind != "name":
        return only(directory.by_identity(kind, person.identities.get(kind, "")))
    student = only(directory.by_name(person.name))
    return None if student is None or has_other_id(person, student) else student


def has_other_id(person: Person, student: Student) -> bool:
    """Whether the row has an id that would have found this student, if it were theirs."""
    known = STUDENT_NUMBERS | (student.aliases.keys() & set(PERSONAL_KINDS))
    return not person.identities.keys().isdisjoint(
        known | {"email"} if "@" in student.id else known
    )


def aliases_of(person: Person, student_id: str) -> dict[str, str]:
    return {
        kind: text
        for kind, text in person.identities.items()
        if text != student_id or kind not in PERSONAL_KINDS
    }


def with_identities(students: Sequence[Student], export: ClassList) -> tuple[Student, ...]:
    """The students with the identities that an export gives them, in place of the roster's."""
    learnt = {
        match.student.id: aliases_of(match.person, match.student.id)
        for match in match_people(export.people, students)
    }
    if export.system.ids_last_one_assignment and export.system.id_kind in export.id_columns:
        students = without_alias(students, export.system.id_kind)
    return tuple(replace(each, aliases=each.aliases | learnt.get(each.id, {})) for each in students)


def without_alias(students: Sequence[Student], kind: str) -> tuple[Student, ...]:
    return tuple(
        replace(each, aliases={key: text for key, text in each.aliases.items() if key != kind})
        for each in students
    )
