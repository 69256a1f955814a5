"""The instructor's decisions on marks. The record keeps them for every later grading."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from os import PathLike
from pathlib import Path

from exgen.answers.key import Item
from exgen.errors import ExgenError, suggestion
from exgen.files import locked
from exgen.folder import Folder
from exgen.issued import Adjustment, Record
from exgen.problems.tolerance import check_tolerance, tolerance_for
from exgen.record import load_record, save_record


def set_tolerance(folder: str | PathLike[str], tolerance: str, item: str = "") -> None:
    """For one item ("Q4.M_BA"), one problem ("Q4") or, by default, every item."""
    change = Adjustment("tolerance", item, check_tolerance(tolerance))
    with _amending(folder) as record:
        if not any(tolerance_for(each.form, [tolerance]) for each in _covered(record, change)):
            raise ExgenError(
                f"'{tolerance}' applies to none of those answers. Give a percentage, or an amount "
                "in the unit of a numeric answer."
            )
        record.adjustments.append(change)


def drop_item(folder: str | PathLike[str], item: str, *, undo: bool = False) -> None:
    """Take an item or a whole problem out of everyone's score and maximum."""
    if not item:
        raise ExgenError("name the item to drop, such as Q4.M_BA, or a problem, such as Q4.")
    drop = Adjustment("drop", item)
    with _amending(folder) as record:
        _covered(record, drop)
        _set(record, drop, undo)


def override_mark(
    folder: str | PathLike[str], student_id: str, item: str, points: float | None, reason: str = ""
) -> None:
    """Set one student's points on one item. With `points` None, take the override back."""
    if points is not None and not reason.strip():
        raise ExgenError("an override needs its reason, which the student sees. Add --reason.")
    with _amending(folder) as record:
        sheet = record.sheet_of(student_id)
        items = sheet.items
        if item not in items:
            raise ExgenError(f"{student_id} has no item '{item}'. {suggestion(item, items)}")
        most = items[item].points
        if points is not None and not 0 <= points <= math.ceil(most * 100 - 1e-9) / 100:
            raise ExgenError(f"{item} carries {most:.4g} points. Give from 0 to that.")
        _set(record, Adjustment("override", item, str(points), sheet.code, reason), points is None)


@contextmanager
def _amending(root: str | PathLike[str]) -> Iterator[Record]:
    folder = Folder(Path(root))
    with locked(folder.instructor):
        record = load_record(folder.record)
        yield record
        save_record(folder.record, record)


def _set(record: Record, new: Adjustment, undo: bool) -> None:
    """A decision replaces any earlier one on the same thing."""
    subject = (new.kind, new.scope, new.sheet)
    others = [old for old in record.adjustments if (old.kind, old.scope, old.sheet) != subject]
    if undo and len(others) == len(record.adjustments):
        raise ExgenError(f"there is no {new.kind} on {new.scope} to undo. Check the names.")
    record.adjustments = others if undo else [*others, new]


def _covered(record: Record, adjustment: Adjustment) -> list[Item]:
    named = [pair for sheet in record.sheets.values() for pair in sheet.items.items()]
    if items := [item for name, item in named if adjustment.covers(name)]:
        return items
    known = [*record.assignment.labelled(), *(name for name, _ in named)]
    raise ExgenError(
        f"there is no item '{adjustment.scope}'. {suggestion(adjustment.scope, known)}"
    )
