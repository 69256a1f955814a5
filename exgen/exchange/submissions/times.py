"""When each submission was handed in, by an LMS's own lists. A file's own date proves nothing."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from exgen.exchange.roster.class_list import ClassList
from exgen.exchange.roster.matching import match_people
from exgen.exchange.roster.students import Student
from exgen.exchange.submissions.model import HandInTime, Submission


def listed_times(lists: Sequence[ClassList], students: Sequence[Student]) -> dict[str, HandInTime]:
    """By student id, from grading worksheets and the lists that downloads come with."""
    times = {}
    for found in (each for each in lists if each.system.lists_times(each.table)):
        for match in match_people(found.people, students):
            time = HandInTime(*found.system.hand_in_time(found.table, match.person.row))
            if time != HandInTime():
                times[match.student.id] = time
    return times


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
