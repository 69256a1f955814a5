"""exgen tolerance: change the tolerance that marking uses."""

from os import PathLike

from exgen.problems.tolerance import check_tolerance, tolerance_for
from exgen.record.adjustments import covered_items, editing_record
from exgen.record.model import Adjustment, Record
from exgen.support.errors import ExgenError


def set_tolerance(folder: str | PathLike[str], tolerance: str, item: str = "") -> None:
    """For one item ("Q4.M_BA"), one problem ("Q4") or, by default, every item."""
    with editing_record(folder) as record:
        apply_tolerance(record, tolerance, item)


def apply_tolerance(record: Record, tolerance: str, item: str) -> None:
    change = Adjustment("tolerance", item, check_tolerance(tolerance))
    if not any(tolerance_for(each.form, [tolerance]) for each in covered_items(record, change)):
        raise ExgenError(
            f"'{tolerance}' applies to none of those answers. Give a percentage, or an amount "
            "in the unit of a numeric answer."
        )
    record.adjustments.append(change)
