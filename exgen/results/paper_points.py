"""Points that the instructor gave on paper, in place of those that typed answers earn."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from exgen.exchange.messages import listed
from exgen.exchange.points import PaperPoints
from exgen.exchange.submissions.model import Notice
from exgen.grading.marks import Grade, Mark
from exgen.record.model import IssuedSheet
from exgen.support.messages import Language, translate

_MOST_LISTED = 100


def paper_shares(sheet: IssuedSheet, given: PaperPoints) -> dict[str, float]:
    """By item, the share of its points. All the items of a problem get the same share."""
    shares = {}
    for key in sheet.keys:
        whole, most = given.get(key.label), sum(item.points for item in key.items)
        for item in key.items:
            name = f"{key.label}.{item.name}"
            if (points := given.get(name)) is not None and item.points:
                shares[name] = min(points / item.points, 1.0)
            elif whole is not None:
                shares[name] = min(whole / most, 1.0)
    return shares


def marked_on_paper(mark: Mark, share: float, lang: Language) -> Mark:
    """A typed answer keeps its verdict and its diagnosis."""
    verdict = "on_paper" if mark.verdict == "blank" else mark.verdict
    note = translate(lang, "term.on_paper")
    return replace(mark, verdict=verdict, points=share * mark.max_points, note=note, review=False)


def unmarked_notices(
    grades: Sequence[Grade], points: Mapping[str, PaperPoints], source: str, lang: Language
) -> Iterator[Notice]:
    """Work without points, of a student who has some, may have been forgotten."""
    ids = [
        grade.student_id for grade in grades if _has_gap(grade, points.get(grade.student_id, {}))
    ]
    if ids:
        yield Notice(source, translate(lang, "term.paper_blank", ids=listed(ids, _MOST_LISTED)))


def _has_gap(grade: Grade, given: PaperPoints) -> bool:
    """Where nothing was typed, a column that is absent or wrongly headed is a gap too."""
    unmarked = {m.item for m in grade.marks if m.verdict == "blank" and m.max_points and not m.note}
    if given and not any(mark.given for mark in grade.marks):
        return bool(unmarked)
    empty_cells = (scope for scope, points in given.items() if points is None)
    return any(_items_in(scope, grade) <= unmarked for scope in empty_cells)


def _items_in(scope: str, grade: Grade) -> set[str]:
    return {mark.item for mark in grade.marks if scope in (mark.item, mark.item.partition(".")[0])}
