"""exgen export: an issued class as one file for an LMS."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Literal, NamedTuple

from exgen.exporting.class_page import export_page
from exgen.exporting.moodle.quiz import export_quiz
from exgen.exporting.scorm import export_scorm
from exgen.record.model import IssuedSheet, Record
from exgen.record.paths import IssuedFolder
from exgen.record.store import load_record
from exgen.results.class_marks import adjusted_keys
from exgen.support.errors import ExgenError, error_context, require_one_of
from exgen.support.files import write_file
from exgen.support.workers import Progress, Workers


class _Target(NamedTuple):
    export: Callable[[Record, Workers], tuple[bytes, list[str]]]  # gives the file, and notes
    stem: str  # of the file's name, where --out is a folder
    suffixes: tuple[str, ...]


_TARGETS = {
    "page": _Target(export_page, "class", (".html", ".htm")),
    "scorm": _Target(export_scorm, "scorm", (".zip",)),
    "moodle": _Target(export_quiz, "questions", (".xml",)),
}


@dataclass(frozen=True)
class Exported:
    path: Path
    notes: tuple[str, ...]  # the sentences of the summary, in the assignment's language


def export_class(
    folder: str | PathLike[str],
    to: Literal["page", "scorm", "moodle"],
    out: str | PathLike[str],
    *,
    jobs: int = 1,
    progress: Progress | None = None,
) -> Exported:
    """The record is only read. Changed tolerances and dropped items go into the export."""
    require_one_of("to", to, list(_TARGETS))
    issued, target = IssuedFolder(Path(folder)), _TARGETS[to]
    path = _file_path(Path(out), target, issued)
    record = load_record(issued.record)
    record.sheets = {student: _adjusted(each, record) for student, each in record.sheets.items()}
    with error_context(issued.root), Workers(jobs, progress) as workers:
        content, notes = target.export(record, workers)
    write_file(path, content)
    return Exported(path, tuple(notes))


def _file_path(out: Path, target: _Target, issued: IssuedFolder) -> Path:
    suffix = target.suffixes[0]
    path = out / (target.stem + suffix) if out.is_dir() else out
    path = path if path.suffix else path.with_suffix(suffix)
    if path.suffix.lower() not in target.suffixes:
        raise ExgenError(f"{path}: this export is a {suffix} file. End its name with {suffix}.")
    place = path.resolve()
    if place.is_relative_to(issued.students.resolve()) or place == issued.moodle_zip.resolve():
        raise ExgenError(f"{path}: exgen keeps the students' own files there. Give another --out.")
    return path


def _adjusted(sheet: IssuedSheet, record: Record) -> IssuedSheet:
    pairs = zip(sheet.problems, adjusted_keys(sheet, record.adjustments), strict=True)
    return replace(sheet, problems=tuple(replace(problem, key=key) for problem, key in pairs))
