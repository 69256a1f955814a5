"""Editing a problem's file beside its live preview."""

import re
import secrets
import threading
from itertools import count
from pathlib import Path

from flask import Blueprint, abort, request, url_for
from flask.typing import ResponseReturnValue

from exgen.app.context import go, lang, page, session, t, text
from exgen.app.course import PREVIEWS, PROBLEMS
from exgen.app.uploads import save_upload
from exgen.app.wording import in_app_terms
from exgen.commands.preview import preview_problem
from exgen.commands.queries.assignment_file import (
    copy_from_bank,
    copy_picture,
    read_assignment_file,
    read_source,
    toml_kind,
    with_picture,
)
from exgen.commands.queries.bank import language_of
from exgen.support.errors import ExgenError
from exgen.support.files import remove_file, write_file

pages = Blueprint("editor", __name__)

_PREVIEWING = threading.Lock()  # previews share one file


@pages.get("/edit/<path:path>")
def show(path: str) -> ResponseReturnValue:
    source = read_source(_toml(path))
    return _editor(path, source, source)


@pages.post("/edit/<path:path>")
def save(path: str) -> ResponseReturnValue:
    """A draft with mistakes can be saved, but not over a change that was made elsewhere."""
    file, source, original = _toml(path), _posted("source"), _posted("original")
    if (now := read_source(file)) not in (original, source):
        return _editor(path, source, now, t("changed_elsewhere"))
    try:
        if picture := save_upload("picture", "pictures"):
            source = with_picture(source, copy_picture(picture, file))
        write_file(file, source)
    except ExgenError as error:
        return _editor(path, source, original, error)
    return go("editor.show", path=path, saved=1, assignment=text("assignment") or None)


@pages.post("/preview/<path:path>")
def preview(path: str) -> ResponseReturnValue:
    """The draft lies beside the file for a moment, so that it finds the same picture."""
    course, file = session().course, _toml(path)
    draft, out = file.with_name(f".draft-{file.name}"), course.path(f"{PREVIEWS}/.editor.html")
    with _PREVIEWING:
        try:
            write_file(draft, _posted("source"))
            if toml_kind(draft) == "assignment":
                course.require_inside(list(read_assignment_file(draft).files_named()))
            preview_problem(draft, out, variants=1, lang=language_of(draft, lang()))
        except ExgenError as error:
            message = course.shortened(in_app_terms(error, lang())).replace(draft.name, file.name)
            found = re.search(r"\bline (\d+)(?! of the text)", message)
            line = int(found[1]) if found else None
            lead = t("mistake_at", line=line) if line else t("mistake")
            return {"lead": lead, "error": message, "line": line}
        finally:
            remove_file(draft)
    return {"page": url_for("files.download", path=course.relative(out), v=secrets.token_hex(4))}


@pages.post("/copy")
def copy() -> ResponseReturnValue:
    course, stem = session().course, text("use").rpartition("/")[2]
    names = (f"{PROBLEMS}/{stem}{f'-{number}' if number > 1 else ''}.toml" for number in count(1))
    path = next(name for name in names if not course.path(name).exists())
    copy_from_bank(text("use"), course.path(path))
    return go("editor.show", path=path, assignment=text("assignment") or None)


def _editor(path: str, source: str, original: str, error: object = None) -> ResponseReturnValue:
    errors = {"source": error} if error else None
    is_problem = toml_kind(_toml(path)) != "assignment"
    return page(
        "editor", errors, path=path, source=source, original=original, is_problem=is_problem
    )


def _toml(path: str) -> Path:
    file = session().course.path(path)
    return file if file.suffix == ".toml" and file.is_file() else abort(404)


def _posted(field: str) -> str:
    return request.form.get(field, "").replace("\r\n", "\n")
