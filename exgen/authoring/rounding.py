"""Working a variant as a student with a calculator does, to see whether that can cost a mark."""

from collections.abc import Callable, Iterator
from decimal import ROUND_HALF_UP, Context
from fractions import Fraction
from typing import Any

from exgen.answers.compare import is_right
from exgen.answers.key import ProblemKey
from exgen.documents.instructions import answer_digits
from exgen.mechanics.methods import Solution
from exgen.mechanics.values import Value, letters
from exgen.problems.asks import Answers
from exgen.problems.sampling import Sampler
from exgen.problems.setting import Setting
from exgen.problems.variant import Variant, solve_setting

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


def rounding_outcomes(variant: Variant, key: ProblemKey) -> Iterator[tuple[str, bool]]:
    """For each item and each method: whether the digits that the worksheet asks for earn it."""
    digits, sampler = answer_digits(key.items), Sampler(variant)
    for book in _worked_by_hand(variant.setting, digits + 1):
        for item in key.items:
            answer = variant.answers[item.name]
            terms = book[item.name].terms
            if item.form.kind == "number":
                values = sampler.values(answer, terms) or ()
                values = tuple(float(rounded(value, digits)) for value in values)
            else:
                values = sampler.values(answer, tuple(_typed(t, digits) for t in terms)) or ()
            yield item.name, is_right(values, item.form, item.key)


def _worked_by_hand(setting: Setting, digits: int) -> Iterator[Answers]:
    number = calculator(digits)
    # Pure numbers stay exact: nobody rounds a multiple of L or a third of the span.
    drawn = {
        name: number(value) if isinstance(value, Fraction) and setting.unit(name) else value
        for name, value in setting.drawn.items()
    }
    by_hand = solve_setting(Setting(setting.problem, drawn))
    for turn in range(max(map(len, by_hand.solutions.values()))):
        results = {
            case: _as_taught(solutions[turn % len(solutions)])
            for case, solutions in by_hand.solutions.items()
        }
        yield Answers(by_hand.setting, results)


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
