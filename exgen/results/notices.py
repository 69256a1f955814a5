"""What the instructor must know or decide after marking."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from exgen.exchange.messages import message
from exgen.exchange.submissions.model import CollectedSubmissions, Notice
from exgen.grading.marks import Grade, Mark
from exgen.record.model import Record
from exgen.results.gathering import ClassWork
from exgen.results.lateness import lateness_notices
from exgen.results.paper_points import unmarked_notices
from exgen.results.tables import points_text
from exgen.support.messages import Language, join_sentences


def work_notices(
    record: Record, work: ClassWork, grades: Sequence[Grade], source: str
) -> list[Notice]:
    """About files, identities, gaps in paper points, and lateness."""
    return [
        *work.collected.notices,
        *unmarked_notices(grades, work.points, source, record.assignment.lang),
        *lateness_notices(record, grades, work.collected.submissions, source),
    ]


def review_notices(
    record: Record, grades: Sequence[Grade], collected: CollectedSubmissions, root: Path
) -> Iterator[Notice]:
    lang = record.assignment.lang
    overridden = {(each.sheet, each.scope) for each in record.adjustments}
    for grade in grades:
        student_id = grade.student_id
        submission = collected.submissions.get(student_id)
        source = submission.source if submission else ""
        if submission and submission.disputed:
            yield Notice(source, message(lang, "withheld", id=student_id), student_id, review=True)
        for mark in (mark for mark in grade.marks if mark.review):
            command = f"exgen override {_quoted(root)} {_quoted(student_id)} {mark.item}"
            can_undo = (record.sheets[student_id].code, mark.item) in overridden
            yield Notice(source, _review_text(mark, command, can_undo, lang), student_id, True)


def _review_text(mark: Mark, command: str, can_undo: bool, lang: Language) -> str:
    decide = message(
        lang,
        "review_has_points" if mark.points else "review_no_points",
        points=points_text(mark.points),
        most=points_text(mark.max_points),
        command=f'{command} POINTS --reason "..."',
    )
    answer = message(lang, "review_answer", item=mark.item, given=mark.given[:60], note=mark.note)
    undo = message(lang, "review_undo", command=f"{command} --undo") if can_undo else ""
    return join_sentences(lang, [answer.strip(), decide, undo])


def _quoted(word: object) -> str:
    """Double quotes keep a space in every shell, on Windows too."""
    return f'"{word}"' if " " in str(word) else str(word)
