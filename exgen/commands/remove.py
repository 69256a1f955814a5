"""exgen remove: erase one student from a record and from the files made from it."""

import shutil
from contextlib import ExitStack
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path

from exgen.exchange.roster.students import Student, same_student
from exgen.exchange.tables.writer import file_name
from exgen.issuing.write import write_missing_files
from exgen.record.handed_in import load_handed_in, save_handed_in
from exgen.record.model import Record
from exgen.record.paths import IssuedFolder
from exgen.record.store import load_record, save_record
from exgen.results.erasure import erase_results, erase_rows, without_student
from exgen.support.errors import ExgenError
from exgen.support.files import remove_file, reporting
from exgen.support.locks import locked
from exgen.support.workers import Workers


@dataclass(frozen=True)
class Removed:
    student_id: str
    deleted: tuple[Path, ...]  # results of the whole class, which grading writes again


def remove_student(folder: str | PathLike[str], student_id: str) -> Removed:
    """The record is changed last, so the same call finishes a run that was cut short."""
    issued = IssuedFolder(Path(folder))
    with locked(issued.instructor), ExitStack() as locks, Workers() as workers:
        record, kept = load_record(issued.record), load_handed_in(issued.handed_in)
        student = record.sheet_of(student_id).student
        if len(record.sheets) == 1:
            raise ExgenError(f"{student.id} is the only student. Delete the folder {issued.root}.")
        elsewhere = [Path(kept.results)] if kept and kept.results else []
        results = [each for each in (issued.results, *elsewhere) if each.is_dir()]
        for each in results:
            locks.enter_context(locked(each))
        _erase_issued(issued, record, student)
        deleted = [path for each in results for path in erase_results(each, student, record)]
        _erase_from_record(record, student)
        if kept:
            save_handed_in(issued.handed_in, without_student(kept, student, record))
        write_missing_files(issued, record, workers)
        save_record(issued.record, record)
    return Removed(student.id, tuple(deleted))


def _erase_issued(folder: IssuedFolder, record: Record, student: Student) -> None:
    old = (sheet for sheet in record.replaced if sheet.student.id == student.id)
    names = [f"{file_name(student.id)}-{sheet.code}" for sheet in old]
    archived = [p for p in folder.instructor.glob("replaced/*") if p.name.rstrip("+") in names]
    for place in (folder.student(student.id), *archived):
        with reporting(place):
            if place.exists():
                shutil.rmtree(place)
    for path in (*folder.keys(student.id), folder.print_run, folder.moodle_zip):
        remove_file(path)
    erase_rows(folder.points, student, record)


def _erase_from_record(record: Record, student: Student) -> None:
    extensions = {
        name: due
        for name, due in record.assignment.extensions.items()
        if same_student(name, record.students) != student
    }
    record.assignment = replace(record.assignment, extensions=extensions)
    own = [
        record.sheets.pop(student.id),
        *(s for s in record.replaced if s.student.id == student.id),
    ]
    record.replaced = [sheet for sheet in record.replaced if sheet not in own]
    codes = {sheet.code for sheet in own}
    record.adjustments = [each for each in record.adjustments if each.sheet not in codes]
