"""exgen reissue: a fresh variant for one student."""

from os import PathLike
from pathlib import Path

from exgen.exchange.tables.writer import file_name
from exgen.issuing.draw import draw_sheet
from exgen.issuing.write import dry_run, save_changes, write_missing_files
from exgen.record.model import IssuedSheet, Record
from exgen.record.paths import IssuedFolder
from exgen.record.store import load_record
from exgen.support.files import reporting
from exgen.support.locks import locked
from exgen.support.workers import Workers


def reissue_sheet(folder: str | PathLike[str], student_id: str) -> Path:
    """Give one student a fresh variant under a new sheet code. Returns their folder."""
    issued = IssuedFolder(Path(folder))
    with locked(issued.instructor), Workers() as workers:
        record = load_record(issued.record)
        old = record.sheet_of(student_id)
        new = draw_sheet(record.seed, record.assignment, old.attempt + 1, old.student)
        dry_run(record, new, workers)
        _archive(issued, record, old)
        record.sheets[old.student.id] = new
        save_changes(issued, record, issued.keys(old.student.id), reprint=True)
        write_missing_files(issued, record, workers)
    return issued.student(old.student.id)


def _archive(folder: IssuedFolder, record: Record, sheet: IssuedSheet) -> None:
    """The old folder may hold the student's work, so it is moved, not deleted."""
    record.replaced.append(sheet)
    own, archive = folder.student(sheet.student.id), folder.instructor / "replaced"
    taken = len(list(archive.glob(f"*-{sheet.code}*")))  # by a run that was cut short
    place = archive / f"{file_name(sheet.student.id)}-{sheet.code}{'+' * taken}"
    with reporting(own):
        if own.exists():
            archive.mkdir(exist_ok=True)
            own.rename(place)
