"""An answer that is a ratio, keyed as shares of its first term that is not 0."""

from exgen.answers.key import Values
from exgen.problems.asks import Terms
from exgen.problems.calculator import rounded
from exgen.problems.kinds.base import AskKind


class RatioAsk(AskKind):
    name = "ratio"

    def fits(self) -> bool:
        return self.ask.ratio is not None

    def rounded_values(self, terms: Terms, digits: int) -> Values | None:
        return self.values(tuple(rounded(term, digits) for term in terms))
