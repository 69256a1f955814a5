"""A student's marks, set beside their sheet."""

import re
from collections.abc import Mapping, Sequence
from functools import cache

from exgen.documents.content.feedback_summary import Mistake, mistakes_that_fit, summary
from exgen.documents.content.model import AnswerBox, Feedback, Figures, MarkedAnswer, Sheet
from exgen.documents.maths.notation import unit_tex
from exgen.documents.paper import TextArea
from exgen.grading.marks import Grade, Mark
from exgen.support.messages import Language, join_sentences, translate

_SENTENCE_END = re.compile(r"(?<=[.?!])\s+|(?<=[。？！])")


def marked_sheet(
    sheet: Sheet, grade: Grade, lang: Language, area: TextArea, overlays: Mapping[str, Figures]
) -> Feedback:
    """The right answers appear only if the sheet's boxes hold them."""
    boxes = {box.item: box for question in sheet.questions for box in question.boxes}
    mistakes = mistakes_that_fit(grade.marks, len(sheet.questions), area)
    remarks = _remarks(grade.marks, mistakes, lang)
    answers = tuple(_marked(mark, boxes[mark.item], remarks[mark.item]) for mark in grade.marks)
    return Feedback(
        sheet,
        grade.score,
        grade.max_score,
        answers,
        late_note=grade.lateness.note if grade.lateness else "",
        summary=summary(grade.marks, answers, mistakes, lang),
        overlays=overlays,
    )


def _remarks(marks: Sequence[Mark], listed: Sequence[Mistake], lang: Language) -> dict[str, str]:
    """By item, its note without the sentences that the student has read already.

    A follow-through always keeps the sentence that names the earlier answer, and only that one of
    its stock sentences.
    """
    numbers = {item: n for n, mistake in enumerate(listed, 1) for item in mistake.items}
    said_at = {sentence: "" for mistake in listed for sentence in _sentences(mistake.note)}
    names_source, *stock = _follow_through_wording(lang)
    remarks = {}
    for mark in marks:
        own = [s for s in _sentences(mark.note) if not any(p.fullmatch(s) for p in stock)]
        is_hint = mark.diagnosis or mark.verdict == "follow_through" or mark.item in numbers
        repeated = [s for s in own if is_hint and s in said_at and not names_source.fullmatch(s)]
        kept = [sentence for sentence in own if sentence not in repeated]
        if mark.item in numbers:
            kept.append(translate(lang, "feedback.see_mistake", number=numbers[mark.item]))
        elif earlier := next(filter(None, map(said_at.get, repeated)), ""):
            kept.append(translate(lang, "feedback.see_item", item=earlier))
        said_at = dict.fromkeys(own, mark.item) | said_at
        remarks[mark.item] = join_sentences(lang, kept)
    return remarks


def _sentences(note: str) -> list[str]:
    return list(filter(None, _SENTENCE_END.split(note)))


@cache
def _follow_through_wording(lang: Language) -> list[re.Pattern[str]]:
    """A pattern for each sentence of the note. The first names the earlier answer."""
    wording = _sentences(translate(lang, "diagnosis.hint-follows", place="PLACE"))
    wording.sort(key=lambda sentence: "PLACE" not in sentence)
    return [re.compile(re.escape(sentence).replace("PLACE", ".+")) for sentence in wording]


def _marked(mark: Mark, box: AnswerBox, remark: str) -> MarkedAnswer:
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
        remark=remark,
    )
