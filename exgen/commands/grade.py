"""exgen grade: from the record and what was handed in to marks, report, gradebook and feedback."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path

from exgen.documents.html.report import report_page
from exgen.exchange.messages import message
from exgen.exchange.submissions.collect import collect
from exgen.exchange.submissions.model import ExpectedSheet, Notice
from exgen.grading.copying import CopyFlag, find_copies
from exgen.grading.marks import Grade
from exgen.problems.assignment import Engine
from exgen.record.graded_answers import save_graded_answers
from exgen.record.model import Format, Record
from exgen.record.paths import IssuedFolder
from exgen.record.store import load_record
from exgen.results.class_marks import adjusted_keys, mark_class
from exgen.results.descriptions import descriptions
from exgen.results.gradebook import GradebookOptions, gradebook_copy
from exgen.results.notices import review_notices
from exgen.results.outdated import OptionalResults
from exgen.results.overrides import bind_overrides
from exgen.results.tables import Move, grades_table, marks_table, moved_marks, moves_table
from exgen.support.errors import ExgenError, require_choice
from exgen.support.files import write_file
from exgen.support.locks import locked
from exgen.support.workers import Progress, Workers


@dataclass(frozen=True)
class Graded:
    grades: tuple[Grade, ...]
    notices: tuple[Notice, ...]  # all that needs the instructor's eye
    flags: tuple[CopyFlag, ...]
    moved: tuple[Move, ...] | None  # None when there are no earlier marks to compare with
    out: Path
    files: tuple[Path, ...]


def grade_class(
    folder: str | PathLike[str],
    submissions: Sequence[str | PathLike[str]] | str | PathLike[str],
    *,
    out: str | PathLike[str] | None = None,
    feedback: bool = False,
    hold_answers: bool = False,
    format: Format | None = None,
    engine: Engine | None = None,
    gradebook: str | PathLike[str] | None = None,
    gradebook_column: str | None = None,
    gradebook_max: float | None = None,
    id_column: str | None = None,
    jobs: int = 1,
    progress: Progress | None = None,
) -> Graded:
    """Mark files, folders and zips against the record in `folder`."""
    require_choice("format", format, Format)
    require_choice("engine", engine, Engine)
    issued = IssuedFolder(Path(folder))
    record, results = load_record(issued.record), Path(out) if out else issued.results
    record.assignment = replace(record.assignment, engine=engine or record.assignment.engine)
    lang, export = record.assignment.lang, Path(gradebook) if gradebook else None
    options = export and GradebookOptions(export, gradebook_column, gradebook_max, id_column)
    paths = [*map(Path, [submissions] if isinstance(submissions, str | PathLike) else submissions)]
    _refuse_overwriting([*paths, *([export] if export else [])], results)
    collected = collect(
        paths, record.students, _expected_sheets(record), id_column=id_column, gradebook=export,
        ignore=[issued.instructor, issued.results, results], lang=lang,
    )  # fmt: skip
    keys = {each: adjusted_keys(sheet, record.adjustments) for each, sheet in record.sheets.items()}
    cells = {each: handed_in.answers for each, handed_in in collected.submissions.items()}
    bind_overrides(issued, record, cells)
    grades = mark_class(record, keys, collected)
    flags = find_copies(grades, keys)
    notices = [*collected.notices, *review_notices(record, grades, collected, issued.root)]
    files: dict[Path, bytes | str] = {results / "grades.csv": grades_table(record, grades)}
    if options and not collected.wrong_export:
        filled = gradebook_copy(options, record.assignment, grades, collected)
        files[results / f"gradebook{filled.suffix}"] = filled.data
        notices += filled.notices
    with locked(results):
        moved = moved_marks(results / "marks.csv", grades)
        if moved is None and (results / "marks.csv").exists():
            notices.append(Notice(str(results / "marks.csv"), message(lang, "marks_unreadable")))
        optional = OptionalResults(results, grades, collected.disputed, unmoved=moved == ())
        notices += optional.outdated([*files, *([results / "feedback"] if feedback else [])], lang)
        files[results / "report.html"] = _report(record, grades, flags, notices)
        if moved:
            files[results / "moved.csv"] = moves_table(moved)
        # marks.csv goes last, so that a run that is cut short still finds the moves next time.
        files[results / "marks.csv"] = marks_table(record, grades)
        for path, data in files.items():
            write_file(path, data)
        optional.save(files)
        save_graded_answers(issued, record, cells)
        pages: list[Path] = []
        if feedback:
            from exgen.results.feedback import write_feedback

            with Workers(jobs, progress) as workers:
                pages, about_feedback = write_feedback(
                    record, grades, collected, results, format, not hold_answers, workers
                )
            optional.save(pages)
            notices += about_feedback
    return Graded(grades, tuple(notices), flags, moved, results, (*files, *pages))


def _expected_sheets(record: Record) -> dict[str, ExpectedSheet]:
    replaced: dict[str, tuple[str, ...]] = defaultdict(tuple)
    for old in record.replaced:
        replaced[old.student.id] += (old.code,)
    return {
        student: ExpectedSheet(sheet.code, tuple(sheet.items), replaced[student])
        for student, sheet in record.sheets.items()
    }


def _refuse_overwriting(inputs: Sequence[Path], results: Path) -> None:
    """An input may have a result's name: Sakai's export is called grades.csv."""
    for path in inputs:
        is_result = path.stem.lower() in ("grades", "marks", "moved", "gradebook", "report")
        if is_result and path.is_file() and path.resolve().parent == results.resolve():
            raise ExgenError(
                f"{path}: a result would replace it. Move it, or choose another --out."
            )


def _report(
    record: Record, grades: Sequence[Grade], flags: Sequence[CopyFlag], notices: Sequence[Notice]
) -> str:
    attention = [(notice.student_id, notice.source, notice.message) for notice in notices]
    keys = (key for sheet in record.sheets.values() for key in sheet.keys)
    hints = {tag: hint for key in keys for tag, hint in key.hints.items()}
    assignment = record.assignment
    return report_page(
        assignment.title, grades, flags, attention, hints, assignment.lang, descriptions(assignment)
    )
