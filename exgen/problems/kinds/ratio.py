"""An answer that is a ratio, keyed as shares of its first term that is not 0."""

from fractions import Fraction
from math import isclose

from exgen.answers.key import Values
from exgen.answers.kinds.ratio import whole_terms
from exgen.problems.asks import Terms
from exgen.problems.calculator import rounded
from exgen.problems.kinds.base import AskKind


class RatioAsk(AskKind):
    name = "ratio"
    ordered_by = -1

    def fits(self) -> bool:
        return self.ask.ratio is not None

    def rounded_values(self, terms: Terms, digits: int) -> Values | None:
        return self.values(tuple(rounded(term, digits) for term in terms))

    @property
    def flaw(self) -> str:
        if self.ask.choices and not all(self.answer.terms):
            return f"a term of {self.ask.name} is 0, so no choices can be made. Give it options."
        return ""

    def scaled(self, values: Values, factor: float) -> Values:
        """The first term stays 1, and each later one is out by the factor once more."""
        return tuple(value * factor**position for position, value in enumerate(values))

    def choice_text(self, values: Values) -> str:
        """In whole numbers where the values are simple fractions, or else to three digits."""
        terms = tuple(Fraction(value).limit_denominator(1000) for value in values)
        is_simple = all(isclose(a, b, rel_tol=1e-5) for a, b in zip(terms, values, strict=True))
        whole = whole_terms(terms)
        if is_simple and all(term.denominator == 1 for term in whole):
            return ":".join(map(str, whole))
        return ":".join(f"{float(rounded(value, 3)):g}" for value in values)
