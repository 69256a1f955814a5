"""The answers that need the instructor's eye, and which of them are alike."""

import re
from dataclasses import dataclass

from exgen.answers.key import Item
from exgen.answers.units import display_unit
from exgen.commands.queries.bank import svg_file
from exgen.commands.queries.folder import FolderState
from exgen.documents.content.diagram_overlay import diagram_overlay
from exgen.grading.marks import Grade, Mark
from exgen.issuing.render import instances_of
from exgen.problems.variant import solve_instance


@dataclass(frozen=True)
class MarkedItem:
    student_id: str
    name: str
    mark: Mark
    description: str
    key: str  # with its unit
    choices: tuple[str, ...]  # of a multiple-choice item, in the order printed
    is_overridden: bool
    has_overlay: bool  # a wrong diagram, which can be drawn over the right one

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

    def marked(mark: Mark, item: Item) -> MarkedItem:
        return MarkedItem(
            grade.student_id,
            grade.name,
            mark,
            state.descriptions.get(mark.item, ""),
            f"{item.key.text} {display_unit(item.form.unit)}".strip(),
            item.choices,
            is_overridden=mark.item in overridden,
            has_overlay=bool(item.form.diagram and mark.values and mark.verdict != "correct"),
        )

    return [marked(mark, items[mark.item]) for mark in grade.marks]


def review_queue(state: FolderState) -> list[MarkedItem]:
    doubtful = (grade for grade in state.grades if grade.status == "review")
    return [item for grade in doubtful for item in marked_items(state, grade) if item.mark.review]


def overlay_svg(state: FolderState, student_id: str, name: str) -> str:
    """The student's diagram over the right one. The picture is empty if there is none to draw."""
    assignment, sheet = state.record.assignment, state.record.sheet_of(student_id)
    grade = next(each for each in state.grades if each.student_id == sheet.student.id)
    mark = next((each for each in grade.marks if each.item == name), None)
    if mark is None:
        return svg_file(None)
    instances = dict(zip(assignment.labelled(), instances_of(assignment, sheet), strict=True))
    variant = solve_instance(instances[name.partition(".")[0]])
    return svg_file(diagram_overlay(variant, sheet.items[name], mark, assignment.lang))
