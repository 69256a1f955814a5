"""The values of a problem's letters at which the page compares a student's lines."""

import math
from collections.abc import Iterable
from typing import Any

from exgen.mechanics.algebra.values import Value, evaluate, letters
from exgen.problems.instance import ProblemInstance
from exgen.problems.sample_points import sample_points

_COMMON_POINTS = 3


class LetterValues:
    """Sample points for formulas, then the student's own values, for working in numbers."""

    def __init__(self, instance: ProblemInstance) -> None:
        self.used: set[str] = set()
        self.points = sample_points(instance, [])[:_COMMON_POINTS]
        for substitutions in instance.substitutions.values():
            own = {
                name: value / instance.units.letter_factor(name)
                for name, value in substitutions.items()
                if not letters(value)
            }
            if own and self.points[0] | own not in self.points:
                self.points.append(self.points[0] | own)

    def at_each(self, values: Iterable[Value]) -> list[Any]:
        """Each value as a float, or as one for each point if it has letters."""
        return [self._at_each_point(v) if letters(v) else _float(v, {}) for v in values]

    def _at_each_point(self, value: Value) -> list[float | None]:
        self.used |= letters(value)
        return [_float(value, point) for point in self.points]

    def stored(self) -> dict[str, Any]:
        by_letter = {name: [float(p[name]) for p in self.points] for name in self.points[0]}
        # EI alone does not make a problem one in letters: it may never enter the working.
        used = sorted(self.used) if self.used - {"EI", "EA"} else []
        counts = {"common": _COMMON_POINTS, "points": len(self.points)}
        return {"letters": by_letter, "used": used, **counts}


def _float(value: Value, point: dict[str, Value]) -> float | None:
    """None where it has no real value: JSON has no NaN."""
    number = evaluate(value, point)
    return float(f"{number:.12g}") if math.isfinite(number) else None
