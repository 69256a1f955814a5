"""The outcome of marking."""

from dataclasses import dataclass
from typing import Literal

from exgen.answers.key import Values

# "on_paper": nothing was typed, and the instructor gave the points.
Verdict = Literal["correct", "follow_through", "wrong", "blank", "unreadable", "on_paper"]
Status = Literal["graded", "missing", "review"]


@dataclass(frozen=True)
class Mark:
    item: str  # "Q4.M_BA"
    given: str
    read_as: str
    verdict: Verdict
    points: float
    max_points: float
    diagnosis: str = ""  # the tag of a slip, or of the place to look for one
    note: str = ""  # the hint or the reason, in the sheet's language; never the answer
    review: bool = False  # needs the instructor's eye
    values: Values = ()  # what the text was read as; empty if it had no comparable value


@dataclass(frozen=True)
class Lateness:
    late: Literal["no", "yes", "unknown"]
    handed_in: str = ""  # "2026-12-01 17:05", if the time is known
    penalty: float = 0.0  # in points
    note: str = ""  # for the student, in the sheet's language; empty for work that is on time


@dataclass(frozen=True)
class Grade:
    """One student's marks. A missing student has none."""

    student_id: str
    name: str
    status: Status
    marks: tuple[Mark, ...]
    max_score: float
    lateness: Lateness | None = None  # where there is a deadline and a submission

    @property
    def score(self) -> float:
        penalty = self.lateness.penalty if self.lateness else 0
        return sum(mark.points for mark in self.marks) - penalty
