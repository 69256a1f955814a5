"""An answer in letters, keyed by its values at the variant's sample points."""

from fractions import Fraction
from functools import cached_property

from exgen.answers.key import AnswerForm, Values
from exgen.answers.kinds import answer_kind
from exgen.answers.reader import read
from exgen.mechanics.algebra.values import Value, evaluate, letters, total
from exgen.problems.asks import Terms
from exgen.problems.calculator import rounded
from exgen.problems.kinds.base import AskKind, round_noise
from exgen.problems.sample_points import Point
from exgen.support.errors import ExgenError

_COEFFICIENT_ERROR = 0.005  # of a coefficient that is written to three digits
# A wrong coefficient over the right one: its largest denominator, and how well it must then fit.
# A slip's values have six digits, and a filler's are exact.
_SIMPLE = ((50_000, 1e-10), (100, 1e-5))


class FormulaAsk(AskKind):
    name = "formula"

    def fits(self) -> bool:
        """A zero among formulas is asked for as a formula too, or its box would give it away."""
        givens = self.variant.instance.problem.spec.given.values()
        is_zero = self.ask.unit is None and self.answer.terms == (0,)
        return bool(self.answer.letters) or (is_zero and any(given.symbol for given in givens))

    def rounded_values(self, terms: Terms, digits: int) -> Values | None:
        """With each coefficient as a decimal."""
        (formula,) = terms
        if not letters(formula):
            return self.values((rounded(formula, digits),))
        parts = (
            part.as_independent(*formula.free_symbols, as_Add=False)
            for part in formula.expand().as_ordered_terms()
        )
        return self.values((sum(rounded(number, digits) * rest for number, rest in parts),))

    @cached_property
    def form(self) -> AnswerForm:
        points = self.points
        units = self.variant.instance.units
        table = {
            name: tuple(float(point[name] / units.letter_factor(name)) for point in points)
            for name in points[0]
        }
        return AnswerForm(self.name, self.unit, table)

    @cached_property
    def factor(self) -> float:
        return float(self._exact_factor)

    @cached_property
    def _exact_factor(self) -> Fraction:
        return self.variant.instance.problem.formula_factor(self.ask)

    @cached_property
    def displayed(self) -> Terms:
        return (self.variant.instance.units.rescaled(self.answer.terms[0], self._exact_factor),)

    @property
    def points(self) -> list[Point]:
        return self.variant.sample_points

    def numbers(self, terms: Terms) -> list[float]:
        return [evaluate(terms[0], point) for point in self.points]

    def floors(self) -> Values:
        """Terms that cancel at a sample point must not magnify the rounding of coefficients."""
        import sympy

        (formula,) = self.answer.terms
        has_sum = self.answer.letters and formula.has(sympy.Add)
        terms = formula.expand().as_ordered_terms() if has_sum else []
        if len(terms) < 2:
            return ()
        sizes = (sum(abs(evaluate(term, point)) for term in terms) for point in self.points)
        return tuple(round_noise(_COEFFICIENT_ERROR * size / self.factor) for size in sizes)

    def key_text(self, values: Values) -> str:
        text = _as_typed(self.displayed[0], values)
        if read(text, self.form).status != "read":
            raise ExgenError(
                f"the answer to '{self.ask.name}' is a formula too involved to type: {text[:80]}. "
                "Give numbers to more of the letters."
            )
        return text

    @property
    def flaw(self) -> str:
        if self.ask.choices and self.answer.terms == (0,):
            return f"{self.ask.name} is 0, from which no formulas can be made. Give it options."
        return ""

    def choice_text(self, values: Values) -> str:
        """The key's terms with other coefficients, if simple ones give these values."""
        import numpy

        (formula,), right = self.displayed, self.right_values or ()
        letter_values = self.form.letters
        points = [
            {name: Fraction(each[index]) for name, each in letter_values.items()}
            for index in range(len(right))
        ]
        for terms in ([formula], formula.expand().as_ordered_terms()[: len(points) - 1]):
            table = numpy.array([[evaluate(term, point) for term in terms] for point in points])
            fitted = numpy.linalg.lstsq(table, numpy.array(values), rcond=None)[0]
            for largest, error in _SIMPLE:
                factors = [Fraction(float(each)).limit_denominator(largest) for each in fitted]
                if numpy.allclose(table @ [float(each) for each in factors], values, error, 0):
                    wrong = total(each * term for each, term in zip(factors, terms, strict=True))
                    return _as_typed(wrong, values)
        return ""

    def index_at(self, point: Point) -> int | None:
        return self.points.index(point) if point in self.points else None


def _as_typed(formula: Value, values: Values) -> str:
    """A student types sin(alpha) in degrees, where SymPy has sin(pi*alpha/180)."""
    if letters(formula):
        import sympy

        formula = formula.xreplace({
            each: sympy.Function(each.func.__name__)((each.args[0] * 180 / sympy.pi).expand())
            for each in formula.atoms(sympy.sin, sympy.cos, sympy.tan)
        })  # fmt: skip
    return answer_kind(FormulaAsk.name).key_text((formula,), values)
