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
from exgen.commands.preview import preview_problem
from exgen.commands.queries.assignment_file import (
    copy_from_bank,
    read_assignment_file,
    read_source,
    toml_kind,
)
from exgen.commands.queries.bank import language_of
from exgen.support.errors import ExgenError
from exgen.support.files import remove_file, write_file

pages = Blueprint("editor", __name__)

_PREVIEWING = threading.Lock()  # previews share one file


@pages.get("/edit/<path:path>")
def show(path: str) -> ResponseReturnValue:
    file = _toml(path)
    source = read_source(file)
    return page("editor", path=path, source=source, original=source)


@pages.post("/edit/<path:path>")
def save(path: str) -> ResponseReturnValue:
    """A draft with mistakes can be saved, but not over a change that was made elsewhere."""
    file, source, original = _toml(path), _posted("source"), _posted("original")
    if (now := read_source(file)) not in (original, source):
        return page(
            "editor", {"source": t("changed_elsewhere")}, path=path, source=source, original=now
        )
    write_file(file, source)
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
            message = course.shortened(str(error)).replace(draft.name, file.name)
            line = re.search(r"\bline (\d+)(?! of the text)", message)
            return {"error": message, "line": int(line[1]) if line else None}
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


def _toml(path: str) -> Path:
    file = session().course.path(path)
    return file if file.suffix == ".toml" and file.is_file() else abort(404)


def _posted(field: str) -> str:
    return request.form.get(field, "").replace("\r\n", "\n")
