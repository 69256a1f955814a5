"""What was issued to a class, and what the instructor has decided since. store.py stores it."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal, NamedTuple

from exgen.answers.key import Item, ProblemKey
from exgen.exchange.roster.students import Student, same_student
from exgen.problems.assignment import Assignment
from exgen.support.errors import ExgenError, suggestion

Keys = Literal["worked", "short", "none"]
Format = Literal["pdf", "html"]


@dataclass(frozen=True)
class IssuedProblem:
    drawn: dict[str, Fraction | str]  # exact, so that the variant can be built again
    givens: tuple[tuple[str, str, str], ...]  # name, value and unit, derived ones too
    key: ProblemKey


@dataclass(frozen=True)
class IssuedSheet:
    student: Student
    attempt: int  # 1, and one more for each fresh variant
    code: str
    problems: tuple[IssuedProblem, ...]

    @property
    def keys(self) -> tuple[ProblemKey, ...]:
        return tuple(problem.key for problem in self.problems)

    @property
    def items(self) -> dict[str, Item]:
        """By full name, such as "Q4.M_BA"."""
        return {f"{key.label}.{item.name}": item for key in self.keys for item in key.items}


class TypedAnswer(NamedTuple):
    text: str
    unit: str | None  # the cell of the unit column; None if it is not known


@dataclass(frozen=True)
class Adjustment:
    kind: Literal["tolerance", "drop", "override"]
    scope: str  # an item, a problem such as "Q4", or "" for every item
    value: str = ""  # the tolerance, or the points
    sheet: str = ""  # the code of the one sheet that an override is for
    reason: str = ""
    answer: TypedAnswer | None = None  # what an override judged; None until an answer is seen

    def covers(self, item: str) -> bool:
        return self.scope in ("", item, item.partition(".")[0])


@dataclass
class Record:
    seed: str
    assignment: Assignment
    keys: Keys = "worked"
    format: Format = "pdf"
    sheets: dict[str, IssuedSheet] = field(default_factory=dict)  # by student id
    replaced: list[IssuedSheet] = field(default_factory=list)  # by a fresh variant
    adjustments: list[Adjustment] = field(default_factory=list)  # oldest first

    @property
    def students(self) -> list[Student]:
        return [sheet.student for sheet in self.sheets.values()]

    def sheet_of(self, student_id: str) -> IssuedSheet:
        if student := same_student(student_id, self.students):
            return self.sheets[student.id]
        raise ExgenError(
            f"no sheet was issued to '{student_id}'. {suggestion(student_id, self.sheets)}"
        )
