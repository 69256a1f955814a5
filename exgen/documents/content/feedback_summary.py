"""The first page of a student's feedback: where to start, and each mistake once."""

import math
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from exgen.documents.content.model import Block, Heading, MarkedAnswer, Paragraph
from exgen.documents.content.prose import escape_prose
from exgen.documents.paper import TextArea
from exgen.documents.wording import typed_text
from exgen.grading.diagnosis import is_slip
from exgen.grading.marks import Mark
from exgen.support.messages import Language, join_sentences, translate

_FAULTS = ("wrong", "unreadable")
_LONGEST_QUOTE = 60  # characters of what the student typed
# In points, with a margin for either engine: all but the list and the table of points, a row of
# that table, a line of the list and the gap after an entry, and a Latin letter.
_FIXED_HEIGHT, _ROW, _LINE, _GAP, _LETTER = 290, 20, 16, 7, 4.8


class Mistake(NamedTuple):
    note: str
    items: tuple[str, ...]  # all the answers that it spoils


def mistakes_that_fit(marks: Sequence[Mark], problems: int, area: TextArea) -> list[Mistake]:
    """As many as the page has room for. The others are explained beside their answers."""
    room, listed = area.height - _FIXED_HEIGHT - problems * _ROW, []
    for mistake in _mistakes(marks):
        text = mistake.note + "".join(mistake.items)
        letters = sum(2.1 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)
        room -= math.ceil(letters * _LETTER / area.width) * _LINE + _GAP
        if room < 0:
            break
        listed.append(mistake)
    return listed


def _mistakes(marks: Sequence[Mark]) -> list[Mistake]:
    """A slip is one mistake in its problem, and the same note in two problems is one too."""
    items: dict[str, list[str]] = {}
    notes: dict[tuple[str, str], str] = {}  # by problem and slip
    lost = [mark for mark in marks if mark.note and mark.points < mark.max_points]
    for mark in lost:
        slip = mark.item.partition(".")[0], mark.diagnosis
        if mark.verdict in _FAULTS or (mark.verdict == "follow_through" and slip in notes):
            is_named = mark.diagnosis and is_slip(mark.diagnosis)
            note = notes.setdefault(slip, mark.note) if is_named else mark.note
            items.setdefault(note, []).append(mark.item)
    return [Mistake(note, tuple(spoiled)) for note, spoiled in items.items()]


def summary(
    marks: Sequence[Mark],
    answers: Sequence[MarkedAnswer],
    listed: Sequence[Mistake],
    lang: Language,
) -> tuple[Block, ...]:
    lost = [answer for answer in answers if answer.points < answer.max_points]
    blocks: list[Block] = []
    if first := next((answer for answer in lost if answer.verdict in _FAULTS), None):
        blocks += [Heading(translate(lang, "feedback.start")), _first_wrong(first, lang)]
    entries = list(_entries(listed, answers, lang))
    if len(listed) < len(_mistakes(marks)):
        entries.append(translate(lang, "feedback.more"))
    if blank := sum(answer.verdict == "blank" for answer in lost):
        entries.append(translate(lang, "feedback.blank", count=blank, total=len(answers)))
    if entries:
        blocks += [Heading(translate(lang, "feedback.mistakes")), *map(Paragraph, entries)]
    return tuple(blocks) if lost else (Paragraph(translate(lang, "feedback.full_marks")),)


def _first_wrong(answer: MarkedAnswer, lang: Language) -> Paragraph:
    given = escape_prose(typed_text(answer.given, _LONGEST_QUOTE))
    sentences = [translate(lang, "feedback.first_wrong", item=_named([answer], lang), given=given)]
    if answer.answer and r"\quad" not in answer.answer:  # a diagram is too long for a sentence
        sentences.append(translate(lang, "feedback.right_is", answer=answer.answer))
    return Paragraph(join_sentences(lang, sentences))


def _entries(
    listed: Sequence[Mistake], answers: Sequence[MarkedAnswer], lang: Language
) -> Iterator[str]:
    for number, (note, items) in enumerate(listed, 1):
        named = _named((answer for answer in answers if answer.item in items), lang)
        text = escape_prose(typed_text(note, None))
        yield translate(lang, "feedback.mistake", number=number, items=named, note=text)


def _named(answers: Iterable[MarkedAnswer], lang: Language) -> str:
    """Such as "Q4 M_AB, M_BA; Q6 M_BA", with each label in maths."""
    comma = translate(lang, "sheet.comma")
    by_problem = groupby(answers, key=lambda answer: answer.item.partition(".")[0])
    return translate(lang, "feedback.between_problems").join(
        f"{escape_prose(label)} {comma.join(f'${each.label}$' for each in group)}"
        for label, group in by_problem
    )
