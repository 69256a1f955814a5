"""A whole page as the data that templates/typst/pages.typ lays out."""

from functools import lru_cache

from exgen.documents.content.model import (
    Feedback,
    Figures,
    MarkedAnswer,
    Page,
    PageOptions,
    Question,
    Sheet,
    Solutions,
)
from exgen.documents.paper import POINTS_PER_MM, TextArea, paper
from exgen.documents.pdf.typst.answers import answers, box_rows, option_list
from exgen.documents.pdf.typst.blocks import blocks
from exgen.documents.pdf.typst.figures import figure_rows, picture_rows
from exgen.documents.pdf.typst.text import Data, displayed, formula, prose
from exgen.documents.wording import question_label, question_points, score_text, typed_text
from exgen.support.messages import Language, catalogue
from exgen.support.pictures import Picture

LABEL_COLUMN = 40.0  # of the key's table of answers, in points, as in the template
_ANSWER_EMS = 9.0  # the feedback's column of right answers, on the smallest paper


def page_data(page: Page, options: PageOptions, key: bool) -> Data:
    size = paper(options.paper)
    shared = {
        "lang": options.lang,
        "words": catalogue("pages", options.lang),
        "paper": size._asdict(),
        "header": options.header,
        "colour": options.colour,
        "logo": _logo(options.logo) if options.logo else None,
    }
    if isinstance(page, Solutions):
        return shared | _solutions(page, size.text_area)
    if isinstance(page, Feedback):
        return shared | _feedback(page, options.lang, size.text_area)
    if key:
        return shared | _key(page, options.lang, size.text_area)
    return shared | _worksheet(page, options, size.text_area)


@lru_cache(maxsize=4)
def _logo(uri: str) -> Data:
    picture = Picture.from_uri(uri)
    return {"svg": picture.as_svg(), "aspect": picture.width / picture.height}


def _solutions(page: Solutions, area: TextArea) -> Data:
    solutions = [blocks(solution, area, top=1) for solution in page.solutions]
    return {"kind": "solutions", "title": page.title, "student": None, "solutions": solutions}


def _worksheet(sheet: Sheet, options: PageOptions, area: TextArea) -> Data:
    questions = [
        _question(question, options.lang, area)
        | {
            "boxes": box_rows(question.boxes, area.width),
            "sketches": figure_rows(question.sketches, area),
        }
        for question in sheet.questions
    ]
    return _sheet("worksheet", sheet) | {
        "instructions": [prose(line) for line in sheet.instructions],
        "questions": questions,
        "working_space": min(options.working_space * POINTS_PER_MM, area.height - 10),
    }


def _key(sheet: Sheet, lang: Language, area: TextArea) -> Data:
    worked = any(question.working for question in sheet.questions)
    return _sheet("key", sheet) | {
        "answers": [
            {"label": question.label, "answers": answers(question.boxes, area.width - LABEL_COLUMN)}
            for question in sheet.questions
        ],
        "questions": [_worked(question, lang, area) for question in sheet.questions if worked],
    }


def _feedback(page: Feedback, lang: Language, area: TextArea) -> Data:
    problems = [
        {
            "label": question_label(each.question, lang),
            "title": each.question.title,
            "points": score_text(each.points, each.max_points),
            "went_wrong": each.went_wrong,
        }
        for each in page.problems
    ]
    questions = [
        _worked(question, lang, area)
        | {
            "marks": [_mark(answer) for answer in page.answers_to(question)],
            "overlays": figure_rows(page.overlays.get(question.label, Figures(())), area),
        }
        for question in page.reviewed
    ]
    return _sheet("feedback", page.sheet) | {
        "score": score_text(page.score, page.max_score),
        "late_note": page.late_note,
        "problems": problems,
        "summary": blocks(page.summary, area, top=1),
        "questions": questions,
    }


def _sheet(kind: str, sheet: Sheet) -> Data:
    student = {"name": sheet.name, "id": sheet.student_id, "code": sheet.code}
    return {"kind": kind, "title": sheet.title, "student": student}


def _question(question: Question, lang: Language, area: TextArea) -> Data:
    return {
        "label": question_label(question, lang),
        "title": question.title,
        "points": question_points(question, lang),
        "text": prose(question.text),
        "figures": picture_rows(question.picture, area) + figure_rows(question.figures, area),
    }


def _worked(question: Question, lang: Language, area: TextArea) -> Data:
    return _question(question, lang, area) | {
        "options": [option_list(box, area.width) for box in question.boxes if box.options],
        "working": blocks(question.working, area, top=2),
    }


def _mark(answer: MarkedAnswer) -> Data:
    return {
        "label": formula(answer.label),
        "given": typed_text(answer.given),
        "read_as": typed_text(answer.read_as) if answer.read_as != answer.given else "",
        "verdict": answer.verdict,
        "points": score_text(answer.points, answer.max_points),
        "answer": displayed(answer.answer, _ANSWER_EMS) if answer.answer else None,
        "comment": typed_text(answer.remark or answer.comment, None),
    }
