"""Working a variant as a student with a calculator does, to see whether that can cost a mark."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from fractions import Fraction

from exgen.answers.compare import is_right
from exgen.answers.key import ProblemKey
from exgen.mechanics.algebra.values import Value, letters
from exgen.mechanics.errors import StructureError
from exgen.mechanics.methods.solve import Solution, solve
from exgen.problems.asks import AnswerEvaluator, merged_results
from exgen.problems.calculator import calculator, rounded
from exgen.problems.evaluation import UndefinedError
from exgen.problems.instance import ProblemInstance
from exgen.problems.kinds import solved_asks
from exgen.problems.variant import Variant
from exgen.support.errors import ExgenError


def rounding_outcomes(variant: Variant, key: ProblemKey, digits: int) -> Iterator[tuple[str, bool]]:
    """For each item and each method: whether the digits that the worksheet asks for earn it."""
    asks = solved_asks(variant)
    for evaluator in _worked_by_hand(variant, digits + 1):
        for item in key.items:
            if item.choices:
                continue  # they lie much further apart than rounding reaches
            try:
                values = asks[item.name].rounded_values(evaluator[item.name].terms, digits)
            except UndefinedError:  # such as an option that needs two values to be equal
                continue
            yield item.name, is_right(values or (), item.form, item.key)


def _worked_by_hand(variant: Variant, digits: int) -> Iterator[AnswerEvaluator]:
    """One evaluator for each method. Results that a method lacks come from the others."""
    instance = _with_rounding(variant.instance, digits)
    by_method = {
        name: [_results(instance, name, solution, digits) for solution in solutions]
        for name, solutions in variant.solutions.items()
    }
    for turn in range(max(map(len, by_method.values()), default=1)):
        results = {
            name: merged_results([each[turn % len(each)], *each])
            for name, each in by_method.items()
        }
        yield AnswerEvaluator(instance, results)


def _with_rounding(exact: ProblemInstance, digits: int) -> ProblemInstance:
    number = calculator(digits)
    # Pure numbers stay exact: nobody rounds a multiple of L or a third of the span.
    drawn = {
        name: number(value) if isinstance(value, Fraction) and exact.unit(name) else value
        for name, value in exact.drawn.items()
    }
    return ProblemInstance(exact.problem, drawn)


def _results(
    instance: ProblemInstance, name: str, exact: Solution, digits: int
) -> Mapping[str, Value]:
    """By the same method with every step rounded, or else the exact results, rounded once.

    The stiffness method is not worked by hand, and its elimination needs exact zeros. Rounding can
    also move a load off its member, which a student would not let it do.
    """
    if exact.method != "stiffness":
        effective = instance.problem.spec.effective_stiffness
        with suppress(ExgenError, StructureError):
            structure = instance.structures[name].structure
            solution = solve(structure, exact.method, effective_stiffness=effective)
            return solution.stopped if exact.method == "moment-distribution" else solution.results
    number = calculator(digits)
    return {
        result: value if letters(value) else number(rounded(value, digits))
        for result, value in exact.results.items()
    }
