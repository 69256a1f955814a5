"""The course's assignments, starting a new one, and the app's own settings."""

import _thread
import threading
from dataclasses import dataclass
from typing import Any

from flask import Blueprint, redirect, request, url_for
from flask.typing import ResponseReturnValue

from exgen.app.context import go, lang, page, session, t, text
from exgen.app.course import CourseAssignment, is_usable_name
from exgen.app.launcher import launcher_path, write_launcher
from exgen.commands.list import list_bank
from exgen.commands.queries.assignment_file import (
    bank_source,
    read_assignment_file,
    update_assignment_file,
)
from exgen.support.errors import ExgenError
from exgen.support.messages import languages

pages = Blueprint("home", __name__)


@dataclass
class Card:
    name: str
    title: str = ""
    step: str = "compose.show"  # the page to go on at
    problems: int = 0
    students: int = 0
    marked: int = 0
    to_review: int = 0
    is_graded: bool = False
    is_pending: bool = False  # the page fetches the rest, since a large record is slow to read
    error: ExgenError | None = None


@pages.get("/")
def show(errors: dict[str, object] | None = None) -> ResponseReturnValue:
    course = session().course
    return page(
        "home",
        errors,
        copyable=[each.name for each in course.assignments() if each.has_file],
        cards=[_card(each, wait=not session().is_starting) for each in course.assignments()],
        problems=course.problems(),
        ready_made=[each for each in list_bank(lang()) if each.problems],
        launcher=launcher_path(course.root),
    )


@pages.get("/a/<name>/card")
def show_card(name: str) -> ResponseReturnValue:
    return page("card", card=_card(session().course.assignment(name), wait=True))


@pages.post("/new")
def create() -> ResponseReturnValue:
    name, course = text("name"), session().course
    if not is_usable_name(name):
        return show({"name": t("bad_name")})
    if course.path(f"{name}.toml").exists() or course.path(name).exists():
        return show({"name": t("name_taken", name=name)})
    update_assignment_file(course.path(f"{name}.toml"), _first_values(name, text("start")))
    return go("compose.show", name=name)


@pages.post("/language")
def switch_language() -> ResponseReturnValue:
    if text("lang") in languages():
        session().lang = text("lang")
    back, home = request.form.get("back", ""), url_for("home.show")
    return redirect(back if back.startswith(home) else home, 303)


@pages.post("/launcher")
def add_launcher() -> ResponseReturnValue:
    write_launcher(session().course.root)
    return go("home.show")


@pages.post("/quit")
def quit_app() -> ResponseReturnValue:
    """As Ctrl-C does, once the page has had time to load. A double click may open no terminal."""
    threading.Timer(1, _thread.interrupt_main).start()
    return page("stopped")


def _first_values(name: str, start: str) -> dict[str, Any]:
    """`start` is empty, a name in the bank, or ./NAME for one of the course's assignments."""
    if not start:
        return {"title": name, "self_check": True, "problems": [], "language": lang()}
    if start.startswith("./"):
        own = session().course.assignment(start.removeprefix("./")).read_file()
        values = {key: v for key, v in own.values.items() if key not in ("due", "extensions")}
        return values | {"problems": own.entries}
    ready = read_assignment_file(bank_source(start))
    title = ready.values["title"].get(lang(), name)
    return ready.values | {"title": title, "problems": ready.entries, "language": lang()}


def _card(assignment: CourseAssignment, *, wait: bool) -> Card:
    if assignment.is_issued and not wait:
        return Card(assignment.name, step="mark.show", is_pending=True)
    card = Card(assignment.name)
    try:
        if not assignment.is_issued:
            file = assignment.read_file()
            title = file.values["title"]
            card.title = title if isinstance(title, str) else title.get(lang(), "")
            card.problems = len(file.entries)
            return card
        state = assignment.state()
        card.title = state.record.assignment.title
        card.problems = len(state.record.assignment.entries)
        card.students = len(state.record.sheets)
        card.marked = sum(bool(grade.marks) for grade in state.grades)
        card.to_review = sum(grade.status == "review" for grade in state.grades)
        card.is_graded = bool(card.marked) or state.is_work_lost
        card.step = "mark.show" if card.is_graded else "issue.show"
    except ExgenError as error:
        card.error = error
    return card
