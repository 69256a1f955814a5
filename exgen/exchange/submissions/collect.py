"""Collecting each student's answers from files, folders, zips and form exports."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from exgen.answers.cell import AnswerCell
from exgen.exchange.roster.reader import with_identities
from exgen.exchange.roster.students import Student, StudentDirectory
from exgen.exchange.submissions.accounts import (
    LmsAccount,
    account_of,
    is_paperwork,
    is_receipt,
    named_in,
)
from exgen.exchange.submissions.archives import File, walk
from exgen.exchange.submissions.candidates import CandidateSubmission, SubmissionMatcher
from exgen.exchange.submissions.items import Headings
from exgen.exchange.submissions.model import CollectedSubmissions, ExpectedSheet, Notice, Submission
from exgen.exchange.submissions.responses import Response, read_responses
from exgen.exchange.submissions.resubmissions import choose
from exgen.exchange.submissions.unknown_accounts import check_senders, with_participants
from exgen.exchange.tables.headings import role_of, squeezed
from exgen.exchange.tables.reader import read_tables
from exgen.support.errors import ExgenError

__all__ = ["AnswerCell", "CollectedSubmissions", "ExpectedSheet", "Notice", "Submission", "collect"]

TABLES = {".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ""}
HANDOUT = re.compile(r"(worksheet|check)[-\d ()]*\.(pdf|html)$", re.IGNORECASE)


@dataclass(frozen=True)
class Unread:
    """A file that gave no answers."""

    file: File
    reason: str
    origin: LmsAccount | None
    student: Student | None


def collect(
    paths: Sequence[Path],
    students: Sequence[Student],
    issued: Mapping[str, ExpectedSheet],
    *,
    id_column: str | None = None,
    gradebook: Path | None = None,
    ignore: Sequence[Path] = (),
) -> CollectedSubmissions:
    """One submission for each student who has any. A bad file gives a notice, never an error."""
    if gradebook:
        students = with_identities(students, gradebook, id_column=id_column)
        ignore = [*ignore, gradebook]
    reader = Reader(SubmissionMatcher(StudentDirectory(students), issued), id_column)
    for file in walk(paths, ignore):
        reader.read(file)
    notices = check_senders(reader.candidates)
    unmarked = (
        candidate for candidate in reader.candidates if candidate.void or not candidate.student
    )
    notices += [notice for candidate in unmarked for notice in candidate.notices]
    submissions = dict(_submissions(reader.candidates, notices))
    notices += reader.unread_notices()
    doubtful = {notice.student_id for notice in notices if notice.review}
    origins = [each.origin for each in reader.unread]
    return CollectedSubmissions(
        {key: replace(each, review=key in doubtful) for key, each in submissions.items()},
        tuple(dict.fromkeys(notices)),
        with_participants(students, reader.candidates, origins),
    )


def _submissions(
    candidates: list[CandidateSubmission], notices: list[Notice]
) -> Iterator[tuple[str, Submission]]:
    by_student: dict[str, list[CandidateSubmission]] = {}
    for candidate in candidates:
        if candidate.student and not candidate.void:
            by_student.setdefault(candidate.student.id, []).append(candidate)
    for student_id, theirs in by_student.items():
        chosen, told = choose(theirs, student_id)
        notices += told
        if not chosen.filled:
            message = "has no answers in it. Ask whether the student saved the file."
            notices.append(Notice(chosen.source, message, student_id))
        yield (
            student_id,
            Submission(student_id, chosen.source, chosen.answers, wrong_sheet=chosen.wrong_sheet),
        )


class Reader:
    """Turns files into claims, and keeps those that it cannot read for the summary."""

    def __init__(self, register: SubmissionMatcher, id_column: str | None) -> None:
        self.register, self.id_column = register, id_column
        self.headings = Headings(item for each in register.issued.values() for item in each.items)
        self.candidates: list[CandidateSubmission] = []
        self.unread: list[Unread] = []
        self._answered: set[object] = set()  # the places that answers came from
        self._is_heading = cache(self._reads_as_heading)

    def read(self, file: File) -> None:
        directory = self.register.directory
        origin = account_of(file, directory)
        try:
            responses = self._responses(file)
        except ExgenError as error:
            if file.named or not is_paperwork(file, origin):
                student = origin.owner if origin and origin.owner else named_in(file, directory)
                reason = str(error).removeprefix(file.source).lstrip(":, ")
                self.unread.append(Unread(file, reason, origin, student))
            return
        self._answered.add(_place(file, origin))
        self.candidates += self.register.candidates(responses, file, origin)

    def _responses(self, file: File) -> list[Response]:
        if file.fault:
            raise ExgenError(file.fault)
        if file.suffix not in TABLES:
            raise ExgenError(
                f"exgen cannot read answers from a {file.suffix[:20]} file. If it holds any, ask"
                " for answers.csv or type them into a copy of it."
            )
        tables = read_tables(file.read(), file.source, self._is_heading)
        read = [read_responses(table, self.headings, self.id_column) for table in tables]
        if responses := [response for found in read for response in found or ()]:
            return responses
        if not tables or [] in read:
            raise ExgenError("the file has no rows of answers. Ask for answers.csv.")
        raise ExgenError(
            "no answers were found. The file needs the columns item and answer, or a column for"
            f" each item; it has {tables[0].headings(range(min(8, len(tables[0].header))))}."
        )

    def _reads_as_heading(self, cell: str) -> bool:
        chosen = self.id_column and squeezed(cell) == squeezed(self.id_column)
        return bool(role_of(cell) or chosen or self.headings.split(cell))

    def unread_notices(self) -> Iterator[Notice]:
        """A student goes to review when a file that could not be read may be all their work."""
        filled = {
            candidate.student.id
            for candidate in self.candidates
            if candidate.student and candidate.filled
        }
        attached = {_place(u.file, u.origin) for u in self.unread if not is_receipt(u.file)}
        for each in self.unread:
            student_id = each.student.id if each.student else ""
            review = bool(student_id) and student_id not in filled
            place = _place(each.file, each.origin)
            if is_receipt(each.file):
                expected = place in self._answered or place in attached
            else:
                beside = place in self._answered and bool(each.origin or not review)
                expected = beside and bool(HANDOUT.search(each.file.parts[-1]))
            if not expected:
                yield Notice(each.file.source, each.reason, student_id, review)


def _place(file: File, origin: LmsAccount | None) -> object:
    """What the files that were handed in together have in common."""
    return (origin.system, origin.account) if origin else file.parts[:-1]
