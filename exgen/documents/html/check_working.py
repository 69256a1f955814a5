"""What "Check my working" adds to a student's page."""

from collections.abc import Sequence
from functools import cache

from exgen.answers.storage import Json
from exgen.documents.content.check_working import StepSheets
from exgen.documents.html.obfuscation import obfuscate
from exgen.documents.html.page_script import SOURCES
from exgen.support.messages import Language, catalogue

SCRIPT = "working/start.js"  # for check.html; practice.js imports what it needs


def check_data(problems: Sequence[StepSheets | None], lang: Language) -> Json:
    """For check.html: the sheets of its problems, in order."""
    return {"step_sheets": obfuscate(list(map(stored, problems))), **common_data(lang)}


def stored(sheets: StepSheets | None) -> Json | None:
    return None if sheets is None else {"layouts": sheets.layouts, "values": sheets.values}


@cache
def common_data(lang: Language) -> Json:
    """Its wording and style travel as data, so that a page without it holds neither."""
    style = (SOURCES / "working" / "working.css").read_text(encoding="utf-8")
    return {"working": {"messages": catalogue("check_working", lang), "style": style}}
