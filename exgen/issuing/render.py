"""One student's documents, from their entry in the record. Runs in a worker."""

from collections.abc import Container, Iterator
from dataclasses import dataclass
from pathlib import Path

from exgen.documents.content.check_working import step_sheets
from exgen.documents.content.diagram_overlay import diagram_overlay
from exgen.documents.content.feedback import marked_sheet
from exgen.documents.content.instructions import instructions
from exgen.documents.content.model import Figures, Page, PageOptions, Question, Sheet
from exgen.documents.content.question import answered_question, blank_question
from exgen.documents.fonts import missing_glyphs
from exgen.documents.html.check_page import check_page, question_cell
from exgen.documents.html.pages import write_html
from exgen.documents.paper import paper
from exgen.documents.pdf import write_pdf
from exgen.exchange.tables.writer import csv_bytes
from exgen.grading.marks import Grade
from exgen.issuing.hand_in import hand_in_notes
from exgen.problems.assignment import Assignment
from exgen.problems.instance import ProblemInstance, problem_instance
from exgen.problems.problem import load_problem
from exgen.problems.variant import solve_instance
from exgen.record.model import Format, IssuedSheet

ANSWER_COLUMNS = ("student_id", "sheet", "item", "question", "answer", "unit")


@dataclass(frozen=True)
class Handouts:
    files: tuple[bytes, bytes, bytes]  # worksheet, answers.csv and check.html
    unprintable: str  # the characters of the student's name that no font has


def handouts(assignment: Assignment, format: Format, issued: IssuedSheet) -> Handouts:
    sheet, options = sheet_of(assignment, issued), page_options(assignment)
    forms = {name: item.form for name, item in issued.items.items()}
    rows = [
        (sheet.student_id, sheet.code, box.item, question_cell(box), "", box.unit)
        for question in sheet.questions
        for box in question.boxes
    ]
    keys = issued.keys if assignment.self_check else None
    working = [step_sheets(each) for each in instances_of(assignment, issued)] if keys else []
    collect = assignment.hand_in != "paper"
    page = check_page(sheet, forms, keys, options, collect=collect, working=working)
    files = render(sheet, options, format), csv_bytes(ANSWER_COLUMNS, rows), page.encode()
    return Handouts(files, missing_glyphs(sheet.name + sheet.student_id) if format == "pdf" else "")


def answer_key(assignment: Assignment, format: Format, worked: bool, issued: IssuedSheet) -> bytes:
    sheet = sheet_of(assignment, issued, answered=True, worked=worked)
    return render(sheet, page_options(assignment), format, key=True)


def feedback_page(
    assignment: Assignment, format: Format, marked: tuple[IssuedSheet, Grade, bool]
) -> bytes:
    issued, grade, reveal = marked
    options = page_options(assignment)
    # The instructor's own template may print the working of every problem.
    has_own_template = options.templates and (options.templates / "feedback.html").is_file()
    lost = {mark.item.partition(".")[0] for mark in grade.marks if mark.points < mark.max_points}
    right = set() if has_own_template else {key.label for key in issued.keys} - lost
    sheet = sheet_of(assignment, issued, answered=reveal, worked=reveal, skipped=right)
    area = paper(options.paper).text_area
    overlays = dict(_overlays(assignment, issued, grade)) if reveal else {}
    return render(marked_sheet(sheet, grade, assignment.lang, area, overlays), options, format)


def _overlays(
    assignment: Assignment, issued: IssuedSheet, grade: Grade
) -> Iterator[tuple[str, Figures]]:
    """By problem, each wrong diagram of the student's, laid over the right one."""
    marks = {mark.item: mark for mark in grade.marks}
    for instance, key in zip(instances_of(assignment, issued), issued.keys, strict=True):
        if drawn := [item for item in key.items if item.form.diagram]:
            variant = solve_instance(instance)
            figures = (
                diagram_overlay(variant, item, marks[f"{key.label}.{item.name}"], assignment.lang)
                for item in drawn
            )
            yield key.label, Figures(tuple(filter(None, figures)))


def sheet_of(
    assignment: Assignment,
    issued: IssuedSheet,
    *,
    answered: bool = False,
    worked: bool = False,
    skipped: Container[str] = (),
) -> Sheet:
    """`skipped` are the labels of the problems that are not worked out even so."""
    instances, lang = list(instances_of(assignment, issued)), assignment.lang
    questions: list[Question] = [
        answered_question(
            solve_instance(instance), key, lang, worked=worked and key.label not in skipped
        )
        if answered
        else blank_question(instance, key, lang, typed=assignment.hand_in != "paper")
        for instance, key in zip(instances, issued.keys, strict=True)
    ]
    notes = instructions(instances, issued.keys, lang, hand_in=assignment.hand_in)
    notes += hand_in_notes(assignment)
    student = issued.student
    return Sheet(assignment.title, student.id, student.name, issued.code, notes, tuple(questions))


def instances_of(assignment: Assignment, issued: IssuedSheet) -> Iterator[ProblemInstance]:
    for entry, problem in zip(assignment.entries, issued.problems, strict=True):
        yield problem_instance(load_problem(entry), problem.drawn)


def page_options(assignment: Assignment) -> PageOptions:
    """The record may have moved to a machine without the instructor's templates."""
    templates = Path(assignment.templates) if assignment.templates else None
    present = templates if templates and templates.is_dir() else None
    return PageOptions(
        lang=assignment.lang,
        paper=assignment.paper,
        header=assignment.header,
        templates=present,
        engine=assignment.engine,
        logo=assignment.logo,
        colour=assignment.colour,
        working_space=assignment.working_space,
    )


def engine_warnings(assignment: Assignment, format: Format) -> list[str]:
    if format != "pdf" or assignment.engine != "typst" or not assignment.templates:
        return []
    return [
        f"{assignment.templates}: these templates are not used, because --engine typst sets "
        "exgen's own design. Give --engine weasyprint to use them."
    ]


def render(page: Page, options: PageOptions, format: Format, *, key: bool = False) -> bytes:
    if format == "html":
        return write_html(page, options, key=key).encode()
    return write_pdf(page, options, key=key)
