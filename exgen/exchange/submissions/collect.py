"""Collecting each student's answers from files, folders, zips and form exports."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from exgen.exchange.lms import SYSTEMS
from exgen.exchange.messages import message
from exgen.exchange.roster.class_list import read_class_list
from exgen.exchange.roster.matching import with_identities, without_alias
from exgen.exchange.roster.students import Student, StudentDirectory
from exgen.exchange.submissions.account_checks import (
    dispute_doubtful,
    has_other_assignments_ids,
    unchecked_notices,
    with_download_ids,
)
from exgen.exchange.submissions.accounts import account_of, class_folders, without_folder_names
from exgen.exchange.submissions.archives import walk
from exgen.exchange.submissions.candidates import CandidateSubmission
from exgen.exchange.submissions.files import FileReader, HandedInFile, unread_notices
from exgen.exchange.submissions.identification import SubmissionMatcher
from exgen.exchange.submissions.items import ItemHeadings
from exgen.exchange.submissions.model import CollectedSubmissions, ExpectedSheet, Notice, Submission
from exgen.exchange.submissions.resubmissions import choose
from exgen.exchange.tables.reader import read_bytes
from exgen.support.messages import DEFAULT_LANGUAGE, Language


def collect(
    paths: Sequence[Path],
    students: Sequence[Student],
    issued: Mapping[str, ExpectedSheet],
    *,
    id_column: str | None = None,
    gradebook: Path | None = None,
    ignore: Sequence[Path] = (),
    lang: Language = DEFAULT_LANGUAGE,
) -> CollectedSubmissions:
    """One submission for each student who has any. A bad file gives a notice, never an error."""
    export = None
    if gradebook:
        export = read_class_list(read_bytes(gradebook), str(gradebook), id_column)
        students, ignore = with_identities(students, export), [*ignore, gradebook]
    matcher = SubmissionMatcher(StudentDirectory(students), issued, lang)
    files = _read_files(paths, ignore, matcher, id_column)
    accounts = [each.account for each in files if each.account]
    notices, wrong_export = [], False
    for system in (each for each in SYSTEMS if each.ids_last_one_assignment):
        sources = [f.file.source for f in files if f.account and f.account.system is system]
        if sources and has_other_assignments_ids(system, accounts, students, export):
            students = without_alias(students, system.id_kind)
            wrong_export = bool(export and system.id_kind in export.id_columns)
            name = "other_assignments_export" if wrong_export else "other_assignments_roster"
            source = str(gradebook) if wrong_export else sources[0].partition("!")[0]
            notices.append(Notice(source, message(lang, name, system=system.name)))
    candidates = [
        candidate
        for each in files
        for candidate in matcher.candidates(each.responses, each.file, each.account)
    ]
    dispute_doubtful(candidates, students)
    marked, about_candidates = _choose_each(candidates)
    answered = {each.student.id for each in candidates if each.student and each.filled}
    notices += [
        *unchecked_notices(list(marked.values()), lang),
        *about_candidates,
        *unread_notices(files, answered, matcher.directory, lang),
    ]
    submissions = {
        key: Submission(key, each.source, each.answers, each.wrong_sheet, each.disputed)
        for key, each in marked.items()
    }
    students = with_download_ids(students, candidates, accounts)
    return CollectedSubmissions(submissions, tuple(dict.fromkeys(notices)), students, wrong_export)


def _read_files(
    paths: Sequence[Path], ignore: Sequence[Path], matcher: SubmissionMatcher, id_column: str | None
) -> list[HandedInFile]:
    """Accounts come last, since whether a folder is one student's depends on all that it holds."""
    items = (item for sheet in matcher.issued.values() for item in sheet.items)
    files = list(map(FileReader(ItemHeadings(items), id_column).read, walk(paths, ignore)))
    contents = ((each.file, matcher.students_in(each.responses)) for each in files)
    shared = class_folders(contents, matcher.directory)
    for each in files:
        each.file = without_folder_names(each.file, shared)
        each.account = account_of(each.file, matcher.directory)
    return files


def _choose_each(
    candidates: Sequence[CandidateSubmission],
) -> tuple[dict[str, CandidateSubmission], list[Notice]]:
    """The candidate to mark for each student, and the notices about all the candidates."""
    by_student: dict[str, list[CandidateSubmission]] = {}
    notices: list[Notice] = []
    for candidate in candidates:
        if candidate.student and not candidate.void:
            by_student.setdefault(candidate.student.id, []).append(candidate)
        else:
            notices += candidate.notices
    marked = {student_id: choose(theirs, student_id) for student_id, theirs in by_student.items()}
    for chosen in marked.values():
        if not chosen.filled:
            chosen.add_notice("no_answers")
        notices += chosen.notices
    return marked, notices
