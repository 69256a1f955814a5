"""Writing each student's feedback page, and Moodle's zip of them."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from exgen.documents.pdf import require_pdf
from exgen.exchange.lms.moodle import moodle_zip
from exgen.exchange.submissions.model import CollectedSubmissions, Notice
from exgen.exchange.tables.writer import file_name
from exgen.grading.marks import Grade
from exgen.issuing.render import feedback_page
from exgen.record.model import Format, Record
from exgen.record.paths import FORMATS
from exgen.support.errors import ExgenError
from exgen.support.files import remove_file, write_file
from exgen.support.workers import Workers


def write_feedback(
    record: Record,
    grades: Sequence[Grade],
    collected: CollectedSubmissions,
    results: Path,
    format: Format | None,
    reveal: bool,
    workers: Workers,
) -> tuple[list[Path], list[Notice]]:
    """What was written, and notices. Without `reveal` the pages hold no answers or working."""
    folder, archive = results / "feedback", results / "moodle-feedback.zip"
    format, notices = _usable(format, record.format, folder, workers)
    stems = {grade.student_id: file_name(grade.student_id) for grade in grades}
    # Old pages go first: they may show marks since changed, or answers now held back.
    for path in (
        archive,
        *(folder / f"{stem}.{old}" for stem in stems.values() for old in FORMATS),
    ):
        remove_file(path)
    # Whoever answered another sheet has this one still to do.
    unseen = {each.student_id for each in collected.submissions.values() if each.wrong_sheet}
    if reveal and unseen:
        message = f"no answers are shown to {', '.join(sorted(unseen))}: their sheet is in doubt."
        notices.append(Notice(str(folder), message))
    marked = [
        (record.sheets[grade.student_id], grade, reveal and grade.student_id not in unseen)
        for grade in grades
        if grade.marks
    ]
    paths = {
        grade.student_id: [folder / f"{stems[grade.student_id]}.{format}"] for _, grade, _ in marked
    }
    job = partial(feedback_page, record.assignment, format)
    for (path,), page in zip(paths.values(), workers.map("Feedback", job, marked), strict=True):
        write_file(path, page)
    if zipped := moodle_zip(paths, collected.students):
        write_file(archive, zipped)
    return [folder, *([archive] if zipped else [])], notices


def _usable(
    chosen: Format | None, issued: Format, folder: Path, workers: Workers
) -> tuple[Format, list[Notice]]:
    """Grading needs no Pango: unless PDF was asked for by name, HTML stands in."""
    try:
        if (chosen or issued) == "pdf":
            workers.call(require_pdf)
    except ExgenError as error:
        if chosen:
            raise
        return "html", [Notice(str(folder), f"written as HTML instead. {error}")]
    return chosen or issued, []
