"""How the class did: scores, each item's difficulty and discrimination, the commonest mistakes."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import correlation, fmean, median
from typing import Literal

from exgen.grading.marks import Grade, Mark, Verdict

BANDS = 10
FEWEST_TO_JUDGE = 10  # students; with fewer, an item's figures are mostly luck
HARD = 0.3
EASY = 0.9  # so few miss such an item that its discrimination says little
WEAK_DISCRIMINATION = 0.1
OFTEN_UNREADABLE = 0.1

Concern = Literal["unreadable", "hard", "weak"]


@dataclass(frozen=True)
class ItemStatistics:
    item: str
    verdicts: Counter[Verdict]
    difficulty: float | None  # the mean share of its points earned; None for a dropped item
    discrimination: float | None  # None where the correlation is undefined

    @property
    def students(self) -> int:
        return self.verdicts.total()

    @property
    def concern(self) -> Concern | None:
        """Why the item deserves the instructor's look, if it does."""
        if self.difficulty is None or self.students < FEWEST_TO_JUDGE:
            return None
        if self.verdicts["unreadable"] / self.students > OFTEN_UNREADABLE:
            return "unreadable"
        if self.difficulty < HARD:
            return "hard"
        weak = self.discrimination is not None and self.discrimination < WEAK_DISCRIMINATION
        return "weak" if weak and self.difficulty < EASY else None


@dataclass(frozen=True)
class Mistake:
    tag: str
    students: int
    items: tuple[str, ...]  # where it was made, most often first


@dataclass(frozen=True)
class ClassStatistics:
    percents: tuple[float, ...]  # of the students with a score, lowest first
    items: tuple[ItemStatistics, ...]
    mistakes: tuple[Mistake, ...]  # commonest first

    @property
    def mean(self) -> float | None:
        return fmean(self.percents) if self.percents else None

    @property
    def median(self) -> float | None:
        return median(self.percents) if self.percents else None

    @property
    def distribution(self) -> tuple[int, ...]:
        """Students from 0 to under 10%, from 10 to under 20%, ..., from 90% up."""
        bands = Counter(min(int(value * BANDS // 100), BANDS - 1) for value in self.percents)
        return tuple(bands[band] for band in range(BANDS))


def class_statistics(grades: Sequence[Grade]) -> ClassStatistics:
    """The figures for the students who have marks: missing is not zero."""
    percents = sorted(value for value in map(percent, grades) if value is not None)
    return ClassStatistics(tuple(percents), _items(grades), _mistakes(grades))


def percent(grade: Grade) -> float | None:
    """None for a student with no marks, or with nothing left to earn."""
    if not grade.marks or not grade.max_score:
        return None
    return _round_noise(100 * grade.score / grade.max_score)


def _round_noise(value: float) -> float:
    """Without the noise of summing floats, which would tell equal scores apart."""
    return round(value, 9)


def _items(grades: Sequence[Grade]) -> tuple[ItemStatistics, ...]:
    rows: dict[str, list[tuple[Mark, float | None]]] = defaultdict(list)
    for grade in grades:
        score = grade.score
        for mark in grade.marks:
            # A share, not a sum: students with different items have different maxima.
            others = _round_noise(grade.max_score - mark.max_points)
            rest = _round_noise((score - mark.points) / others) if others else None
            rows[mark.item].append((mark, rest))
    return tuple(_item(item, rows[item]) for item in sorted(rows, key=_position))


def _position(item: str) -> int:
    return int(found[1]) if (found := re.match(r"Q(\d+)", item)) else 0


def _item(item: str, rows: Sequence[tuple[Mark, float | None]]) -> ItemStatistics:
    counted = [(_round_noise(m.points / m.max_points), rest) for m, rest in rows if m.max_points]
    return ItemStatistics(
        item,
        Counter(mark.verdict for mark, _ in rows),
        fmean(share for share, _ in counted) if counted else None,
        _correlation([(share, rest) for share, rest in counted if rest is not None]),
    )


def _correlation(pairs: Sequence[tuple[float, float]]) -> float | None:
    """Pearson's r. Two points always lie on a line, and a constant correlates with nothing."""
    shares, rests = [share for share, _ in pairs], [rest for _, rest in pairs]
    if len(pairs) < 3 or len(set(shares)) == 1 or len(set(rests)) == 1:
        return None
    return correlation(shares, rests)


def _mistakes(grades: Sequence[Grade]) -> tuple[Mistake, ...]:
    """Ranked by students, since one slip can spoil many of a student's answers."""
    students: dict[str, set[str]] = defaultdict(set)
    items: dict[str, Counter[str]] = defaultdict(Counter)
    for grade in grades:
        for mark in grade.marks:
            if mark.diagnosis and mark.verdict != "correct":
                students[mark.diagnosis].add(grade.student_id)
                items[mark.diagnosis][mark.item] += 1
    return tuple(
        Mistake(tag, len(students[tag]), tuple(item for item, _ in items[tag].most_common()))
        for tag in sorted(students, key=lambda tag: (-len(students[tag]), tag))
    )
