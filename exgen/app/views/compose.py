"""Compose: choosing and ordering problems, the assignment's settings, and a sample worksheet."""

import re
from datetime import date, datetime
from typing import Any

from flask import Blueprint, Response, abort, request
from flask.typing import ResponseReturnValue

from exgen.app.context import AppError, go, lang, number, page, session, t, text
from exgen.app.course import PREVIEWS
from exgen.app.guards import FILE_POLICY
from exgen.app.uploads import save_upload
from exgen.commands.preview import preview_problem
from exgen.commands.queries.assignment_file import (
    AssignmentFile,
    Entry,
    copy_picture,
    update_assignment_file,
)
from exgen.commands.queries.bank import ProblemSummary, bank_topics, problem_figure, problem_summary
from exgen.support.errors import ExgenError, error_context

pages = Blueprint("compose", __name__)

OWN = "own"  # the topic that lists the course's own problems
_TEXT_KEYS = (
    "title", "header", "language", "tolerance", "hand_in", "paper", "due", "late_penalty",
    "colour", "working_space", "logo",
)  # fmt: skip


@pages.get("/a/<name>/compose")
def show(name: str, errors: dict[str, object] | None = None) -> ResponseReturnValue:
    assignment = session().course.assignment(name)
    if not assignment.has_file:
        return page("compose", assignment=assignment, file=None)
    try:
        file = assignment.read_file()
    except ExgenError as error:
        return page("compose", {"file": error}, assignment=assignment, file=None)
    topics = bank_topics(lang())
    topic = request.args.get("topic", next(iter(topics)))
    own = {f"./{path}": path for path in session().course.problems()}
    return page(
        "compose",
        errors,
        assignment=assignment,
        file=file,
        settings=_settings(file) | (request.form.to_dict() if "title" in request.form else {}),
        chosen=[(entry, _summary(file, entry["use"])) for entry in file.entries],
        is_fixed=assignment.was_issued_with([entry["use"] for entry in file.entries]),
        topics=[*topics, OWN],
        topic=topic,
        offered={use: _summary(file, use) for use in topics.get(topic, own)},
    )


@pages.post("/a/<name>/compose/settings")
def save_settings(name: str) -> ResponseReturnValue:
    assignment = session().course.assignment(name)
    shown = _settings(assignment.read_file())
    # Only what was changed is written, so a title in two languages stays as it is.
    changes: dict[str, Any] = {
        key: text(key) or None for key in _TEXT_KEYS if text(key) != shown[key]
    }
    changes["self_check"] = bool(text("self_check"))
    if text("extensions").split() != shown["extensions"].split():
        rows = (line.split(maxsplit=1) for line in text("extensions").splitlines() if line.strip())
        changes["extensions"] = {row[0]: " ".join(row[1:]) for row in rows} or None
    try:
        with error_context("logo"):
            if logo := save_upload("new_logo", "pictures"):
                changes["logo"] = copy_picture(logo, assignment.file)
        update_assignment_file(assignment.file, changes)
    except ExgenError as error:
        key = re.split(r"[:.]", str(error))[0]
        return show(name, {key if key in shown else "settings": error})
    return go("compose.show", name=name, saved=1, _anchor="settings")


@pages.post("/a/<name>/compose/problems")
def save_problems(name: str) -> ResponseReturnValue:
    """Every button of the list also saves the points and tolerances that were typed."""
    assignment = session().course.assignment(name)
    entries = assignment.read_file().entries
    try:
        if _is_stale(entries):
            raise AppError(t("list_changed"))
        entries = [_as_typed(entry, position) for position, entry in enumerate(entries)]
        update_assignment_file(assignment.file, {"problems": _rearranged(entries)})
    except ExgenError as error:
        place = re.match(r"problems\[(\d+)\]", str(error))
        return show(name, {f"problem{place[1]}" if place else "problems": error})
    anchor = "bank" if text("add") else "problems"
    return go("compose.show", name=name, topic=text("topic") or None, _anchor=anchor)


@pages.get("/a/<name>/sample")
def sample(name: str) -> ResponseReturnValue:
    assignment = session().course.assignment(name)
    out = session().course.path(f"{PREVIEWS}/{name}.pdf")
    try:
        preview_problem(assignment.source(), out, variants=1)
    except ExgenError as error:
        return show(name, {"problems": error})
    return go("files.download", path=session().course.relative(out))


@pages.get("/figure")
def figure() -> ResponseReturnValue:
    image = problem_figure(_target(request.args.get("use", "")), lang())
    headers = {"Content-Security-Policy": FILE_POLICY}
    return Response(image, mimetype="image/svg+xml", headers=headers)


def _target(use: str) -> str:
    in_bank = any(use in problems for problems in bank_topics(lang()).values())
    return use if in_bank else str(session().course.path(use))


def _summary(file: AssignmentFile, use: str) -> ProblemSummary | ExgenError:
    """Or the error, for a problem that cannot be read."""
    try:
        return problem_summary(file.target(use), lang())
    except ExgenError as error:
        return error


def _settings(file: AssignmentFile) -> dict[str, str]:
    values, language = file.values, file.values.get("language", "en")
    defaults = {"language": language, "tolerance": "1%", "hand_in": "file", "paper": "A4"}
    shown = {key: _shown(values.get(key, defaults.get(key, "")), language) for key in _TEXT_KEYS}
    extensions = [
        f"{who} {_shown(due, language)}" for who, due in values.get("extensions", {}).items()
    ]
    self_check = "on" if values.get("self_check") else ""
    return dict(shown, extensions="\n".join(extensions), self_check=self_check, colour=file.colour)


def _shown(value: object, language: str) -> str:
    if isinstance(value, datetime):
        return value.isoformat(" ", "minutes")
    if isinstance(value, dict):
        return str(value.get(language, ""))
    return value.isoformat() if isinstance(value, date) else str(value)


def _is_stale(entries: list[Entry]) -> bool:
    """Whether the list was changed elsewhere, so that the page's rows are other problems."""
    listed = request.form.getlist("listed")
    return bool(listed) and listed != [entry["use"] for entry in entries]


def _as_typed(entry: Entry, position: int) -> Entry:
    if f"points{position}" not in request.form:
        return entry
    typed = {"points": number(f"points{position}"), "tolerance": text(f"tolerance{position}")}
    return {"use": entry["use"]} | {key: v for key, v in typed.items() if v not in (None, "")}


def _rearranged(entries: list[Entry]) -> list[Entry]:
    if use := text("add"):
        problem_summary(_target(use), lang())
        return [*entries, {"use": use}]
    action, _, place = text("action").partition(" ")
    if action in ("up", "down", "remove"):
        position = int(place) if place.isdecimal() and int(place) < len(entries) else abort(400)
        entry = entries.pop(position)
        if action != "remove":
            entries.insert(max(0, position + (1 if action == "down" else -1)), entry)
    return entries
