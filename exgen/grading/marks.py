"""The outcome of marking."""

from dataclasses import dataclass
from typing import Literal

from exgen.answers.key import Values

Verdict = Literal["correct", "follow_through", "wrong", "blank", "unreadable"]
Status = Literal["graded", "missing", "review"]


@dataclass(frozen=True)
class Mark:
    item: str  # "Q4.M_BA"
    given: str
    read_as: str
    verdict: Verdict
    points: float
    max_points: float
    diagnosis: str = ""  # a slip's tag
    note: str = ""  # the hint or the reason, in the sheet's language; never the answer
    review: bool = False  # needs the instructor's eye
    values: Values = ()  # what the text was read as; empty if it had no comparable value


@dataclass(frozen=True)
class Grade:
    """One student's marks. A missing student has none."""

    student_id: str
    name: str
    status: Status
    marks: tuple[Mark, ...]
    max_score: float

    @property
    def score(self) -> float:
        return sum(mark.points for mark in self.marks)
