"""Short phrases that the HTML and the Typst templates share."""

import re

from exgen.documents.content.model import AnswerBox, Question
from exgen.support.messages import Language, translate

_LONG_WORD = re.compile(r"[!-~]{16,}")


def points_text(points: float) -> str:
    return f"{round(points, 2):g}"


def question_label(question: Question, lang: Language) -> str:
    number = question.label.lstrip("Q")
    return translate(lang, "pages.question", label=question.label, number=number)


def question_points(question: Question, lang: Language) -> str:
    name = "pages.point" if question.points == 1 else "pages.points"
    return translate(lang, name, points=points_text(question.points))


def score_text(points: float, max_points: float) -> str:
    return f"{points_text(points)} / {points_text(max_points)}"


def typed_text(text: str, longest: int | None = 200) -> str:
    """A student's text on one line, cut short, with zero-width spaces that let long words wrap."""
    text = " ".join(text.split())
    shown = text[:longest] + "..." if longest and len(text) > longest else text
    return _LONG_WORD.sub(lambda word: "\u200b".join(re.findall(".{1,12}", word[0])), shown)


def blank_ends(box: AnswerBox) -> tuple[str, str]:
    """The TeX before an empty box, and the text after it. An option's number goes in brackets."""
    return (rf"{box.label}\;(", ")") if box.options else (f"{box.label} =", box.unit)


def options_of(box: AnswerBox) -> list[str]:
    """With full-size fractions, since one power may be all that tells two options apart."""
    return [option.replace(r"\frac", r"\dfrac") for option in box.options]
