"""Follow-through between answers that rest on one quantity that the student had to work out.

A wrong w = qB or EI makes every answer that depends on it wrong. The first such answer shows what
the student took the quantity to be, and so what the later ones should then be.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import lru_cache
from itertools import combinations

from exgen.answers.key import ExpressionTree, FollowThroughRule, Values
from exgen.answers.units import parse_unit
from exgen.mechanics.algebra.values import letter, letters, substitute
from exgen.problems.dimensions import is_degrees
from exgen.problems.expressions import names
from exgen.problems.kinds.base import AskKind, round_noise
from exgen.problems.problem import Problem
from exgen.problems.reworking import Reworker
from exgen.problems.variant import Variant

_FACTORS = (Fraction(16, 17), Fraction(8, 9))  # near 1, so that the structure can still be built
_NOISE = 1e-7


def shared_quantity_rules(reworker: Reworker) -> defaultdict[str, list[FollowThroughRule]]:
    """For each ask, how it follows from each earlier ask when a shared quantity is wrong."""
    rules = defaultdict[str, list[FollowThroughRule]](list)
    for dependence in _dependences(reworker):
        for name, tree in dependence.trees():
            if (rule := FollowThroughRule((tree,))) not in rules[name]:
                rules[name].append(rule)
    return rules


@lru_cache(maxsize=1)
def exponents(reworker: Reworker) -> dict[str, dict[str, float]]:
    """For each shared quantity, the power of it that each answer varies as; NaN if none fits."""
    return {each.given: each.exponents() for each in _dependences(reworker)}


@lru_cache(maxsize=1)
def _dependences(reworker: Reworker) -> list["_Dependence"]:
    variant = reworker.variant
    givens = dict.fromkeys([*_worked_out(variant.instance.problem), *_intensities(variant)])
    right = _first_values(reworker.asks) if givens else {}
    return [_Dependence(reworker, right, given) for given in givens]


def _first_values(asks: Mapping[str, AskKind]) -> dict[str, float]:
    """The right value of each answer that another can follow from; a formula's at one point."""
    values = {
        name: ask.right_values for name, ask in asks.items() if ask.index_at(ask.points[0]) == 0
    }
    return {name: each[0] for name, each in values.items() if each and each[0]}


@lru_cache(maxsize=256)
def _worked_out(problem: Problem) -> list[str]:
    """The givens that a student derives or converts, or that stand in a formula used many times.

    Any other is copied from the sheet. A wrong value of that makes a neighbour's answers, which
    must earn nothing.
    """
    asks = problem.spec.ask
    mistaken = {name for slip in problem.spec.slip for name in slip.given}
    varied = {name for ask in asks if ask.is_numeric for name in (*ask.where, ask.find) if name}
    used = {name for part in problem.spec.structure for name in part.names()}
    for ask in asks:
        used.update(ask.mentioned, *map(names, ask.where.values()))
    found = []
    for name, given in reversed(problem.givens.items()):
        is_converted = parse_unit(given.unit).factor != 1 and not is_degrees(given.unit)
        is_coefficient = bool(varied) and given.symbol and name not in varied
        derived = is_derived(problem, name)
        if name in mistaken or (name in used and (derived or is_converted or is_coefficient)):
            found.append(name)
        if name in used and not derived:  # EI = E * I stands for E and I too
            used.update(given.parts)
    return found


def _intensities(variant: Variant) -> Iterator[str]:
    """By statics, a distributed load is first replaced by its resultant, which may be wrong."""
    for name, part in variant.instance.structures.items():
        if any(analysis.method == "statics" for analysis in variant.analyses[name]):
            sizes = (size for load in part.spec.loads for size in (load.w, load.w1, load.w2))
            yield from (size[1] for size in sizes if size and size[0] == "name")


