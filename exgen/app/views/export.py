"""The whole class as one file: a page, a SCORM package or Moodle questions."""

from collections.abc import Iterable
from pathlib import Path
from typing import Literal, cast

from flask import Blueprint, abort
from flask.typing import ResponseReturnValue

import exgen
from exgen.app.context import go, session, start_job
from exgen.app.course import EXPORTS, CourseAssignment
from exgen.app.views import issue
from exgen.support.errors import ExgenError
from exgen.support.workers import Progress, all_cores

pages = Blueprint("export", __name__)

_ENDINGS = {"page": "class.html", "scorm": "scorm.zip", "moodle": "questions.xml"}


@pages.post("/a/<name>/export/<to>")
def make(name: str, to: str) -> ResponseReturnValue:
    assignment = session().course.assignment(name)
    out = _path(assignment, to) if to in _ENDINGS else abort(404)

    def work(progress: Progress) -> Iterable[str]:
        kind = cast(Literal["page", "scorm", "moodle"], to)
        done = exgen.export_class(assignment.folder, kind, out, jobs=all_cores(), progress=progress)
        out.touch()  # a file that came out the same was left alone, and would look outdated
        return done.notes

    try:
        start_job(assignment, f"export_{to}", work)
    except ExgenError as error:
        return issue.show(name, {f"export_{to}": error})
    return go("issue.show", name=name, _anchor="exports")


@pages.app_template_global()
def current_exports(assignment: CourseAssignment) -> dict[str, Path | None]:
    """None for one that is older than the record, and so may lack a student or a correction."""
    issued = assignment.state().folder.record.stat().st_mtime_ns
    paths = {to: _path(assignment, to) for to in _ENDINGS}
    return {
        to: path if path.is_file() and path.stat().st_mtime_ns >= issued else None
        for to, path in paths.items()
    }


def _path(assignment: CourseAssignment, to: str) -> Path:
    return assignment.course.path(f"{EXPORTS}/{assignment.name}-{_ENDINGS[to]}")
