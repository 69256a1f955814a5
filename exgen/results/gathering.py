"""All the work that one grading marks: new files, paper points, and with --add what was kept."""

import hashlib
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from exgen.exchange.points import PaperPoints, read_points
from exgen.exchange.submissions.collect import collect
from exgen.exchange.submissions.model import CollectedSubmissions, ExpectedSheet, Notice
from exgen.exchange.submissions.times import with_times
from exgen.record.handed_in import HandedIn, StudentWork, load_handed_in
from exgen.record.model import IssuedSheet, Record
from exgen.record.paths import IssuedFolder
from exgen.results.merging import merge_notices, merge_work
from exgen.support.errors import ExgenError
from exgen.support.messages import Language, translate


@dataclass(frozen=True)
class Inputs:
    submissions: list[Path]
    points: Path | None
    gradebook: Path | None
    id_column: str | None
    add: bool


@dataclass(frozen=True)
class ClassWork:
    collected: CollectedSubmissions
    points: dict[str, PaperPoints]  # by student id
    transient: tuple[Notice, ...] = ()  # true of this grading only, so they are not kept


def gather(folder: IssuedFolder, record: Record, results: Path, inputs: Inputs) -> ClassWork:
    kept = (load_kept(folder) if inputs.add else None) or HandedIn({})
    collected = collect(
        inputs.submissions, record.students, _expected_sheets(record), id_column=inputs.id_column,
        gradebook=inputs.gradebook, ignore=[folder.instructor, folder.results, results],
        lang=record.assignment.lang,
    )  # fmt: skip
    points = {}
    if inputs.points:
        maxima = {student: _maxima(sheet) for student, sheet in record.sheets.items()}
        points = read_points(inputs.points, collected.students, maxima, inputs.id_column)
    transient = [each for each in collected.notices if each.source == str(inputs.gradebook)]
    lasting = tuple(each for each in collected.notices if each not in transient)
    if inputs.points and not points:
        text = translate(record.assignment.lang, "term.no_points")
        transient.append(Notice(str(inputs.points), text))
    new = ClassWork(replace(collected, notices=lasting), points, tuple(transient))
    return _with_kept(record, new, kept, inputs.submissions)


def kept_work(record: Record, kept: HandedIn) -> ClassWork:
    nothing_new = ClassWork(CollectedSubmissions({}, (), tuple(record.students)), {})
    return _with_kept(record, nothing_new, kept, [])


def load_kept(folder: IssuedFolder) -> HandedIn | None:
    """None for a folder that was never graded. Refuses one whose submissions were not kept."""
    kept = load_handed_in(folder.handed_in)
    if kept is None and (folder.results / "marks.csv").exists():
        raise ExgenError(
            f"{folder.root}: its last grading did not keep the submissions, so there is nothing "
            "to add to. Grade all of them once, without --add; after that --add works."
        )
    return kept


def to_keep(record: Record, work: ClassWork) -> HandedIn:
    collected, notices = work.collected, defaultdict(list)
    for notice in collected.notices:
        notices[notice.student_id].append(notice)
    by_student = {
        student.id: StudentWork(
            record.sheets[student.id].code,
            collected.submissions.get(student.id),
            work.points.get(student.id, {}),
            tuple(notices.pop(student.id, ())),
            student.aliases,
        )
        for student in collected.students
    }
    return HandedIn(by_student, notices=tuple(each for rest in notices.values() for each in rest))


def settings_digest(record: Record) -> str:
    """Changes when the instructor changes something that could move a mark."""
    assignment = record.assignment
    decisions = [replace(each, answer=None) for each in record.adjustments]
    deadlines = assignment.due, assignment.late_penalty, assignment.extensions
    marking = assignment.entries, assignment.tolerance, assignment.follow_through
    sheets = [sheet.code for sheet in record.sheets.values()]
    return hashlib.sha256(repr((decisions, deadlines, marking, sheets)).encode()).hexdigest()


def _expected_sheets(record: Record) -> dict[str, ExpectedSheet]:
    replaced: dict[str, tuple[str, ...]] = defaultdict(tuple)
    for old in record.replaced:
        replaced[old.student.id] += (old.code,)
    return {
        student: ExpectedSheet(sheet.code, tuple(sheet.items), replaced[student])
        for student, sheet in record.sheets.items()
    }


def _maxima(sheet: IssuedSheet) -> dict[str, float]:
    problems = {key.label: sum(item.points for item in key.items) for key in sheet.keys}
    return problems | {name: item.points for name, item in sheet.items.items()}


def _with_kept(record: Record, new: ClassWork, kept: HandedIn, read: list[Path]) -> ClassWork:
    lang, added = record.assignment.lang, to_keep(record, new)
    merged, transient = {}, list(new.transient)
    for student, work in added.work.items():
        old = kept.work.get(student, StudentWork(work.sheet))
        if old.sheet != work.sheet:
            transient += _lapsed(student, old, lang)
            old = StudentWork(work.sheet, aliases=old.aliases)
        merged[student], resubmitted = merge_work(old, work, lang)
        transient += resubmitted
    general = merge_notices(kept.notices, added.notices, [str(path) for path in read])
    points = {student: work.points for student, work in merged.items() if work.points}
    return ClassWork(_collected(new.collected, merged, general), points, tuple(transient))


def _lapsed(student: str, old: StudentWork, lang: Language) -> list[Notice]:
    if old.submission:
        return [Notice(old.submission.source, translate(lang, "term.kept_void"), student)]
    return [Notice(old.sheet, translate(lang, "term.points_void"), student)] if old.points else []


def _collected(
    new: CollectedSubmissions, work: Mapping[str, StudentWork], general: tuple[Notice, ...]
) -> CollectedSubmissions:
    submissions = {student: each.submission for student, each in work.items() if each.submission}
    return replace(
        new,
        submissions=with_times(submissions, new.times),
        notices=(*general, *(notice for each in work.values() for notice in each.notices)),
        students=tuple(replace(each, aliases=work[each.id].aliases) for each in new.students),
    )
