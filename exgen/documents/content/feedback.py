"""A student's marks, set beside their sheet."""

from exgen.documents.content.model import AnswerBox, Feedback, MarkedAnswer, Sheet
from exgen.documents.maths.notation import unit_tex
from exgen.grading.marks import Grade, Mark


def marked_sheet(sheet: Sheet, grade: Grade) -> Feedback:
    """The right answers appear only if the sheet's boxes hold them."""
    boxes = {box.item: box for question in sheet.questions for box in question.boxes}
    answers = tuple(_marked(mark, boxes[mark.item]) for mark in grade.marks)
    return Feedback(sheet, grade.score, grade.max_score, answers)


def _marked(mark: Mark, box: AnswerBox) -> MarkedAnswer:
    unit = rf"\,{unit_tex(box.unit)}" if box.unit and box.answer else ""
    return MarkedAnswer(
        item=mark.item,
        label=box.label,
        given=mark.given,
        read_as=mark.read_as,
        verdict=mark.verdict,
        points=mark.points,
        max_points=mark.max_points,
        comment=mark.note,
        answer=box.answer + unit,
    )
