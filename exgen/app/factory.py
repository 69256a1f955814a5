"""Putting the pages, the guards and the error pages together."""

from pathlib import Path

from flask import Flask, render_template
from flask.typing import ResponseReturnValue
from jinja2 import Environment, StrictUndefined
from werkzeug.exceptions import HTTPException

from exgen.app import guards
from exgen.app.context import AppError, Session, lang, page, session, t
from exgen.app.course import Course
from exgen.app.views import (
    adjust,
    compose,
    editor,
    export,
    files,
    home,
    issue,
    mark,
    paper,
    results,
    review,
    student,
)
from exgen.app.wording import in_app_terms
from exgen.support.errors import ExgenError
from exgen.support.messages import Language, catalogue, languages, translate
from exgen.support.resources import TEMPLATES

_VIEWS = home, compose, editor, issue, export, mark, paper, review, student, adjust, results, files


def create_app(course: Path, secret: str, language: Language | None = None) -> Flask:
    folder = TEMPLATES / "app"
    app = Flask("exgen", template_folder=folder, static_folder=folder / "static")
    app.extensions["exgen"] = Session(Course(course.resolve()), language)
    app.config.update(
        MAX_CONTENT_LENGTH=guards.MOST_UPLOAD_BYTES,
        MAX_FORM_MEMORY_SIZE=guards.MOST_FORM_BYTES,
        MAX_FORM_PARTS=guards.MOST_FILES,
    )
    for views in _VIEWS:
        app.register_blueprint(views.pages)
    _prepare_templates(app.jinja_env)
    app.register_error_handler(ExgenError, _refused)
    app.register_error_handler(OSError, _refused)
    app.register_error_handler(HTTPException, _failed)
    app.after_request(guards.with_headers)
    app.wsgi_app = guards.Guard(app.wsgi_app, secret)  # type: ignore[assignment]
    return app


def _prepare_templates(environment: Environment) -> None:
    environment.undefined = StrictUndefined
    environment.trim_blocks = environment.lstrip_blocks = True
    environment.globals.update(
        t=t,
        lang=lang,
        app=session,
        topic_name=lambda topic: catalogue("app", lang()).get(f"topic_{topic}", topic),
        languages={each: translate(each, "app.language_name") for each in languages()},
    )
    environment.filters.update(
        readable=lambda message: session().course.shortened(in_app_terms(message, lang())),
        points=lambda value: f"{round(value, 2):g}",
    )
    environment.tests["from_a_command"] = lambda error: not isinstance(error, str | AppError)


def _refused(error: Exception) -> ResponseReturnValue:
    return page("error", {"page": error})


def _failed(error: HTTPException) -> ResponseReturnValue:
    name = {404: "not_found", 413: "too_large", 500: "fault"}.get(error.code or 0, "bad_request")
    megabytes = guards.MOST_UPLOAD_BYTES // 1_000_000
    text = t(name, megabytes=megabytes, files=f"{guards.MOST_FILES:,}")
    return render_template("error.html", errors={"page": text}), error.code or 500
