"""What every page needs: the course, the jobs, the wording, and ways to answer a request."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, cast
from unicodedata import normalize

from flask import current_app, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from exgen.app.course import Course, CourseAssignment
from exgen.app.jobs import Jobs, Work
from exgen.support.errors import ExgenError
from exgen.support.messages import DEFAULT_LANGUAGE, Language, languages, translate
from exgen.support.workers import Progress


class AppError(ExgenError):
    """A refusal in the app's own words and language."""


@dataclass
class Session:
    """The app has one user."""

    course: Course
    lang: Language | None  # None: whatever the browser prefers
    jobs: Jobs = field(default_factory=Jobs)
    is_starting: bool = False  # the course's records are still being read
    # By assignment, what the last press in review gave: a student, an item and the points.
    last_decision: dict[str, list[tuple[str, str, float]]] = field(default_factory=dict)


def session() -> Session:
    return cast(Session, current_app.extensions["exgen"])


def lang() -> Language:
    preferred = request.accept_languages.best_match(languages(), DEFAULT_LANGUAGE)
    return session().lang or preferred


def t(name: str, /, **values: object) -> str:
    return translate(lang(), f"app.{name}", **values)


def page(template: str, errors: dict[str, Any] | None = None, **values: Any) -> ResponseReturnValue:
    """`errors` go by the field or section that they are shown beside."""
    html = render_template(f"{template}.html", errors=errors or {}, **values)
    return html, 400 if errors else 200


def go(endpoint: str, **values: Any) -> ResponseReturnValue:
    return redirect(url_for(endpoint, **values), 303)


def start_job(assignment: CourseAssignment, section: str, work: Work) -> None:
    def then_read(progress: Progress) -> Iterable[str]:
        notes = list(work(progress))
        read_ahead(assignment)
        return notes

    assignment.writable()
    if not session().jobs.start(assignment.name, section, then_read):
        raise AppError(t("busy"))


def read_ahead(assignment: CourseAssignment) -> None:
    """So that the next page opens at once. That page reports whatever is wrong."""
    with suppress(ExgenError):
        _ = assignment.state().grades, assignment.state().descriptions


def text(name: str) -> str:
    return request.values.get(name, "").strip()


def number(name: str) -> float | None:
    """None for an empty field."""
    typed = normalize("NFKC", text(name)).replace(",", ".")
    if typed and not re.fullmatch(r"[-+]?(\d{1,12}\.?\d*|\.\d+)", typed):
        raise AppError(t("not_a_number", text=typed[:40]))
    return float(typed) if typed else None
