"""exgen check: a student's own check, from their folder alone."""

from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from exgen.documents.check_page import read_check_page
from exgen.errors import ExgenError
from exgen.exchange.handed_in import Issued, Notice
from exgen.exchange.students import Student
from exgen.exchange.submissions import collect
from exgen.grading.marking import mark_problem
from exgen.grading.marks import Mark
from exgen.messages import Language, say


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
        raise ExgenError(f"{page}: {say(sheet.lang, 'sheet.no_self_check')}")
    source = Path(answers) if answers else page.with_name("answers.csv")
    issued = {sheet.student_id: Issued(sheet.sheet, tuple(sheet.items))}
    collected = collect([source], [Student(sheet.student_id)], issued)
    submission = collected.submissions.get(sheet.student_id)
    if submission is None:
        cure = say(sheet.lang, "sheet.no_own_answers", id=sheet.student_id)
        raise ExgenError(f"{source}: {cure}")
    marks = (
        mark for key in sheet.keys for mark in mark_problem(key, submission.answers, sheet.lang)
    )
    return Checked(
        tuple(marks), tuple(each for each in collected.notices if each.review), sheet.lang
    )
