"""check.html: one student's problems, with boxes that collect the answers and may check them."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from exgen.answers.key import COMMON_POINTS, AnswerForm, ProblemKey
from exgen.answers.storage import Json, dump_form, dump_key, load_form, load_key
from exgen.documents.content.check_working import StepSheets
from exgen.documents.content.model import AnswerBox, PageOptions, Sheet
from exgen.documents.content.prose import prose_text
from exgen.documents.html import check_working
from exgen.documents.html.obfuscation import deobfuscate, obfuscate
from exgen.documents.html.student_page import marking_messages, render_page
from exgen.support.errors import ExgenError
from exgen.support.messages import Language, languages

FORMAT = 1
LARGEST_PAGE = 50_000_000  # bytes
_DATA = re.compile(rb'<script type="application/json" id="exgen-data">([^<]*)</script>')


@dataclass(frozen=True)
class CheckData:
    """What a check page holds for the terminal's use."""

    student_id: str
    sheet: str
    lang: Language
    items: dict[str, AnswerForm]  # by full name, in the sheet's order
    keys: tuple[ProblemKey, ...] | None  # None when self_check is off


def check_page(
    sheet: Sheet,
    forms: Mapping[str, AnswerForm],
    keys: Sequence[ProblemKey] | None,
    options: PageOptions,
    *,
    collect: bool = True,
    working: Sequence[StepSheets | None] = (),
) -> str:
    """Without `keys` the page has no Check button, no marking script and nothing of the key.

    Without `collect`, the work is handed in on paper, and the page neither saves nor loads a file.
    `working` holds each question's steps for "Check my working".
    """
    data = sheet_data(sheet, forms, options.lang, self_check=keys is not None)
    has_working = keys is not None and any(working)
    if keys is not None:
        data |= {
            "keys": obfuscate([dump_key(key) for key in keys]),
            **marking_messages(options.lang),
        }
    if has_working:
        data |= check_working.check_data(working, options.lang)
    scripts = sheet_scripts(collect=collect, self_check=keys is not None, working=has_working)
    return render_page(
        "check.html",
        scripts,
        data,
        options,
        "".join(hint for key in keys or () for hint in key.hints.values()),
        sheet.name,
        title=sheet.title,
        instructions=sheet.instructions,
        sheet=sheet,
        self_check=keys is not None,
        collect=collect,
    )


def sheet_data(
    sheet: Sheet, forms: Mapping[str, AnswerForm], lang: Language, *, self_check: bool
) -> Json:
    """What the boxes need. It holds nothing of the key."""
    if not self_check:
        forms = {item: _at_common_points(form) for item, form in forms.items()}
    return {
        "format": FORMAT,
        "student_id": sheet.student_id,
        "sheet": sheet.code,
        "lang": lang,
        "items": [_item(box, forms[box.item]) for each in sheet.questions for box in each.boxes],
    }


def sheet_scripts(*, collect: bool, self_check: bool, working: bool) -> tuple[str, ...]:
    wanted = {
        "page/sheet.js": True,
        "page/collect.js": collect,
        "page/self_check.js": self_check,
        check_working.SCRIPT: working,
    }
    return tuple(script for script, is_wanted in wanted.items() if is_wanted)


def question_cell(box: AnswerBox) -> str:
    """What the question column of answers.csv says of an item."""
    return prose_text(box.prompt or f"${box.label}$")


def _at_common_points(form: AnswerForm) -> AnswerForm:
    """A formula's later sample points are the student's own values, which may be answers."""
    letters = {name: points[:COMMON_POINTS] for name, points in form.letters.items()}
    return replace(form, letters=letters)


def _item(box: AnswerBox, form: AnswerForm) -> Json:
    question = question_cell(box)
    return {"item": box.item, "question": question, "unit": box.unit, "form": dump_form(form)}


def read_check_page(path: Path) -> CheckData:
    try:
        with path.open("rb") as file:
            found = _DATA.search(file.read(LARGEST_PAGE))
    except OSError as error:
        raise ExgenError(
            f"{path}: cannot be read ({error.strerror}). Use the folder that holds your check.html."
        ) from None
    try:
        return _check_data(json.loads(found[1] if found else ""), path)
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise ExgenError(
            f"{path}: this is not a check page from exgen, or it is damaged. Download it again."
        ) from None


def _check_data(data: Json, path: Path) -> CheckData:
    if data["format"] > FORMAT:
        raise ExgenError(f"{path}: a newer exgen wrote this. Open it in a browser, or upgrade.")
    if data["lang"] not in languages():
        raise ValueError(data["lang"])
    items = {item["item"]: load_form(item["form"]) for item in data["items"]}
    keys = tuple(map(load_key, deobfuscate(data["keys"]))) if "keys" in data else None
    return CheckData(data["student_id"], data["sheet"], data["lang"], items, keys)
