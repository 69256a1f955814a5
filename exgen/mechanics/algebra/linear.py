"""Linear expressions in named unknowns, and exact simultaneous equations."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from exgen.mechanics.algebra.values import ONE, ZERO, Value, multiply, simplify, total


@dataclass(frozen=True)
class Linear:
    """constant + Σ coefficient × unknown. As an equation, it equals zero."""

    constant: Value = ZERO
    terms: dict[str, Value] = field(default_factory=dict)

    def __add__(self, other: "Linear | Value") -> "Linear":
        if not isinstance(other, Linear):
            return Linear(_add(self.constant, other), self.terms)
        terms = dict(self.terms)
        for name, coefficient in other.terms.items():
            terms[name] = terms[name] + coefficient if name in terms else coefficient
        return Linear(_add(self.constant, other.constant), terms)

    def __sub__(self, other: "Linear | Value") -> "Linear":
        return self + other * -1

    def __mul__(self, factor: Value) -> "Linear":
        constant = self.constant * factor if self.constant else ZERO
        return Linear(constant, {name: c * factor for name, c in self.terms.items()})

    def __truediv__(self, divisor: Value) -> "Linear":
        return self.__mul__(ONE / divisor)

    def simplified(self) -> "Linear":
        """With simplified coefficients, and without those that are zero."""
        terms = {name: simplify(coefficient) for name, coefficient in self.terms.items()}
        return Linear(simplify(self.constant), {name: c for name, c in terms.items() if c != 0})

    def at(self, values: Mapping[str, Value]) -> Value:
        """Its value, given the values of the unknowns."""
        return total(
            [self.constant, *(multiply(values[name], c) for name, c in self.terms.items())]
        )

    def substituted(self, known: Mapping[str, "Linear"]) -> "Linear":
        kept = Linear(self.constant, {n: c for n, c in self.terms.items() if n not in known})
        return sum((known[n] * c for n, c in self.terms.items() if n in known), kept).simplified()


def _add(first: Value, second: Value) -> Value:
    """Most constants are zero, and exact addition is slow."""
    return first + second if first and second else second or first


def unknown(name: str) -> Linear:
    return Linear(ZERO, {name: ONE})


def eliminate(equations: Iterable[Linear], unknowns: Sequence[str]) -> dict[str, Linear]:
    """Gauss-Jordan elimination: as many `unknowns` as possible, in terms of the others.

    Each equation is solved for its earliest remaining unknown, and is skipped if it has none.
    """
    rank = {name: place for place, name in enumerate(unknowns)}
    solved: dict[str, Linear] = {}
    for equation in equations:
        if len(solved) == len(rank):
            break
        reduced = equation.substituted(solved)
        if candidates := [name for name in reduced.terms if name in rank]:
            name = min(candidates, key=rank.__getitem__)
            rest = {other: c for other, c in reduced.terms.items() if other != name}
            found = {name: (Linear(reduced.constant, rest) / -reduced.terms[name]).simplified()}
            solved |= {
                n: e.substituted(found) for n, e in solved.items() if name in e.terms
            } | found
    return solved


def solve_equations(equations: Iterable[Linear], unknowns: Sequence[str]) -> dict[str, Value]:
    """The value of each unknown. One that the equations leave free is taken as zero."""
    solved = eliminate(equations, unknowns)
    return {name: solved[name].constant if name in solved else ZERO for name in unknowns}
