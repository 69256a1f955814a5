"""Deciding doubtful answers one after another, and one student's page."""

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

import exgen
from exgen.app.context import go, number, page, read_ahead, session, t, text
from exgen.app.course import CourseAssignment
from exgen.commands.override import override_marks
from exgen.commands.queries.review import MarkedItem, marked_items, review_queue
from exgen.support.errors import ExgenError
from exgen.support.messages import translate

pages = Blueprint("review", __name__)


@pages.get("/a/<name>/review")
def show(name: str, errors: dict[str, object] | None = None) -> ResponseReturnValue:
    assignment = session().course.assignment(name)
    state = assignment.state()
    queue = review_queue(state)
    position = max(0, min(request.values.get("at", 0, int), len(queue) - 1))
    item = queue[position] if queue else None
    likeness = item and item.likeness
    return page(
        "review",
        errors,
        assignment=assignment,
        item=item,
        alike=[other for other in queue if other is not item and other.likeness == likeness],
        position=position,
        count=len(queue),
        reason=text("reason") or translate(state.record.assignment.lang, "app.default_reason"),
    )


@pages.post("/a/<name>/review")
def decide(name: str) -> ResponseReturnValue:
    assignment = session().course.assignment(name)
    queue = {_answer_id(item): item for item in review_queue(assignment.state())}
    wanted = request.form.getlist("answer")
    try:
        if not wanted or not all(each in queue for each in wanted):
            raise ExgenError(t("answer_changed"))
        first, *_ = chosen = [queue[each] for each in wanted]
        share = _share(first)
        decisions = [(i.student_id, i.mark.item, share * i.mark.max_points) for i in chosen]
        override_marks(assignment.writable(), decisions, text("reason"))
    except ExgenError as error:
        return show(name, {"decision": error})
    read_ahead(assignment)
    return go("review.show", name=name, at=text("at"))


@pages.get("/a/<name>/student")
def student(name: str, errors: dict[str, object] | None = None) -> ResponseReturnValue:
    assignment = session().course.assignment(name)
    state = assignment.state()
    grade = next((each for each in state.grades if each.student_id == text("id")), None) or abort(
        404
    )
    items = marked_items(state, grade)
    return page("student", errors, assignment=assignment, state=state, grade=grade, items=items)


@pages.post("/a/<name>/student")
def change_student(name: str) -> ResponseReturnValue:
    assignment, action = session().course.assignment(name), text("action")
    try:
        _change(assignment, text("id"), action)
    except ExgenError as error:
        return student(name, {text("item") or "sheet": error})
    read_ahead(assignment)
    if action == "remove":
        return go("mark.show", name=name)
    return go("review.student", name=name, id=text("id"))


@pages.app_template_filter("answer_id")
def _answer_id(item: MarkedItem) -> str:
    """With the text, so that a decision never lands on an answer that came in meanwhile."""
    return ascii((item.student_id, item.mark.item, item.mark.given))


def _share(item: MarkedItem) -> float:
    if (share := number("share")) is not None:
        return share
    if (points := number("points")) is None:
        raise ExgenError(t("no_points"))
    return points / item.mark.max_points


def _change(assignment: CourseAssignment, student_id: str, action: str) -> None:
    folder = assignment.writable()
    if action == "reissue":
        exgen.reissue_sheet(folder, student_id)
    elif action == "remove":
        exgen.remove_student(folder, student_id)
    elif action == "undo":
        exgen.override_mark(folder, student_id, text("item"), None)
    elif (points := number("points")) is not None:
        exgen.override_mark(folder, student_id, text("item"), points, text("reason"))
    else:
        raise ExgenError(t("no_points"))
