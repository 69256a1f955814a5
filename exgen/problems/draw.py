"""Drawing a variant: the same one every time for the same seed, student and problem."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import count

from exgen.answers.kinds import answer_kind
from exgen.mechanics.algebra.values import Value, to_float
from exgen.mechanics.errors import GeometryError
from exgen.problems.asks import ExactAnswer
from exgen.problems.dimensions import is_degrees
from exgen.problems.evaluation import UndefinedError, holds
from exgen.problems.expressions import names
from exgen.problems.givens import combinations, draw_givens
from exgen.problems.instance import ProblemInstance, problem_instance
from exgen.problems.kinds import solved_asks
from exgen.problems.kinds.base import AskKind
from exgen.problems.problem import Problem
from exgen.problems.structures import InvalidGeometryError
from exgen.problems.variant import Variant, solve_instance
from exgen.support.errors import ExgenError, error_context

# An answer below this share of the largest of its kind is a small difference of large numbers.
NEARLY_CANCELS = 0.03
_CANCELS = "an answer nearly cancels"
_BORDERLINE = "rounding could decide between two options"
_CANCELLING_DRAWS = 30  # after this many, the answer is small by the problem's design

# The search gives up by work done, not by the clock, so that every machine draws alike.
_BUDGET = 20_000
_COST_OF_SOLVING = 60


class _Rejected(Exception):
    """The reason why a draw is made again."""


def draw_variant(
    problem: Problem, identity: tuple[str, ...], rejected: Counter[str] | None = None
) -> Variant:
    """`identity` is the seed and the student. `rejected` counts the reasons for redrawing."""
    reasons = Counter[str]()
    with problem.context():
        variant = next(_usable_variants(problem, identity, reasons), None)
        if variant is None:
            raise ExgenError(_impossible(reasons))
    if rejected is not None:
        rejected.update(reasons)
    return variant


def draw_variants(problems: Sequence[Problem], identity: tuple[str, ...]) -> list[Variant]:
    """One sheet's variants. A problem that is listed again is drawn until its question differs.

    If it has too few variants for that, the question is repeated.
    """
    first_draws = [draw_variant(problem, identity) for problem in problems]
    variants = first_draws[:]
    for position, (problem, first) in enumerate(zip(problems, first_draws, strict=True)):
        if any(is_same_question(first, earlier) for earlier in first_draws[:position]):
            others = variants[:position] + variants[position + 1 :]
            with problem.context():
                redrawn = _usable_variants(problem, identity, Counter())
                new = (v for v in redrawn if not any(is_same_question(v, o) for o in others))
                variants[position] = next(new, first)
    return variants


def is_same_question(one: Variant, other: Variant) -> bool:
    """Whether they differ at most in givens that go unused, as a third span's in a beam of two."""
    is_same_problem = one.instance.problem.spec == other.instance.problem.spec
    return is_same_problem and _question(one) == _question(other)


def _question(variant: Variant) -> object:
    instance = variant.instance
    problem, values = instance.problem, instance.base_values
    working = (problem.spec.solution or {}).values()
    templates = [each for source, each in problem.templates.items() if source not in working]
    templates += problem.picture.templates.values() if problem.picture else ()
    texts = [each.render(values, lambda name, *_: str(values[name])) for each in templates]
    answers = [answer.terms for answer in variant.answers.values()]
    return texts, answers, [part.structure for part in instance.structures.values()]


def _usable_variants(
    problem: Problem, identity: tuple[str, ...], reasons: Counter[str]
) -> Iterator[Variant]:
    """In the order drawn, until the budget is spent. `reasons` counts the rejections."""
    spent = 0
    for attempt in count():
        drawn = draw_givens(problem, (*identity, problem.entry.name, attempt))
        instance = problem_instance(problem, drawn)
        delicate = reasons[_CANCELS] + reasons[_BORDERLINE]
        try:
            spent += 1
            if position := instance.unmet_condition():
                raise _Rejected(f"require[{position}] is not met")
            spent += _COST_OF_SOLVING
            yield _solve_and_check(instance, allow_small=delicate >= _CANCELLING_DRAWS)
        except (_Rejected, UndefinedError, InvalidGeometryError, GeometryError) as reason:
            reasons[str(reason)] += 1
        may_be_allowed = _CANCELS in reasons or _BORDERLINE in reasons
        if spent > _BUDGET or (not may_be_allowed and combinations(problem) == 1):
            return


def _solve_and_check(instance: ProblemInstance, *, allow_small: bool) -> Variant:
    variant = solve_instance(instance)
    asks = solved_asks(variant)
    variant.check_geometry()
    _require_of_results(variant)
    if flaw := next((ask.flaw for ask in asks.values() if ask.flaw), ""):
        raise _Rejected(flaw)
    if not allow_small and any(map(_cancels, asks.values())):
        raise _Rejected(_CANCELS)
    if not allow_small and any(ask.is_borderline() for ask in asks.values()):
        raise _Rejected(_BORDERLINE)
    return variant


def _require_of_results(variant: Variant) -> None:
    """The conditions that could not be tried before solving."""
    instance, givens = variant.instance, variant.instance.problem.givens

    def number(name: str) -> Value:
        if name in givens:
            return instance.number(name)
        return variant.evaluator.value(("name", name), instance.numbers)

    for position, condition in enumerate(instance.problem.spec.require, 1):
        with error_context(f"require[{position}]"):
            if not givens.keys() >= set(names(condition)) and not holds(condition, number):
                raise _Rejected(f"require[{position}] is not met")


def _cancels(ask: AskKind) -> bool:
    if not answer_kind(ask.name).is_scalar:
        return False
    size = abs(to_float(ask.answer.terms[0]))
    if size == 0:
        return not _always_zero(ask.variant, ask.answer)
    return size < NEARLY_CANCELS * ask.scale


def _always_zero(variant: Variant, answer: ExactAnswer) -> bool:
    """Whether the answer stays 0 when the sizes change slightly, as a pinned end's moment does."""
    instance = variant.instance
    spec, givens = instance.problem.spec, instance.problem.givens
    choices = {name for when in spec.conditions for name in names(when)}
    nudged = {
        name: value * (1 + Fraction(position, 997))
        for position, (name, value) in enumerate(instance.drawn.items(), 1)
        if isinstance(value, Fraction) and not is_degrees(givens[name].unit)
        # A pure number may be a sign or a number of spans, which must not change.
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
