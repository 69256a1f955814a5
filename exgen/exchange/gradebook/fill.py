"""Filling in a copy of the instructor's own gradebook export."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from exgen.exchange.gradebook.columns import NO_MARK, find_column, points
from exgen.exchange.gradebook.copy import Marks, write_copy
from exgen.exchange.messages import listed, message
from exgen.exchange.roster.class_list import ClassList, read_class_list
from exgen.exchange.roster.matching import Match, match_people
from exgen.exchange.roster.students import Student
from exgen.exchange.submissions.model import Notice
from exgen.exchange.tables.reader import read_bytes
from exgen.exchange.tables.rows import Row
from exgen.support.errors import ExgenError
from exgen.support.messages import DEFAULT_LANGUAGE, Language, join_sentences

MOST_LISTED = 100


@dataclass(frozen=True)
class Filled:
    data: bytes
    suffix: str
    notices: tuple[Notice, ...]


def fill_gradebook(
    path: Path,
    students: Sequence[Student],
    scores: Mapping[str, float],
    max_score: float,
    *,
    title: str,
    column: str | None = None,
    maximum: float | None = None,
    id_column: str | None = None,
    lang: Language = DEFAULT_LANGUAGE,
) -> Filled:
    """The export with the scores in one column. Whoever has no score keeps what they had.

    Scores are out of `max_score`. They are scaled to `maximum`, or else to the export's own.
    """
    data = read_bytes(path)
    found = read_class_list(data, str(path), id_column)
    table, target = found.table, find_column(found, title, column)
    index, heading = target.index, table.header[target.index].strip()
    matches = match_people(found.people, students)
    open_rows, kept = _open_rows(found, index, [m for m in matches if m.student.id in scores])
    stated = [points(found.system.maximum(table, index, m.person.row)) for m in open_rows]
    marks = [
        (match.person.row, _scaled(scores[match.student.id], max_score, maximum or most))
        for match, most in zip(open_rows, stated, strict=True)
    ]
    replaced = _replaced(marks, index)
    if target.guessed and any(points(row.cell(index)) is not None for row in replaced):
        raise ExgenError(
            f'{path}: no column is called "{title}", and "{heading}" already holds other marks.'
            " If it is the right column, name it with --gradebook-column."
        )
    copy = write_copy(data, found, index, marks)
    summary = [
        message(lang, "filled", column=heading, count=len(marks)),
        *_scale_sentences(stated, max_score, maximum, lang),
        message(lang, "column_guessed", title=title) if target.guessed else "",
    ]
    messages = [
        join_sentences(lang, summary),
        *(
            [message(lang, "replaced", rows=listed([r.number for r in replaced]))]
            if replaced
            else []
        ),
        *(message(lang, reason, ids=listed(ids, MOST_LISTED)) for reason, ids in kept.items()),
        *found.system.upload_advice(table, index, [row for row, _ in marks], lang),
        *(message(lang, caveat) for caveat in copy.caveats),
        *_unmatched_rows(found, matches, lang),
    ]
    notices = [Notice(str(path), text) for text in messages]
    matched = {match.student.id for match in matches}
    without_row = (each for each in scores if each not in matched)
    notices += (Notice(str(path), message(lang, "no_row", id=each), each) for each in without_row)
    return Filled(copy.data, copy.suffix, tuple(notices))


def _open_rows(
    found: ClassList, column: int, matches: Sequence[Match]
) -> tuple[list[Match], dict[str, list[str]]]:
    """The rows to fill, and the ids of the other students by the reason for leaving them."""
    open_rows, kept = [], defaultdict(list)
    for match in matches:
        if reason := found.system.reason_to_keep(found.table, column, match.person.row):
            kept[reason].append(match.student.id)
        else:
            open_rows.append(match)
    return open_rows, kept


def _scaled(score: float, max_score: float, maximum: float | None) -> float:
    return round(score * maximum / max_score if maximum else score, 2)


def _scale_sentences(
    stated: Sequence[float | None], max_score: float, maximum: float | None, lang: Language
) -> Iterator[str]:
    maxima = sorted({most for most in stated if most})
    values = {"own": f"{max_score:g}", "stated": listed([f"{most:g}" for most in maxima])}
    if maximum:
        yield message(lang, "scale_given", given=f"{maximum:g}", **values)
        if maxima not in ([], [maximum]):
            yield message(lang, "scale_overruled", **values)
        return
    if maxima:
        yield message(lang, "scale_same" if maxima == [max_score] else "scale_stated", **values)
    if not all(stated):
        yield message(lang, "scale_unknown", **values)


def _replaced(marks: Marks, column: int) -> list[Row]:
    held = ((row, row.cell(column), mark) for row, mark in marks)
    return [row for row, text, mark in held if text not in NO_MARK and points(text) != mark]


def _unmatched_rows(found: ClassList, matches: Sequence[Match], lang: Language) -> Iterator[str]:
    matched = {(match.person.row.number, match.person.row.shift) for match in matches}
    unmatched = [
        message(lang, "person_in_row", row=person.row.number, person=person)
        for person in found.people
        if (person.row.number, person.row.shift) not in matched
    ]
    if unmatched:
        yield message(lang, "no_student", rows=listed(unmatched, MOST_LISTED))
    if named := [match.student.id for match in matches if match.by == "name"]:
        yield message(lang, "matched_by_name", ids=listed(named, MOST_LISTED))
