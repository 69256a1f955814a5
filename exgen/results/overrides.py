"""An override belongs to the answer that it judged. Another answer goes back to the instructor."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from exgen.answers.cell import AnswerCell
from exgen.answers.key import Item
from exgen.answers.reader import read
from exgen.exchange.submissions.model import Submission
from exgen.grading.marks import Mark
from exgen.record.adjustments import editing_record
from exgen.record.handed_in import load_handed_in
from exgen.record.model import Adjustment, IssuedSheet, Record, TypedAnswer
from exgen.record.paths import IssuedFolder
from exgen.results.tables import read_results
from exgen.support.errors import ExgenError
from exgen.support.messages import Language, join_sentences, translate


def graded_answer(folder: IssuedFolder, sheet: IssuedSheet, item: str) -> TypedAnswer | None:
    """The answer that the last grading saw. None if it saw no submission for this sheet."""
    try:
        kept = load_handed_in(folder.handed_in)
    except ExgenError:
        return None
    if kept is None:
        return _in_marks_table(folder, sheet, item)
    work = kept.work.get(sheet.student.id)
    if not work or not work.submission or work.sheet != sheet.code:
        return None
    cell = work.submission.answers.get(item, AnswerCell(""))
    return TypedAnswer(cell.text, cell.unit)


def _in_marks_table(folder: IssuedFolder, sheet: IssuedSheet, item: str) -> TypedAnswer | None:
    """Gradings of format 1 left the answers only in marks.csv."""
    with suppress(ExgenError, KeyError):
        for row in read_results(folder.results / "marks.csv"):
            if (row["student_id"], row["item"]) == (sheet.student.id, item):
                return TypedAnswer(row["given"], None)
    return None


def bind_overrides(
    folder: IssuedFolder, record: Record, submissions: Mapping[str, Submission]
) -> None:
    """Tie each override that was made before any answer was seen to the first one that is."""
    sheets = {sheet.code: sheet for sheet in record.sheets.values()}
    bound = {}
    for override in record.adjustments:
        if override.answer is None and (sheet := sheets.get(override.sheet)):
            answer = graded_answer(folder, sheet, override.scope)
            if answer is None and sheet.student.id in submissions:
                cell = submissions[sheet.student.id].answers.get(override.scope, AnswerCell(""))
                answer = TypedAnswer(cell.text, cell.unit)
            if answer is not None:
                bound[override] = replace(override, answer=answer)
    if bound:
        record.adjustments = [bound.get(each, each) for each in record.adjustments]
        # If the folder is busy or read-only, the next grading binds them.
        with suppress(ExgenError), editing_record(folder.root) as stored:
            stored.adjustments = [bound.get(each, each) for each in stored.adjustments]


def apply_override(
    mark: Mark, override: Adjustment, item: Item, cell: AnswerCell | None, lang: Language
) -> Mark:
    """The verdict stays as read, and what the instructor has decided needs no more review."""
    if override.answer and not _is_same(override.answer, cell or AnswerCell(""), item):
        judged = override.answer.text[:60] or translate(lang, "overrides.blank")
        points = f"{float(override.value):g}"
        note = translate(lang, "overrides.changed", points=points, answer=judged)
        return replace(mark, note=join_sentences(lang, [mark.note, note]), review=True)
    note = translate(lang, "sheet.overridden", reason=override.reason)
    return replace(mark, points=min(float(override.value), item.points), note=note, review=False)


def _is_same(judged: TypedAnswer, cell: AnswerCell, item: Item) -> bool:
    """By its text, or else by its value: Excel may have saved 12.50 again as 12.5."""
    unit = cell.unit if judged.unit is None else judged.unit
    if (judged.text.strip(), unit) == (cell.text.strip(), cell.unit):
        return True
    before, now = (
        read(text, item.form, unit=its_unit, decimal_comma=cell.decimal_comma)
        for text, its_unit in ((judged.text, unit), (cell.text, cell.unit))
    )
    is_comparable = before.status == now.status and now.status in ("read", "blank")
    return is_comparable and before.values == now.values
