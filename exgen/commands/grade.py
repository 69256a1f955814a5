"""exgen grade: from the record and what was handed in to marks, report, gradebook and feedback."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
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
from exgen.results.class_marks import class_keys, mark_class
from exgen.results.descriptions import descriptions
from exgen.results.gathering import ClassWork, Inputs, gather, settings_digest, to_keep
from exgen.results.gradebook import GradebookOptions, gradebook_copy
from exgen.results.moves import Move, moved_marks, moves_table
from exgen.results.notices import review_notices, work_notices
from exgen.results.outdated import OptionalResults
from exgen.results.overrides import bind_overrides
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
    columns = gradebook_column, gradebook_max, id_column
    to_fill = GradebookOptions(export, *columns) if export else None
    paths = [*map(Path, [submissions] if isinstance(submissions, str | PathLike) else submissions)]
    _refuse_overwriting([*paths, *filter(None, (export, table))], results)
    inputs = Inputs(paths, table, export, id_column, add)
    with locked(results), Workers(jobs, progress) as workers:
        # As a stage of one task, after which a caller can still stop with nothing changed.
        (work,) = workers.map("Submissions", partial(gather, issued, record, results), [inputs])
        bind_overrides(issued, record, work.collected.submissions)
        grading = _Grading(issued, record, work, results)
        graded = grading.write_tables(to_fill, add=add, feedback=feedback)
        if feedback:
            return grading.add_feedback(graded, format, not hold_answers, workers)
    return graded


@dataclass
class _Grading:
    issued: IssuedFolder
    record: Record
    work: ClassWork
    results: Path

    def write_tables(
        self, gradebook: GradebookOptions | None, *, add: bool, feedback: bool
    ) -> Graded:
        """The order of writing lets the next run finish one that was cut short."""
        graded, files = self._mark(gradebook)
        optional = self._optional(graded)
        rewritten = [*files, *([self.results / "feedback"] if feedback else [])]
        outdated = optional.outdated(rewritten, self.record.assignment.lang)
        not_kept = self._keep("", required=add)
        graded = replace(graded, notices=(*graded.notices, *outdated, *not_kept))
        files[self.results / "report.html"] = _report(self.record, graded)
        if graded.moved:
            files[self.results / "moved.csv"] = moves_table(graded.moved)
        files[self.results / "marks.csv"] = marks_table(self.record, graded.grades)
        for path, data in files.items():
            write_file(path, data)
        optional.save(files)
        if not not_kept:
            self._keep(settings_digest(self.record), required=True)
        return replace(graded, files=tuple(files))

    def add_feedback(
        self, graded: Graded, format: Format | None, reveal: bool, workers: Workers
    ) -> Graded:
        from exgen.results.feedback import write_feedback

        pages, notices = write_feedback(
            self.record, graded.grades, self.work.collected, self.results, format, reveal, workers
        )
        self._optional(graded).save(pages)
        return replace(graded, notices=(*graded.notices, *notices), files=(*graded.files, *pages))

    def _mark(self, gradebook: GradebookOptions | None) -> tuple[Graded, dict[Path, bytes | str]]:
        """The outcome, and the contents of grades.csv and of the gradebook's copy."""
        record, collected, results = self.record, self.work.collected, self.results
        keys = class_keys(record)
        grades = mark_class(record, keys, self.work)
        notices = [
            *work_notices(record, self.work, grades, str(self.issued.root)),
            *self.work.transient,
            *review_notices(record, grades, collected, self.issued.root),
        ]
        files: dict[Path, bytes | str] = {results / "grades.csv": grades_table(record, grades)}
        if gradebook and not collected.wrong_export:
            filled = gradebook_copy(gradebook, record.assignment, grades, collected)
            files[results / f"gradebook{filled.suffix}"] = filled.data
            notices += filled.notices
        moved = moved_marks(results, grades)
        if moved is None and (results / "marks.csv").exists():
            text = message(record.assignment.lang, "marks_unreadable")
            notices.append(Notice(str(results / "marks.csv"), text))
        return Graded(grades, tuple(notices), find_copies(grades, keys), moved, results, ()), files

    def _optional(self, graded: Graded) -> OptionalResults:
        withheld = self.work.collected.disputed
        return OptionalResults(self.results, graded.grades, withheld, unmoved=graded.moved == ())

    def _keep(self, settings: str, *, required: bool) -> list[Notice]:
        """A folder that is read-only can still be graded, with --out."""
        elsewhere = "" if self.results == self.issued.results else str(self.results.resolve())
        kept = replace(to_keep(self.record, self.work), results=elsewhere, settings=settings)
        try:
            save_handed_in(self.issued.handed_in, kept)
        except ExgenError as error:
            if required:
                raise
            text = translate(self.record.assignment.lang, "term.not_kept", cause=error)
            return [Notice(str(self.issued.root), text)]
        return []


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
