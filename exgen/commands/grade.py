"""exgen grade: from the record and what was handed in to marks, report, gradebook and feedback."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path

from exgen.documents.html.report import report_page
from exgen.exchange.messages import message
from exgen.exchange.submissions.model import Notice
from exgen.grading.copying import CopyFlag, find_copies
from exgen.grading.marks import Grade
from exgen.problems.assignment import Engine
from exgen.record.handed_in import save_handed_in
from exgen.record.model import Format, Record
from exgen.record.paths import IssuedFolder
from exgen.record.store import load_record
from exgen.results.class_marks import adjusted_keys, mark_class
from exgen.results.descriptions import descriptions
from exgen.results.gathering import ClassWork, Inputs, gather, to_keep
from exgen.results.gradebook import GradebookOptions, gradebook_copy
from exgen.results.lateness import lateness_notices
from exgen.results.moves import Move, moved_marks, moves_table
from exgen.results.notices import review_notices
from exgen.results.outdated import OptionalResults
from exgen.results.overrides import bind_overrides
from exgen.results.paper_points import unmarked_notices
from exgen.results.tables import grades_table, marks_table
from exgen.support.errors import ExgenError, require_choice
from exgen.support.files import write_file
from exgen.support.locks import locked
from exgen.support.messages import translate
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
    submissions: Sequence[str | PathLike[str]] | str | PathLike[str] = (),
    *,
    add: bool = False,
    points: str | PathLike[str] | None = None,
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
    """Mark files, folders and zips, and `points` given on paper, against the folder's record.

    With `add`, whatever the last grading marked is marked too.
    """
    require_choice("format", format, Format)
    require_choice("engine", engine, Engine)
    issued = IssuedFolder(Path(folder))
    record, results = load_record(issued.record), Path(out) if out else issued.results
    record.assignment = replace(record.assignment, engine=engine or record.assignment.engine)
    export, table = (Path(path) if path else None for path in (gradebook, points))
    options = (
        GradebookOptions(export, gradebook_column, gradebook_max, id_column) if export else None
    )
    paths = [*map(Path, [submissions] if isinstance(submissions, str | PathLike) else submissions)]
    _refuse_overwriting([*paths, *filter(None, (export, table))], results)
    with locked(results):
        work = gather(issued, record, Inputs(paths, table, export, id_column, add), results)
        bind_overrides(issued, record, work.collected.submissions)
        graded, files = _mark(issued, record, work, results, options)
        optional = OptionalResults(
            results, graded.grades, work.collected.disputed, unmoved=graded.moved == ()
        )
        rewritten = [*files, *([results / "feedback"] if feedback else [])]
        notices = [*graded.notices, *optional.outdated(rewritten, record.assignment.lang)]
        notices += _keep(issued, record, work, results, required=add)
        files |= _last_files(record, replace(graded, notices=tuple(notices)))
        for path, data in files.items():
            write_file(path, data)
        optional.save(files)
        pages: list[Path] = []
        if feedback:
            from exgen.results.feedback import write_feedback

            with Workers(jobs, progress) as workers:
                pages, about_feedback = write_feedback(
                    record,
                    graded.grades,
                    work.collected,
                    results,
                    format,
                    not hold_answers,
                    workers,
                )
            optional.save(pages)
            notices += about_feedback
    return replace(graded, notices=tuple(notices), files=(*files, *pages))


def _mark(
    issued: IssuedFolder,
    record: Record,
    work: ClassWork,
    results: Path,
    gradebook: GradebookOptions | None,
) -> tuple[Graded, dict[Path, bytes | str]]:
    """The outcome, and the contents of grades.csv and of the gradebook's copy."""
    collected, lang, root = work.collected, record.assignment.lang, issued.root
    keys = {each: adjusted_keys(sheet, record.adjustments) for each, sheet in record.sheets.items()}
    grades = mark_class(record, keys, work)
    notices = [
        *collected.notices,
        *work.passing,
        *review_notices(record, grades, collected, root),
        *unmarked_notices(grades, work.points, str(root), lang),
        *lateness_notices(record, grades, collected.submissions, str(root)),
    ]
    files: dict[Path, bytes | str] = {results / "grades.csv": grades_table(record, grades)}
    if gradebook and not collected.wrong_export:
        filled = gradebook_copy(gradebook, record.assignment, grades, collected)
        files[results / f"gradebook{filled.suffix}"] = filled.data
        notices += filled.notices
    moved = moved_marks(results, grades)
    if moved is None and (results / "marks.csv").exists():
        notices.append(Notice(str(results / "marks.csv"), message(lang, "marks_unreadable")))
    return Graded(grades, tuple(notices), find_copies(grades, keys), moved, results, ()), files


def _keep(
    issued: IssuedFolder, record: Record, work: ClassWork, results: Path, *, required: bool
) -> list[Notice]:
    """Before any result is written, so that a run that is cut short loses no submission."""
    elsewhere = "" if results == issued.results else str(results.resolve())
    try:
        save_handed_in(issued.handed_in, to_keep(record, work, elsewhere))
    except ExgenError as error:
        if required:
            raise
        # A folder that is read-only can still be graded, with --out.
        text = translate(record.assignment.lang, "term.not_kept", cause=error)
        return [Notice(str(issued.root), text)]
    return []


def _last_files(record: Record, graded: Graded) -> dict[Path, bytes | str]:
    """marks.csv goes last, so that a run that is cut short still finds the moves next time."""
    files: dict[Path, bytes | str] = {graded.out / "report.html": _report(record, graded)}
    if graded.moved:
        files[graded.out / "moved.csv"] = moves_table(graded.moved)
    return files | {graded.out / "marks.csv": marks_table(record, graded.grades)}


def _refuse_overwriting(inputs: Sequence[Path], results: Path) -> None:
    """An input may have a result's name: Sakai's export is called grades.csv."""
    for path in inputs:
        is_result = path.stem.lower() in ("grades", "marks", "moved", "gradebook", "report")
        if is_result and path.is_file() and path.resolve().parent == results.resolve():
            raise ExgenError(
                f"{path}: a result would replace it. Move it, or choose another --out."
            )


def _report(record: Record, graded: Graded) -> str:
    attention = [(each.student_id, each.source, each.message) for each in graded.notices]
    keys = (key for sheet in record.sheets.values() for key in sheet.keys)
    hints = {tag: hint for key in keys for tag, hint in key.hints.items()}
    assignment = record.assignment
    return report_page(
        assignment.title,
        graded.grades,
        graded.flags,
        attention,
        hints,
        assignment.lang,
        descriptions(assignment),
    )
