"""Reading the responses in each file, and reporting the files that gave none."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache

from exgen.exchange.lms.base import LmsAccount
from exgen.exchange.messages import FileError
from exgen.exchange.roster.class_list import ClassList, read_class_list
from exgen.exchange.roster.people import read_people_tables
from exgen.exchange.roster.students import Student, StudentDirectory, only
from exgen.exchange.submissions.accounts import (
    account_of,
    class_folders,
    is_system_file,
    named_in,
    without_folder_names,
)
from exgen.exchange.submissions.archives import File
from exgen.exchange.submissions.interactions import is_report, read_interactions
from exgen.exchange.submissions.items import ItemHeadings
from exgen.exchange.submissions.model import Notice
from exgen.exchange.submissions.responses import Response, may_be_filled_down, read_responses
from exgen.exchange.submissions.times import time_record
from exgen.support.errors import ExgenError
from exgen.support.messages import Language

TABLES = {".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ""}
HANDOUT = re.compile(r"(worksheet|check)[-\d ()]*\.(pdf|html)$", re.IGNORECASE)


@dataclass
class HandedInFile:
    file: File
    responses: list[Response] = field(default_factory=list)
    fault: str = ""  # why there are no responses
    account: LmsAccount | None = None
    times: ClassList | None = None  # if it lists when students handed in
    time_record: str = ""  # its text, if it is a system's own record of that

    @property
    def group(self) -> object:
        """What the files that were handed in together have in common."""
        return (self.account.system, self.account.id) if self.account else self.file.parts[:-1]

    @property
    def is_receipt(self) -> bool:
        return bool(self.account and self.account.system.is_receipt(self.file.parts[-1]))

    def students_in(self, directory: StudentDirectory) -> set[Student]:
        """Those whose ids the file gives."""
        counted = self.responses[:1] if may_be_filled_down(self.responses) else self.responses
        fits = (only(directory.by_identity(*each.person.identity)) for each in counted)
        return set(filter(None, fits))

    def possible_authors(self, directory: StudentDirectory) -> list[str]:
        if self.account and self.account.fits:
            return [student.id for student in self.account.fits]
        return [named.id] if (named := named_in(self.file, directory)) else []


class FileReader:
    def __init__(self, headings: ItemHeadings, id_column: str | None, lang: Language) -> None:
        self._headings, self._id_column, self._lang = headings, id_column, lang
        self._is_item = cache(headings.split)

    def read(self, file: File) -> HandedInFile:
        try:
            return HandedInFile(file, self._responses(file))
        except FileError as error:
            fault, times = error.reason(self._lang), self._times(file)
            return HandedInFile(file, fault=fault, times=times, time_record=time_record(file))

    def _times(self, file: File) -> ClassList | None:
        if file.fault or file.suffix not in TABLES:
            return None
        with suppress(ExgenError):
            found = read_class_list(file.read(), file.source, self._id_column)
            return found if found.system.lists_times(found.table) else None
        return None

    def _responses(self, file: File) -> list[Response]:
        if file.fault:
            raise file.fault
        if file.suffix not in TABLES:
            raise FileError(file.source, "other_file_type", suffix=file.suffix[:20])
        tables = read_people_tables(file.read(), file.source, self._id_column, self._is_item)
        read = [read_interactions(each) or read_responses(each, self._headings) for each in tables]
        if responses := [response for found in read for response in found or ()]:
            return responses
        if any(map(is_report, tables)):
            raise FileError(file.source, "no_interactions")
        if not tables or [] in read:
            raise FileError(file.source, "no_rows")
        first = tables[0].table
        headings = first.headings(range(min(8, len(first.header))))
        raise FileError(file.source, "no_answer_columns", headings=headings)


def assign_accounts(files: Sequence[HandedInFile], directory: StudentDirectory) -> list[LmsAccount]:
    """Needs all the files, since whether a folder is one student's depends on what it holds."""
    shared = class_folders(((each.file, each.students_in(directory)) for each in files), directory)
    for each in files:
        each.file = without_folder_names(each.file, shared)
        each.account = account_of(each.file, directory)
    return [each.account for each in files if each.account]


def unread_notices(
    files: Sequence[HandedInFile], answered: set[str], directory: StudentDirectory
) -> Iterator[Notice]:
    """A student goes to review when a file that could not be read may be all their work.

    `answered` holds the ids of the students who have answers from some other file.
    """
    unread = [
        each
        for each in files
        if each.fault and (each.file.named or not is_system_file(each.file, each.account))
        if each.account or not each.times
    ]
    with_answers = {each.group for each in files if each.responses}
    with_uploads = with_answers | {each.group for each in unread if not each.is_receipt}
    for each in unread:
        for student_id in each.possible_authors(directory) or [""]:
            review = bool(student_id) and student_id not in answered
            if each.is_receipt:
                expected = each.group in with_uploads
            else:
                is_extra = each.group in with_answers and bool(each.account or not review)
                expected = is_extra and bool(HANDOUT.search(each.file.parts[-1]))
            if not expected:
                yield Notice(each.file.source, each.fault, student_id, review)
