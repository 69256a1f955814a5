"""Mark one student's answers to one problem. Its twin in the browser is marking.js."""

from collections.abc import Mapping
from dataclasses import replace

from exgen.answers.cell import AnswerCell
from exgen.answers.compare import is_right
from exgen.answers.key import Item, ProblemKey
from exgen.answers.reader import read
from exgen.answers.reading import Reading
from exgen.grading.answer import ReadAnswer
from exgen.grading.choices import diagnose_choice
from exgen.grading.diagnosis import Diagnosis, note
from exgen.grading.drawings import diagnose_drawing
from exgen.grading.explain import diagnose
from exgen.grading.follow_through import follow_through, without_fillers
from exgen.grading.marks import Mark, Verdict
from exgen.support.messages import Language, join_sentences, translate

_UNREAD: dict[str, Verdict] = {"blank": "blank", "unreadable": "unreadable", "wrong_kind": "wrong"}


def mark_problem(
    problem: ProblemKey, cells: Mapping[str, AnswerCell], lang: Language
) -> tuple[Mark, ...]:
    """A mark for each item. `cells` go by full item name, and one that is absent is blank."""
    marks = []
    for item in problem.items:
        name = f"{problem.label}.{item.name}"
        marks.append(_mark_alone(name, item, cells.get(name), lang))
    if any(mark.values and mark.verdict == "wrong" for mark in marks):
        return _mark_together(problem, marks, lang)
    return tuple(marks)


def _mark_alone(name: str, item: Item, cell: AnswerCell | None, lang: Language) -> Mark:
    if cell is None:
        return Mark(name, "", "", "blank", 0.0, item.points)
    if cell.problem:
        cause = translate(lang, cell.problem, **dict(cell.details))
        reason = join_sentences(lang, [translate(lang, "marking.unusable-cell"), cause])
        return Mark(name, cell.text, "", "unreadable", 0.0, item.points, "", reason, True)
    reading = read(cell.text, item.form, unit=cell.unit, decimal_comma=cell.decimal_comma)
    verdict = _verdict(reading, item)
    return Mark(
        name,
        cell.text,
        reading.read_as,
        verdict,
        item.points if verdict == "correct" else 0.0,
        item.points,
        note=reading.explain(lang),
        review=reading.review,
        values=reading.values,
    )


def _verdict(reading: Reading, item: Item) -> Verdict:
    if reading.status != "read":
        return _UNREAD[reading.status]
    return "correct" if is_right(reading.values, item.form, item.key) else "wrong"


def _mark_together(problem: ProblemKey, marks: list[Mark], lang: Language) -> tuple[Mark, ...]:
    """Add what only the answers together show: slips and follow-through."""
    pairs = list(zip(problem.items, marks, strict=True))
    answers = [
        ReadAnswer(item, mark.values, mark.verdict == "correct")
        for item, mark in pairs
        if mark.values
    ]
    diagnoses = _diagnoses(problem, answers)
    return tuple(
        _with_diagnosis(mark, item, problem, diagnoses[item.name], lang)
        if item.name in diagnoses
        else mark
        for item, mark in pairs
    )


def _diagnoses(problem: ProblemKey, answers: list[ReadAnswer]) -> dict[str, Diagnosis]:
    sources = without_fillers([answer for answer in answers if not answer.item.form.diagram])
    followers = follow_through(sources)
    found = diagnose(problem, [answer for answer in answers if answer.kind.is_quantity], followers)
    for answer in (each for each in answers if not each.right and not each.kind.is_quantity):
        found[answer.item.name] = (
            diagnose_drawing(answer.item, answer.values, sources, problem.follow_through)
            if answer.item.form.diagram
            else diagnose_choice(answer, followers)
        )
    return found


def _with_diagnosis(
    mark: Mark, item: Item, problem: ProblemKey, diagnosis: Diagnosis, lang: Language
) -> Mark:
    followed = problem.follow_through if diagnosis.follows else 0.0
    share = followed if diagnosis.share is None else diagnosis.share
    hints = note(diagnosis.sentences, item.name, lang, problem.hints)
    return replace(
        mark,
        verdict="follow_through" if followed else "wrong",
        points=share * mark.max_points,
        diagnosis=diagnosis.tag,
        note=join_sentences(lang, [mark.note, hints]) if mark.note else hints,
    )
