"""Return: the report, feedback and the filled-in gradebook, and the term's totals."""

from collections.abc import Iterable

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

import exgen
from exgen.app.context import AppError, go, lang, number, page, session, start_job, t, text
from exgen.app.grading import grading_notes
from exgen.app.uploads import save_upload
from exgen.support.errors import ExgenError
from exgen.support.workers import Progress, all_cores

pages = Blueprint("results", __name__)


@pages.get("/a/<name>/return")
def show(name: str, errors: dict[str, object] | None = None) -> ResponseReturnValue:
    assignment = session().course.assignment(name)
    if not assignment.is_issued:
        return page("not_yet", assignment=assignment, step="return", needs="issue")
    state = assignment.state()
    if state.handed_in is None and not state.is_work_lost:
        return page("not_yet", assignment=assignment, step="return", needs="mark")
    return page("return", errors, assignment=assignment, state=state, files=state.current_results())


@pages.post("/a/<name>/return")
def write(name: str) -> ResponseReturnValue:
    assignment, language = session().course.assignment(name), lang()
    export = save_upload("gradebook", name)
    choices = {key: text(key) for key in ("feedback", "hold", "column", "maximum", "id_column")}

    def work(progress: Progress) -> Iterable[str]:
        graded = exgen.grade_class(
            assignment.folder, add=True, feedback=bool(choices["feedback"]),
            hold_answers=bool(choices["hold"]), gradebook=export, gradebook_max=maximum,
            gradebook_column=choices["column"] or None, id_column=choices["id_column"] or None,
            jobs=all_cores(), progress=progress,
        )  # fmt: skip
        return grading_notes(assignment, graded, language)

    try:
        maximum = number("maximum")
        start_job(assignment, "results", work)
    except ExgenError as error:
        return show(name, {"results": error})
    return go("results.show", name=name, **choices)


@pages.route("/totals", methods=["GET", "POST"])
def totals() -> ResponseReturnValue:
    course = session().course
    graded = [
        each for each in course.assignments() if (each.folder / "results/grades.csv").is_file()
    ]
    done, errors = None, {}
    if request.method == "POST":
        try:
            done = _total(request.form.getlist("include"))
        except ExgenError as error:
            errors = {"totals": error}
    return page("totals", errors, graded=graded, done=done)


def _total(names: list[str]) -> exgen.Totals:
    """Each folder's results are first brought up to date with the decisions made since."""
    if not names:
        raise AppError(t("none_chosen"))
    chosen = [session().course.assignment(name) for name in names]
    for each in (each for each in chosen if each.state().is_outdated):
        exgen.grade_class(each.writable(), add=True)
    return exgen.total_term(
        [each.writable() for each in chosen],
        session().course.path("totals.csv"),
        weights=[_weight(name) for name in names],
        drop_lowest=request.form.get("drop_lowest", 0, int),
        keep=[each.folder for each in chosen if each.name in request.form.getlist("keep")],
        lang=lang(),
        gradebook=save_upload("gradebook", "totals"),
        gradebook_column=text("column") or None,
        gradebook_max=number("maximum"),
        id_column=text("id_column") or None,
    )


def _weight(name: str) -> float:
    if (weight := number(f"weight {name}")) is None:
        raise AppError(t("no_weight", name=name))
    return weight
