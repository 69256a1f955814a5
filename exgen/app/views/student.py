"""One student's page: their marks, doubts about their file, and their sheet."""

from flask import Blueprint, Response, abort
from flask.typing import ResponseReturnValue

import exgen
from exgen.app.context import AppError, go, number, page, session, t, text
from exgen.app.course import CourseAssignment
from exgen.app.guards import FILE_POLICY
from exgen.app.uploads import save_upload
from exgen.commands.queries.review import marked_items, overlay_svg
from exgen.support.errors import ExgenError

pages = Blueprint("student", __name__)

_SECTIONS = {"accept": "file", "discard": "file", "add": "file"}  # where a refusal is shown


@pages.get("/a/<name>/student")
def show(name: str, errors: dict[str, object] | None = None) -> ResponseReturnValue:
    assignment = session().course.assignment(name)
    state = assignment.state()
    grade = {each.student_id: each for each in state.grades}.get(text("id")) or abort(404)
    items = marked_items(state, grade)
    return page("student", errors, assignment=assignment, state=state, grade=grade, items=items)


@pages.post("/a/<name>/student")
def change(name: str) -> ResponseReturnValue:
    assignment, action = session().course.assignment(name), text("action")
    try:
        _change(assignment, text("id"), action)
    except ExgenError as error:
        return show(name, {text("item") or _SECTIONS.get(action, "sheet"): error})
    if action == "remove":
        return go("mark.show", name=name)
    return go("student.show", name=name, id=text("id"), saved=1)


@pages.get("/a/<name>/overlay")
def overlay(name: str) -> ResponseReturnValue:
    image = overlay_svg(session().course.assignment(name).state(), text("id"), text("item"))
    headers = {"Content-Security-Policy": FILE_POLICY}
    return Response(image, mimetype="image/svg+xml", headers=headers)


def _change(assignment: CourseAssignment, student_id: str, action: str) -> None:
    folder = assignment.writable()
    match action:
        case "reissue":
            exgen.reissue_sheet(folder, student_id)
        case "remove":
            exgen.remove_student(folder, student_id)
        case "accept" | "discard":
            exgen.settle_submission(folder, student_id, accept=action == "accept")
        case "add":
            _add_file(assignment, student_id)
        case "undo":
            exgen.override_mark(folder, student_id, text("item"), None)
        case _:
            if (points := number("points")) is None:
                raise AppError(t("no_points"))
            exgen.override_mark(folder, student_id, text("item"), points, text("reason"))


def _add_file(assignment: CourseAssignment, student_id: str) -> None:
    """In a folder that is named after the student, which tells grading whose file it is."""
    state = assignment.state()
    own = state.folder.student(state.record.sheet_of(student_id).student.id).name
    if not (file := save_upload("submission", assignment.name, inside=own)):
        raise AppError(t("no_file"))
    exgen.grade_class(assignment.folder, file.parent.parent, add=True)
