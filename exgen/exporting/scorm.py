"""The page for a class as a SCORM 1.2 package."""

import io
import zipfile

from jinja2 import Template

from exgen.exporting.class_page import cautions, class_page
from exgen.exporting.xml_text import xml_safe
from exgen.record.model import Record
from exgen.support.errors import ExgenError
from exgen.support.messages import translate
from exgen.support.resources import TEMPLATES
from exgen.support.workers import Workers

_LONGEST_TITLE = 200  # SCORM 1.2 promises no more


def export_scorm(record: Record, workers: Workers) -> tuple[bytes, list[str]]:
    assignment = record.assignment
    if assignment.hand_in == "paper":
        raise ExgenError(
            'this assignment has hand_in = "paper", but a SCORM package collects typed answers. '
            "To hand out its sheets, use --to page."
        )
    files = {
        "imsmanifest.xml": _manifest(assignment.title),
        "index.html": class_page(record, workers, scorm=True),
    }
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    names = ("scorm", "scorm_score" if assignment.self_check else "scorm_no_score", "scorm_grade")
    notes = [
        translate(assignment.lang, f"export.{name}", count=len(record.sheets)) for name in names
    ]
    return packed.getvalue(), [*notes, *cautions(record)]


def _manifest(title: str) -> str:
    """Its identifiers never change, so that an LMS keeps the work when a package is replaced."""
    source = (TEMPLATES / "export" / "imsmanifest.xml").read_text(encoding="utf-8")
    template: Template = Template(source, autoescape=True)
    return template.render(title=xml_safe(title)[:_LONGEST_TITLE])
