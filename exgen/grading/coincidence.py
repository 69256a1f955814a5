"""How often an honest student's wrong answers to one problem would match a classmate's key.

Answers are compared as logarithms, so that a relative difference is a plain distance.
Students are numbered by their row; `students[i]` and `sources[i]` make a pair.
"""

from collections.abc import Mapping, Sequence
from math import comb, nan
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from exgen.answers.key import Item, Values
from exgen.answers.kinds import answer_kind
from exgen.grading.marks import Mark

Floats: TypeAlias = NDArray[np.floating]
Integers: TypeAlias = NDArray[np.integer]
Booleans: TypeAlias = NDArray[np.bool_]

SAME = 0.01  # values this close match: a copy keeps three digits, whatever the tolerance
# Variants are spread so as not to collide, and a class is a small sample of them, so counting equal
# keys alone would understate the chance. Keys this near count too, each as SAME / NEAR of a match.
NEAR = 0.1
MISREADING = 0.05  # the share of a class taken to solve a problem rightly from the wrong givens
VARIANTS = 50_000  # the most that a problem is credited with: round givens often give equal keys
FORMULA_SHARE = 0.05  # the least chance of two equal formulas, which have few variants
_POINTS = 3  # a formula is compared at its first sample points, which all variants share
_NEGATIVE = 2000  # added to the logarithm of a negative value, far beyond that of any float


class ItemMatches:
    """One item across the class: whose wrong answer matches whose key."""

    def __init__(self, size: int, items: Mapping[int, Item], wrong: Mapping[int, Mark]) -> None:
        self.items, self.wrong = items, wrong
        self.keys = self._logarithms(size, {row: item.key.values for row, item in items.items()})
        self.follows = np.zeros(size, dtype=bool)
        self.follows[[row for row, mark in wrong.items() if mark.verdict != "wrong"]] = True
        self.matches = np.zeros((size, size), dtype=bool)
        self.share = np.ones(size)  # the chance that a classmate's key matches each wrong answer
        formula = any(answer_kind(item.form.kind).is_sampled for item in items.values())
        self.least_share = min(FORMULA_SHARE, 1 / (size - 1)) if formula else 1 / VARIANTS
        # A wrong option is a classmate's right one at least as often as a guess is right.
        guesses = (answer_kind(i.form.kind).guessing_chance(i.form) for i in items.values())
        self.least_share = max(self.least_share, *guesses)
        self._compare(size, list(wrong))

    def _compare(self, size: int, rows: list[int]) -> None:
        answers = self._logarithms(size, {row: self.wrong[row].values for row in rows})[rows]
        distance = _distance(answers, self.keys)
        also = {row: item.key.also[0] for row, item in self.items.items() if item.key.also}
        if also:
            distance = np.fmin(distance, _distance(answers, self._logarithms(size, also)))
        distance[range(len(rows)), rows] = nan
        self.matches[rows] = same = distance <= SAME
        # The suspected source is one of the matches, and says nothing of how common they are.
        common = _smoothed(same.sum(axis=1) - 1, (distance <= NEAR).sum(axis=1))
        self.share[rows] = np.maximum(common / (size - 1), self.least_share)

    def _logarithms(self, size: int, values: Mapping[int, Values]) -> Floats:
        """A row per student: NaN, which matches nothing, where there is no value or it is zero."""
        table = np.full((size, _POINTS), nan)
        table[list(values)] = [_points(v, self.items[row]) for row, v in values.items()]
        if all(len(item.key.values) == 1 for item in self.items.values()):
            table = table[:, :1]
        table[(table == 0) | np.isinf(table)] = nan
        logarithms: Floats = np.log(np.abs(table)) + _NEGATIVE * (table < 0)
        return logarithms.astype(np.float32)


