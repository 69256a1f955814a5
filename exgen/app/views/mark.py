"""Mark: taking in submissions and paper points, and the class's marks."""

import re
from collections.abc import Iterable
from pathlib import Path

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

import exgen
from exgen.app.context import go, page, session, start_job, t, text
from exgen.app.course import CourseAssignment
from exgen.app.uploads import new_folder, save_uploads
from exgen.commands.queries.folder import write_points_table
from exgen.commands.queries.review import review_queue
from exgen.support.errors import ExgenError
from exgen.support.workers import Progress

pages = Blueprint("mark", __name__)


@pages.get("/a/<name>/mark")
def show(name: str, errors: dict[str, object] | None = None) -> ResponseReturnValue:
    assignment = session().course.assignment(name)
    if not assignment.is_issued:
        return page("not_yet", assignment=assignment, step="mark", needs="issue")
    state = assignment.state()
    shares = [g.score / g.max_score for g in state.grades if g.marks and g.max_score]
    mean = 100 * sum(shares) / len(shares) if shares else None
    queue = review_queue(state)
    return page("mark", errors, assignment=assignment, state=state, mean=mean, queue=queue)


@pages.post("/a/<name>/mark")
def upload(name: str) -> ResponseReturnValue:
    assignment = session().course.assignment(name)
    files, add = save_uploads("submissions", name), _adds(assignment) and not text("afresh")
    if not files:
        return show(name, {"submissions": t("no_file")})
    worksheet = next(iter(save_uploads("worksheet", name)), None)

    def work(_: Progress) -> Iterable[str]:
        graded = exgen.grade_class(assignment.folder, files, add=add, gradebook=worksheet)
        return other_notices(assignment, graded)

    try:
        start_job(assignment, "submissions", work)
    except ExgenError as error:
        return show(name, {"submissions": error})
    return go("mark.show", name=name)


@pages.get("/a/<name>/paper")
def paper(name: str, errors: dict[str, object] | None = None) -> ResponseReturnValue:
    assignment = session().course.assignment(name)
    return page("paper", errors, assignment=assignment, state=assignment.state())


@pages.post("/a/<name>/paper")
def save_paper(name: str) -> ResponseReturnValue:
    assignment = session().course.assignment(name)
    state = assignment.state()
    labels = list(state.record.assignment.labelled())
    typed = {
        student: {label: _cell(student, label, state.work.points) for label in labels}
        for student in state.record.sheets
    }
    table = write_points_table(new_folder(name) / "points.csv", typed)
    try:
        exgen.grade_class(assignment.writable(), points=table, add=_adds(assignment))
    except ExgenError as error:
        table.unlink()
        table.parent.rmdir()
        return paper(name, _beside_row(str(error), table, list(typed)))
    return go("mark.paper", name=name, saved=1)


def other_notices(assignment: CourseAssignment, graded: exgen.Graded) -> list[str]:
    """Those of this grading that the pages do not show by themselves."""
    shown = {notice.message for notice in assignment.state().notices}
    return [
        f"{Path(notice.source).name}: {notice.message}"
        for notice in graded.notices
        if notice.message not in shown and not (notice.review and notice.student_id)
    ]


def _adds(assignment: CourseAssignment) -> bool:
    return (
        assignment.state().handed_in is not None
        or (assignment.folder / "results/marks.csv").exists()
    )


def _cell(student: str, label: str, given: dict[str, dict[str, float | None]]) -> str:
    """A cell that was emptied takes its points back."""
    typed = request.form.get(f"{label} {student}", "").strip()
    return typed or ("-" if given.get(student, {}).get(label) is not None else "")


def _beside_row(message: str, table: Path, students: list[str]) -> dict[str, object]:
    found = re.match(rf"{re.escape(str(table))}, row (\d+): (.*)", message)
    return {f"row {students[int(found[1]) - 2]}": found[2]} if found else {"paper": message}
