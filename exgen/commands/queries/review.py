"""The answers that need the instructor's eye, and which of them are alike."""

import re
from dataclasses import dataclass

from exgen.answers.units import display_unit
from exgen.commands.queries.folder import FolderState
from exgen.grading.marks import Grade, Mark


@dataclass(frozen=True)
class MarkedItem:
    student_id: str
    name: str
    mark: Mark
    description: str
    key: str  # with its unit
    is_overridden: bool

    @property
    def readings(self) -> list[str]:
        return [reading for reading in self.mark.read_as.split(" | ") if reading]

    @property
    def likeness(self) -> tuple[str, str, bool]:
        """Students' numbers differ, so alike answers have the same doubt, shape and outcome."""
        note, given = (re.sub(r"[-−]?\d[\d.,]*", "0", t) for t in (self.mark.note, self.mark.given))
        return note, given.strip(), self.mark.verdict == "correct"


def marked_items(state: FolderState, grade: Grade) -> list[MarkedItem]:
    sheet = state.record.sheets[grade.student_id]
    items = sheet.items
    overridden = {each.scope for each in state.record.adjustments if each.sheet == sheet.code}
    return [
        MarkedItem(
            grade.student_id,
            grade.name,
            mark,
            state.descriptions.get(mark.item, ""),
            f"{items[mark.item].key.text} {display_unit(items[mark.item].form.unit)}".strip(),
            mark.item in overridden,
        )
        for mark in grade.marks
    ]


def review_queue(state: FolderState) -> list[MarkedItem]:
    doubtful = (grade for grade in state.grades if grade.status == "review")
    return [item for grade in doubtful for item in marked_items(state, grade) if item.mark.review]
