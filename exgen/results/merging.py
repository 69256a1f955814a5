"""The rules of `grade --add`: what stands when new work meets the work that was kept."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from exgen.exchange.points import TAKEN_BACK, PaperPoints
from exgen.exchange.submissions.model import Notice, Submission
from exgen.exchange.timestamps import sort_key
from exgen.record.handed_in import StudentWork
from exgen.support.messages import Language, translate


def merge_work(
    old: StudentWork, new: StudentWork, lang: Language
) -> tuple[StudentWork, list[Notice]]:
    """One student's work on one sheet, and a notice if they handed in different answers."""
    merged = replace(
        new, points=_merged_points(old.points, new.points), aliases=old.aliases | new.aliases
    )
    before, added = old.submission, new.submission
    is_repeat = added and before and added.answers == before.answers
    is_replaced = added and (before is None or _replaces(added, before))
    if not is_replaced:
        notices = old.notices if is_repeat else _without_repeats([*old.notices, *new.notices])
        merged = replace(merged, submission=before, notices=notices)
    if not (added and before) or is_repeat:
        return merged, []
    name = "term.added_replaces" if is_replaced else "term.added_ignored"
    text = translate(lang, name, source=before.source)
    return merged, [Notice(added.source, text, added.student_id)]


def merge_notices(
    old: Iterable[Notice], new: Iterable[Notice], read_again: Sequence[str]
) -> tuple[Notice, ...]:
    """Notices about no one student last until their file, or its folder or zip, is read again."""
    standing = (notice for notice in old if not _is_within(notice.source, read_again))
    return _without_repeats([*standing, *new])


def _is_within(source: str, paths: Sequence[str]) -> bool:
    """A source is like "late/a.csv", "late.zip!a.csv" or "form.csv, row 3"."""
    return any(re.match(rf"{re.escape(path)}($|[/\\!]|, )", source) for path in paths)


def _without_repeats(notices: Iterable[Notice]) -> tuple[Notice, ...]:
    """Each download of a class holds the earlier files again, in a zip with another name."""
    by_member = {(each.source.split("!", 1)[-1], each.message): each for each in notices}
    return tuple(by_member.values())


def _replaces(new: Submission, old: Submission) -> bool:
    """The same answers keep their first time. Doubtful work never displaces sound work."""
    if _soundness(new) != _soundness(old):
        return _soundness(new) > _soundness(old)
    now, then = sort_key(new.time.text), sort_key(old.time.text)
    return new.answers != old.answers and not (now and then and now < then)


def _soundness(submission: Submission) -> tuple[bool, bool, bool]:
    filled = any(cell.text or cell.problem for cell in submission.answers.values())
    return filled, not submission.disputed, not submission.wrong_sheet


def _merged_points(old: Mapping[str, float | None], new: PaperPoints) -> PaperPoints:
    """Points for a whole problem and for its items exclude each other, so the newer ones stand."""
    given = {name: points for name, points in new.items() if points is not None}
    problems = {name.partition(".")[0] for name in given}
    kept = {
        name: points
        for name, points in old.items()
        if name not in problems and name.partition(".")[0] not in given
    }
    merged = {
        name: None if points == TAKEN_BACK else points
        for name, points in (new | kept | given).items()
    }
    return merged if any(points is not None for points in merged.values()) else {}
