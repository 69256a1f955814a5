"""Mark: taking in submissions, and the class's marks."""

from collections.abc import Iterable
from pathlib import Path
from statistics import fmean

from flask import Blueprint
from flask.typing import ResponseReturnValue

import exgen
from exgen.app.context import go, lang, page, session, start_job, t, text
from exgen.app.grading import grading_notes
from exgen.app.uploads import save_upload, save_uploads
from exgen.commands.queries.review import review_queue
from exgen.commands.settle import dismiss_notices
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
    mean = 100 * fmean(shares) if shares else None
    queue = review_queue(state)
    return page("mark", errors, assignment=assignment, state=state, mean=mean, queue=queue)


@pages.post("/a/<name>/mark")
def upload(name: str) -> ResponseReturnValue:
    """A gradebook alone gives times to what was handed in before."""
    assignment, language = session().course.assignment(name), lang()
    files, gradebook = save_uploads("submissions", name), save_upload("gradebook", name)
    add, id_column = not text("afresh"), text("id_column") or None
    column = text("column") or None
    if not files and not (gradebook and add):
        return show(name, {"submissions": t("no_file")})

    def work(progress: Progress) -> Iterable[str]:
        graded = exgen.grade_class(
            assignment.folder, files, add=add, gradebook=gradebook, id_column=id_column,
            gradebook_column=column, progress=progress,
        )  # fmt: skip
        return grading_notes(assignment, graded, language)

    try:
        start_job(assignment, "submissions", work)
    except ExgenError as error:
        return show(name, {"submissions": error})
    return go("mark.show", name=name)


@pages.post("/a/<name>/dismiss")
def dismiss(name: str) -> ResponseReturnValue:
    try:
        dismiss_notices(session().course.assignment(name).writable())
    except ExgenError as error:
        return show(name, {"notices": error})
    return go("mark.show", name=name)


@pages.app_template_filter()
def file_label(source: str) -> str:
    """A file by its own name, and a zip's member by both."""
    outer, *members = source.replace("\\", "/").split("!")
    return " › ".join([Path(outer).name, *members])
