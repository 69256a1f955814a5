"""What was issued, what came back, and what the instructor should know about it."""

from dataclasses import dataclass, field
from typing import NamedTuple

from exgen.answers.cell import AnswerCell
from exgen.exchange.roster.students import Student


@dataclass(frozen=True)
class ExpectedSheet:
    """One student's worksheet."""

    sheet: str
    items: tuple[str, ...]
    replaced: tuple[str, ...] = ()  # the codes of this student's earlier sheets


class HandInTime(NamedTuple):
    """What an LMS says of when work came in."""

    text: str = ""  # the time, as it writes it
    late: bool | None = None  # by its own deadline


@dataclass(frozen=True)
class Submission:
    student_id: str
    source: str  # a file, or zip!member
    answers: dict[str, AnswerCell]  # by item; an item that was not in the file is absent
    wrong_sheet: bool = False  # it may answer another sheet than this student's present one
    disputed: bool = False  # it may be someone else's work, so nothing goes out under this name
    time: HandInTime = field(default_factory=HandInTime)


@dataclass(frozen=True)
class Notice:
    source: str
    message: str  # what happened and the cure, in the assignment's language
    student_id: str = ""
    review: bool = False  # the student goes to review, even if nothing of theirs was read


@dataclass(frozen=True)
class CollectedSubmissions:
    submissions: dict[str, Submission]  # by student id
    notices: tuple[Notice, ...]
    students: tuple[Student, ...] = ()  # with the identities learnt on the way
    wrong_export: bool = False  # the gradebook is another assignment's
    times: dict[str, HandInTime] = field(default_factory=dict)  # from lists, by student id

    @property
    def disputed(self) -> set[str]:
        return {each.student_id for each in self.submissions.values() if each.disputed}
