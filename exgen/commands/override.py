"""exgen override: set one student's points on one item."""

import math
from os import PathLike
from pathlib import Path

from exgen.record.adjustments import editing_record, set_adjustment
from exgen.record.model import Adjustment
from exgen.record.paths import IssuedFolder
from exgen.results.overrides import graded_answer
from exgen.support.errors import ExgenError, suggestion


def override_mark(
    folder: str | PathLike[str], student_id: str, item: str, points: float | None, reason: str = ""
) -> None:
    """Set the points for the answer that was last graded. `points` None takes that back."""
    if points is not None and not reason.strip():
        raise ExgenError("an override needs its reason, which the student sees. Add --reason.")
    with editing_record(folder) as record:
        sheet = record.sheet_of(student_id)
        items = sheet.items
        if item not in items:
            raise ExgenError(f"{student_id} has no item '{item}'. {suggestion(item, items)}")
        most = items[item].points
        if points is not None and not 0 <= points <= math.ceil(most * 100 - 1e-9) / 100:
            raise ExgenError(f"{item} carries {most:.4g} points. Give from 0 to that.")
        answer = graded_answer(IssuedFolder(Path(folder)), sheet, item)
        override = Adjustment("override", item, str(points), sheet.code, reason, answer)
        set_adjustment(record, override, undo=points is None)
