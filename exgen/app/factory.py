"""Putting the pages, the guards and the error pages together."""

from pathlib import Path

from flask import Flask, render_template
from flask.typing import ResponseReturnValue
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException

from exgen.app import guards
from exgen.app.context import Session, lang, page, session, t
from exgen.app.course import Course
from exgen.app.views import adjust, compose, editor, files, home, issue, mark, results, review
from exgen.support.errors import ExgenError
from exgen.support.messages import Language, catalogue, languages, translate
from exgen.support.resources import TEMPLATES


def create_app(course: Path, secret: str, language: Language | None = None) -> Flask:
    folder = TEMPLATES / "app"
    app = Flask("exgen", template_folder=folder, static_folder=folder / "static")
    app.extensions["exgen"] = Session(Course(course.resolve()), language)
    app.config.update(
        MAX_CONTENT_LENGTH=guards.MOST_UPLOAD_BYTES,
        MAX_FORM_MEMORY_SIZE=guards.MOST_FORM_BYTES,
        MAX_FORM_PARTS=guards.MOST_FILES,
    )
    for views in (home, compose, editor, issue, mark, review, adjust, results, files):
        app.register_blueprint(views.pages)
    app.jinja_env.undefined = StrictUndefined
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.jinja_env.globals.update(
        t=t,
        lang=lang,
        app=session,
        named=lambda prefix, name: catalogue("app", lang()).get(f"{prefix}_{name}", name),
        languages={each: translate(each, "app.language_name") for each in languages()},
    )
    app.jinja_env.filters.update(
        short=lambda message: session().course.shortened(str(message)),
        points=lambda value: f"{round(value, 2):g}",
    )
    app.register_error_handler(ExgenError, _refused)
    app.register_error_handler(OSError, _refused)
    app.register_error_handler(HTTPException, _failed)
    app.after_request(guards.with_headers)
    app.wsgi_app = guards.Guard(app.wsgi_app, secret)  # type: ignore[assignment]
    return app


def _refused(error: Exception) -> ResponseReturnValue:
    return page("error", {"page": error})


def _failed(error: HTTPException) -> ResponseReturnValue:
    name = {404: "not_found", 413: "too_large", 500: "fault"}.get(error.code or 0, "bad_request")
    megabytes = guards.MOST_UPLOAD_BYTES // 1_000_000
    text = t(name, megabytes=megabytes, files=f"{guards.MOST_FILES:,}")
    return render_template("error.html", errors={"page": text}), error.code or 500
