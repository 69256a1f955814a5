"""When each submission was handed in, by an LMS's own lists. A file's own date proves nothing."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from exgen.exchange.lms import SYSTEMS
from exgen.exchange.lms.base import Lms, LmsAccount
from exgen.exchange.messages import FileError
from exgen.exchange.roster.class_list import ClassList
from exgen.exchange.roster.matching import match_people
from exgen.exchange.roster.students import Student
from exgen.exchange.submissions.archives import File
from exgen.exchange.submissions.model import HandInTime, Submission

RecordedTimes = dict[tuple[Lms, str], str]  # by system and account id


def listed_times(lists: Sequence[ClassList], students: Sequence[Student]) -> dict[str, HandInTime]:
    """By student id, from grading worksheets and the lists that downloads come with."""
    times = {}
    for found in (each for each in lists if each.system.lists_times(each.table)):
        for match in match_people(found.people, students):
            time = HandInTime(*found.system.hand_in_time(found.table, match.person.row))
            if time != HandInTime():
                times[match.student.id] = time
    return times


def time_record(file: File) -> str:
    """The text of a file in which a system records times, or ""."""
    if not file.fault and any(system.is_time_record(file.parts[-1]) for system in SYSTEMS):
        with suppress(FileError):
            return file.read().decode("utf-8-sig", "replace")
    return ""


def recorded_times(records: Iterable[tuple[File, str, LmsAccount | None]]) -> RecordedTimes:
    """Each record is a file, its text, and the account in whose folder it lies."""
    return {
        (system, account_id): time
        for file, text, account in records
        for system in SYSTEMS
        if system.is_time_record(file.parts[-1])
        for account_id, time in system.recorded_times(file.parts, text, account).items()
    }


def account_time(account: LmsAccount | None, recorded: RecordedTimes) -> HandInTime:
    if account is None:
        return HandInTime()
    return HandInTime(account.time or recorded.get((account.system, account.id), ""), account.late)


def with_times(
    submissions: Mapping[str, Submission], times: Mapping[str, HandInTime]
) -> dict[str, Submission]:
    """A time that a submission has already is its own, and stays."""
    return {
        student: replace(each, time=times[student])
        if student in times and each.time == HandInTime()
        else each
        for student, each in submissions.items()
    }
