"""Recording the instructor's decisions on marks, which hold for every later grading."""

from collections.abc import Iterator
from contextlib import contextmanager
from os import PathLike
from pathlib import Path

from exgen.answers.key import Item
from exgen.record.model import Adjustment, Record
from exgen.record.paths import IssuedFolder
from exgen.record.store import load_record, save_adjustments
from exgen.support.errors import ExgenError, suggestion
from exgen.support.locks import locked


@contextmanager
def editing_record(root: str | PathLike[str]) -> Iterator[Record]:
    """Only changes to its adjustments are saved."""
    folder = IssuedFolder(Path(root))
    with locked(folder.instructor):
        record = load_record(folder.record)
        yield record
        save_adjustments(folder.record, record.adjustments)


def set_adjustment(record: Record, new: Adjustment, undo: bool) -> None:
    """A decision replaces any earlier one on the same thing."""
    subject = (new.kind, new.scope, new.sheet)
    others = [old for old in record.adjustments if (old.kind, old.scope, old.sheet) != subject]
    if undo and len(others) == len(record.adjustments):
        raise ExgenError(f"there is no {new.kind} on {new.scope} to undo. Check the names.")
    record.adjustments = others if undo else [*others, new]


def covered_items(record: Record, adjustment: Adjustment) -> list[Item]:
    named = [pair for sheet in record.sheets.values() for pair in sheet.items.items()]
    if items := [item for name, item in named if adjustment.covers(name)]:
        return items
    known = [*record.assignment.labelled(), *(name for name, _ in named)]
    raise ExgenError(
        f"there is no item '{adjustment.scope}'. {suggestion(adjustment.scope, known)}"
    )
