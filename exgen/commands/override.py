"""exgen override: set one student's points on one item."""

import math
from os import PathLike

from exgen.record.adjustments import editing_record, set_adjustment
from exgen.record.model import Adjustment
from exgen.support.errors import ExgenError, suggestion


def override_mark(
    folder: str | PathLike[str], student_id: str, item: str, points: float | None, reason: str = ""
) -> None:
    """Set one student's points on one item. With `points` None, take the override back."""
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
        set_adjustment(
            record, Adjustment("override", item, str(points), sheet.code, reason), points is None
        )
