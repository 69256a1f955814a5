"""One page for a whole class: each student's check.html, encrypted under their id."""

import secrets
from functools import partial

from exgen.documents.html import check_working
from exgen.documents.html.check_page import sheet_scripts
from exgen.documents.html.pages import options_css
from exgen.documents.html.student_page import marking_messages, render_page
from exgen.exchange.roster.students import identities
from exgen.exporting.class_data import StudentPart, class_data
from exgen.exporting.encryption import spellings
from exgen.exporting.student_part import student_part
from exgen.issuing.render import page_options
from exgen.problems.assignment import Assignment
from exgen.record.model import Record
from exgen.support.messages import catalogue, translate
from exgen.support.workers import Workers


def export_page(record: Record, workers: Workers) -> tuple[bytes, list[str]]:
    lang, how = record.assignment.lang, f"page_{record.assignment.hand_in}"
    notes = [translate(lang, f"export.{how}", count=len(record.sheets)), *cautions(record)]
    return class_page(record, workers, scorm=False).encode(), notes


def cautions(record: Record) -> list[str]:
    names = ("classmates", *(["self_check"] if record.assignment.self_check else []), "stale")
    return [translate(record.assignment.lang, f"export.{name}") for name in names]


def class_page(record: Record, workers: Workers, *, scorm: bool) -> str:
    """An LMS knows a student by a username, so in SCORM their logins and addresses open it too."""
    assignment, salt = record.assignment, secrets.token_hex(16)
    options = page_options(assignment)
    known_by = [identities(each) if scorm else [each.id] for each in record.students]
    tasks = list(zip(record.sheets.values(), spellings(record.students, known_by), strict=True))
    parts = list(workers.map("Sheets", partial(student_part, assignment, scorm, salt), tasks))
    has_working = any(each.data.get("values") for part in parts for each in part.sections)
    data = {"scorm": scorm, "words": catalogue("export_page", options.lang)}
    data |= {"class": {"salt": salt, **class_data(parts)}}
    data |= marking_messages(options.lang) if assignment.self_check else {}
    data |= check_working.common_data(options.lang) if has_working else {}
    return render_page(
        "class/page.html",
        _scripts(assignment, scorm, has_working),
        data,
        options,
        _characters(record, parts),
        loader="class/open.js",
        title=assignment.title,
        logo=options.logo,
        colour=options.colour,
        options_css=options_css(options),
    )


def _scripts(assignment: Assignment, scorm: bool, has_working: bool) -> tuple[str, ...]:
    collect, self_check = assignment.hand_in == "file" and not scorm, assignment.self_check
    scripts = sheet_scripts(collect=collect, self_check=self_check, working=has_working)
    reporting = ("class/report.js", "class/score.js") if self_check else ("class/report.js",)
    return scripts + reporting if scorm else scripts


def _characters(record: Record, parts: list[StudentPart]) -> str:
    """All that the encrypted sheets may show, for the page's fonts."""
    texts = [section.html for part in parts for section in part.sections]
    texts += (h for each in record.sheets.values() for key in each.keys for h in key.hints.values())
    return "".join(set().union(*texts))
