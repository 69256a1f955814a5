"""exgen drop: take an item out of the marking."""

from os import PathLike

from exgen.record.adjustments import covered_items, editing_record, set_adjustment
from exgen.record.model import Adjustment, Record
from exgen.support.errors import ExgenError


def drop_item(folder: str | PathLike[str], item: str, *, undo: bool = False) -> None:
    """Take an item or a whole problem out of everyone's score and maximum."""
    with editing_record(folder) as record:
        apply_drop(record, item, undo)


def apply_drop(record: Record, item: str, undo: bool) -> None:
    if not item:
        raise ExgenError("name the item to drop, such as Q4.M_BA, or a problem, such as Q4.")
    drop = Adjustment("drop", item)
    covered_items(record, drop)
    set_adjustment(record, drop, undo)
