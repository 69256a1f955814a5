"""Changing a tolerance or dropping an item, after seeing whose marks would move."""

from flask import Blueprint
from flask.typing import ResponseReturnValue

import exgen
from exgen.app.context import go, page, session, text
from exgen.support.errors import ExgenError

pages = Blueprint("adjust", __name__)


@pages.get("/a/<name>/adjust")
def show(name: str, errors: dict[str, object] | None = None) -> ResponseReturnValue:
    assignment = session().course.assignment(name)
    state, change, moves = assignment.state(), text("change"), None
    try:
        if change == "tolerance" and not errors:
            moves = state.if_tolerance(text("tolerance"), text("item"))
        elif change and not errors:
            moves = state.if_dropped(text("item"), undo=change == "restore")
    except ExgenError as error:
        errors = {change: error}
    return page("adjust", errors, assignment=assignment, state=state, change=change, moves=moves)


@pages.post("/a/<name>/adjust")
def confirm(name: str) -> ResponseReturnValue:
    assignment, change = session().course.assignment(name), text("change")
    try:
        if change == "tolerance":
            exgen.set_tolerance(assignment.writable(), text("tolerance"), text("item"))
        else:
            exgen.drop_item(assignment.writable(), text("item"), undo=change == "restore")
    except ExgenError as error:
        return show(name, {change: error})
    return go("adjust.show", name=name, saved=1)
