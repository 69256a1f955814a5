"""exgen settle: decide a doubt about whose work a file is, or which sheet it answers."""

from collections.abc import Callable
from dataclasses import replace
from os import PathLike
from pathlib import Path

from exgen.record.handed_in import HandedIn, StudentWork, load_handed_in, save_handed_in
from exgen.record.paths import IssuedFolder
from exgen.record.store import load_record
from exgen.support.errors import ExgenError
from exgen.support.locks import locked


def settle_submission(folder: str | PathLike[str], student_id: str, *, accept: bool) -> None:
    """Accept the submission that was last graded as this student's own, or else discard it."""
    issued = IssuedFolder(Path(folder))
    student = load_record(issued.record).sheet_of(student_id).student.id

    def settle(kept: HandedIn) -> HandedIn:
        work = kept.work.get(student)
        if work is None or not (work.submission or work.notices):
            raise ExgenError(f"{student} has handed nothing in, so there is nothing to settle.")
        settled = _accepted(work) if accept else replace(work, submission=None, notices=())
        return replace(kept, work=kept.work | {student: settled}, settings="")

    _edit(issued, settle)


def dismiss_notices(folder: str | PathLike[str]) -> None:
    """Stop repeating the notices that belong to no one student."""
    _edit(IssuedFolder(Path(folder)), lambda kept: replace(kept, notices=()))


def _accepted(work: StudentWork) -> StudentWork:
    submission = work.submission and replace(work.submission, disputed=False, wrong_sheet=False)
    notices = tuple(notice for notice in work.notices if not notice.review)
    return replace(work, submission=submission, notices=notices)


def _edit(issued: IssuedFolder, change: Callable[[HandedIn], HandedIn]) -> None:
    with locked(issued.results):
        kept = load_handed_in(issued.handed_in)
        if kept is None:
            raise ExgenError(f"{issued.root}: holds no submissions. Grade them first.")
        save_handed_in(issued.handed_in, change(kept))
