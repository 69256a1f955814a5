"""The results that a slip leads to, each worked out only when it is asked for."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.results.named import Results, kind_of
from exgen.mechanics.results.response import Response

Moments = Mapping[str, Value]  # clockwise, by span end
_NOISE = 1e-11  # of the largest term of a sum


class WrongResults(NamedTuple):
    tag: str
    results: Mapping[str, Value]
    # Where the slip is made, as answers.key.Slip has it. Slips that are derived for each load or
    # member have one; the classic ones, made throughout, have none.
    place: str = ""


class ChangedResults(Mapping[str, Value]):
    """The right results, with `change` giving each from its name, exactly or as a float."""

    def __init__(self, right: Mapping[str, Value], change: Callable[[str], Value]) -> None:
        self._right, self._change = right, change
        self._values: dict[str, Value] = {}

    def unconverted(self, name: str) -> Value:
        if name not in self._values:
            self._values[name] = self._change(name)
        return self._values[name]

    def __getitem__(self, name: str) -> Value:
        value = self.unconverted(name)
        return Fraction(value) if isinstance(value, float) else value

    def __contains__(self, name: object) -> bool:
        return name in self._right

    def __iter__(self) -> Iterator[str]:
        return iter(self._right)

    def __len__(self) -> int:
        return len(self._right)


def with_values(right: Mapping[str, Value], wrong: Mapping[str, Value]) -> ChangedResults:
    return ChangedResults(right, lambda name: wrong[name] if name in wrong else right[name])


class FromEndMoments:
    """Results from wrong end moments under the right loads.

    All but the peaks are linear in the end moments, so in floats each is the right value plus
    Σ (error in an end moment) × (its influence). That spares an exact solution for every slip.
    """

    def __init__(
        self, right: Response, ends: Sequence[str], all_moments: Callable[[Moments], Moments]
    ) -> None:
        self._model, self._all_moments = right.model, all_moments
        self._exact = {end: right.moments[end] for end in ends}
        self._names = Results(right)
        self._lines: dict[str, tuple[float, list[tuple[str, float]]] | None] = {}

    def results(self, moments: Moments) -> Mapping[str, Value]:
        if not all(isinstance(moment, float) for moment in moments.values()):
            return self._solved({end: simplify(moment) for end, moment in moments.items()})
        return ChangedResults(self._names, lambda name: self._value(name, moments))

    def _solved(self, moments: Moments) -> Results:
        return Results(Response(self._model, self._all_moments(moments)))

    def _value(self, name: str, moments: Moments) -> Value:
        if name not in self._lines:
            self._lines[name] = self._line(name)
        if (line := self._lines[name]) is None:
            return self._solved({end: Fraction(f"{M:.9g}") for end, M in moments.items()})[name]
        terms = [line[0], *[moments[end] * slope for end, slope in line[1]]]
        value = sum(terms)
        return value if abs(value) > _NOISE * max(map(abs, terms)) else 0.0

    def _line(self, name: str) -> tuple[float, list[tuple[str, float]]] | None:
        """The result with no end moments, and its change with each; None unless it is so plain."""
        if name[:2] == "M_" and name[2:] in self._exact:
            return 0.0, [(name[2:], 1.0)]
        if name.endswith(("_max", "_min")) or kind_of(name) in ("rotation", "deflection"):
            return None
        base, *unit = (results[name] for results in self._unit_results)
        slopes = [(end, float(each - base)) for end, each in zip(self._exact, unit, strict=True)]
        return float(base), [(end, slope) for end, slope in slopes if slope]

    @cached_property
    def _unit_results(self) -> list[Results]:
        none = dict.fromkeys(self._exact, Fraction(0))
        return [self._solved(none), *(self._solved(none | {end: Fraction(1)}) for end in none)]
