"""Matching a roster to the students who already have a sheet."""

from dataclasses import replace

from exgen.exchange.lms.moodle import Moodle
from exgen.exchange.roster.matching import without_alias
from exgen.exchange.roster.students import Student, same_person
from exgen.record.model import Record


def enrol(
    record: Record, roster: tuple[Student, ...]
) -> tuple[list[Student], list[str], list[str]]:
    """Newcomers, the ids of those whose name was corrected, and warnings. Nobody is removed."""
    listed = {student.id for student in roster}
    unlisted = [student for student in record.students if student.id not in listed]
    newcomers, renamed, warnings = [], [], []
    renumbered = False
    for student in roster:
        sheet = record.sheets.get(student.id)
        if sheet is None and (known := same_person(student, unlisted)):
            unlisted.remove(known)
            warnings.append(f"'{student.id}' was taken for {known.id}, who already has a sheet.")
            # Another export may order the names otherwise, which is no correction.
            sheet, student = record.sheets[known.id], replace(student, name="")
        if sheet is None:
            newcomers.append(student)
            continue
        old = sheet.student
        numbers = {each.aliases.get(Moodle.id_kind) for each in (old, student)} - {None}
        renumbered |= len(numbers) > 1
        merged = Student(old.id, student.name or old.name, old.aliases | student.aliases)
        record.sheets[old.id] = replace(sheet, student=merged)
        if merged.name != old.name:
            renamed.append(old.id)
            warnings.append(f"{old.id}: the name is now '{merged.name}'; the numbers are the same.")
    if renumbered:
        # The old numbers now belong to other people.
        for student in without_alias(unlisted, Moodle.id_kind):
            record.sheets[student.id] = replace(record.sheets[student.id], student=student)
        warnings.append(
            "Moodle's participant numbers have changed, so this roster is another assignment's "
            "grading worksheet. moodle-worksheets.zip now fits that assignment."
        )
    if unlisted:
        ids = ", ".join(student.id for student in unlisted)
        warnings.append(f"No longer on the roster, but their sheets are kept: {ids}.")
    return newcomers, renamed, warnings
