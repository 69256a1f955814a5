"""All the work that one grading marks: new files, paper points, and with --add what was kept."""

import hashlib
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from exgen.exchange.points import TAKEN_BACK, PaperPoints, read_points
from exgen.exchange.submissions.collect import collect
from exgen.exchange.submissions.model import CollectedSubmissions, ExpectedSheet, Notice, Submission
from exgen.exchange.submissions.times import with_times
from exgen.exchange.timestamps import sort_key
from exgen.record.handed_in import HandedIn, StudentWork, load_handed_in
from exgen.record.model import IssuedSheet, Record
from exgen.record.paths import IssuedFolder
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
    passing: tuple[Notice, ...] = ()  # true of this grading only, so they are not kept


def gather(folder: IssuedFolder, record: Record, inputs: Inputs, results: Path) -> ClassWork:
    collected = collect(
        inputs.submissions, record.students, _expected_sheets(record), id_column=inputs.id_column,
        gradebook=inputs.gradebook, ignore=[folder.instructor, folder.results, results],
        lang=record.assignment.lang,
    )  # fmt: skip
    points = {}
    if inputs.points:
        maxima = {student: _maxima(sheet) for student, sheet in record.sheets.items()}
        points = read_points(inputs.points, collected.students, maxima, inputs.id_column)
    return _with_kept(ClassWork(collected, points), _kept(folder) if inputs.add else {}, record)


def kept_work(record: Record, kept: Mapping[str, StudentWork]) -> ClassWork:
    nothing_new = ClassWork(CollectedSubmissions({}, (), tuple(record.students)), {})
    return _with_kept(nothing_new, kept, record)


def to_keep(record: Record, work: ClassWork, results: str) -> HandedIn:
    collected, notices = work.collected, defaultdict(list)
    for notice in collected.notices:
        notices[notice.student_id].append(notice)
    kept = {
        student.id: StudentWork(
            record.sheets[student.id].code,
            collected.submissions.get(student.id),
            work.points.get(student.id, {}),
            tuple(notices[student.id]),
            student.aliases,
        )
        for student in collected.students
    }
    return HandedIn(kept, results, settings_digest(record))


def settings_digest(record: Record) -> str:
    """Changes when the instructor changes something that could move a mark."""
    assignment = record.assignment
    decisions = [replace(each, answer=None) for each in record.adjustments]
    deadlines = assignment.due, assignment.late_penalty, assignment.extensions
    marking = assignment.entries, assignment.tolerance, assignment.follow_through
    return hashlib.sha256(repr((decisions, deadlines, marking)).encode()).hexdigest()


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


def _kept(folder: IssuedFolder) -> Mapping[str, StudentWork]:
    kept = load_handed_in(folder.handed_in)
    if kept is None and (folder.results / "marks.csv").exists():
        raise ExgenError(
            f"{folder.root}: its last grading did not keep the submissions, so there is nothing "
            "to add to. Grade all of them once, without --add; after that --add works."
        )
    return kept.work if kept else {}


def _with_kept(new: ClassWork, kept: Mapping[str, StudentWork], record: Record) -> ClassWork:
    lang, collected = record.assignment.lang, new.collected
    submissions, points = dict(collected.submissions), dict(new.points)
    notices, passing = list(collected.notices), []
    for student, old in ((s, old) for s, old in kept.items() if s in record.sheets):
        if old.sheet != record.sheets[student].code:
            if old.submission:
                text = translate(lang, "term.kept_void")
                passing.append(Notice(old.submission.source, text, student))
            continue
        points[student] = _merged_points(old.points, points.get(student, {}))
        added = submissions.get(student)
        if old.submission and not (added and _replaces(added, old.submission)):
            submissions[student] = old.submission
            if added and added.answers == old.submission.answers:
                notices = [notice for notice in notices if notice.student_id != student]
        if submissions.get(student) is old.submission:
            notices += old.notices
        if added and old.submission and added.answers != old.submission.answers:
            passing.append(_resubmitted(added, old.submission, submissions[student], lang))
    students = tuple(
        replace(each, aliases=kept[each.id].aliases | each.aliases) if each.id in kept else each
        for each in collected.students
    )
    merged = replace(
        collected,
        submissions=with_times(submissions, collected.times),
        notices=tuple(dict.fromkeys(notices)),
        students=students,
    )
    given = {
        student: {name: None if value == TAKEN_BACK else value for name, value in own.items()}
        for student, own in points.items()
        if any(value not in (None, TAKEN_BACK) for value in own.values())
    }
    return ClassWork(merged, given, tuple(passing))


def _replaces(new: Submission, old: Submission) -> bool:
    """The same answers keep their first time. Doubtful work never displaces sound work."""
    if _soundness(new) != _soundness(old):
        return _soundness(new) > _soundness(old)
    now, then = sort_key(new.time.text), sort_key(old.time.text)
    return new.answers != old.answers and not (now and then and now < then)


def _soundness(submission: Submission) -> tuple[bool, bool, bool]:
    filled = any(cell.text or cell.problem for cell in submission.answers.values())
    return filled, not submission.disputed, not submission.wrong_sheet


def _resubmitted(new: Submission, old: Submission, marked: Submission, lang: Language) -> Notice:
    name = "term.added_replaces" if marked is new else "term.added_ignored"
    return Notice(new.source, translate(lang, name, source=old.source), new.student_id)


def _merged_points(old: PaperPoints, new: PaperPoints) -> PaperPoints:
    """Points for a whole problem and for its items exclude each other, so the newer ones stand."""
    given = [name for name, points in new.items() if points is not None]
    kept = {
        name: points
        for name, points in old.items()
        if name.partition(".")[0] not in given and not any(n.startswith(f"{name}.") for n in given)
    }
    return new | kept | {name: new[name] for name in given}
