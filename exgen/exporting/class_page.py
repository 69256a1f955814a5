"""One page for a whole class: each student's check.html, encrypted under their id."""

import json
import secrets
import zlib
from dataclasses import dataclass, replace
from functools import partial

from exgen.answers.storage import Json, dump_key
from exgen.documents.content.check_working import step_sheets
from exgen.documents.content.instructions import instructions
from exgen.documents.html import check_working
from exgen.documents.html.check_page import sheet_data, sheet_scripts
from exgen.documents.html.obfuscation import obfuscate
from exgen.documents.html.pages import options_css
from exgen.documents.html.student_page import marking_messages, render_page, templates
from exgen.exchange.roster.students import identities
from exgen.exporting.encryption import KEY_BYTES, encrypt, index_entries, sheet_name, spellings
from exgen.exporting.shared_text import abridged, shared_pieces
from exgen.issuing.hand_in import hand_in_notes
from exgen.issuing.render import instances_of, page_options, sheet_of
from exgen.problems.assignment import Assignment
from exgen.record.model import IssuedSheet, Record
from exgen.support.messages import catalogue, translate
from exgen.support.workers import Workers


@dataclass(frozen=True)
class _StudentPart:
    html: str
    data: Json  # this student's share of what check.html holds as data
    layouts: list[str]  # for "Check my working": each problem's, as JSON
    key: bytes
    index: dict[str, str]


def export_page(record: Record, workers: Workers) -> tuple[bytes, list[str]]:
    lang, how = record.assignment.lang, f"page_{record.assignment.hand_in}"
    notes = [translate(lang, f"export.{how}", count=len(record.sheets)), *cautions(record)]
    return class_page(record, workers, scorm=False).encode(), notes


def cautions(record: Record) -> list[str]:
    names = ("classmates", *(["self_check"] if record.assignment.self_check else []), "stale")
    return [translate(record.assignment.lang, f"export.{name}") for name in names]


def class_page(record: Record, workers: Workers, *, scorm: bool) -> str:
    """An LMS knows a student by a username, so in SCORM their logins and addresses open it too."""
    assignment, salt, options = (
        record.assignment,
        secrets.token_hex(16),
        page_options(record.assignment),
    )
    known_by = [identities(each) if scorm else [each.id] for each in record.students]
    tasks = list(zip(record.sheets.values(), spellings(record.students, known_by), strict=True))
    parts = list(workers.map("Sheets", partial(_student_part, assignment, scorm, salt), tasks))
    has_working = any(layout != "null" for part in parts for layout in part.layouts)
    data = {
        "salt": salt,
        "scorm": scorm,
        "words": catalogue("export_page", options.lang),
        **_stored(parts),
    }
    data |= marking_messages(options.lang) if assignment.self_check else {}
    data |= check_working.common_data(options.lang) if has_working else {}
    collect = assignment.hand_in == "file" and not scorm
    scripts = sheet_scripts(collect=collect, self_check=assignment.self_check, working=has_working)
    if scorm:
        scripts += ("class/report.js", *(["class/score.js"] if assignment.self_check else []))
    hints = (
        hint for each in record.sheets.values() for key in each.keys for hint in key.hints.values()
    )
    return render_page(
        "class/page.html",
        scripts,
        data,
        options,
        "".join({*"".join(part.html for part in parts), *"".join(hints)}),
        loader="class/open.js",
        title=assignment.title,
        logo=options.logo,
        colour=options.colour,
        options_css=options_css(options),
    )


def _stored(parts: list[_StudentPart]) -> Json:
    """Sorted by names that are random, so that nothing tells the order of the class."""
    pieces = shared_pieces([part.html for part in parts])
    distinct = sorted({layout for part in parts for layout in part.layouts})
    numbers = {layout: number for number, layout in enumerate(distinct)}
    sheets = {}
    for part in parts:
        own = {
            "html": abridged(part.html, pieces),
            "layouts": [numbers[layout] for layout in part.layouts],
            "data": part.data,
        }
        sheets[sheet_name(part.key)] = encrypt(zlib.compress(_json(own).encode(), 9), part.key)
    shared = {"pieces": list(pieces), "layouts": list(map(json.loads, distinct))}
    return {
        "index": dict(sorted(entry for part in parts for entry in part.index.items())),
        "sheets": dict(sorted(sheets.items())),
        "shared": obfuscate(shared, compressed=True),
    }


def _student_part(
    assignment: Assignment, scorm: bool, salt: str, task: tuple[IssuedSheet, dict[str, set[str]]]
) -> _StudentPart:
    (issued, own_spellings), lang = task, assignment.lang
    instances = list(instances_of(assignment, issued))
    notes = instructions(instances, issued.keys, lang, graded=False, hand_in=assignment.hand_in)
    sheet = replace(
        sheet_of(assignment, issued), name="", instructions=notes + hand_in_notes(assignment)
    )
    forms = {name: item.form for name, item in issued.items.items()}
    data, layouts = sheet_data(sheet, forms, lang, self_check=assignment.self_check), []
    if assignment.self_check:
        working = list(map(step_sheets, instances))
        data["keys"] = list(map(dump_key, issued.keys))
        data["step_values"] = [each and each.values for each in working]
        layouts = [_json(each and each.layouts) for each in working]
    html = (
        templates(lang)
        .get_template("class/sheet.html")
        .render(
            title=sheet.title,
            header=assignment.header,
            instructions=sheet.instructions,
            sheet=sheet,
            self_check=assignment.self_check,
            collect=assignment.hand_in == "file",
            scorm=scorm,
        )
    )
    key = secrets.token_bytes(KEY_BYTES)
    return _StudentPart(html, data, layouts, key, dict(index_entries(own_spellings, salt, key)))


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))
