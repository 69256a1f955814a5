"""Writing each student's feedback page, and Moodle's zip of them."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from exgen.documents.pdf import require_pdf
from exgen.exchange.lms.moodle import is_participant, moodle_zip
from exgen.exchange.messages import message
from exgen.exchange.submissions.model import CollectedSubmissions, Notice
from exgen.exchange.tables.writer import file_name
from exgen.grading.marks import Grade
from exgen.issuing.render import engine_warnings, feedback_page, page_options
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
    lang = record.assignment.lang
    format, notices = _usable_format(format, record, folder, workers)
    notices += (Notice(str(folder), text) for text in engine_warnings(record.assignment, format))
    stems = {grade.student_id: file_name(grade.student_id) for grade in grades}
    # Old pages go first: they may show marks since changed, or answers now held back.
    for path in (
        archive,
        *(folder / f"{stem}.{old}" for stem in stems.values() for old in FORMATS),
    ):
        remove_file(path)
    # A student who answered another sheet has this one still to do, so its answers stay hidden.
    withheld = collected.disputed
    unseen = {key for key, each in collected.submissions.items() if each.wrong_sheet} - withheld
    if reveal and unseen:
        text = message(lang, "answers_held", ids=", ".join(sorted(unseen)))
        notices.append(Notice(str(folder), text))
    marked = [
        (record.sheets[grade.student_id], grade, reveal and grade.student_id not in unseen)
        for grade in grades
        if grade.marks and grade.student_id not in withheld
    ]
    paths = {
        grade.student_id: [folder / f"{stems[grade.student_id]}.{format}"] for _, grade, _ in marked
    }
    job = partial(feedback_page, record.assignment, format)
    for (path,), page in zip(paths.values(), workers.map("Feedback", job, marked), strict=True):
        write_file(path, page)
    if zipped := moodle_zip(paths, collected.students):
        write_file(archive, zipped)
        if ids := [s.id for s in collected.students if s.id in paths and not is_participant(s)]:
            text = message(lang, "not_in_moodle_zip", ids=", ".join(ids))
            notices.append(Notice(str(archive), text))
    return [folder, *([archive] if zipped else [])], notices


def _usable_format(
    chosen: Format | None, record: Record, folder: Path, workers: Workers
) -> tuple[Format, list[Notice]]:
    """Grading needs no Pango: unless PDF was asked for by name, HTML stands in."""
    try:
        if (chosen or record.format) == "pdf":
            workers.call(partial(require_pdf, page_options(record.assignment)))
    except ExgenError as error:
        if chosen:
            raise
        text = message(record.assignment.lang, "feedback_as_html", cause=error)
        return "html", [Notice(str(folder), text)]
    return chosen or record.format, []
