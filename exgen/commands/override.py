"""exgen override: set one student's points on one item."""

import math
from collections.abc import Sequence
from os import PathLike
from pathlib import Path

from exgen.record.adjustments import editing_record, set_adjustment
from exgen.record.model import Adjustment, IssuedSheet
from exgen.record.paths import IssuedFolder
from exgen.results.overrides import GradedAnswers
from exgen.support.errors import ExgenError, suggestion


def override_mark(
    folder: str | PathLike[str], student_id: str, item: str, points: float | None, reason: str = ""
) -> None:
    """Set the points for the answer that was last graded. `points` None takes that back."""
    override_marks(folder, [(student_id, item, points)], reason)


def override_marks(
    folder: str | PathLike[str], decisions: Sequence[tuple[str, str, float | None]], reason: str
) -> None:
    """Several at once, each a student's id, an item and the points: all are made, or none."""
    if not reason.strip() and any(points is not None for *_, points in decisions):
        raise ExgenError("an override needs its reason, which the student sees. Add --reason.")
    with editing_record(folder) as record:
        graded = GradedAnswers(IssuedFolder(Path(folder)))
        for student_id, item, points in decisions:
            sheet = record.sheet_of(student_id)
            _check(sheet, item, points)
            answer = graded.answer(sheet, item)
            override = Adjustment("override", item, str(points), sheet.code, reason, answer)
            set_adjustment(record, override, undo=points is None)


def _check(sheet: IssuedSheet, item: str, points: float | None) -> None:
    items = sheet.items
    if item not in items:
        raise ExgenError(f"{sheet.student.id} has no item '{item}'. {suggestion(item, items)}")
    most = items[item].points
    if points is not None and not 0 <= points <= math.ceil(most * 100 - 1e-9) / 100:
        raise ExgenError(f"{item} carries {most:.4g} points. Give from 0 to that.")
