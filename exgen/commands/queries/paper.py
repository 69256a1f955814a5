"""Points from paper as a grid, with a column for each problem or for each item."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from exgen.commands.queries.folder import FolderState
from exgen.exchange.points import PaperPoints
from exgen.exchange.tables.writer import csv_bytes
from exgen.record.model import IssuedSheet
from exgen.results.paper_points import paper_shares
from exgen.results.tables import points_text
from exgen.support.files import write_file

Cells = Mapping[str, str]  # one student's, by problem or item


@dataclass(frozen=True)
class PointsGrid:
    maxima: dict[str, float]  # by column
    rows: dict[str, Cells]  # by student id; an item that a student was not asked is absent


def has_item_points(state: FolderState) -> bool:
    given = (pair for points in state.work.points.values() for pair in points.items())
    return any("." in name and points is not None for name, points in given)


def points_grid(state: FolderState, by_item: bool) -> PointsGrid:
    """By item, a whole problem's points are shown shared out, as they are marked."""
    maxima, rows = dict[str, float](), dict[str, Cells]()
    for student, sheet in state.record.sheets.items():
        given = state.work.points.get(student, {})
        own = _maxima(sheet, by_item)
        if by_item:
            given = {name: share * own[name] for name, share in paper_shares(sheet, given).items()}
        rows[student] = {name: _cell(given, name) for name in own}
        maxima |= own
    in_order = sorted(maxima, key=lambda name: int(name.partition(".")[0][1:]))
    return PointsGrid({name: maxima[name] for name in in_order}, rows)


def write_changes(path: Path, shown: Mapping[str, Cells], typed: Mapping[str, Cells]) -> Path:
    """A table for `grade --add --points`, with only the problems in which a cell was changed."""
    changes = {student: _changes(shown.get(student, {}), cells) for student, cells in typed.items()}
    columns = list(dict.fromkeys(name for cells in typed.values() for name in cells))
    rows = ([student, *(cells[name] for name in columns)] for student, cells in changes.items())
    write_file(path, csv_bytes(["student_id", *columns], rows))
    return path


def _changes(shown: Cells, typed: Cells) -> Cells:
    """A cell that was emptied takes its points back."""
    changed = {name.partition(".")[0] for name in typed if typed[name] != shown.get(name, "")}
    cells = {
        name: text or ("-" if shown.get(name) else "")
        for name, text in typed.items()
        if name.partition(".")[0] in changed
    }
    return defaultdict(str, cells)


def _maxima(sheet: IssuedSheet, by_item: bool) -> dict[str, float]:
    if by_item:
        return {name: item.points for name, item in sheet.items.items()}
    return {key.label: sum(item.points for item in key.items) for key in sheet.keys}


def _cell(given: PaperPoints, name: str) -> str:
    points = given.get(name)
    return "" if points is None else points_text(points)
