"""Taking one student out of the results of a grading, and out of what it kept."""

import re
from dataclasses import replace
from pathlib import Path

from exgen.exchange.roster.students import Student, StudentDirectory
from exgen.exchange.submissions.model import Notice
from exgen.exchange.tables.writer import csv_bytes, file_name
from exgen.record.handed_in import HandedIn, StudentWork
from exgen.record.model import Record
from exgen.record.paths import FORMATS
from exgen.results.tables import read_results
from exgen.support.files import remove_file, write_file

_TABLES = ("grades.csv", "marks.csv", "moved.csv")
_WHOLE_CLASS = ("report.html", "gradebook", "gradebook.*", "moodle-feedback.zip")
_SHORTEST_MENTION = 3  # characters; a shorter id or alias could be any number in a message


def erase_results(results: Path, student: Student, record: Record) -> list[Path]:
    """Returns the files that had to go whole, since a row cannot be taken out of them."""
    for format in FORMATS:
        remove_file(results / "feedback" / f"{file_name(student.id)}.{format}")
    for name in _TABLES:
        erase_rows(results / name, student, record)
    whole = [path for pattern in _WHOLE_CLASS for path in sorted(results.glob(pattern))]
    for path in whole:
        remove_file(path)
    return whole


def erase_rows(path: Path, student: Student, record: Record) -> None:
    rows = read_results(path) if path.is_file() else []
    directory = StudentDirectory(record.students)
    others = [row for row in rows if directory.by_id(row.get("student_id", "")) != [student]]
    if len(others) < len(rows):
        write_file(path, csv_bytes(list(rows[0]), (list(row.values()) for row in others)))


def without_student(kept: HandedIn, student: Student, record: Record) -> HandedIn:
    """A notice about a classmate's file may name this student too."""
    words = {student.id, student.name, *student.aliases.values()}
    words -= {word for each in record.students for word in (each.id, each.name)}
    named = sorted(
        (word for word in words if len(word) >= _SHORTEST_MENTION), key=len, reverse=True
    )
    mention = re.compile(rf"(?<![A-Za-z0-9])({'|'.join(map(re.escape, named))})(?![A-Za-z0-9])")
    work = {key: each for key, each in kept.work.items() if key != student.id}
    if not named:
        return replace(kept, work=work)
    work = {key: _without_mentions(each, mention) for key, each in work.items()}
    return replace(kept, work=work, notices=_redacted(kept.notices, mention))


def _redacted(notices: tuple[Notice, ...], mention: re.Pattern[str]) -> tuple[Notice, ...]:
    return tuple(
        replace(each, source=mention.sub("…", each.source), message=mention.sub("…", each.message))
        for each in notices
    )


def _without_mentions(work: StudentWork, mention: re.Pattern[str]) -> StudentWork:
    submission = work.submission
    submission = submission and replace(submission, source=mention.sub("…", submission.source))
    return replace(work, notices=_redacted(work.notices, mention), submission=submission)
