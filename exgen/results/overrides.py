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
from exgen.record.handed_in import HandedIn, load_handed_in
from exgen.record.model import Adjustment, IssuedSheet, Record, TypedAnswer
from exgen.record.paths import IssuedFolder
from exgen.results.tables import read_results
from exgen.support.errors import ExgenError
from exgen.support.messages import Language, join_sentences, translate


class GradedAnswers:
    """The answers that the last grading saw."""

    def __init__(self, folder: IssuedFolder) -> None:
        self._kept: HandedIn | None = None
        self._in_marks: dict[tuple[str, str], str] = {}
        with suppress(ExgenError, KeyError):
            self._kept = load_handed_in(folder.handed_in)
            if self._kept is None:  # gradings of format 1 left the answers only in marks.csv
                rows = read_results(folder.results / "marks.csv")
                self._in_marks = {(row["student_id"], row["item"]): row["given"] for row in rows}

    def answer(self, sheet: IssuedSheet, item: str) -> TypedAnswer | None:
        """None if it saw no submission for this sheet."""
        if (sheet.student.id, item) in self._in_marks:
            return TypedAnswer(self._in_marks[sheet.student.id, item], None)
        work = self._kept.work.get(sheet.student.id) if self._kept else None
        if not work or not work.submission or work.sheet != sheet.code:
            return None
        cell = work.submission.answers.get(item, AnswerCell(""))
        return TypedAnswer(cell.text, cell.unit)


def bind_overrides(
    folder: IssuedFolder, record: Record, submissions: Mapping[str, Submission]
) -> None:
    """Tie each override that was made before any answer was seen to the first one that is."""
    sheets = {sheet.code: sheet for sheet in record.sheets.values()}
    unbound = [each for each in record.adjustments if each.answer is None and each.sheet in sheets]
    if not unbound:
        return
    graded, bound = GradedAnswers(folder), {}
    for override in unbound:
        sheet = sheets[override.sheet]
        answer = graded.answer(sheet, override.scope)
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
