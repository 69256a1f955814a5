"""exgen check: a student's own check, from their folder alone."""

from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from exgen.documents.html.check_page import read_check_page
from exgen.exchange.roster.students import Student
from exgen.exchange.submissions.collect import collect
from exgen.exchange.submissions.model import ExpectedSheet, Notice
from exgen.grading.marking import mark_problem
from exgen.grading.marks import Mark
from exgen.support.errors import ExgenError
from exgen.support.messages import Language, translate


@dataclass(frozen=True)
class Checked:
    marks: tuple[Mark, ...]
    notices: tuple[Notice, ...]
    lang: Language


def check_answers(
    student_folder: str | PathLike[str], answers: str | PathLike[str] | None = None
) -> Checked:
    """The grader's verdicts and hints on `answers` (default: the folder's answers.csv)."""
    page = Path(student_folder) / "check.html"
    sheet = read_check_page(page)
    if sheet.keys is None:
        raise ExgenError(f"{page}: {translate(sheet.lang, 'sheet.no_self_check')}")
    source = Path(answers) if answers else page.with_name("answers.csv")
    issued = {sheet.student_id: ExpectedSheet(sheet.sheet, tuple(sheet.items))}
    collected = collect([source], [Student(sheet.student_id)], issued, lang=sheet.lang)
    submission = collected.submissions.get(sheet.student_id)
    if submission is None:
        cure = translate(sheet.lang, "sheet.no_own_answers", id=sheet.student_id)
        raise ExgenError(f"{source}: {cure}")
    marks = (
        mark for key in sheet.keys for mark in mark_problem(key, submission.answers, sheet.lang)
    )
    return Checked(
        tuple(marks), tuple(each for each in collected.notices if each.review), sheet.lang
    )
