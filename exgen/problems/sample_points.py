"""The values of the letters at which a student's formula is compared with the key."""

import math
import random
from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cache, lru_cache
from itertools import chain, islice

from exgen.answers.key import COMMON_POINTS
from exgen.mechanics.algebra.values import Value, evaluate, letters, substitute
from exgen.mechanics.errors import StructureError
from exgen.problems.asks import ExactAnswer
from exgen.problems.evaluation import holds
from exgen.problems.expressions import Node, names
from exgen.problems.givens import draw_givens
from exgen.problems.instance import ProblemInstance
from exgen.problems.problem import Problem
from exgen.support.errors import ExgenError

Point = dict[str, Value]

# In hundredths. They are of one magnitude, so that every term of a formula counts at some point.
_SAMPLE_VALUES = (131, 283, 173, 361, 229, 151, 319, 197, 253, 407, 119, 341, 211)
_CANDIDATES = 600
_INSTANCES_TRIED = 20


def sample_points(instance: ProblemInstance, answers: Sequence[ExactAnswer]) -> list[Point]:
    """The points that the class has in common, then those of this student's numeric asks.

    The latter let a number follow through from the student's own formula.
    """
    formulas = [term for answer in answers for term in answer.terms if letters(term)]
    points = _common_points(instance, formulas)
    for answer in answers:
        point = points[0] | answer.substitutions
        is_new = point not in points and not any(map(letters, point.values()))
        if is_new and not answer.letters and _are_real(formulas, point):
            points.append(point)
    return points


def _common_points(instance: ProblemInstance, formulas: list[Value]) -> list[Point]:
    """Two ratios of polynomials that are equal anywhere are equal everywhere, so any points do.

    A root is only meaningful where the structure can be built and `require` holds.
    """
    problem = instance.problem
    if not problem.assumptions and not any(map(_has_root, formulas)):
        return list(islice(_candidates(problem), COMMON_POINTS))
    candidates = chain(_class_points(problem), _candidates(problem))
    fitting = (each for each in candidates if _are_real(formulas, each) and _allows(instance, each))
    points = _first_distinct(fitting)
    if len(points) == COMMON_POINTS:
        return points
    if problem.assumptions:
        raise ExgenError(
            "require: no positive values of the letters meet these conditions, keep the loads on "
            "their members and give real answers. Loosen them; for an equality, derive one given "
            'from the other, as in a = { value = "L / 2" }.'
        )
    return _first_distinct(chain(
        (each for each in _candidates(problem) if _are_real(formulas, each)), _candidates(problem)
    ))  # fmt: skip


@lru_cache(maxsize=64)
def _class_points(problem: Problem) -> list[Point]:
    """Points that suit many variants, so that students' formulas can be compared for copying."""
    instances = []
    for number in range(_INSTANCES_TRIED):
        instance = ProblemInstance(problem, draw_givens(problem, ("sample points", number)))
        with suppress(ExgenError):
            if not instance.unmet_condition() and instance.structures:
                instances.append(instance)
    return _first_distinct(
        point for point in _candidates(problem) if all(_allows(each, point) for each in instances)
    )


def _first_distinct(candidates: Iterator[Point]) -> list[Point]:
    points: list[Point] = []
    while len(points) < COMMON_POINTS and (point := next(candidates, None)) is not None:
        points += [] if point in points else [point]
    return points


def _candidates(problem: Problem) -> Iterator[Point]:
    """Angles are between 15° and 75°: near 0 a cosine that is left out would go unnoticed."""
    for point in _sizes(_letter_names(problem)):
        angles = {name: 15 + (point[name] - 1) * 19 % 60 for name in problem.angle_letters}
        yield point | angles if angles else point


def _sizes(named: tuple[str, ...]) -> Iterator[Point]:
    """The default points, then others whose letters differ more and more in size."""
    yield from _default_points(named)
    chance = random.Random(0)  # random() gives the same sequence in every Python version
    for count in range(_CANDIDATES):
        spread = 1 + count / 100
        powers = {name: 1 + spread * (2 * chance.random() - 1) for name in named}
        yield {name: Fraction(f"{2**power:.3g}") for name, power in powers.items()}


def _allows(instance: ProblemInstance, point: Point) -> bool:
    """Whether `require` holds there, nodes keep their order and loads stay on their members."""
    try:
        return all(
            holds(condition, lambda name: _value_at(instance, name, point))
            for condition in _conditions_on_letters(instance)
        ) and all(
            all(evaluate(part.structure.length(m), point) > 0 for m in part.structure.members)
            and part.structure.substituted(point)
            for part in instance.structures.values()
        )
    except (ExgenError, StructureError):
        return False


def _conditions_on_letters(instance: ProblemInstance) -> Iterator[Node]:
    """Those that relate letters. A bound on one letter's drawn value says nothing of a formula."""
    problem = instance.problem
    for condition in problem.spec.require:
        if problem.givens.keys() >= set(names(condition)):
            values = [instance.value(name) for name in names(condition)]
            used = {
                name for value in values if not isinstance(value, str) for name in letters(value)
            }
            if len(used) > 1 or condition in problem.assumptions:
                yield condition


def _value_at(instance: ProblemInstance, name: str, point: Point) -> Value:
    value = instance.value(name)
    return value if isinstance(value, str) else substitute(value, point)


def _has_root(formula: Value) -> bool:
    return not formula.is_rational_function(*formula.free_symbols)


def _are_real(formulas: list[Value], point: Point) -> bool:
    return all(math.isfinite(evaluate(formula, point)) for formula in formulas)


def _letter_names(problem: Problem) -> tuple[str, ...]:
    """Every structure has an EI, but one of bars alone makes no use of it."""
    spec, named = problem.spec, {name for name, given in problem.givens.items() if given.symbol}
    is_mentioned = "EI" in spec.given or any("EI" in ask.mentioned for ask in spec.ask)
    if all(part.is_truss for part in spec.structure) and not is_mentioned:
        named.discard("EI")
    return tuple(sorted(named))


@cache
def _default_points(named: tuple[str, ...]) -> tuple[Point, ...]:
    return tuple(
        {name: _default_value(position, point) for position, name in enumerate(named)}
        for point in range(COMMON_POINTS)
    )


def _default_value(position: int, point: int) -> Fraction:
    turn, step = divmod(position, len(_SAMPLE_VALUES))
    index = (step * (point + 1) + 3 * point) % len(_SAMPLE_VALUES)
    return Fraction(_SAMPLE_VALUES[index] + 7 * turn * (point + 1), 100)
