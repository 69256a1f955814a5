"""How a wrong formula differs from the key, by their values. Its twin is formula_shape.js."""

import math
from collections.abc import Sequence
from itertools import combinations, product

from exgen.answers.notation import constants
from exgen.grading.answer import ReadAnswer
from exgen.grading.diagnosis import Sentence

_POWERS: list[int] = constants("diagnosis")["wrong_powers"]
_SAME: float = constants("diagnosis")["same_logarithm"]


def formula_fault(answer: ReadAnswer) -> Sentence | None:
    """Whether it is the key times a number, or times powers of one or two letters as well."""
    pairs = list(zip(answer.values, answer.item.key.values, strict=False))
    if not answer.kind.is_sampled or answer.kind.is_placeholder(answer.values):
        return None
    if len({(value > 0) == (right > 0) for value, right in pairs}) > 1 or not all(map(all, pairs)):
        return None
    ratios = _changes([math.log(abs(value)) - math.log(abs(right)) for value, right in pairs])
    letters = {
        name: _changes([math.log(value) for value in points])
        for name, points in answer.item.form.letters.items()
        if min(points) > 0
    }
    for names in (each for count in range(3) for each in combinations(letters, count)):
        for powers in product(_POWERS, repeat=len(names)):
            if _explains(ratios, [letters[name] for name in names], powers):
                return Sentence("check-dimensions" if names else "check-coefficient", names)
    return None


def _changes(logarithms: Sequence[float]) -> list[float]:
    """From the first sample point to each of the others, which cancels any constant factor."""
    return [each - logarithms[0] for each in logarithms[1:]]


def _explains(ratios: list[float], letters: list[list[float]], powers: tuple[int, ...]) -> bool:
    return all(
        abs(ratio - sum(n * each[point] for n, each in zip(powers, letters, strict=True))) < _SAME
        for point, ratio in enumerate(ratios)
    )
