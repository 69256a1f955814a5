"""Working a variant as a student with a calculator does, to see whether that can cost a mark."""

from collections.abc import Callable, Iterator
from decimal import ROUND_HALF_UP, Context
from fractions import Fraction
from typing import Any

from exgen.answers.compare import is_right
from exgen.answers.key import ProblemKey
from exgen.mechanics.algebra.values import Value, letters
from exgen.mechanics.methods.solve import Solution
from exgen.problems.asks import AnswerEvaluator
from exgen.problems.instance import ProblemInstance
from exgen.problems.sampling import Sampler
from exgen.problems.variant import Variant, solve_instance

_OPERATIONS = ("add", "radd", "sub", "rsub", "mul", "rmul", "truediv", "rtruediv", "pow", "neg")


def rounded(value: Value, digits: int) -> Fraction:
    exact = value if isinstance(value, Fraction) else Fraction(float(value))
    context = Context(prec=digits, rounding=ROUND_HALF_UP)
    return Fraction(context.divide(exact.numerator, exact.denominator))


def calculator(digits: int) -> type[Fraction]:
    """A Fraction that rounds after every operation. The solvers take it like any other."""

    def rounding(operation: Callable[..., Any]) -> Callable[..., Any]:
        def calculate(*operands: Any) -> Any:
            result = operation(*operands)
            return number(rounded(result, digits)) if isinstance(result, Fraction) else result

        return calculate

    methods = {f"__{name}__": rounding(getattr(Fraction, f"__{name}__")) for name in _OPERATIONS}
    number: type[Fraction] = type("Rounded", (Fraction,), methods)
    return number


def rounding_outcomes(variant: Variant, key: ProblemKey, digits: int) -> Iterator[tuple[str, bool]]:
    """For each item and each method: whether the digits that the worksheet asks for earn it."""
    sampler = Sampler(variant)
    for evaluator in _worked_by_hand(variant.instance, digits + 1):
        for item in key.items:
            answer = variant.answers[item.name]
            terms = evaluator[item.name].terms
            if item.form.kind == "number":
                values = sampler.values(answer, terms) or ()
                values = tuple(float(rounded(value, digits)) for value in values)
            else:
                values = sampler.values(answer, tuple(_typed(t, digits) for t in terms)) or ()
            yield item.name, is_right(values, item.form, item.key)


def _worked_by_hand(instance: ProblemInstance, digits: int) -> Iterator[AnswerEvaluator]:
    number = calculator(digits)
    # Pure numbers stay exact: nobody rounds a multiple of L or a third of the span.
    drawn = {
        name: number(value) if isinstance(value, Fraction) and instance.unit(name) else value
        for name, value in instance.drawn.items()
    }
    by_hand = solve_instance(ProblemInstance(instance.problem, drawn))
    for turn in range(max(map(len, by_hand.solutions.values()))):
        results = {
            structure: _as_taught(solutions[turn % len(solutions)])
            for structure, solutions in by_hand.solutions.items()
        }
        yield AnswerEvaluator(by_hand.instance, results)


def _as_taught(solution: Solution) -> Any:
    return solution.stopped if solution.method == "moment-distribution" else solution.results


def _typed(term: Value, digits: int) -> Value:
    """A formula with each coefficient as a decimal."""
    if not letters(term):
        return rounded(term, digits)
    parts = (
        part.as_independent(*term.free_symbols, as_Add=False)
        for part in term.expand().as_ordered_terms()
    )
    return sum(rounded(coefficient, digits) * rest for coefficient, rest in parts)
