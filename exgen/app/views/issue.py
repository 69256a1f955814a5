"""Issue: reading the class list, generating, and the files to hand out."""

from collections.abc import Iterable

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

import exgen
from exgen.app.context import go, lang, page, session, start_job, t, text
from exgen.app.uploads import save_upload
from exgen.commands.queries.roster import roster_reading
from exgen.support.errors import ExgenError
from exgen.support.messages import translate
from exgen.support.workers import Progress, all_cores

pages = Blueprint("issue", __name__)


@pages.get("/a/<name>/issue")
def show(name: str, errors: dict[str, object] | None = None) -> ResponseReturnValue:
    course = session().course
    assignment, rosters = course.assignment(name), course.rosters()
    # Once it is issued, a class list is opened only to add latecomers.
    roster = text("roster") or (rosters[0] if rosters and not assignment.is_issued else "")
    return page(
        "issue",
        errors,
        assignment=assignment,
        state=assignment.state() if assignment.is_issued else None,
        rosters=rosters,
        roster=roster,
        reading=roster and roster_reading(course.path(roster), text("id_column") or None),
    )


@pages.post("/a/<name>/roster")
def upload_roster(name: str) -> ResponseReturnValue:
    session().course.assignment(name)
    saved = save_upload("roster", "rosters")
    if not saved:
        return show(name, {"roster": t("no_file")})
    return go("issue.show", name=name, roster=session().course.relative(saved))


@pages.post("/a/<name>/generate")
def generate(name: str) -> ResponseReturnValue:
    assignment, roster = session().course.assignment(name), session().course.path(text("roster"))
    id_column, exclude = text("id_column") or None, request.form.getlist("exclude")

    def work(progress: Progress) -> Iterable[str]:
        return exgen.generate_sheets(
            assignment.source(), roster, assignment.folder, id_column=id_column, exclude=exclude,
            jobs=all_cores(), progress=progress,
        ).warnings  # fmt: skip

    try:
        start_job(assignment, "generate", work)
    except ExgenError as error:
        return show(name, {"generate": error})
    chosen = {"roster": text("roster"), "id_column": id_column, "exclude": exclude}
    return go("issue.show", name=name, _anchor="generate", **chosen)


@pages.post("/a/<name>/rekey")
def rekey(name: str) -> ResponseReturnValue:
    assignment, language = session().course.assignment(name), lang()

    def work(progress: Progress) -> Iterable[str]:
        changed = exgen.rekey_class(
            assignment.folder, assignment.source(), jobs=all_cores(), progress=progress
        )
        yield from changed.warnings
        for item, count in changed.items():
            yield translate(language, "app.rekeyed", item=item, count=count)

    try:
        start_job(assignment, "rekey", work)
    except ExgenError as error:
        return show(name, {"rekey": error})
    return go("issue.show", name=name, _anchor="rekey")
