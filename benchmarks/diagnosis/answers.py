"""The kinds of answer that a student gives, and how they are typed into answers.csv."""

from dataclasses import dataclass
from fractions import Fraction
from math import isclose, sqrt


@dataclass
class Formula:
    coefficient: float
    letters: str


@dataclass
class Ratio:
    terms: list


@dataclass
class Diagram:
    """The ordinates of each piece: one if constant, two if straight, three if curved."""

    pieces: dict
    letters: str = ""

    def flipped(self, *names):
        """The diagram with the named pieces, or else all of them, on the other side."""
        pieces = {
            name: tuple(-y for y in ordinates) if name in (names or self.pieces) else ordinates
            for name, ordinates in self.pieces.items()
        }
        return Diagram(pieces, self.letters)


def piece(end_moments, name, free_moment=0):
    """A member's M diagram, from its clockwise end moments and its simple-beam mid-span moment."""
    start, end = end_moments.get(name, 0), -end_moments.get(name[::-1], 0)
    return {name: (start, (start + end) / 2 + free_moment, end) if free_moment else (start, end)}


def pieces(end_moments, *names):
    """The M diagrams of unloaded members."""
    return {name: piece(end_moments, name)[name] for name in names}


def kinked(end_moments, name, free_moment):
    """The M diagram of a member with a point load at its middle, J."""
    start, middle, end = piece(end_moments, name, free_moment)[name]
    return {f"{name[0]}J": (start, middle), f"J{name[1]}": (middle, end)}


def typed(answer, digits):
    """An answer as text. Numbers are rounded; a formula keeps a fraction if it has a short one."""
    match answer:
        case Formula(coefficient, letters):
            return f"{_coefficient(coefficient, digits)}*{letters}"
        case Ratio(terms):
            return ":".join(typed(term / terms[0], digits) for term in terms)
        case Diagram(parts, letters):
            return "; ".join(
                f"{name}: " + " ~ ".join(_ordinate(y, letters, digits) for y in ordinates)
                for name, ordinates in parts.items()
            )
    return f"{float(f'{round(answer, 12):.{digits}g}') + 0:.12g}"


def _ordinate(value, letters, digits):
    return typed(Formula(value, letters) if letters and value else value, digits)


def _coefficient(value, digits):
    for root, suffix in ((1, ""), (sqrt(2), "*sqrt(2)")):
        fraction = Fraction(value / root).limit_denominator(500)
        if isclose(fraction, value / root, rel_tol=1e-12):
            return f"{fraction}{suffix}"
    return typed(value, digits)
