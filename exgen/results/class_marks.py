"""Marking a whole class against the record, with the instructor's adjustments applied last."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

from exgen.answers.cell import AnswerCell
from exgen.answers.key import Item, ProblemKey
from exgen.grading.marking import mark_problem
from exgen.grading.marks import Grade, Mark, Status
from exgen.problems.tolerance import tolerance_for
from exgen.record.model import Adjustment, IssuedSheet, Record
from exgen.results.gathering import ClassWork
from exgen.results.lateness import with_lateness
from exgen.results.overrides import apply_override
from exgen.results.paper_points import marked_on_paper, paper_shares
from exgen.support.messages import Language, translate

MarkProblem = Callable[[ProblemKey, Mapping[str, AnswerCell], Language], tuple[Mark, ...]]


def class_keys(record: Record) -> dict[str, tuple[ProblemKey, ...]]:
    """By student id."""
    return {key: adjusted_keys(sheet, record.adjustments) for key, sheet in record.sheets.items()}


def adjusted_keys(sheet: IssuedSheet, adjustments: Sequence[Adjustment]) -> tuple[ProblemKey, ...]:
    """The sheet's keys with changed tolerances and dropped items."""
    general = [each for each in adjustments if each.kind != "override"]
    if not general:
        return sheet.keys
    return tuple(
        replace(key, items=tuple(_adjusted(key.label, item, general) for item in key.items))
        for key in sheet.keys
    )


def mark_class(
    record: Record,
    keys: Mapping[str, Sequence[ProblemKey]],
    work: ClassWork,
    mark_typed: MarkProblem = mark_problem,
) -> tuple[Grade, ...]:
    doubtful = {notice.student_id for notice in work.collected.notices if notice.review}
    grades = []
    for student_id, sheet in record.sheets.items():
        marks = tuple(_marks(record, sheet, keys[student_id], work, mark_typed))
        most = sum(item.points for key in keys[student_id] for item in key.items)
        status = _status(marks, in_doubt=student_id in doubtful)
        grades.append(Grade(student_id, sheet.student.name, status, marks, most))
    return with_lateness(record, grades, work.collected.submissions)


def _adjusted(label: str, item: Item, adjustments: Sequence[Adjustment]) -> Item:
    for each in adjustments:
        if not each.covers(f"{label}.{item.name}"):
            continue
        if each.kind == "drop":
            item = replace(item, points=0.0)
        elif tolerance := tolerance_for(item.form, [each.value]):
            item = replace(item, key=replace(item.key, tolerance=tolerance))
    return item


def _marks(
    record: Record,
    sheet: IssuedSheet,
    keys: Sequence[ProblemKey],
    work: ClassWork,
    mark_typed: MarkProblem,
) -> Iterator[Mark]:
    """Dropping an item comes before an override, and that before points from paper."""
    student_id, lang = sheet.student.id, record.assignment.lang
    submission = work.collected.submissions.get(student_id)
    overrides = {each.scope: each for each in record.adjustments if each.sheet == sheet.code}
    paper = paper_shares(sheet, work.points[student_id]) if student_id in work.points else {}
    if not (submission or overrides or paper):
        return
    cells = submission.answers if submission else {}
    for key in keys:
        for item, mark in zip(key.items, mark_typed(key, cells, lang), strict=True):
            if not item.points:
                yield replace(mark, note=translate(lang, "sheet.dropped"), review=False)
            elif override := overrides.get(mark.item):
                yield apply_override(mark, override, item, cells.get(mark.item), lang)
            elif mark.item in paper:
                yield marked_on_paper(mark, paper[mark.item], lang)
            else:
                yield mark


def _status(marks: tuple[Mark, ...], in_doubt: bool) -> Status:
    if in_doubt or any(mark.review for mark in marks):
        return "review"
    return "graded" if marks else "missing"
