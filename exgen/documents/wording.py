"""Short phrases that the HTML and the Typst templates share."""

from exgen.documents.content.model import Question
from exgen.support.messages import Language, translate


def points_text(points: float) -> str:
    return f"{round(points, 2):g}"


def question_label(question: Question, lang: Language) -> str:
    number = question.label.lstrip("Q")
    return translate(lang, "pages.question", label=question.label, number=number)


def question_points(question: Question, lang: Language) -> str:
    name = "pages.point" if question.points == 1 else "pages.points"
    return translate(lang, name, points=points_text(question.points))
