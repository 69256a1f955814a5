"""Who was late, by the LMS's own times and flags, and what it costs. In doubt, nothing."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import UTC, datetime, timedelta

from exgen.exchange.messages import listed, message
from exgen.exchange.roster.students import same_student
from exgen.exchange.submissions.model import HandInTime, Notice, Submission
from exgen.exchange.timestamps import readings
from exgen.grading.marks import Grade, Lateness
from exgen.issuing.hand_in import time_text
from exgen.problems.deadlines import parse_penalty
from exgen.record.model import Record
from exgen.results.tables import points_text
from exgen.support.messages import Language, join_sentences, translate

# 12/01/2026 has two readings. One that is further than this from the deadline is not meant.
_PLAUSIBLE = timedelta(days=60)
_MOST_LISTED = 100


def with_lateness(
    record: Record, grades: Sequence[Grade], submissions: Mapping[str, Submission]
) -> tuple[Grade, ...]:
    """Work that was marked on paper alone has no time, and is never late."""
    if not record.assignment.has_deadline:
        return tuple(grades)
    extended = _extensions(record)
    return tuple(
        replace(grade, lateness=_lateness(record, grade, own.time, extended.get(grade.student_id)))
        if (own := submissions.get(grade.student_id))
        else grade
        for grade in grades
    )


def lateness_notices(
    record: Record, grades: Sequence[Grade], submissions: Mapping[str, Submission], source: str
) -> Iterator[Notice]:
    lang = record.assignment.lang
    yield from (Notice(source, text) for text in unknown_extensions(record))
    for grade in grades:
        own, late = submissions.get(grade.student_id), grade.lateness
        if own and late and late.late == "yes":
            yield Notice(own.source, late.note, grade.student_id)
        elif own and own.time.late and not late:
            yield Notice(own.source, message(lang, "late"), grade.student_id)
    known = [(grade.student_id, grade.lateness) for grade in grades if grade.lateness]
    if ids := [student for student, each in known if each.late == "unknown"]:
        yield Notice(source, translate(lang, "term.times_unknown", ids=listed(ids, _MOST_LISTED)))
    ids = [student for student, each in known if each.late == "yes" and not each.handed_in]
    if ids and parse_penalty(record.assignment.late_penalty).period:
        yield Notice(source, translate(lang, "term.delay_unknown", ids=listed(ids, _MOST_LISTED)))


def unknown_extensions(record: Record) -> list[str]:
    return [
        translate(record.assignment.lang, "term.extension_unknown", id=name)
        for name in record.assignment.extensions
        if not same_student(name, record.students)
    ]


def _extensions(record: Record) -> dict[str, str]:
    named = record.assignment.extensions.items()
    return {s.id: due for name, due in named if (s := same_student(name, record.students))}


def _lateness(record: Record, grade: Grade, time: HandInTime, extension: str | None) -> Lateness:
    lang, deadline = record.assignment.lang, extension or record.assignment.due
    due = datetime.fromisoformat(deadline) if deadline else None
    moment = _wall_clock(time.text, due) if due else None
    if due and moment:
        delay = moment - due.replace(tzinfo=None)
        if delay <= timedelta(0):
            return Lateness("no", time_text(moment))
        when = translate(lang, "term.late", time=time_text(moment), due=time_text(due))
        return _charged(record, grade, delay, Lateness("yes", time_text(moment), note=when))
    if time.late is False:
        return Lateness("no")
    if time.late and not extension:  # the LMS may know nothing of an extension
        flagged = Lateness("yes", note=translate(lang, "term.late_flag"))
        return _charged(record, grade, None, flagged)
    return Lateness("unknown", note=translate(lang, "term.time_unknown"))


def _charged(record: Record, grade: Grade, delay: timedelta | None, late: Lateness) -> Lateness:
    penalty = parse_penalty(record.assignment.late_penalty)
    points = min(penalty.points(delay, grade.max_score), grade.score)
    return replace(late, penalty=points, note=_with_cost(late.note, points, record.assignment.lang))


def _with_cost(note: str, points: float, lang: Language) -> str:
    name = "term.late_cost" if points else "term.late_free"
    return join_sentences(lang, [note, translate(lang, name, points=points_text(points))])


def _wall_clock(text: str, due: datetime) -> datetime | None:
    """The time to the minute, on the deadline's clock. None unless the text has one meaning."""
    moments = {_on_clock(moment, due).replace(second=0, tzinfo=None) for moment in readings(text)}
    if len(moments) > 1:
        moments = {each for each in moments if abs(each - due.replace(tzinfo=None)) < _PLAUSIBLE}
    return moments.pop() if len(moments) == 1 else None


def _on_clock(moment: datetime, due: datetime) -> datetime:
    """An export is in the instructor's own time zone, unless it is stamped as UTC."""
    is_converted = moment.tzinfo and (due.tzinfo or moment.tzinfo == UTC)
    return moment.astimezone(due.tzinfo) if is_converted else moment
