"""Entering points from paper, in a grid or from a table."""

import json
import re
from pathlib import Path

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

import exgen
from exgen.app.context import go, page, session, t, text
from exgen.app.uploads import new_folder, save_upload
from exgen.commands.queries.folder import FolderState
from exgen.commands.queries.paper import (
    Cells,
    PointsGrid,
    has_item_points,
    points_grid,
    write_changes,
)
from exgen.support.errors import ExgenError

pages = Blueprint("paper", __name__)


@pages.get("/a/<name>/paper")
def show(name: str, errors: dict[str, object] | None = None) -> ResponseReturnValue:
    assignment = session().course.assignment(name)
    state = assignment.state()
    grid = points_grid(state, _by(state) == "item")
    shown = json.dumps(_as_shown(grid))
    return page(
        "paper", errors, assignment=assignment, state=state, by=_by(state), grid=grid, shown=shown
    )


@pages.post("/a/<name>/paper")
def save(name: str) -> ResponseReturnValue:
    assignment = session().course.assignment(name)
    by = _by(assignment.state())
    grid = points_grid(assignment.state(), by == "item")
    shown = _as_shown(grid)
    typed = {student: _typed(student, cells, shown) for student, cells in grid.rows.items()}
    table = write_changes(new_folder(name) / "points.csv", shown, typed)
    try:
        exgen.grade_class(assignment.writable(), points=table, add=True)
    except ExgenError as error:
        table.unlink()
        table.parent.rmdir()
        return show(name, _beside_row(error, table, list(typed)))
    return go("paper.show", name=name, by=by, saved=1)


@pages.post("/a/<name>/paper/table")
def upload(name: str) -> ResponseReturnValue:
    assignment = session().course.assignment(name)
    if not (table := save_upload("points", name)):
        return show(name, {"table": t("no_file")})
    try:
        exgen.grade_class(assignment.writable(), points=table, add=True)
    except ExgenError as error:
        return show(name, {"table": error})
    return go("paper.show", name=name, saved=1)


def _by(state: FolderState) -> str:
    return text("by") or ("item" if has_item_points(state) else "problem")


def _as_shown(grid: PointsGrid) -> dict[str, Cells]:
    """The points when the page was opened. Any that were given elsewhere since are left alone."""
    if "shown" not in request.form:
        return {key: {n: v for n, v in cells.items() if v} for key, cells in grid.rows.items()}
    try:
        return {key: dict(cells) for key, cells in json.loads(request.form["shown"]).items()}
    except (ValueError, TypeError, AttributeError):
        abort(400)


def _typed(student: str, columns: Cells, shown: dict[str, Cells]) -> Cells:
    before = shown.get(student, {})
    return {
        name: request.form.get(f"{name} {student}", before.get(name, "")).strip()
        for name in columns
    }


def _beside_row(error: ExgenError, table: Path, students: list[str]) -> dict[str, object]:
    found = re.match(rf"{re.escape(str(table))}, row (\d+): (.*)", str(error))
    if not found:
        return {"paper": error}
    return {f"row {students[int(found[1]) - 2]}": ExgenError(found[2])}
