"""How a simulated student calculates and writes. Nothing here comes from exgen."""

from dataclasses import dataclass, replace
from fractions import Fraction


def rounded(value, digits):
    return float(f"{value:.{digits}g}")


@dataclass(frozen=True)
class Hand:
    """One way of working a problem. The default is a careful student's."""

    tag: str = ""  # the diagnosis that a teacher would give
    slip: str = ""  # what exactly goes wrong
    layout: str = "equations"  # or a table: "effective", "plain", "joint by joint"
    cycles: int = 3
    blunder: float = 1  # a factor on the first result, from which the others are then worked

    def __call__(self, value):
        """A value as it is noted down on the way."""
        return rounded(value, 2 if self.slip == "two-digit working" else 4)

    def write(self, answer):
        if isinstance(answer, tuple):
            return " : ".join(map(self.write, answer))
        if isinstance(answer, Formula):
            return str(answer)
        return f"{rounded(answer, 2 if self.slip == 'two-digit answers' else 3):g}"


@dataclass(frozen=True)
class Formula:
    """A coefficient times letters, such as 1/3 of PL^3 over EI."""

    coefficient: float
    above: str
    below: str = ""

    def __mul__(self, factor):
        return replace(self, coefficient=self.coefficient * factor)

    def __str__(self):
        top, bottom = Fraction(self.coefficient).limit_denominator(10**6).as_integer_ratio()
        return f"{top}{self.above}/({bottom}{self.below})" if top else "0"
