"""Collecting each student's answers from files, folders, zips and form exports."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from exgen.exchange.messages import message
from exgen.exchange.roster.class_list import ClassList, read_class_list
from exgen.exchange.roster.matching import with_identities, without_alias
from exgen.exchange.roster.students import Student, StudentDirectory
from exgen.exchange.submissions.account_checks import (
    dispute_doubtful,
    system_with_stale_ids,
    unchecked_notices,
    with_download_ids,
)
from exgen.exchange.submissions.archives import walk
from exgen.exchange.submissions.candidates import CandidateSubmission
from exgen.exchange.submissions.files import (
    FileReader,
    HandedInFile,
    assign_accounts,
    unread_notices,
)
from exgen.exchange.submissions.identification import SubmissionMatcher
from exgen.exchange.submissions.items import ItemHeadings
from exgen.exchange.submissions.model import (
    CollectedSubmissions,
    ExpectedSheet,
    Notice,
    Submission,
)
from exgen.exchange.submissions.resubmissions import choose
from exgen.exchange.submissions.times import (
    RecordedTimes,
    account_time,
    listed_times,
    recorded_times,
    with_times,
)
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
    items = ItemHeadings(item for sheet in issued.values() for item in sheet.items)
    export = (
        read_class_list(read_bytes(gradebook), str(gradebook), id_column) if gradebook else None
    )
    found = walk(paths, [*ignore, gradebook] if gradebook else ignore)
    files = list(map(FileReader(items, id_column, lang).read, found))
    students, notices, wrong_export = _find_accounts(files, students, export, lang)
    matcher = SubmissionMatcher(StudentDirectory(students), issued, lang)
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
        *unread_notices(files, answered, matcher.directory),
    ]
    lists = [each.times for each in files if each.times and not each.account]
    times = listed_times([*lists, *([export] if export and not wrong_export else [])], students)
    recorded = recorded_times((f.file, f.time_record, f.account) for f in files if f.time_record)
    submissions = {key: _submission(key, each, recorded) for key, each in marked.items()}
    submissions = with_times(submissions, times)
    students = with_download_ids(students, candidates, [f.account for f in files if f.account])
    notices = list(dict.fromkeys(notices))
    return CollectedSubmissions(submissions, tuple(notices), students, wrong_export, times)


def _submission(
    student_id: str, marked: CandidateSubmission, recorded: RecordedTimes
) -> Submission:
    time = account_time(marked.account, recorded)
    return Submission(
        student_id, marked.source, marked.answers, marked.wrong_sheet, marked.disputed, time
    )


def _find_accounts(
    files: Sequence[HandedInFile],
    roster: Sequence[Student],
    export: ClassList | None,
    lang: Language,
) -> tuple[Sequence[Student], list[Notice], bool]:
    """Give each file its account, by the export's ids or else by the roster's.

    Ids from another assignment are set aside. Returns the students with the ids that were used,
    notices, and whether the export was set aside.
    """
    students = with_identities(roster, export) if export else roster
    accounts = assign_accounts(files, StudentDirectory(students))
    system = system_with_stale_ids(accounts, students, export)
    if system is None:
        return students, [], False
    if export and system.id_kind in export.id_columns:
        text = message(lang, "other_assignments_export", system=system.name)
        return (
            _find_accounts(files, roster, None, lang)[0],
            [Notice(export.table.source, text)],
            True,
        )
    students = without_alias(students, system.id_kind)
    assign_accounts(files, StudentDirectory(students))
    download = next(f.file.source for f in files if f.account and f.account.system is system)
    text = message(lang, "other_assignments_roster", system=system.name)
    return students, [Notice(download.partition("!")[0], text)], False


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