def is_derived(problem: Problem, name: str) -> bool:
    """From two or more quantities. A sum of lengths without a unit is only a node's position."""
    given, dimension = problem.givens[name], problem.dimensions.givens[name]
    measured = {part for part in given.parts if _has_unit(problem, part)}
    return len(measured) > 1 and (bool(given.unit) or dimension != (0, 1))


def _has_unit(problem: Problem, name: str) -> bool:
    return isinstance(problem.dimensions.givens[name], tuple)


class _Dependence:
    """How the answers move when one given is scaled."""

    def __init__(self, reworker: Reworker, right: dict[str, float], given: str) -> None:
        self._reworker, self._right, self.given = reworker, right, given
        self._variant, self._asks = reworker.variant, reworker.asks
        self._scaled: dict[Fraction, dict[str, Values]] = {}

    def trees(self) -> Iterator[tuple[str, ExpressionTree]]:
        """For each pair of answers that move, the later as a function of the earlier."""
        for source, target in combinations(self._moved(), 2) if len(self._right) > 1 else ():
            if not self._can_follow(self._asks[source], self._asks[target]):
                continue
            if tree := self._power_law(source, target) or self._straight_line(source, target):
                yield target, tree

    def exponents(self) -> dict[str, float]:
        return {name: float(self._exponent(name) or math.nan) for name in self._moved()}

    def _moved(self) -> list[str]:
        return [name for name in self._right if abs(self._ratio(name, _FACTORS[0]) - 1) > _NOISE]

    @staticmethod
    def _can_follow(source: AskKind, target: AskKind) -> bool:
        """A formula's wrong coefficient acts as a wrong letter would on the root found from it."""
        return not target.answer.letters and (not source.answer.letters or bool(target.ask.find))

    def _power_law(self, source: str, target: str) -> ExpressionTree | None:
        """A ∝ gᵐ and B ∝ gⁿ give B = B₀ (A / A₀)^(n/m)."""
        m, n = self._exponent(source), self._exponent(target)
        if not m or not n:
            return None
        share = ["/", ["answer", source, 0], self._right[source]]
        return ["*", share if m == n else ["^", share, float(n / m)], self._right[target]]

    def _straight_line(self, source: str, target: str) -> ExpressionTree | None:
        """Where loads are superposed, A and B are both linear in g, so B is linear in A."""
        changes = [[self._ratio(name, f) - 1 for f in _FACTORS] for name in (source, target)]
        (a1, a2), (b1, b2) = changes
        if not math.isclose(b1 * a2, b2 * a1, rel_tol=1e-6):
            return None
        slope = round_noise(b1 * self._right[target] / (a1 * self._right[source]))
        error = ["-", ["answer", source, 0], self._right[source]]
        return ["+", ["*", error, slope], self._right[target]]

    def _exponent(self, name: str) -> Fraction | None:
        ratio = self._ratio(name, _FACTORS[0])
        if not ratio > 0:
            return None
        exponent = math.log(ratio) / math.log(_FACTORS[0])
        simple = Fraction(exponent).limit_denominator(12)
        return simple if abs(exponent - simple) < _NOISE else None

    def _ratio(self, name: str, factor: Fraction) -> float:
        """The answer with the given scaled, over the right answer; NaN if it then has none."""
        if factor not in self._scaled:
            self._scaled[factor] = self._answers_with(factor)
        return (self._scaled[factor].get(name) or (math.nan,))[0] / self._right[name]

    def _answers_with(self, factor: Fraction) -> dict[str, Values]:
        value = self._variant.instance.number(self.given)
        if isinstance(value, str) or letters(value):
            return {}
        answers = self._reworker.terms_with_givens({self.given: value * factor})
        is_letter = self._variant.instance.problem.givens[self.given].symbol
        scaled_letter = {self.given: letter(self.given) * factor} if is_letter else {}
        return {
            name: self._asks[name].values(tuple(substitute(t, scaled_letter) for t in terms)) or ()
            for name, terms in answers
            if name in self._right
        }
