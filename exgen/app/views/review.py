"""Deciding doubtful answers one after another."""

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from exgen.app.context import AppError, go, number, page, session, t, text
from exgen.commands.override import override_marks
from exgen.commands.queries.review import MarkedItem, review_queue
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
        state=state,
        item=item,
        alike=[other for other in queue if other is not item and other.likeness == likeness],
        position=position,
        count=len(queue),
        reason=text("reason") or translate(state.record.assignment.lang, "app.default_reason"),
        decided=session().last_decision.get(name, []) if text("decided") else [],
    )


@pages.post("/a/<name>/review")
def decide(name: str) -> ResponseReturnValue:
    assignment = session().course.assignment(name)
    queue = {answer_id(item): item for item in review_queue(assignment.state())}
    wanted = request.form.getlist("answer")
    try:
        if not wanted or not all(each in queue for each in wanted):
            raise AppError(t("answer_changed"))
        chosen = [queue[each] for each in wanted]
        share = _share(chosen[0])
        decisions = [(i.student_id, i.mark.item, share * i.mark.max_points) for i in chosen]
        override_marks(assignment.writable(), decisions, text("reason"))
    except ExgenError as error:
        return show(name, {"decision": error})
    session().last_decision[name] = decisions
    return go("review.show", name=name, at=text("at"), decided=1)


@pages.post("/a/<name>/review/undo")
def undo(name: str) -> ResponseReturnValue:
    assignment, made = session().course.assignment(name), session().last_decision.get(name, [])
    try:
        override_marks(assignment.writable(), [(who, item, None) for who, item, _ in made], "")
    except ExgenError as error:
        return show(name, {"decision": error})
    session().last_decision.pop(name, None)
    return go("review.show", name=name, at=text("at"))


@pages.app_template_filter()
def answer_id(item: MarkedItem) -> str:
    """With the text, so that a decision never lands on an answer that came in meanwhile."""
    return ascii((item.student_id, item.mark.item, item.mark.given))


def _share(item: MarkedItem) -> float:
    if (share := number("share")) is not None:
        return share
    if (points := number("points")) is None:
        raise AppError(t("no_points"))
    return points / item.mark.max_points