class ProblemMatches:
    """The items of one problem. They are weighed together, as one error can change them all."""

    def __init__(self, size: int, columns: Sequence[ItemMatches]) -> None:
        self.size, self.columns = size, columns
        rows = [row for column in columns for row in column.wrong]
        self.wrong = np.bincount(rows, minlength=size)  # how many answers, by student
        self._alike: dict[tuple[int, ...], tuple[int, int]] = {}

    def chance_of_separate_errors(
        self, students: Integers, sources: Integers
    ) -> tuple[Floats, Integers]:
        """For each pair, the chance of its matches by separate errors, and how many that takes."""
        matched = np.array([column.matches[students, sources] for column in self.columns])
        separate = self._independent(matched, students, sources)
        shares = np.array([column.share[students] for column in self.columns])
        ways = _ways(self.wrong[students], matched.sum(axis=0))
        chances = ways * np.where(separate, shares, 1).prod(axis=0)
        return np.maximum(chances, np.finfo(float).tiny), separate.sum(axis=0)

    def chance_of_misreading(self, student: int, source: int, separate: int) -> float:
        """The chance of a pair's matches if one error gave the student a whole other variant."""
        matched = tuple(i for i, c in enumerate(self.columns) if c.matches[student, source])
        same, near = self._alike_pairs(matched)
        # Where no two keys are alike the rate is not zero, but falls with every further value.
        in_class = _smoothed(same, near + 2.0 ** (1 - separate)) / comb(self.size, 2)
        others = np.all([self.columns[i].matches[student] for i in matched], axis=0).sum() - 1
        misread = min(1, MISREADING * self.size / np.count_nonzero(self.wrong))
        ways = comb(self.wrong[student], len(matched))
        least = min(self.columns[i].least_share for i in matched)
        return float(ways * misread * max(float(in_class), others / (self.size - 1), least))

    def _independent(self, matched: Booleans, students: Integers, sources: Integers) -> Booleans:
        """The matches that an earlier match does not already explain.

        It explains a follow-through, a value of the same size (M_BC = -M_BA), and a value
        that is off by the same factor (a sign, a unit or a misread load does that to them all).
        """
        keys = np.array([column.keys[:, 0] for column in self.columns])
        sizes = np.where(keys > _NEGATIVE / 2, keys - _NEGATIVE, keys)
        theirs = sizes[:, sources]
        factors = theirs - sizes[:, students]
        separate = matched.copy()
        for i, column in enumerate(self.columns):
            tied = (abs(theirs[:i] - theirs[i]) <= SAME) | (abs(factors[:i] - factors[i]) <= SAME)
            separate[i] &= ~(matched[:i] & (tied | column.follows[students])).any(axis=0)
        return separate

    def _alike_pairs(self, matched: tuple[int, ...]) -> tuple[int, int]:
        """How many pairs of the class's keys are the same on these items, and how many near."""
        if matched not in self._alike:
            keys = np.hstack([self.columns[i].keys for i in matched])
            distance = _distance(keys, keys)
            np.fill_diagonal(distance, nan)
            same, near = (int(np.count_nonzero(distance <= limit)) // 2 for limit in (SAME, NEAR))
            self._alike[matched] = same, near
        return self._alike[matched]


def _points(values: Values, item: Item) -> Values:
    """The values that are compared. A ratio's terms are first scaled to a sum of 1."""
    if answer_kind(item.form.kind).is_scale_free:
        total = sum(map(abs, values))
        values = tuple(term / total for term in values if term) or (0.0,)
    return (values * _POINTS)[:_POINTS]


def _distance(these: Floats, those: Floats) -> Floats:
    """The largest difference between each row of `these` and each row of `those`."""
    distance = np.zeros((len(these), len(those)), dtype=np.float32)
    for this, that in zip(these.T, those.T, strict=True):
        difference = this[:, None] - np.ascontiguousarray(that)
        np.maximum(distance, np.abs(difference, out=difference), out=distance)
    return distance


def _smoothed(same: Integers | int, near: Integers | float) -> Floats:
    """A count of matches, or its estimate from near misses if that is larger."""
    return np.asarray(np.maximum(same, near * (SAME / NEAR)))


def _ways(wrong: Integers, matched: Integers) -> Floats:
    """In how many ways that many of each student's wrong answers could have been the matches."""
    counts = range(int(wrong.max(initial=0)) + 1)
    return np.array([[float(comb(n, k)) for k in counts] for n in counts])[wrong, matched]
