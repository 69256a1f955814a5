"""Writing whichever of a record's files are missing, worksheets first.

A file that exists is complete and current: outdated files are removed before the record that
outdates them is saved. That alone makes a run resumable.
"""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from exgen.answers.units import display_unit
from exgen.documents.pdf import merge_duplex
from exgen.exchange.lms.moodle import moodle_zip
from exgen.exchange.tables.writer import csv_bytes
from exgen.issuing.paper import write_paper_files
from exgen.issuing.render import answer_key, engine_warnings, handouts
from exgen.record.model import IssuedSheet, Record
from exgen.record.paths import IssuedFolder
from exgen.record.store import save_record
from exgen.support.files import remove_file, replacing, write_file
from exgen.support.workers import Workers


def dry_run(record: Record, sheet: IssuedSheet, workers: Workers) -> None:
    """Write one student's pages and throw them away, to meet any refusal before issuing."""
    workers.call(partial(handouts, record.assignment, record.format, sheet))


def save_changes(
    folder: IssuedFolder, record: Record, outdated: Sequence[Path], *, reprint: bool
) -> None:
    """`reprint` says that the class has changed, and with it the print run."""
    if reprint or any(path.stem == "worksheet" for path in outdated):
        remove_file(folder.print_run)
    for path in outdated:
        remove_file(path)
    save_record(folder.record, record)


def write_missing_files(folder: IssuedFolder, record: Record, workers: Workers) -> list[str]:
    """Returns warnings."""
    write_file(folder.instructor / "key.csv", _key_table(record))
    write_file(folder.instructor / "givens.csv", _givens_table(record))
    warnings = engine_warnings(record.assignment, record.format)
    if record.assignment.hand_in == "paper":
        warnings += write_paper_files(folder, record)
    warnings += _write_handouts(folder, record, workers)
    if record.format == "pdf" and not folder.print_run.exists():
        _write_print_run(folder, record)
    files = {each: [*filter(None, folder.handouts(each, record))] for each in record.sheets}
    if archive := moodle_zip(files, record.students):
        write_file(folder.moodle_zip, archive)
    if record.keys != "none":
        _write_keys(folder, record, workers)
    return warnings


def _write_handouts(folder: IssuedFolder, record: Record, workers: Workers) -> list[str]:
    paths = {student: folder.handouts(student, record) for student in record.sheets}
    sheets = [
        record.sheets[each]
        for each in paths
        if not all(map(Path.exists, filter(None, paths[each])))
    ]
    made = workers.map("Worksheets", partial(handouts, record.assignment, record.format), sheets)
    warnings = []
    for sheet, outcome in zip(sheets, made, strict=True):
        for path, data in zip(paths[sheet.student.id], outcome.files, strict=True):
            if path and not path.exists():  # an answers.csv may have been filled in
                write_file(path, data)
        if outcome.unprintable:
            warnings.append(
                f"{sheet.student.id}: no font here has '{outcome.unprintable}', so the name prints "
                "with a box. Respell it in the roster, or install a font that has it and delete "
                "this student's worksheet and key; then run the same command again."
            )
    return warnings


def _write_print_run(folder: IssuedFolder, record: Record) -> None:
    with replacing(folder.print_run) as out:
        merge_duplex([folder.worksheet(student, "pdf") for student in record.sheets], out)


def _write_keys(folder: IssuedFolder, record: Record, workers: Workers) -> None:
    paths = {student: folder.key(student, record.format) for student in record.sheets}
    sheets = [record.sheets[student] for student, path in paths.items() if not path.exists()]
    job = partial(answer_key, record.assignment, record.format, record.keys == "worked")
    for sheet, data in zip(sheets, workers.map("Keys", job, sheets), strict=True):
        write_file(paths[sheet.student.id], data)


def _key_table(record: Record) -> bytes:
    rows = (
        (student, name, item.key.text, display_unit(item.form.unit))
        for student, sheet in record.sheets.items()
        for name, item in sheet.items.items()
    )
    return csv_bytes(("student_id", "item", "answer", "unit"), rows)


def _givens_table(record: Record) -> bytes:
    rows = (
        (student, problem.key.label, *given)
        for student, sheet in record.sheets.items()
        for problem in sheet.problems
        for given in problem.givens
    )
    return csv_bytes(("student_id", "problem", "name", "value", "unit"), rows)
