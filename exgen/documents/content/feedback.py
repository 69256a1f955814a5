"""A student's marks, set beside their sheet."""

import re
from collections.abc import Mapping, Sequence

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

    A follow-through keeps its sentence that names the earlier answer.
    """
    numbers = {item: n for n, mistake in enumerate(listed, 1) for item in mistake.items}
    first_said = {s: "" for mistake in listed for s in _sentences(mistake.note)}
    remarks = {}
    for mark in marks:
        own = _sentences(mark.note)
        is_follower = mark.verdict == "follow_through"
        kept = [s for s in own if s not in first_said or (is_follower and _names_source(s, lang))]
        earlier = next(filter(None, (first_said[s] for s in own if s not in kept)), "")
        if mark.item in numbers:
            kept.append(translate(lang, "feedback.see_mistake", number=numbers[mark.item]))
        elif not (mark.diagnosis or is_follower):
            kept = own  # such as the instructor's reason for a mark
        elif earlier and not is_follower:
            kept.append(translate(lang, "feedback.see_item", item=earlier))
        first_said = dict.fromkeys(own, mark.item) | first_said
        remarks[mark.item] = join_sentences(lang, kept)
    return remarks


def _sentences(note: str) -> list[str]:
    return list(filter(None, _SENTENCE_END.split(note)))


def _names_source(sentence: str, lang: Language) -> bool:
    """Whether it is the sentence that says which earlier answer a follow-through follows."""
    place = "\0"
    wording = _sentences(translate(lang, "diagnosis.hint-follows", place=place))
    before, _, after = next(each for each in wording if place in each).partition(place)
    return sentence.startswith(before) and sentence.endswith(after)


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
