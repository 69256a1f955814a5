"""Putting a class's marks into a copy of the instructor's gradebook."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from exgen.exchange.gradebook.fill import Filled, fill_gradebook
from exgen.exchange.messages import message
from exgen.exchange.submissions.model import CollectedSubmissions, Notice
from exgen.grading.marks import Grade
from exgen.problems.assignment import Assignment
from exgen.support.errors import ExgenError

LARGEST_MAXIMUM = 1_000_000


@dataclass(frozen=True)
class GradebookOptions:
    path: Path
    column: str | None = None
    maximum: float | None = None
    id_column: str | None = None

    def __post_init__(self) -> None:
        if self.maximum is not None and not 0 < self.maximum <= LARGEST_MAXIMUM:
            raise ExgenError(
                f"--gradebook-max: {self.maximum:g} is out of range. Give the full marks of the"
                f" gradebook's column: above 0, and at most {LARGEST_MAXIMUM:,}."
            )


def gradebook_copy(
    options: GradebookOptions,
    assignment: Assignment,
    grades: Sequence[Grade],
    collected: CollectedSubmissions,
) -> Filled:
    """The copy has no mark for a student whose submission may be someone else's work."""
    scores, most = _common_scale(grades, collected.disputed)
    filled = fill_gradebook(
        options.path, collected.students, scores, most, title=assignment.title,
        column=options.column, maximum=options.maximum, id_column=options.id_column,
        lang=assignment.lang,
    )  # fmt: skip
    ids = [g.student_id for g in grades if g.student_id in scores and g.status == "review"]
    if not ids:
        return filled
    notice = Notice(str(options.path), message(assignment.lang, "provisional", ids=", ".join(ids)))
    return replace(filled, notices=(*filled.notices, notice))


def _common_scale(
    grades: Sequence[Grade], withheld: Collection[str]
) -> tuple[dict[str, float], float]:
    """Each score out of the class's largest maximum, and that maximum.

    Maxima differ once an item is dropped that only some students were asked.
    """
    most = round(max(grade.max_score for grade in grades), 6)  # 0.1 + 0.2 must equal a stated 0.3
    marked = (g for g in grades if g.marks and g.max_score and g.student_id not in withheld)
    return {grade.student_id: grade.score * most / grade.max_score for grade in marked}, most
