"""Drawing a variant: the same one every time for the same seed, student and problem."""

import hashlib
import json
import math
from collections import Counter
from fractions import Fraction
from itertools import count

from exgen.mechanics.algebra.values import to_float
from exgen.problems.asks import ExactAnswer
from exgen.problems.dimensions import is_degrees
from exgen.problems.evaluation import UndefinedError, holds
from exgen.problems.expressions import Node, names
from exgen.problems.format import GivenSpec
from exgen.problems.instance import DrawnValues, ProblemInstance
from exgen.problems.problem import Problem
from exgen.problems.structures import InvalidGeometryError
from exgen.problems.variant import Variant, solve_instance
from exgen.support.errors import ExgenError, error_context

# An answer below this share of the largest of its kind is a small difference of large numbers.
NEARLY_CANCELS = 0.03
_CANCELS = "an answer nearly cancels"
_CANCELLING_DRAWS = 30  # after this many, the answer is small by the problem's design

# The search gives up by work done, not by the clock, so that every machine draws alike.
_BUDGET = 20_000
_COST_OF_SOLVING = 60


class _Rejected(Exception):
    """Why one draw will not do."""


def draw_variant(
    problem: Problem, identity: tuple[str, ...], rejected: Counter[str] | None = None
) -> Variant:
    """`identity` is the seed and the student. `rejected` counts the reasons for redrawing."""
    reasons, spent = Counter[str](), 0
    with error_context(problem.entry.origin):
        for attempt in count():
            instance = ProblemInstance(
                problem, _drawn(problem, (*identity, problem.entry.name, attempt))
            )
            try:
                spent += 1
                _require(instance, None)
                spent += _COST_OF_SOLVING
                variant = _solve_and_check(
                    instance, allow_small=reasons[_CANCELS] >= _CANCELLING_DRAWS
                )
                break
            except (_Rejected, UndefinedError, InvalidGeometryError) as reason:
                reasons[str(reason)] += 1
            if spent > _BUDGET or (combinations(problem) == 1 and _CANCELS not in reasons):
                raise ExgenError(_impossible(reasons))
    if rejected is not None:
        rejected.update(reasons)
    return variant


def combinations(problem: Problem) -> int:
    """How many sets of givens there are, before `require` rules any out."""
    return math.prod(_size(given) for given in problem.givens.values() if given.drawn)


def choice(given: GivenSpec, index: int) -> Fraction | str:
    """One of the values that a given can take, counting round and round."""
    index %= _size(given)
    if given.choose:
        return given.choose[index]
    return Fraction(given.start or 0) + index * (given.step or 0)


def _size(given: GivenSpec) -> int:
    if given.choose:
        return len(given.choose)
    return int(((given.to or 0) - (given.start or 0)) / Fraction(given.step or 1)) + 1


def _drawn(problem: Problem, identity: tuple[object, ...]) -> DrawnValues:
    """A hash rather than `random`, whose algorithms may change between Python versions."""
    return {
        name: choice(
            given, int(hashlib.sha256(json.dumps([*identity, name]).encode()).hexdigest(), 16)
        )
        for name, given in problem.spec.given.items()
        if given.drawn
    }


def _require(instance: ProblemInstance, variant: Variant | None) -> None:
    """Conditions on the givens alone are tried before solving, and the others after."""
    for position, condition in enumerate(instance.problem.spec.require, 1):
        on_givens = instance.problem.givens.keys() >= set(names(condition))
        if on_givens == (variant is None):
            with error_context(f"require[{position}]"):
                if not _meets(condition, instance, variant):
                    raise _Rejected(f"require[{position}] is not met")


def _meets(condition: Node, instance: ProblemInstance, variant: Variant | None) -> bool:
    if variant is None:
        return holds(condition, instance.number)
    return holds(
        condition,
        lambda name: (
            instance.number(name)
            if name in instance.problem.givens
            else variant.evaluator.value(("name", name), instance.numbers)
        ),
    )


def _solve_and_check(instance: ProblemInstance, *, allow_small: bool) -> Variant:
    variant = solve_instance(instance)
    answers = variant.answers.values()
    variant.check_geometry()
    _require(instance, variant)
    if not allow_small and any(_cancels(variant, answer) for answer in answers):
        raise _Rejected(_CANCELS)
    return variant


def _cancels(variant: Variant, answer: ExactAnswer) -> bool:
    if variant.kind(answer) != "number":
        return False
    size = abs(to_float(answer.terms[0]))
    if size == 0:
        return not _always_zero(variant, answer)
    return size < NEARLY_CANCELS * variant.scale(answer)


def _always_zero(variant: Variant, answer: ExactAnswer) -> bool:
    """A pinned end's moment stays zero when the sizes are nudged; a coincidence does not."""
    instance = variant.instance
    spec, givens = instance.problem.spec, instance.problem.givens
    conditions = [ask.when for ask in spec.ask] + [each.when for each in spec.structure]
    conditions += [load.when for each in spec.structure for load in each.loads]
    choices = {name for when in filter(None, conditions) for name in names(when)}
    nudged = {
        name: value * (1 + Fraction(position, 997))
        for position, (name, value) in enumerate(instance.drawn.items(), 1)
        if isinstance(value, Fraction) and not is_degrees(givens[name].unit)
        # A pure number may be a sense or a count of spans, and no size.
        if givens[name].unit or (abs(value) != 1 and name not in choices)
    }
    try:
        other = solve_instance(ProblemInstance(instance.problem, instance.drawn | nudged))
        return bool(other.evaluator[answer.ask.name].terms == (0,))
    except (ExgenError, KeyError):
        return True  # the sizes are tied to each other, so the zero is by design


def _impossible(reasons: Counter[str]) -> str:
    (reason, times), total = reasons.most_common(1)[0], reasons.total()
    if not reason.startswith("require") or not reason.endswith("is not met"):
        return f"{reason} (No usable variant turned up in {total} draws.)" if total > 1 else reason
    return (
        f"{reason} in {times} of {total} draws, and no variant could be drawn. Loosen that "
        "condition, or widen the ranges under [given]."
    )
